/** Lays a plot out once, as a drawing that SVG and PNG both follow. */
@NullMarked
package io.github.relaysettings.export.plot;

import org.jspecify.annotations.NullMarked;

/** The stored, versioned form of a report, and its schema. */
@NullMarked
package io.github.relaysettings.export.json;

import org.jspecify.annotations.NullMarked;

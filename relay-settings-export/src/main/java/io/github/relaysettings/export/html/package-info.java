/** The note as one HTML file, with MathML and inline SVG. */
@NullMarked
package io.github.relaysettings.export.html;

import org.jspecify.annotations.NullMarked;

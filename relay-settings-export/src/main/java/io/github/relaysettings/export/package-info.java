/**
 * What an engineer hands in. A {@link io.github.relaysettings.export.Report} writes any results as HTML, DOCX, XLSX or
 * JSON, and a {@link io.github.relaysettings.export.Chart} writes one plot as SVG or PNG.
 */
@NullMarked
package io.github.relaysettings.export;

import org.jspecify.annotations.NullMarked;

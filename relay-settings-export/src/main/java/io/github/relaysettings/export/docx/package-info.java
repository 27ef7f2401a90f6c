/** The note as a Word document, with native equations. */
@NullMarked
package io.github.relaysettings.export.docx;

import org.jspecify.annotations.NullMarked;

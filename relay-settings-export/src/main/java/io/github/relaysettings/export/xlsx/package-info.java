/** The summary, cards, settings and checks as an Excel workbook. */
@NullMarked
package io.github.relaysettings.export.xlsx;

import org.jspecify.annotations.NullMarked;

/** Turns results into words and formulas into notation, for every output format. Not part of the API. */
@NullMarked
package io.github.relaysettings.internal.print;

import org.jspecify.annotations.NullMarked;

/** Rows, ranges and card layouts that several МИР tables share. Not exported. */
@NullMarked
package io.github.relaysettings.mir.common;

import org.jspecify.annotations.NullMarked;

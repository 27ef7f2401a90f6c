/**
 * The functions that stand beside the short-circuit and earth-fault protections: prolonged start (48), under- and overvoltage
 * (27, 59), frequency (81H, 81L), breaker failure (50BF) and supervision of the CT and VT circuits (60).
 */
@NullMarked
package io.github.relaysettings.mir.auxiliary;

import org.jspecify.annotations.NullMarked;

/**
 * Auto-reclose of lines at 330 kV and above (АПВ), by sections 9 and 10 of СТО 56947007-29.120.70.032-2009.
 *
 * <p>Single-pole reclose in ШЭ 2710 582 is {@link io.github.relaysettings.ekra.reclose.SinglePoleRecloseElements} and
 * {@link io.github.relaysettings.ekra.reclose.SinglePoleRecloseTimers}; three-pole reclose in ШЭ 2710 511 is
 * {@link io.github.relaysettings.ekra.reclose.ThreePoleReclose}. Current and voltage settings are secondary.
 */
@NullMarked
package io.github.relaysettings.ekra.reclose;

import org.jspecify.annotations.NullMarked;

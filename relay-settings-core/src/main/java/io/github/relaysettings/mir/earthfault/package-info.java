/**
 * Earth-fault protection (ЗОЗЗ) of feeders and generators in networks whose neutral is isolated, compensated or earthed
 * through a resistor: 51N, its higher-harmonic form, 67N and 59N. Every current is 3I0 in primary amperes.
 */
@NullMarked
package io.github.relaysettings.mir.earthfault;

import org.jspecify.annotations.NullMarked;

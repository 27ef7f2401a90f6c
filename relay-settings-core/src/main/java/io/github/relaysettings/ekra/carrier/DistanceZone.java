package io.github.relaysettings.ekra.carrier;

import io.github.relaysettings.quantity.Impedance;
import io.github.relaysettings.result.Setting;

/**
 * The reaches of one impedance element (реле сопротивления), in primary ohms.
 *
 * @param x the reactive reach
 * @param r the resistive reach
 */
public record DistanceZone(Setting<Impedance> x, Setting<Impedance> r) {}

package io.github.relaysettings.ekra.carrier;

import io.github.relaysettings.quantity.Quantity;
import io.github.relaysettings.result.Setting;

/**
 * The two levels of one starting element (пусковой орган), in primary values.
 *
 * @param <Q> what it measures
 * @param blocking the sensitive level, which starts the transmitter
 * @param tripping the coarse level, which prepares the trip
 */
public record StartingPair<Q extends Quantity<Q>>(Setting<Q> blocking, Setting<Q> tripping) {}

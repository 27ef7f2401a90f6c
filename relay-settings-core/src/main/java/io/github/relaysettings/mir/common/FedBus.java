package io.github.relaysettings.mir.common;

import static io.github.relaysettings.quantity.Units.amperes;

import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.quantity.Current;
import java.util.Optional;

/**
 * The bus at the far end of a relay's zone, as time grading needs it.
 *
 * @param below the devices on it
 * @param maxFault the largest fault on it, in amperes at the relay; an inverse-time stage needs it
 * @param ratio amperes at the relay per ampere on the bus, if a transformer lies between
 * @param load the running current of all its feeders, in its own amperes
 * @param plainDelay the longest delay of relays on it of which nothing else is known
 */
public record FedBus(
        DownstreamStages below,
        Optional<? extends Formula> maxFault,
        Optional<? extends Formula> ratio,
        Optional<? extends Formula> load,
        Optional<? extends Formula> plainDelay) {
    Formula atRelay(Formula onBus) {
        return ratio.isPresent() ? onBus.times(ratio.get()) : onBus;
    }

    Current onBus(double amperesAtRelay) {
        return amperes(ratio.isPresent() ? amperesAtRelay / ratio.get().value() : amperesAtRelay);
    }
}

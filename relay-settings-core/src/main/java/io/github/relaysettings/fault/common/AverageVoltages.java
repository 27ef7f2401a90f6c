package io.github.relaysettings.fault.common;

import static io.github.relaysettings.quantity.Units.volts;

import io.github.relaysettings.quantity.Voltage;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** The scale of average network voltages (средние номинальные напряжения): 6.3 kV for 6 kV. */
public final class AverageVoltages {
    /** Nominal voltage to average voltage, in volts. A bus given anywhere between the two belongs to the pair. */
    private static final NavigableMap<Double, Double> AVERAGE =
            Collections.unmodifiableNavigableMap(new TreeMap<>(Map.ofEntries(
                    Map.entry(220.0, 230.0),
                    Map.entry(380.0, 400.0),
                    Map.entry(660.0, 690.0),
                    Map.entry(3e3, 3150.0),
                    Map.entry(6e3, 6300.0),
                    Map.entry(10e3, 10.5e3),
                    Map.entry(20e3, 21e3),
                    Map.entry(35e3, 37e3),
                    Map.entry(110e3, 115e3),
                    Map.entry(150e3, 154e3),
                    Map.entry(220e3, 230e3),
                    Map.entry(330e3, 340e3),
                    Map.entry(500e3, 515e3),
                    Map.entry(750e3, 770e3))));

    private static final double USUAL_EXCESS = 1.05;

    private AverageVoltages() {}

    /** The average voltage of this network; for one that is not on the scale, 5 % above its own. */
    public static Voltage of(Voltage network) {
        return listed(network).orElseGet(() -> network.times(USUAL_EXCESS));
    }

    public static boolean isListed(Voltage network) {
        return listed(network).isPresent();
    }

    private static Optional<Voltage> listed(Voltage network) {
        return Optional.ofNullable(AVERAGE.floorEntry(network.inVolts()))
                .map(Map.Entry::getValue)
                .filter(average -> network.inVolts() <= average)
                .map(average -> volts(average));
    }
}

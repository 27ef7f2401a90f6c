package io.github.relaysettings.fault.common;

import static io.github.relaysettings.quantity.Units.kilovolts;

import io.github.relaysettings.quantity.Voltage;
import java.util.List;
import java.util.Optional;

/**
 * A voltage class of ГОСТ 721.
 *
 * @param nominal the nominal voltage of the network
 * @param highest the highest voltage that its equipment may run at
 */
public record VoltageClass(Voltage nominal, Voltage highest) {
    /** Some windings are rated a little below their network: 34.5 kV for 35 kV. */
    private static final double LEAST_RATING = 0.95;

    private static final List<VoltageClass> ALL = List.of(
            inKilovolts(6, 7.2),
            inKilovolts(10, 12),
            inKilovolts(20, 24),
            inKilovolts(35, 40.5),
            inKilovolts(110, 126),
            inKilovolts(150, 172),
            inKilovolts(220, 252),
            inKilovolts(330, 363),
            inKilovolts(500, 525),
            inKilovolts(750, 787));

    /** The class of a winding with this rated voltage: 110 kV for 115 kV. Empty if it fits none from 6 to 750 kV. */
    public static Optional<VoltageClass> of(Voltage rated) {
        return ALL.stream()
                .filter(each ->
                        rated.inVolts() >= LEAST_RATING * each.nominal.inVolts() && rated.compareTo(each.highest) <= 0)
                .findFirst();
    }

    private static VoltageClass inKilovolts(double nominal, double highest) {
        return new VoltageClass(kilovolts(nominal), kilovolts(highest));
    }
}

package io.github.relaysettings.testing;

import static io.github.relaysettings.quantity.Units.perUnit;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.result.DifferentialCharacteristic;

/** What holds for a differential characteristic of any vendor. */
public final class Characteristics {
    private Characteristics() {}

    /** From zero to far past the high set, the pickup never falls and never rises faster than the steepest slope. */
    public static void riseWithoutAJump(DifferentialCharacteristic characteristic) {
        double steepest = characteristic.segments().stream()
                .mapToDouble(DifferentialCharacteristic.Segment::slope)
                .max()
                .orElseThrow();
        double before = 0;
        for (double at = 0.01; at < 100; at *= 1.05) {
            double rise = characteristic.pickup(perUnit(at)).inPerUnit()
                    - characteristic.pickup(perUnit(before)).inPerUnit();
            assertThat(rise).isBetween(0.0, steepest * (at - before) + 1e-9);
            before = at;
        }
    }
}

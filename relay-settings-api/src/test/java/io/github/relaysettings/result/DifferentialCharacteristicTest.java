package io.github.relaysettings.result;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.quantity.Units.perUnit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.relaysettings.InvalidInputException;
import io.github.relaysettings.quantity.Phasor;
import java.util.List;
import org.junit.jupiter.api.Test;

class DifferentialCharacteristicTest {
    private static final DifferentialCharacteristic.Segment FIRST =
            new DifferentialCharacteristic.Segment(perUnit(1), 0.25);
    private static final DifferentialCharacteristic.Segment SECOND_SLOPE =
            new DifferentialCharacteristic.Segment(perUnit(3), 0.5);

    @Test
    void theBaseIsPositiveAndTheKneesAscend() {
        assertThatThrownBy(() -> characteristic(0, SECOND_SLOPE, FIRST))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("base = 0 A", "knee = 3 p.u.");
    }

    @Test
    void itPrintsEverySegment() {
        assertThat(characteristic(100, FIRST, SECOND_SLOPE))
                .hasToString(
                        "Start pickup 0.3 p.u., slope 0.25 from 1 p.u., slope 0.5 from 3 p.u., high set 8 p.u., base 100 A");
    }

    @Test
    void theRestraintVanishesOnlyBelowTwoPerCentOnOneSide() {
        Phasor in = Phasor.of(amperes(100), degrees(0));
        var restraint = DifferentialCharacteristic.Restraint.VECTOR_HALF_SUM;
        assertThat(restraint.amperes(in, Phasor.of(amperes(2), degrees(180)))).isCloseTo(51, within(1e-9));
        assertThat(restraint.amperes(in, Phasor.of(amperes(1.9), degrees(180)))).isZero();
        Phasor out = Phasor.of(amperes(60), degrees(90));
        assertThat(DifferentialCharacteristic.Restraint.HALF_SUM.amperes(in, out))
                .isEqualTo(80);
        assertThat(DifferentialCharacteristic.Restraint.SUM.amperes(in, out)).isEqualTo(160);
    }

    private static DifferentialCharacteristic characteristic(
            double base, DifferentialCharacteristic.Segment... segments) {
        return new DifferentialCharacteristic(
                amperes(base),
                DifferentialCharacteristic.Restraint.HALF_SUM,
                perUnit(0.3),
                List.of(segments),
                perUnit(8));
    }
}

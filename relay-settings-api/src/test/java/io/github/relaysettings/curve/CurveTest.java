package io.github.relaysettings.curve;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.seconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.relaysettings.InvalidInputException;
import io.github.relaysettings.formula.Constant;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.quantity.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class CurveTest {
    private static void expectTimes(Curve curve, double multiplier, double[] multiples, double... printed) {
        var relay = Characteristic.inverse(curve, amperes(100), seconds(multiplier));
        for (int i = 0; i < printed.length; i++) {
            assertThat(relay.latest(amperes(100 * multiples[i]))
                            .time()
                            .orElseThrow()
                            .inSeconds())
                    .as("%s at %s", curve, multiples[i])
                    .isCloseTo(printed[i], within(0.00051));
        }
    }

    private static Formula figure(double value) {
        return new Constant(value, Unit.NUMBER);
    }

    @Test
    void iecTimesAreThoseThatVendorsPrint() {
        double[] multiples = {2, 5, 10, 20};
        expectTimes(Curve.IEC_STANDARD_INVERSE, 1, multiples, 10.029, 4.280, 2.971, 2.267);
        expectTimes(Curve.IEC_VERY_INVERSE, 1, multiples, 13.5, 3.375, 1.5, 0.711);
        expectTimes(Curve.IEC_EXTREMELY_INVERSE, 1, multiples, 26.667, 3.333, 0.808, 0.201);
        expectTimes(Curve.LONG_TIME_INVERSE, 1, multiples, 120, 30, 13.333, 6.316);
    }

    @Test
    void iacTimesAreThoseThatVendorsPrint() {
        double[] multiples = {1.5, 2, 3, 5, 10};
        expectTimes(Curve.IAC_INVERSE, 0.5, multiples, 0.578, 0.375, 0.266, 0.196, 0.148);
        expectTimes(Curve.IAC_VERY_INVERSE, 1, multiples, 2.901, 1.312, 0.537, 0.266, 0.165);
        expectTimes(Curve.IAC_EXTREMELY_INVERSE, 1, multiples, 3.398, 1.498, 0.606, 0.246, 0.093);
    }

    @Test
    void theOtherCurvesFollowTheirEquations() {
        double[] multiples = {2, 5};
        expectTimes(Curve.IEEE_MODERATELY_INVERSE, 1, multiples, 3.803, 1.688);
        expectTimes(Curve.IEEE_VERY_INVERSE, 1, multiples, 7.028, 1.308);
        expectTimes(Curve.IEEE_EXTREMELY_INVERSE, 1, multiples, 9.522, 1.297);
        expectTimes(Curve.ULTRA_INVERSE, 1, multiples, 67.642, 5.738);
        expectTimes(Curve.RI, 1, multiples, 4.525, 3.427);
        expectTimes(Curve.hyperbola(0.6), 1, new double[] {1, 2.6}, 2.5, 0.5);
    }

    @Test
    void aFlatCurveKeepsItsTimeAboveTheKnee() {
        expectTimes(Curve.IEC_VERY_INVERSE.flatAbove(20), 1, new double[] {10, 20, 50}, 1.5, 0.711, 0.711);
        assertThat(Curve.RI.flatAbove(20)).isEqualTo(Curve.RI.flatAbove(20)).isNotEqualTo(Curve.RI);
    }

    @Test
    void theFormulaAndTheFastPathAgreeToTheLastBit() {
        var curves = new ArrayList<>(Curve.standard());
        curves.addAll(List.of(
                Curve.hyperbola(0.6), Curve.hyperbola(0), Curve.power(315.2, 2.5, 0.1), Curve.iac(0, 1, -0.5, 0, 2)));
        var random = new SplittableRandom(1);
        for (Curve plain : curves) {
            for (Curve curve : List.of(plain, plain.flatAbove(20))) {
                for (int i = 0; i < 200; i++) {
                    double multiple = 1 + Math.exp(random.nextDouble(-12, 6));
                    Formula time = curve.time(figure(0.3), figure(multiple), figure(1));
                    assertThat(time.value()).isEqualTo(0.3 * curve.factor(multiple));
                    assertThat(curve.multiplier(time, figure(multiple), figure(1))
                                    .value())
                            .isCloseTo(0.3, within(1e-15));
                }
            }
        }
    }

    @Test
    void aCurveOfOnesOwnIsAValue() {
        Curve own = Curve.of("I2t", m -> figure(40).over(m.times(m)));
        assertThat(own.factor(4)).isEqualTo(2.5);
        assertThat(own.factor(figure(4)).substituted(Locale.ROOT)).isEqualTo("40/(4·4)");
        assertThat(own)
                .isEqualTo(Curve.of("I2t", m -> figure(40).over(m.times(m))))
                .isNotEqualTo(Curve.of("I2t", m -> figure(40).over(m)));
    }

    @Test
    void aCurveThatRisesOrHasNoTimeIsRefused() {
        assertThatThrownBy(() -> Curve.of("rising", m -> m)).hasMessageContaining("must not rise");
        assertThatThrownBy(() -> Curve.iac(-1, 1, 0, 0, 0)).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> Curve.power(Double.NaN, 0, -1))
                .hasMessageContainingAll("NaN", "from 0.001 to 10", "from 0 to 100");
        assertThatThrownBy(() -> Curve.IEC_VERY_INVERSE.factor(1)).isInstanceOf(InvalidInputException.class);
    }
}

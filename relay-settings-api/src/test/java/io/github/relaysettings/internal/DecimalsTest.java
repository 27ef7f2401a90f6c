package io.github.relaysettings.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
    @ParameterizedTest
    @CsvSource({
        "0.951, 0.01, 0.96, 0.95, 0.95",
        "0.955, 0.01, 0.96, 0.95, 0.96",
        "0.30000000000000004, 0.1, 0.3, 0.3, 0.3",
        "0.29999999999999993, 0.1, 0.3, 0.3, 0.3",
        "-0.951, 0.01, -0.95, -0.96, -0.95",
        "0.004, 0.01, 0.01, 0, 0",
        "1.005, 0.01, 1.01, 1, 1.01",
        "147.0000001, 1, 148, 147, 147"
    })
    void roundsToTheStepAndNoiseCostsNone(double value, double step, double up, double down, double nearest) {
        assertThat(List.of(
                        Decimals.roundUp(value, step),
                        Decimals.roundDown(value, step),
                        Decimals.roundNearest(value, step)))
                .containsExactly(up, down, nearest);
    }

    @Test
    void agreesWithDecimalArithmetic() {
        var random = new SplittableRandom(1);
        for (int i = 0; i < 2000; i++) {
            BigDecimal one = BigDecimal.valueOf(random.nextInt(1, 100_000), 3);
            BigDecimal other = BigDecimal.valueOf(random.nextInt(100, 300), 2);
            BigDecimal exact = one.multiply(other);
            double product = one.doubleValue() * other.doubleValue();
            assertThat(Decimals.tidy(product)).isEqualTo(exact.doubleValue());
            assertThat(Decimals.roundUp(product, 0.01))
                    .isEqualTo(exact.setScale(2, RoundingMode.CEILING).doubleValue());
            assertThat(Decimals.roundDown(product, 0.01))
                    .isEqualTo(exact.setScale(2, RoundingMode.FLOOR).doubleValue());
            assertThat(Decimals.shift(one.doubleValue(), 3))
                    .isEqualTo(one.movePointRight(3).doubleValue());
            assertThat(Decimals.shift(one.doubleValue(), -3))
                    .isEqualTo(one.movePointLeft(3).doubleValue());
        }
    }

    @Test
    void onlyNoiseIsForgiven() {
        assertThat(Decimals.same(1e6, 1e6 + 1e-6)).isTrue();
        assertThat(Decimals.same(1e-15, 0)).isTrue();
        assertThat(Decimals.atLeast(1 - 1e-9, 1)).isFalse();
        assertThat(Decimals.atMost(1 + 1e-9, 1)).isFalse();
        assertThat(Decimals.same(1e-12, 0)).isFalse();
        assertThat(Decimals.same(0, 1e-12)).isFalse();
        assertThat(Decimals.atLeast(Double.NaN, 0)).isFalse();
    }

    @Test
    void whatCannotBeTidiedIsLeftAsItIs() {
        assertThat(List.of(1.234e-30, 1.5e300, -0.0, Double.NaN))
                .map(Decimals::tidy)
                .containsExactly(1.234e-30, 1.5e300, 0.0, Double.NaN);
    }
}

package io.github.relaysettings.grading.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MinimumTest {
    private static final double FROM = 100;
    private static final double POLE = 99;

    private static double least(DoubleUnaryOperator function, double to) {
        return Minimum.at(
                current -> {
                    assertThat(current).as("a current that is tried").isBetween(FROM, to);
                    return function.applyAsDouble(current);
                },
                FROM,
                to,
                POLE);
    }
    /** Zero but for a dip of depth 1 that spans a factor of 1.5 in the distance from the pole. */
    private static double dip(double current, double centre) {
        double off = Math.log((current - POLE) / (centre - POLE)) / 0.2;
        return Math.min(0, off * off - 1);
    }

    @ParameterizedTest
    @CsvSource({"50, 100", "100.001, 100.001", "100.1, 100.1", "400, 400", "990, 990", "999.9, 999.9", "2000, 1000"})
    void theLeastIsFoundInsideNextToAnEndOrOnIt(double vertex, double expected) {
        assertThat(least(current -> Math.pow(current - vertex, 2), 1000)).isCloseTo(expected, within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {110, 1000})
    void aNarrowDipIsFoundAtAnyDistanceFromThePole(double to) {
        for (double distance = 1.3; 1.3 * distance < to - POLE; distance *= 1.17) {
            double centre = POLE + distance;
            assertThat(least(current -> dip(current, centre), to)).isCloseTo(centre, within(1e-3));
        }
    }

    @ParameterizedTest
    @CsvSource({"105, 500", "500, 105"})
    void theDeeperOfTwoDipsWins(double deep, double shallow) {
        assertThat(least(current -> dip(current, deep) + 0.99 * dip(current, shallow), 1000))
                .isCloseTo(deep, within(1e-3));
    }
}

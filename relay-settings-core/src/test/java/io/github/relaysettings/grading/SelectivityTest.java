package io.github.relaysettings.grading;

import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.seconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.result.Plot;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.testing.Expect;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class SelectivityTest {
    /** The 0.4 kV breaker of table МТЗ.9, referred to 6.3 kV. */
    static final Characteristic BREAKER = Characteristic.breaker("QF")
            .point(amperes(2800), seconds(6.5))
            .point(amperes(3000), seconds(5))
            .build()
            .and(Characteristic.definite(amperes(3000), seconds(0.03)))
            .referred(kilovolts(0.4), kilovolts(6.3));

    static Characteristic definite(double pickup, double delay) {
        return Characteristic.definite(amperes(pickup), seconds(delay));
    }

    static Characteristic inverse(Curve curve, double pickup, double multiplier) {
        return Characteristic.inverse(curve, amperes(pickup), seconds(multiplier));
    }

    static DownstreamDevice upTo(Characteristic device, double maxFault) {
        return DownstreamDevice.of(device, amperes(maxFault));
    }

    private static SelectivitySettings check(Characteristic upstream, DownstreamDevice downstream) {
        return Grading.selectivity(upstream, downstream).calculate();
    }

    @Test
    void aDipBetweenTheEndsIsFound() {
        // The figures are those of a sweep of two million currents; at 4000 A the margin is a sound 0.426 s.
        var result = check(
                inverse(Curve.IEC_STANDARD_INVERSE, 300, 0.2),
                upTo(inverse(Curve.IEC_EXTREMELY_INVERSE, 200, 0.5), 4000));
        Expect.check(result.margin(), "-10.32757", Verdict.FAILED);
        Expect.figure(result.tightestAt().orElseThrow().inAmperes(), "350.89");
    }

    @Test
    void theMarginJustBelowADownstreamCutOffCounts() {
        var downstream = definite(100, 0.5).and(definite(1000, 0));
        var result = check(inverse(Curve.IEC_VERY_INVERSE, 200, 0.2), upTo(downstream, 1200));
        Expect.check(result.margin(), "0.175", Verdict.FAILED);
        assertThat(result.tightestAt()).contains(amperes(1000));
        assertThat(result.explain(Locale.ENGLISH)).contains("just below 1000 A");
    }

    @Test
    void anUpstreamCutOffFailsFromTheVeryCurrentThatItReaches() {
        var upstream = definite(200, 0.8).and(definite(3000, 0));
        Expect.check(check(upstream, upTo(definite(100, 0.5), 2999)).margin(), "0.3", Verdict.PASSED);
        Expect.check(check(upstream, upTo(definite(100, 0.5), 3000)).margin(), "-0.5", Verdict.FAILED);
    }

    @Test
    void loadCanStartTheUpstreamDeviceAlone() {
        var downstream = upTo(definite(100, 0.5), 3000);
        assertThat(check(definite(120, 0.8), downstream).passed()).isTrue();
        var loaded = check(definite(120, 0.8), downstream.otherLoad(amperes(50)));
        assertThat(loaded.unguarded()).containsExactly(Range.of(70, 100, AMPERE));
        assertThat(loaded.failures()).containsExactly(loaded.pickupOrder());
        assertThat(check(definite(120, 0.8), downstream.otherLoad(amperes(50)).minFault(amperes(500)))
                        .passed())
                .isTrue();
    }

    @Test
    void behindDeltaStarTheDownstreamDeviceSeesLess() {
        var result = check(
                inverse(Curve.IEC_VERY_INVERSE, 200, 0.5),
                upTo(inverse(Curve.IEC_VERY_INVERSE, 100, 0.5), 2000).behindDeltaStar());
        // 6.75/(10 − 1) − 6.75/(17.3205 − 1)
        Expect.check(result.margin(), "0.33641", Verdict.PASSED);
    }

    @Test
    void aFuseIsTakenAtItsSlowEdgeAndNotBeyondItsPoints() {
        // A made-up line, t = 10⁵/I², which its tolerance moves to 1.44·10⁵/I² from 120 to 1200 A.
        var fuse = Characteristic.fuse("FU")
                .point(amperes(100), seconds(10))
                .point(amperes(1000), seconds(0.1))
                .build();
        var result = check(definite(600, 0.7), upTo(fuse, 2000));
        Expect.check(result.margin(), "0.300000", Verdict.PASSED);
        assertThat(result.unjudged()).containsExactly(Range.of(1200, 2000, AMPERE));
        Expect.lacks(result.coverage(), "from 1200 A to 2000 A");

        Plot plot = result.calculation().plots().get(0);
        assertThat(plot.series())
                .extracting(Plot.Series::shape)
                .containsExactly(Plot.Shape.LINE, Plot.Shape.AREA, Plot.Shape.VERTICAL, Plot.Shape.GAP);
        assertThat(plot.series().get(0).points())
                .containsExactly(new Plot.Point(600, 1000), new Plot.Point(600, 0.7), new Plot.Point(2500, 0.7));
        assertThat(plot.series().get(1).points())
                .containsExactly(
                        new Plot.Point(80, 10),
                        new Plot.Point(800, 0.1),
                        new Plot.Point(1200, 0.1),
                        new Plot.Point(120, 10));
    }

    @Test
    void aPairThatIsNeverComparedDoesNotPassInSilence() {
        assertThat(check(definite(200, 0.8), upTo(definite(100, 0.5), 4.5))
                        .margin()
                        .verdict())
                .isEqualTo(Verdict.WARNING);
    }

    @Test
    void electromechanicalRelaysNeedALongerMargin() {
        var downstream = upTo(definite(100, 0.5), 3000);
        assertThat(Grading.selectivity(definite(200, 1), downstream)
                        .electromechanical()
                        .calculate()
                        .margin()
                        .required())
                .isEqualTo(0.6);
        assertThat(Grading.selectivity(inverse(Curve.RI, 200, 1), downstream)
                        .electromechanical()
                        .calculate()
                        .margin()
                        .required())
                .isEqualTo(1);
    }

    @Test
    void slipsAreListedTogether() {
        Expect.refused(
                () -> check(
                        definite(200, 500),
                        upTo(definite(100, 0.5), 3000).minFault(amperes(4000)).otherLoad(amperes(-1))),
                "upstream.delay",
                "downstream.minFault",
                "downstream.otherLoad");
    }

    @Test
    void aFasterCurveWithTheSamePickupFailsThereAndIsMeasuredAboveIt() {
        var below = upTo(inverse(Curve.IEC_VERY_INVERSE, 100, 0.2), 1000);
        var faster = check(inverse(Curve.IEC_VERY_INVERSE, 100, 0.1), below);
        Expect.check(faster.margin(), "-13.500", Verdict.FAILED); // (0.1 − 0.2)·13.5/(1.1 − 1)
        assertThat(faster.pickupOrder().verdict()).isEqualTo(Verdict.FAILED);
        var slower = check(inverse(Curve.IEC_VERY_INVERSE, 100, 0.5), below);
        Expect.check(slower.margin(), "0.450", Verdict.PASSED); // (0.5 − 0.2)·13.5/(10 − 1)
        assertThat(slower.passed()).isTrue();
    }

    @Test
    void behindDeltaStarTheUpstreamDeviceCanPickUpFirst() {
        var result = check(definite(110, 0.8), upTo(definite(100, 0.5), 2000).behindDeltaStar());

        assertThat(result.unguarded()).hasSize(1);
        Expect.figure(result.unguarded().get(0).min().value(), "95.263"); // 110·√3/2
    }
}

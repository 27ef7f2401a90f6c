package io.github.relaysettings.grading.common;

import static io.github.relaysettings.curve.Curve.IEC_VERY_INVERSE;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.seconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.testing.Expect;
import java.util.List;
import org.junit.jupiter.api.Test;

class MarginSearchTest {
    private static final Characteristic RELAY = definite(50, 0.2);

    private static Characteristic definite(double pickup, double delay) {
        return inverse(Curve.DEFINITE_TIME, pickup, delay);
    }

    private static Characteristic inverse(Curve curve, double pickup, double multiplier) {
        return Characteristic.inverse(curve, amperes(pickup), seconds(multiplier));
    }

    private static MarginSearch upTo1000(Characteristic downstream) {
        return MarginSearch.against(downstream, amperes(1000));
    }

    private static MarginSearch onlyAt(double current) {
        return MarginSearch.against(RELAY, amperes(current), amperes(current));
    }

    private static CurrentSpan span(double from, double to) {
        return new CurrentSpan(amperes(from), amperes(to));
    }

    private static void tightest(Margin margin, String seconds, String amperes) {
        GradingPoint point = margin.tightest().orElseThrow();
        Expect.figure(point.margin().inSeconds(), seconds);
        Expect.figure(point.current().inAmperes(), amperes);
    }

    @Test
    void aRangeMayBeOneCurrentButMustNotFall() {
        tightest(onlyAt(1000).margin(inverse(IEC_VERY_INVERSE, 100, 1)), "1.3000", "1000.0");
        assertThatThrownBy(() -> MarginSearch.against(RELAY, amperes(2), amperes(1)))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void theDemandCountsTheShareAndTheLoad() {
        Demand demand = upTo1000(RELAY)
                .withUpstreamShare(1.2)
                .withLoad(amperes(100))
                .demand(IEC_VERY_INVERSE, amperes(200), seconds(0.3))
                .orElseThrow();
        assertThat(demand.point().upstreamCurrent()).isEqualTo(amperes(1300));
        Expect.figure(demand.multiplier().inSeconds(), "0.203704"); // (0.2 + 0.3)·(6.5 − 1)/13.5
        assertThat(demand.onStep(seconds(0.01))).isEqualTo(seconds(0.21));
    }

    @Test
    void aDemandThatBindsAtASharedPickupIsTakenJustAboveIt() {
        Demand demand = upTo1000(inverse(Curve.IEC_EXTREMELY_INVERSE, 100, 1))
                .demand(Curve.IEC_STANDARD_INVERSE, amperes(100), seconds(0.3))
                .orElseThrow();
        Expect.figure(demand.multiplier().inSeconds(), "5.714"); // The limit is (80/2)/(0.14/0.02).
        assertThat(demand.point().current().inAmperes()).isStrictlyBetween(100.00001, 100.01);
    }

    @Test
    void aCurveThatPicksUpAtTheLargestFaultCountsOnlyIfItHasATimeThere() {
        tightest(upTo1000(RELAY).margin(inverse(Curve.hyperbola(0.6), 1000, 1)), "2.3000", "1000.0");
        assertThat(upTo1000(RELAY).margin(inverse(IEC_VERY_INVERSE, 1000, 1)).tightest())
                .isEmpty();
    }

    @Test
    void twoStagesThatPickUpAtTheLargestFaultMeetEachOther() {
        tightest(upTo1000(RELAY.and(definite(1000, 0))).margin(definite(1000, 0.3)), "0.3000", "1000.0");
    }

    @Test
    void aBreakerIsJudgedFromItsFirstPointToItsLast() {
        var breaker = Characteristic.breaker("QF")
                .point(amperes(100), seconds(10))
                .point(amperes(1000), seconds(1))
                .build();
        assertThat(onlyAt(99).margin(breaker).unjudged()).containsExactly(span(99, 99));
        assertThat(onlyAt(100).margin(breaker).unjudged()).isEmpty();
        assertThat(onlyAt(1000).margin(breaker).unjudged()).isEmpty();
    }

    @Test
    void nextToAnUnguardedRangeAnInverseCurveCountsByItsUpperEnd() {
        Margin margin = upTo1000(inverse(IEC_VERY_INVERSE, 200, 0.1)).margin(definite(100, 1));
        assertThat(margin.unguarded()).containsExactly(span(100, 200));
        tightest(margin, "0.6625", "1000.0"); // 1 − 1.35/(5 − 1)
        assertThat(margin.keeps(seconds(0.3))).isFalse();
    }

    @Test
    void ofEqualMarginsTheOneAtTheLargestCurrentIsNamed() {
        Margin margin = upTo1000(RELAY.and(definite(500, 0.9))).margin(definite(100, 0.5));
        tightest(margin, "0.3000", "1000.0");
        assertThat(margin.keeps(seconds(0.3))).isTrue();
        assertThat(margin.keeps(seconds(0.31))).isFalse();
    }

    @Test
    void theMarginIsLeastAtTheKneeOfACurveThatGoesFlat() {
        // 13.5/(5 − 1) − 1.35/(10 − 1)
        tightest(
                upTo1000(inverse(IEC_VERY_INVERSE, 50, 0.1)).margin(inverse(IEC_VERY_INVERSE.flatAbove(5), 100, 1)),
                "3.2250",
                "500.0");
        // 3.375/2 − 13.5/(10 − 1)
        tightest(
                upTo1000(inverse(IEC_VERY_INVERSE.flatAbove(10), 20, 1))
                        .margin(inverse(IEC_VERY_INVERSE.flatAbove(5), 100, 0.5)),
                "0.1875",
                "500.0");
    }

    @Test
    void aDipBetweenCurvesWithATimeAtTheirPickupIsFound() {
        // 0.25/(M − 0.9) − 1/M is least where M − 0.9 = M/2.
        tightest(
                upTo1000(inverse(Curve.hyperbola(0), 100, 1)).margin(inverse(Curve.hyperbola(0.9), 100, 0.25)),
                "-0.27778",
                "180.0");
    }

    @Test
    void rangesThatTouchOrOverlapAreReportedAsOne() {
        assertThat(CurrentSpan.merged(List.of(span(50, 60), span(10, 30), span(15, 20), span(30, 40))))
                .containsExactly(span(10, 40), span(50, 60));
        assertThat(CurrentSpan.merged(List.of(span(20, 40), span(10, 30)))).containsExactly(span(10, 40));
    }
}

package io.github.relaysettings.mir.feeder;

import static io.github.relaysettings.mir.feeder.Substation.BUS;
import static io.github.relaysettings.mir.feeder.Substation.fault;
import static io.github.relaysettings.mir.feeder.Substation.t3;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.testing.Wordings.check;
import static io.github.relaysettings.testing.Wordings.notesText;
import static io.github.relaysettings.testing.Wordings.reasonsText;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.mir.stage.Downstream;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Plot;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.testing.Expect;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** Which of the relays and devices below sets a pickup or a time. Each figure is worked out beside it. */
class GoverningFeederTest {
    private static final String BY_TIME = "graded by time";

    private static LineOvercurrent line() {
        return new LineOvercurrent("W", BUS).instantaneous(false).farEndFault(fault(2000, 1200));
    }

    private static LineOvercurrent inverseLine() {
        return line().curve(Curve.IEC_VERY_INVERSE);
    }

    private static Downstream relay(String name, double seconds) {
        return Downstream.named(name).delayed(amperes(200), seconds(seconds));
    }

    private static Characteristic fuse(String name) {
        return Characteristic.fuse(name)
                .point(amperes(100), seconds(1000))
                .point(amperes(1000), seconds(0.1))
                .noTripBelow(amperes(63))
                .build();
    }

    /** A breaker by pairs of amperes and seconds. */
    private static Characteristic breaker(double... points) {
        var builder = Characteristic.breaker("Q");
        for (int i = 0; i < points.length; i += 2) {
            builder.point(amperes(points[i]), seconds(points[i + 1]));
        }
        return builder.build();
    }

    private static Setting<Current> pickupAbove(Characteristic device) {
        return line().downstream(device).calculate().delayed().pickup();
    }

    @Test
    void theSlowestFeederSetsTheMultiplierAndTheLeastMargin() {
        var s = inverseLine()
                .downstream(relay("A", 0.2), relay("B", 0.5), relay("C", 0.3))
                .calculate();
        Expect.set(s.delayed().delay(), 0.48, "0.4795", "0.0599"); // 0.8·(2000/220 − 1)/13.5
        assertThat(reasonsText(s.delayed().delay())).contains("Wait for B");
        Expect.check(check(s, "least-margin"), "0.3009", Verdict.PASSED); // 0.48·13.5/(2000/220 − 1) − 0.5
    }

    @Test
    void ofLikeFeedersTheFirstByNameIsCitedInWhateverOrderTheyCome() {
        var relays =
                inverseLine().downstream(relay("K2", 0.5), relay("K1", 0.5)).calculate();
        assertThat(relays.explain(Locale.ENGLISH)).contains("Wait for K1").doesNotContain("K2");
        var fuses = line().downstream(fuse("F2"), fuse("F1")).calculate();
        assertThat(reasonsText(fuses.delayed().delay()))
                .contains("F1 at every current", "F1 beyond the last point")
                .doesNotContain("F2");
    }

    @Test
    void definiteTimeAboveACurveNeedsNoLargestFault() {
        var s = new LineOvercurrent("W", BUS)
                .instantaneous(false)
                .downstream(Downstream.named("K").delayed(Curve.IEC_VERY_INVERSE, amperes(100), seconds(0.1)))
                .accept(FeederOvercurrent.DELAYED_PICKUP, amperes(400))
                .calculate();
        Expect.set(s.delayed().delay(), 0.75, "0.75"); // 0.1·13.5/(400/100 − 1) + 0.3
    }

    @Test
    void aDeviceKnownOnlyAboveTheLargestFaultSetsNoTime() {
        var calculator =
                line().downstream(breaker(3000, 10, 9000, 1)).accept(FeederOvercurrent.DELAYED_PICKUP, amperes(500));
        Expect.set(calculator.calculate().delayed().delay(), 0.1, "0.1");
        Expect.set(calculator.downstream(relay("K", 0.5)).calculate().delayed().delay(), 0.8, "0.8");
    }

    @Test
    void aCurveWaitsBeyondAFusesLastPointAtTheLargestFaultWithTheLoad() {
        var s = inverseLine()
                .downstream(fuse("F"))
                .otherLoad(amperes(100))
                .accept(FeederOvercurrent.DELAYED_PICKUP, amperes(300))
                .calculate();
        assertThat(s.delayed().delay().conditions())
                .filteredOn(row -> row.reason().toString().contains("beyond the last point"))
                .singleElement()
                .satisfies(row ->
                        Expect.figure(row.formula().orElseThrow().value(), "0.17778")); // 0.4·(2100/300 − 1)/13.5
    }

    @Test
    void aBreakersStepToFiveSecondsOrLessIsItsCutOff() {
        Expect.set(pickupAbove(breaker(100, 100, 200, 4, 400, 2, 400, 0.05, 3000, 0.05)), 440, "440");
        assertThat(reasonsText(pickupAbove(breaker(100, 100, 400, 20, 400, 5, 3000, 1))))
                .contains("less sensitive than the relays")
                .doesNotContain("slow part");
    }

    @Test
    void aPointAtFiveSecondsEndsTheSlowPartOfACurve() {
        Expect.set(pickupAbove(breaker(100, 100, 300, 5, 1000, 0.1)), 330, "330");
        Expect.set(pickupAbove(breaker(300, 5, 1000, 0.1)), 330, "330");
    }

    @Test
    void aCutOffBesideAFuseSetsThePickupOfADefiniteTimeStageOnly() {
        var both = Downstream.of(fuse("F")).instantaneous(amperes(800));
        Expect.set(line().downstream(both).calculate().delayed().pickup(), 880);
        var inverse = inverseLine().downstream(both).calculate();
        Expect.set(inverse.delayed().pickup(), 70, "69.3");
        assertThat(notesText(inverse)).contains(BY_TIME);
    }

    @Test
    void aRelayWithOnlyACutOffIsGradedByIt() {
        var s = inverseLine()
                .downstream(Downstream.named("K").instantaneous(amperes(800)))
                .calculate();
        Expect.set(s.delayed().pickup(), 880, "880");
        assertThat(notesText(s)).doesNotContain(BY_TIME);
    }

    @Test
    void aDelayedCutOffWaitsForTheSlowestCutOffBelow() {
        var stage = BusOvercurrent.incomer("Q", BUS)
                .downstream(
                        Downstream.named("A").instantaneous(amperes(900)),
                        Downstream.named("B").delayedInstantaneous(amperes(500), seconds(0.2)))
                .calculate()
                .delayedInstantaneous()
                .orElseThrow();
        Expect.set(stage.pickup(), 990);
        Expect.set(stage.delay(), 0.5);
    }

    @Test
    void theRestOfTheLoadFlowsBesideAFeederUnlessItIsTheOnlyOneAndHasNoLoad() {
        var calculator = line().maxLoad(amperes(100)).downstream(relay("A", 0.5));
        Expect.set(calculator.calculate().delayed().pickup(), 220);
        Expect.set(calculator.downstream(relay("B", 0.5)).calculate().delayed().pickup(), 330); // 1.1·(200 + 100)
        var loaded = line().maxLoad(amperes(100)).downstream(relay("A", 0.5).load(amperes(40), 1));
        Expect.set(loaded.calculate().delayed().pickup(), 286); // 1.1·(200 + 60)
    }

    @Test
    void theRestOfATransformersLoadIsReferredToItsLvBus() {
        var s = t3("T3").downstream(Downstream.named("QF2").delayed(amperes(500), seconds(0.03)))
                .calculate();
        Expect.set(s.delayed().pickup(), 252, "67.94", "251.87"); // 1.1·(3000·0.4/6.3 + 38.5)
    }

    @Test
    void tooSmallAMarginNamesTheFeederAndTheCurrent() {
        var s = inverseLine()
                .downstream(relay("K7", 0.5))
                .accept(FeederOvercurrent.TIME_MULTIPLIER, seconds(0.4))
                .calculate();
        Check margin = check(s, "least-margin");
        Expect.check(margin, "0.1674", Verdict.FAILED); // 0.4·13.5/(2000/220 − 1) − 0.5
        assertThat(margin.remark().orElseThrow().toString()).contains("K7", "2000 A");
        assertThat(margin.remark().orElseThrow().text(Expect.RU)).contains("K7", "2000 А");
    }

    @Test
    void theChartListsLikeFeedersByName() {
        var s = line().downstream(relay("B", 0.5), relay("A", 0.5)).calculate();
        assertThat(s.calculation().plots().get(0).series())
                .extracting(series -> series.label().toString())
                .startsWith("W", "A", "B");
    }

    @Test
    void theChartOfATransformerIsInTheAmperesOfItsLvBus() {
        Plot.Series own =
                t3("T3").calculate().calculation().plots().get(0).series().get(0);
        Expect.figure(own.points().get(0).x(), "3307.5"); // 210·6.3/0.4
    }
}

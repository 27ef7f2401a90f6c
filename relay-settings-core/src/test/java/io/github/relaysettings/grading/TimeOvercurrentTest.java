package io.github.relaysettings.grading;

import static io.github.relaysettings.grading.SelectivityTest.BREAKER;
import static io.github.relaysettings.grading.SelectivityTest.definite;
import static io.github.relaysettings.grading.SelectivityTest.inverse;
import static io.github.relaysettings.grading.SelectivityTest.upTo;
import static io.github.relaysettings.quantity.Unit.SECOND;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.milliseconds;
import static io.github.relaysettings.quantity.Units.seconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.testing.Expect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TimeOvercurrentTest {
    private static final SelfStart SELF_START =
            SelfStart.of(amperes(450), seconds(2)).then(amperes(300), seconds(1));

    static FaultCurrents fault(double max, double least) {
        return FaultCurrents.builder()
                .maxThreePhase(amperes(max))
                .minTwoPhase(amperes(least))
                .build();
    }

    static TimeOvercurrent feeder(double leastFault) {
        return Grading.overcurrent("K1").maxLoad(amperes(150)).farEndFault(fault(4000, leastFault));
    }

    @Test
    void transformerT5OfTablesMtz9ToMtz11() {
        var stage = Grading.overcurrent("Т5")
                .curve(Curve.ULTRA_INVERSE)
                .maxLoad(amperes(52))
                .selfStartFactor(2.5)
                .farEndFault(fault(457, 396))
                .downstream(upTo(BREAKER, 457))
                .coefficient(TimeOvercurrent.RESET_RATIO, 0.935);
        Expect.set(stage.calculate().pickup(), 153, "152.9", "240");

        var result = stage.accept(TimeOvercurrent.PICKUP, amperes(155)).calculate();
        Expect.set(result.delay(), 0.015, "0.01459");
        Expect.check(result.sensitivity(), "2.323", Verdict.PASSED);
        var atLv = result.characteristic().referred(kilovolts(6.3), kilovolts(0.4));
        Map.of(2800, "11.56", 3000, "7.01", 7198, "0.339")
                .forEach((current, time) -> Expect.figure(
                        atLv.latest(amperes(current)).time().orElseThrow().inSeconds(), time));
        Expect.lacks(result.selectivity().get(0).coverage(), "from 155 A to 177.78 A");

        assertThat(stage.accept(TimeOvercurrent.TIME_MULTIPLIER, seconds(0.014))
                        .calculate()
                        .selectivity()
                        .get(0)
                        .passed())
                .isFalse();
    }

    @Test
    void thePickupHasTheThreeConditionsOfFormula4() {
        var result = feeder(900)
                .selfStartFactor(2.5)
                .backupFault(fault(1000, 500))
                .downstream(upTo(definite(400, 0.5), 4000).otherLoad(amperes(40)))
                .calculate();
        // 1.1·2.5·150/0.96, 1.1·(400 + 40), 900/1.5, 500/1.2
        Expect.set(result.pickup(), 484, "429.69", "484.00", "600.00", "416.67");
        Expect.set(result.delay(), 0.8, "0.800");
        Expect.check(result.backupSensitivity(), "1.033", Verdict.WARNING);
        assertThat(result.passed()).isTrue();
    }

    @Test
    void loadRaisesTheMultiplier() {
        var next = upTo(inverse(Curve.IEC_STANDARD_INVERSE, 200, 0.1), 4000);
        Expect.set(
                feeder(2000)
                        .selfStartFactor(2.5)
                        .curve(Curve.IEC_STANDARD_INVERSE)
                        .downstream(next)
                        .calculate()
                        .delay(),
                0.172,
                "0.17162");
        Expect.set(
                feeder(2000)
                        .selfStartFactor(2.5)
                        .curve(Curve.IEC_STANDARD_INVERSE)
                        .downstream(next.otherLoad(amperes(80)))
                        .calculate()
                        .delay(),
                0.174,
                "0.17318");
    }

    @Test
    void theMultiplierMayBindFarBelowTheLargestFault() {
        // By a sweep of two million currents; the largest fault alone would ask for 0.152.
        var result = feeder(2000)
                .selfStartFactor(1.5)
                .curve(Curve.IEC_STANDARD_INVERSE)
                .accept(TimeOvercurrent.PICKUP, amperes(300))
                .multiplierRange(Range.of(0.05, 1, 0.01, SECOND))
                .downstream(upTo(inverse(Curve.IEC_EXTREMELY_INVERSE, 200, 0.5), 4000))
                .calculate();
        Expect.set(result.delay(), 0.6, "0.59030");
    }

    @Test
    void aCurveWithATimeAtItsPickupLosesNoSensitivity() {
        Expect.check(
                feeder(860)
                        .selfStartFactor(2.5)
                        .curve(Curve.hyperbola(0.6))
                        .calculate()
                        .sensitivity(),
                "2.000",
                Verdict.PASSED);
        Expect.check(
                feeder(860)
                        .selfStartFactor(2.5)
                        .curve(Curve.IEC_VERY_INVERSE)
                        .calculate()
                        .sensitivity(),
                "1.818",
                Verdict.PASSED);
    }

    @Test
    void aLowSelfStartFactorNeedsASlowStage() {
        assertThat(feeder(900).selfStartFactor(1.2).calculate().warnings())
                .extracting(Check::id)
                .containsExactly("grading.overcurrent.low-self-start-factor");
        assertThat(feeder(900)
                        .selfStartFactor(1.2)
                        .accept(TimeOvercurrent.DELAY, seconds(0.4))
                        .calculate()
                        .warnings())
                .isEmpty();
    }

    @Test
    void ridingThroughByTimeGainsSensitivity() {
        assertThat(feeder(700)
                        .curve(Curve.IEC_VERY_INVERSE)
                        .selfStartFactor(3)
                        .calculate()
                        .sensitivity()
                        .verdict())
                .isEqualTo(Verdict.FAILED);

        var stage = feeder(700).curve(Curve.IEC_VERY_INVERSE).rideThrough(SELF_START);
        var result = stage.calculate();
        Expect.set(result.pickup(), 172);
        // 1.2·(2·(495/172 − 1) + 1·(330/172 − 1))/13.5
        Expect.set(result.delay(), 0.416, "0.16486", "0.41550");
        assertThat(result.sensitivityGain()).hasValue(3);
        assertThat(result.passed()).isTrue();
        assertThat(stage.maxClearingTime(seconds(1.5)).calculate().failures())
                .extracting(Check::id)
                .containsExactly("grading.overcurrent.clearing-time");
    }

    @Test
    void aDefiniteTimerRunsOnThroughTheFaultAndUntilTheStageResets() {
        // The second step is below the pickup of 172 A and above the reset current; the third is below both.
        var selfStart = SelfStart.of(amperes(450), seconds(2))
                .then(amperes(153), seconds(1))
                .then(amperes(150), seconds(9));
        var result = feeder(700)
                .rideThrough(selfStart)
                .downstream(upTo(definite(100, 0.2), 4000))
                .calculate();
        Expect.set(result.delay(), 4.1, "0.5", "4.1");
    }

    @Test
    void aRecordingMustLastUntilTheStageResets() {
        var samples = new ArrayList<>(Collections.nCopies(100, amperes(450)));
        assertThat(feeder(700)
                        .rideThrough(SelfStart.recorded(milliseconds(20), samples))
                        .calculate()
                        .failures())
                .extracting(Check::id)
                .containsExactly("grading.overcurrent.record-complete");
        samples.add(amperes(140));
        var result = feeder(700)
                .rideThrough(SelfStart.recorded(milliseconds(20), samples))
                .calculate();
        Expect.set(result.delay(), 2.4);
        assertThat(result.passed()).isTrue();
    }

    @Test
    void theRecommendationFollowsTheCriterion() {
        var stage = feeder(1000)
                .selfStartFactor(2.5)
                .terminalFault(fault(10_000, 7000))
                .downstream(upTo(definite(300, 0.7), 4000));
        var comparison = Grading.compareCurves(stage)
                .curves(Curve.DEFINITE_TIME, Curve.IEC_STANDARD_INVERSE, Curve.IEC_EXTREMELY_INVERSE);
        // All take 1 s at 4000 A, so the steepest is the fastest above that current and the slowest below it.
        assertThat(comparison
                        .by(CurveComparison.Criterion.LARGEST_FAULT)
                        .calculate()
                        .ranking())
                .extracting(TimeOvercurrentSettings::curve)
                .containsExactly(Curve.IEC_EXTREMELY_INVERSE, Curve.IEC_STANDARD_INVERSE, Curve.DEFINITE_TIME);
        assertThat(comparison
                        .by(CurveComparison.Criterion.LEAST_FAULT)
                        .calculate()
                        .recommended()
                        .curve())
                .isEqualTo(Curve.DEFINITE_TIME);
        assertThat(comparison
                        .by(CurveComparison.Criterion.MEAN)
                        .calculate()
                        .recommended()
                        .curve())
                .isEqualTo(Curve.DEFINITE_TIME);

        stage.maxClearingTime(seconds(5));
        var limited = comparison.by(CurveComparison.Criterion.LARGEST_FAULT).calculate();
        assertThat(limited.recommended().curve()).isEqualTo(Curve.IEC_STANDARD_INVERSE);
        assertThat(limited.passed()).isTrue();
        assertThat(limited.explain(Locale.ENGLISH)).contains("Ruled out: IEC extremely inverse");

        stage.maxClearingTime(seconds(0.5));
        assertThat(comparison.calculate().passed()).isFalse();
    }

    @Test
    void everyProblemIsListedAtOnce() {
        Expect.refused(() -> Grading.overcurrent("K1").calculate(), "maxLoad", "selfStartFactor", "farEndFault");
        Expect.refused(
                () -> feeder(2)
                        .rideThrough(SelfStart.of(amperes(3), seconds(2)))
                        .pickupRange(Range.of(0, 10, 0.1, SECOND))
                        .downstream(upTo(definite(100, 0.2), 4000).otherLoad(amperes(200)))
                        .coefficient(TimeOvercurrent.RESET_RATIO, 96)
                        .calculate(),
                "farEndFault.minTwoPhase",
                "rideThrough",
                "pickupRange",
                "downstream.otherLoad",
                TimeOvercurrent.RESET_RATIO.id());
        Expect.refused(
                () -> Grading.compareCurves(feeder(900).selfStartFactor(2.5).accept(TimeOvercurrent.DELAY, seconds(1)))
                        .curves()
                        .calculate(),
                TimeOvercurrent.DELAY.id(),
                "curves");
        Expect.refused(() -> SelfStart.of(amperes(-1), seconds(2000)), "current", "duration");
    }

    @Test
    void aBackupFaultAboveTheLargestInTheMainZoneIsRefused() {
        var stage = Grading.overcurrent("K")
                .maxLoad(amperes(100))
                .selfStartFactor(2)
                .farEndFault(
                        FaultCurrents.builder().maxThreePhase(amperes(2000)).build())
                .backupFault(FaultCurrents.builder()
                        .minTwoPhase(amperes(8000))
                        .minThreePhase(amperes(9300))
                        .build());
        Expect.refused(stage::calculate, "backupFault.minTwoPhase", "backupFault.minThreePhase");
    }

    @Test
    void theLimitOfALowSelfStartFactorIsItselfLow() {
        assertThat(feeder(900).selfStartFactor(1.3).calculate().warnings()).hasSize(1);
        assertThat(feeder(900).selfStartFactor(1.31).calculate().warnings()).isEmpty();
    }

    @Test
    void oneInverseCurveOnEitherSideLengthensTheElectromechanicalMargin() {
        var stage = feeder(900).selfStartFactor(2.5).electromechanical().downstream(upTo(definite(100, 0.5), 4000));
        assertThat(requiredMargin(stage)).isEqualTo(0.6);
        assertThat(requiredMargin(stage.curve(Curve.RI))).isEqualTo(1);
        stage.curve(Curve.DEFINITE_TIME).downstream(upTo(inverse(Curve.RI, 100, 0.1), 4000));
        assertThat(requiredMargin(stage)).isEqualTo(1);
    }

    private static double requiredMargin(TimeOvercurrent stage) {
        return stage.calculate().selectivity().get(0).margin().required();
    }
}

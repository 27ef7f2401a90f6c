package io.github.relaysettings.grading;

import static io.github.relaysettings.grading.SelectivityTest.definite;
import static io.github.relaysettings.grading.SelectivityTest.upTo;
import static io.github.relaysettings.grading.TimeOvercurrentTest.fault;
import static io.github.relaysettings.grading.TimeOvercurrentTest.feeder;
import static io.github.relaysettings.quantity.Unit.SECOND;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.testing.Expect.refused;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.testing.Expect;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GradingInputTest {
    private static TimeOvercurrent stage() {
        return feeder(900).selfStartFactor(2.5);
    }

    @Test
    void aStageNeedsANameACurveAndAPlausibleLoad() {
        refused(
                Grading.overcurrent(" ")
                        .curve(null)
                        .maxLoad(amperes(0.05))
                        .selfStartFactor(0.9)
                        .farEndFault(fault(4000, 900))::calculate,
                "name",
                "curve",
                "maxLoad",
                "selfStartFactor");
    }

    @Test
    void kiloamperesGivenAsAmperesAreRefused() {
        refused(
                stage().terminalFault(fault(5000, 4)).backupFault(fault(1000, 0.5))::calculate,
                "terminalFault.minTwoPhase",
                "backupFault.minTwoPhase");
    }

    @Test
    void theFarEndFaultMustNotExceedTheTerminalOne() {
        refused(stage().terminalFault(fault(3999, 3000))::calculate, "farEndFault.maxThreePhase");
    }

    @Test
    void aSelfStartMayJustReachTheLoad() {
        Expect.set(
                feeder(900)
                        .rideThrough(SelfStart.of(amperes(150), seconds(1)))
                        .calculate()
                        .pickup(),
                172);
    }

    @Test
    void aDownstreamDeviceIsCheckedWithTheStage() {
        refused(
                stage().downstream(upTo(definite(0.05, 500), 600_000).minFault(amperes(-1)))
                        .maxClearingTime(seconds(500))::calculate,
                "downstream.pickup",
                "downstream.delay",
                "downstream.maxFault",
                "downstream.minFault",
                "maxClearingTime");
        refused(() -> DownstreamDevice.of(null, null), "device", "maxFault");
    }

    @Test
    void aRangeMustRiseFromZeroOrMoreWithAStep() {
        for (Range range : List.of(
                Range.of(0, 10, SECOND),
                Range.of(-1, 10, 0.1, SECOND),
                Range.of(10, 1, 0.1, SECOND),
                Range.of(0, 10, 1e-7, SECOND))) {
            refused(stage().delayRange(range).multiplierRange(range)::calculate, "delayRange", "multiplierRange");
        }
        Expect.set(stage().delayRange(Range.of(0, 10, 1e-6, SECOND)).calculate().delay(), 0.1);
        Expect.set(
                stage().delayRange(Range.of(0.5, 0.5, 0.1, SECOND)).calculate().delay(), 0.5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1})
    void anOverrideOfZeroOrLessIsRefusedOnce(double value) {
        refused(
                stage().accept(TimeOvercurrent.PICKUP, amperes(value)).coefficient(TimeOvercurrent.RESET_RATIO, value)
                        ::calculate,
                TimeOvercurrent.PICKUP.id(),
                TimeOvercurrent.RESET_RATIO.id());
    }

    @Test
    void aComparisonNeedsTheLeastFault() {
        var stage = stage().farEndFault(
                        FaultCurrents.builder().maxThreePhase(amperes(4000)).build());
        refused(Grading.compareCurves(stage)::calculate, "farEndFault.minTwoPhase");
    }

    @Test
    void aRecordingNeedsAnIntervalAndSoundSamples() {
        refused(() -> SelfStart.recorded(seconds(0), List.of()), "interval", "samples");
        refused(() -> SelfStart.recorded(null, null), "interval", "samples");
        refused(
                () -> SelfStart.recorded(seconds(1), Arrays.asList(amperes(1), amperes(-1), null)),
                "samples[1]",
                "samples[2]");
    }

    @Test
    void aSelfStartIsAValue() {
        var selfStart = SelfStart.of(amperes(450), seconds(2));
        var same = SelfStart.of(amperes(450), seconds(2));
        var longer = selfStart.then(amperes(300), seconds(1));
        assertThat(selfStart)
                .isEqualTo(same)
                .hasSameHashCodeAs(same)
                .isNotEqualTo(longer)
                .doesNotHaveSameHashCodeAs(longer)
                .isNotEqualTo(SelfStart.recorded(seconds(2), List.of(amperes(450))));
        assertThat(longer.toString()).contains("3 s", "450 A");
    }

    @Test
    void aDownstreamDeviceIsAValue() {
        var device = upTo(definite(100, 0.5).named("K2"), 3000);
        var same = upTo(definite(100, 0.5).named("K2"), 3000);
        assertThat(device)
                .isEqualTo(same)
                .hasSameHashCodeAs(same)
                .doesNotHaveSameHashCodeAs(device.behindDeltaStar())
                .isNotIn(
                        upTo(definite(100, 0.5), 3000),
                        upTo(definite(100, 0.5).named("K2"), 2000),
                        device.minFault(amperes(500)),
                        device.otherLoad(amperes(50)),
                        device.behindDeltaStar());
        assertThat(device.toString()).contains("K2", "3000 A");
    }

    @Test
    void aCheckNeedsBothDevicesAndAComparisonItsCriterion() {
        refused(() -> Grading.selectivity(null, null), "upstream", "downstream");
        refused(Grading.compareCurves(stage()).by(null)::calculate, "by");
    }
}

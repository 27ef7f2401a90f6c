package io.github.relaysettings.mir.feeder;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.percent;
import static io.github.relaysettings.quantity.Units.seconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.TapChanger;
import io.github.relaysettings.mir.stage.CarriedLoad;
import io.github.relaysettings.mir.stage.Downstream;
import io.github.relaysettings.mir.stage.OvercurrentSettings;
import io.github.relaysettings.mir.stage.StageKind;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.testing.Expect;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What every overcurrent result gives without a cast, and the rules that all the calculators share. */
class AnyRelayTest {
    private static LineOvercurrent line() {
        return new LineOvercurrent("W", Substation.BUS)
                .farEndFault(Substation.fault(2000, 1200))
                .maxLoad(amperes(100));
    }

    private static DirectionalOvercurrent directional() {
        return new DirectionalOvercurrent("W", Substation.BUS)
                .lineAngle(degrees(70))
                .maxLoad(amperes(100))
                .farEndFault(Substation.largest(1000));
    }

    private static BusOvercurrent incomer() {
        return BusOvercurrent.incomer("Q", Substation.BUS)
                .downstream(Substation.motor().calculate())
                .busFault(Substation.largest(4000));
    }

    /** In the order of the kinds, with 0 for a stage that is not there. */
    private static List<Integer> pickups(OvercurrentSettings relay) {
        return Arrays.stream(StageKind.values())
                .map(kind -> relay.stage(kind)
                        .map(stage -> (int) stage.pickup().value().inAmperes())
                        .orElse(0))
                .toList();
    }

    @Test
    void everyStageIsReachedByItsKind() {
        var motor = Substation.motor().calculate();
        assertThat(pickups(motor)).containsExactly(299, 0, 84, 37);
        assertThat(pickups(Substation.t3("T3").calculate())).containsExactly(392, 0, 210, 44); // 1.1·36.66/0.935
        assertThat(pickups(incomer().calculate())).containsExactly(0, 329, 234, 0); // 1.1·299; 1.1·198.8/0.935
        assertThat(pickups(directional().calculate())).containsExactly(1300, 0, 177, 0); // 1.1·1.5·100/0.935
        assertThat(pickups(line().instantaneous(false).calculate())).containsExactly(0, 0, 177, 0);
        // 1.5·(100 + 6·28.4); 1.1·(198.8 + 1.5·71.6)/0.935; 1.1·200/0.935
        assertThat(pickups(line().downstream(motor)
                        .delayedInstantaneous(true)
                        .overload(amperes(200))
                        .calculate()))
                .containsExactly(2600, 406, 361, 236);
    }

    @Test
    void aMotorHasNoVoltageControlAndNoZoneBeyondItsTerminals() {
        OvercurrentSettings motor = Substation.motor().calculate();
        assertThat(motor.voltageControl()).isEmpty();
        Expect.check(motor.backupSensitivity(), "25.24", Verdict.PASSED); // 2120/84
    }

    @Test
    void aBackupFaultInTheAmperesOfALowerVoltageIsRefused() {
        var atLv = Substation.least(9000);
        Expect.refused(line().backupFault(atLv)::calculate, "backupFault.minTwoPhase");
        Expect.refused(directional().backupFault(atLv)::calculate, "backupFault.minTwoPhase");
        Expect.refused(
                incomer()
                        .backupFault(FaultCurrents.builder()
                                .minThreePhase(amperes(9000))
                                .build())::calculate,
                "backupFault.minThreePhase");
        Expect.refused(Substation.t3("T3").backupFault(Substation.least(400))::calculate, "backupFault.minTwoPhase");
    }

    @Test
    void onlyTheCurrentFromTheFarEndShowsThatDirectionIsNeedless() {
        var weakEnd = directional()
                .terminalFault(Substation.largest(1100))
                .accept(FeederOvercurrent.INSTANTANEOUS_PICKUP, amperes(1560));
        var unknown = weakEnd.calculate();
        assertThat(unknown.instantaneousNeedsDirection()).isTrue();
        assertThat(unknown.notEvaluated())
                .extracting(Check::id)
                .contains("mir.feeder-overcurrent.instantaneous-direction");
        assertThat(weakEnd.reverseFault(Substation.largest(1200)).calculate().instantaneousNeedsDirection())
                .isFalse(); // 1.3 exactly
        assertThat(weakEnd.reverseFault(Substation.largest(1201)).calculate().instantaneousNeedsDirection())
                .isTrue();

        // 0.48·13.5/(2200/220 − 1) = 0.72 s would do, but the far end may feed more than 2200 A.
        var curve = directional()
                .farEndFault(Substation.largest(2000))
                .terminalFault(Substation.largest(2200))
                .curve(Curve.IEC_VERY_INVERSE)
                .downstream(Downstream.named("K").delayed(amperes(200), seconds(0.5)))
                .reverseLoad(amperes(50))
                .reverseDelay(seconds(0.3));
        assertThat(curve.calculate().delayedNeedsDirection()).isTrue();
        assertThat(curve.reverseFault(Substation.largest(2200)).calculate().delayedNeedsDirection())
                .isFalse();
    }

    @Test
    void aMultiplierIsNeverTakenForTheDelayOfACutOff() {
        var inverse = line().curve(Curve.IEC_VERY_INVERSE).calculate().delayed();
        Expect.refused(() -> Downstream.named("K").instantaneous(inverse), "instantaneous");
        Expect.refused(() -> Downstream.named("K").delayedInstantaneous(inverse), "delayedInstantaneous");
    }

    @Test
    void aFeederBehindATransformerIsReferredAtTheLowestTap() {
        var transformer = Substation.transformer("T", 630).toBuilder()
                .hvVoltage(kilovolts(10))
                .tapChanger(TapChanger.range(percent(20)))
                .build();
        var seen = Downstream.of(
                        Characteristic.definite(amperes(1000), seconds(2)).named("QF"))
                .instantaneous(amperes(8000))
                .delayedInstantaneous(amperes(4000), seconds(0.2))
                .delayed(Curve.RI, amperes(2000), seconds(0.5))
                .load(amperes(600), 2)
                .maxFault(amperes(20_000))
                .behind(transformer);
        // 0.4/(10·0.8) = 0.05
        assertThat(seen)
                .hasToString(
                        "QF: cut-off 400 A, 0 s; delayed cut-off 200 A, 0.2 s; delayed 100 A, RI, T = 0.5 s; [Definite time, 50 A, 2 s]; load 30 A");
        Expect.figure(seen.maxFault().orElseThrow().inAmperes(), "1000.0");
    }

    @Test
    void aNegativeLoadIsRefused() {
        var negative = amperes(-1);
        Expect.refused(
                () -> new CarriedLoad(negative, negative, negative, negative),
                "running",
                "motorSelfStart",
                "transformerSelfStart",
                "largestStartRise");
        Expect.refused(() -> Downstream.named("K").load(negative, 0.5), "load", "selfStartFactor");
    }
}

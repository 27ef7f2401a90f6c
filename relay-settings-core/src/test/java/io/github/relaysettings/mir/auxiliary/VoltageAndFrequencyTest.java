package io.github.relaysettings.mir.auxiliary;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.hertz;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.percent;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.quantity.Units.volts;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.mir.feeder.MotorOvercurrent;
import io.github.relaysettings.mir.stage.GradingMargin;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.testing.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VoltageAndFrequencyTest {
    private static final VT BUS_VT = VT.of(kilovolts(6));

    private static TransferUndervoltage transfer() {
        return new TransferUndervoltage("Bus 1").vt(BUS_VT).downstreamDelay(seconds(1.85));
    }

    private static Overvoltage overvoltage() {
        return new Overvoltage("Bus 1").regulatorDelay(seconds(0.5)).driveTime(seconds(1));
    }

    @Test
    void aTransferWaitsForRelaysAndAutomation() {
        var result = transfer()
                .faultVoltage(kilovolts(2.4))
                .selfStartVoltage(kilovolts(3.6))
                .automationTime(seconds(2))
                .calculate();
        Expect.set(result.stage().pickup(), 25, "33.33", "50.00", "25");
        Expect.set(result.stage().delay(), 5.5, "2.15", "5.5");
        assertThat(result.calculation().verdict()).isEqualTo(Verdict.PASSED);
        Expect.set(transfer().withoutAutomation().calculate().stage().delay(), 2.15);
    }

    @Test
    void aDeepDipTakesThePickupBelowItsBandAndRoundsItDown() {
        var pickup = transfer().faultVoltage(kilovolts(1.5)).calculate().stage().pickup();
        Expect.set(pickup, 20, "20.83", "25");
        assertThat(pickup.verdict()).isEqualTo(Verdict.WARNING);
        assertThat(transfer()
                        .faultVoltage(kilovolts(2.4))
                        .accept(TransferUndervoltage.PICKUP, percent(40))
                        .calculate()
                        .passed())
                .isFalse();
    }

    @Test
    void absentDataIsNamed() {
        var lacking = transfer().calculate().notEvaluated();
        assertThat(lacking).hasSize(3);
        Expect.lacks(lacking.get(0), "faultVoltage");
        Expect.lacks(lacking.get(1), "selfStartVoltage");
        Expect.lacks(lacking.get(2), "automationTime");
        Expect.lacks(new Overvoltage("Bus 1").calculate().notEvaluated().get(0), "regulatorDelay");
        Expect.lacks(new MotorUndervoltage("Pumps").calculate().notEvaluated().get(0), "downstreamDelay");
    }

    @Test
    void thePublishedMotorUndervoltage() {
        var result = new MotorUndervoltage(ProlongedStartTest.M1).vt(BUS_VT).calculate();
        Expect.set(result.first().pickup(), 70);
        Expect.set(result.first().delay(), 1);
        Expect.set(result.second().pickup(), 40);
        Expect.set(result.second().delay(), 10);
        assertThat(result.cards().get(0).toString()).contains("4200 V", "70 V", "Stage 2");
        assertThat(new MotorUndervoltage("Pumps")
                        .vt(BUS_VT)
                        .phaseVoltage()
                        .calculate()
                        .cards()
                        .get(0)
                        .toString())
                .doesNotContain("4200 V")
                .containsPattern("measured +Phase  ");
    }

    @Test
    void slowFastRelaysDelayTheFirstStage() {
        var delay = new MotorUndervoltage("Pumps")
                .downstreamDelay(seconds(0.8))
                .gradingMargin(GradingMargin.ELECTROMECHANICAL_RELAYS)
                .calculate()
                .first()
                .delay();
        Expect.set(delay, 1.3, "1.3", "1");
        assertThat(delay.verdict()).isEqualTo(Verdict.PASSED);
    }

    @Test
    void eachTableWaitsForItsOwnStageOfAnOvercurrentRecord() {
        // The cut-off trips at once and the delayed stage after 1.5 s.
        var relay = new MotorOvercurrent(ProlongedStartTest.M1)
                .accept(MotorOvercurrent.DELAYED_DELAY, seconds(1.5))
                .calculate();
        Expect.set(
                new MotorUndervoltage("Pumps")
                        .downstream(relay)
                        .calculate()
                        .first()
                        .delay(),
                1,
                "0.3",
                "1");
        Expect.set(
                new TransferUndervoltage("Bus 1")
                        .downstream(relay)
                        .calculate()
                        .stage()
                        .delay(),
                1.8,
                "1.8");
        var supervision = new CircuitSupervision("F1")
                .ct(CT.class10P(300, 5))
                .maxLoad(amperes(210))
                .downstream(relay);
        Expect.set(supervision.calculate().ctDelay(), 5, "0.1", "1.8", "5");
    }

    @Test
    void aTimeMultiplierIsNeverTakenForADelay() {
        var inverse = new MotorOvercurrent(ProlongedStartTest.M1)
                .curve(Curve.IEC_VERY_INVERSE)
                .terminalFault(
                        FaultCurrents.builder().maxThreePhase(amperes(3000)).build())
                .calculate();
        Expect.refused(
                () -> new TransferUndervoltage("Bus 1").downstream(inverse).calculate(), "downstream");
        Expect.set(
                new MotorUndervoltage("Pumps")
                        .downstream(inverse)
                        .calculate()
                        .first()
                        .delay(),
                1,
                "0.3",
                "1");
    }

    @Test
    void thePublishedOvervoltage() {
        var result = overvoltage().calculate();
        Expect.set(result.stage().pickup(), 115);
        Expect.set(result.stage().delay(), 1.8, "1.8", "0.1");
        assertThat(overvoltage()
                        .accept(Overvoltage.DELAY, seconds(2))
                        .calculate()
                        .calculation()
                        .verdict())
                .isEqualTo(Verdict.PASSED);
        Expect.set(
                new Overvoltage("Bus 1").withoutTapChanger().calculate().stage().delay(), 0.1);
        assertThat(overvoltage().regulatorDelay(seconds(120)).calculate().failures())
                .extracting(Check::id)
                .containsExactly("mir.overvoltage.delay.range");
    }

    @Test
    void thePublishedOverfrequency() {
        var result = new Overfrequency("Bus 1").calculate();
        Expect.set(result.stage().pickup(), 51);
        Expect.set(result.stage().delay(), 1);
        Expect.set(result.blockingVoltage(), 35);
        assertThat(result.calculation().verdict()).isEqualTo(Verdict.PASSED);
    }

    @Test
    void thePublishedUnderfrequency() {
        var result = new Underfrequency("Bus 1").calculate();
        Expect.set(result.first().pickup(), 48.7);
        Expect.set(result.first().delay(), 0.3);
        Expect.set(result.second().pickup(), 48.9);
        Expect.set(result.second().delay(), 15);
        Expect.set(result.blockingVoltage(), 35);
        Expect.set(result.blockingRate(), 5);
        assertThat(result.calculation().verdict()).isEqualTo(Verdict.PASSED);
    }

    @ParameterizedTest
    @CsvSource({"48, FAILED, WARNING", "48.8, FAILED, PASSED", "50, FAILED, FAILED", "52, PASSED, FAILED"})
    void aPickupOnTheWrongSideOfTheRatedFrequencyFails(double pickup, Verdict over, Verdict under) {
        assertThat(new Overfrequency("Bus 1")
                        .accept(Overfrequency.PICKUP, hertz(pickup))
                        .calculate()
                        .calculation()
                        .verdict())
                .isEqualTo(over);
        assertThat(new Underfrequency("Bus 1")
                        .accept(Underfrequency.FIRST_PICKUP, hertz(pickup))
                        .calculate()
                        .calculation()
                        .verdict())
                .isEqualTo(under);
    }

    @Test
    void badInputIsListedAtOnce() {
        Expect.refused(
                () -> new TransferUndervoltage("Bus 1")
                        .faultVoltage(kilovolts(2))
                        .calculate(),
                "vt",
                "downstreamDelay");
        Expect.refused(
                () -> transfer()
                        .faultVoltage(volts(2.4))
                        .selfStartVoltage(kilovolts(70))
                        .automationTime(seconds(1))
                        .withoutAutomation()
                        .calculate(),
                "faultVoltage",
                "selfStartVoltage",
                "withoutAutomation");
        Expect.refused(
                () -> new MotorUndervoltage(ProlongedStartTest.M1)
                        .vt(VT.of(kilovolts(10)))
                        .calculate(),
                "vt");
        Expect.refused(
                () -> new Overvoltage("")
                        .regulatorDelay(seconds(500))
                        .withoutTapChanger()
                        .calculate(),
                "name",
                "regulatorDelay",
                "driveTime",
                "withoutTapChanger");
    }

    @Test
    void theFrequencyCardsHoldEveryStage() {
        assertThat(new Underfrequency("Bus 1")
                        .vt(BUS_VT)
                        .vtOnCable()
                        .calculate()
                        .cards()
                        .get(0)
                        .toString())
                .containsSubsequence(
                        "Stage 1", "48.7 Hz", "0.3 s", "2100 V", "5 Hz/s", "Stage 2", "48.9 Hz", "15 s", "5 Hz/s")
                .containsPattern("VT +Cable VT  ");
        assertThat(new Overfrequency("Bus 1").calculate().cards().get(0).toString())
                .containsSubsequence("Stage 1", "51 Hz", "1 s", "35 %")
                .containsPattern("VT +Busbar VT  ")
                .doesNotContain("df/dt", "Stage 2");
    }

    @Test
    void theVoltageCardsFollowTheMeasuredVoltage() {
        assertThat(overvoltage().vt(BUS_VT).calculate().cards().get(0).toString())
                .contains("6900 V", "115 V")
                .containsPattern("measured +Line to line");
        assertThat(overvoltage().phaseVoltage().calculate().cards().get(0).toString())
                .containsPattern("measured +Phase  ");
        assertThat(transfer().calculate().cards().get(0).toString()).contains("1500 V", "2.15 s");
        assertThat(transfer().phaseVoltage().calculate().cards().get(0).toString())
                .containsPattern("measured +Phase  ");
    }

    @Test
    void theGradingMarginFollowsTheRelays() {
        Expect.set(
                overvoltage()
                        .gradingMargin(GradingMargin.FAST_BREAKERS)
                        .calculate()
                        .stage()
                        .delay(),
                1.7);
        Expect.set(
                transfer()
                        .gradingMargin(GradingMargin.ELECTROMECHANICAL_RELAYS)
                        .calculate()
                        .stage()
                        .delay(),
                2.35);
    }
}

package io.github.relaysettings.mir.auxiliary;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.kilowatts;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.quantity.Units.volts;
import static io.github.relaysettings.testing.Wordings.givens;
import static io.github.relaysettings.testing.Wordings.notesText;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Motor;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.mir.feeder.LineOvercurrent;
import io.github.relaysettings.mir.stage.Downstream;
import io.github.relaysettings.mir.stage.OvercurrentSettings;
import io.github.relaysettings.testing.Expect;
import org.junit.jupiter.api.Test;

/** The inputs that the auxiliary functions refuse, and those that they list. */
class AuxiliaryInputTest {
    private static TransferUndervoltage transfer() {
        return new TransferUndervoltage("Bus 1").vt(VT.of(kilovolts(10))).downstreamDelay(seconds(1));
    }

    @Test
    void supervisionRefusesFiguresOutOfScale() {
        Expect.refused(
                new CircuitSupervision("F1")
                        .ct(CT.class10P(300, 5))
                        .maxLoad(amperes(0.21))
                        .systemUnbalance(amperes(-1))
                        .downstreamDelay(seconds(1850))::calculate,
                "maxLoad",
                "systemUnbalance",
                "downstreamDelay");
    }

    @Test
    void aDipIsFromTwoToAHundredAndTwentyPerCentOfTheVT() {
        var edges = transfer()
                .faultVoltage(volts(200))
                .selfStartVoltage(kilovolts(12))
                .calculate();
        assertThat(edges.stage().pickup().conditions().subList(0, 2))
                .satisfiesExactly(
                        fault -> Expect.figure(fault.formula().orElseThrow().value(), "0.01667"), // 0.02/1.2
                        selfStart ->
                                Expect.figure(selfStart.formula().orElseThrow().value(), "1.000"));
        Expect.refused(
                transfer().faultVoltage(volts(199)).selfStartVoltage(volts(12_001))::calculate,
                "faultVoltage",
                "selfStartVoltage");
    }

    @Test
    @SuppressWarnings("NullAway")
    void aTransferNeedsAMarginAndATimeInSeconds() {
        Expect.refused(
                transfer().gradingMargin(null).automationTime(seconds(1500))::calculate,
                "gradingMargin",
                "automationTime");
    }

    @Test
    void aDriveTimeIsInSecondsAndGoesWithTheRegulatorsDelay() {
        Expect.refused(new Overvoltage("Bus 1").driveTime(seconds(1000))::calculate, "regulatorDelay", "driveTime");
    }

    @Test
    void whatTheEngineerDeclaresIsListed() {
        assertThat(givens(transfer().withoutAutomation().calculate()))
                .contains("There is no other automation to wait for");
        assertThat(givens(new Overvoltage("Bus 1").withoutTapChanger().calculate()))
                .contains("There is no on-load tap changer");
        assertThat(givens(new BreakerFailure("Q1").ct(CT.class10P(300, 5)).calculate()))
                .singleElement()
                .asString()
                .startsWith("CT: 300/5");
    }

    @Test
    void motorUndervoltageWaitsForTheDelayedStageOfARelayWithNoCutOff() {
        var relay = new LineOvercurrent("W", kilovolts(6))
                .instantaneous(false)
                .downstream(Downstream.named("K").delayed(amperes(200), seconds(0.7)))
                .calculate();
        var s = new MotorUndervoltage("Pumps").downstream(relay).calculate();
        Expect.set(s.first().delay(), 1.3); // 0.7 + 0.3 + 0.3
        assertThat(notesText(s)).contains("only the motors that may be shed");
        Expect.refused(new MotorUndervoltage("Pumps").downstreamDelay(seconds(300))::calculate, "downstreamDelay");
    }

    @Test
    void aProlongedStartListsItsCT() {
        var motor = Motor.builder()
                .name("M1")
                .ratedPower(kilowatts(200))
                .ratedVoltage(kilovolts(6))
                .ratedCurrent(amperes(28.4))
                .startingRatio(7)
                .startTime(seconds(5))
                .build();
        assertThat(String.join(
                        "\n",
                        givens(new ProlongedStart(motor).ct(CT.class10P(50, 5)).calculate())))
                .contains("CT: 50/5");
    }

    @Test
    void theVoltageAndFrequencyFunctionsNeedANameAndUseIt() {
        Expect.refused(new Overfrequency(" ")::calculate, "name");
        Expect.refused(new Underfrequency(" ")::calculate, "name");
        assertThat(Expect.refused(() -> transfer().downstream(new OvercurrentSettings[1]), "downstream"))
                .hasMessageContaining("Bus 1");
    }

    @Test
    void misprintedRangesAreNotedAndInstrumentsListed() {
        assertThat(notesText(new Overfrequency("G1").calculate())).contains("belongs to 81L");
        assertThat(notesText(new Underfrequency("Bus 1").calculate())).contains("belongs to 81H");
        var supervision = new CircuitSupervision("F1")
                .ct(CT.class10P(300, 5))
                .vt(VT.of(kilovolts(6)))
                .maxLoad(amperes(210))
                .calculate();
        assertThat(notesText(supervision)).contains("The ranges govern");
        assertThat(String.join("\n", givens(supervision))).contains("CT: 300/5", "VT: 6");
        assertThat(String.join("\n", givens(transfer().calculate()))).contains("VT: 10");
    }

    @Test
    void aStagePrintsItsPickupAndDelay() {
        assertThat(transfer().calculate().stage()).hasToString("25 %, 1.3 s");
    }
}

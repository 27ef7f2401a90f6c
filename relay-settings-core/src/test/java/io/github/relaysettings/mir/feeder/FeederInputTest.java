package io.github.relaysettings.mir.feeder;

import static io.github.relaysettings.mir.feeder.Substation.BUS;
import static io.github.relaysettings.mir.feeder.Substation.M1;
import static io.github.relaysettings.mir.feeder.Substation.fault;
import static io.github.relaysettings.mir.feeder.Substation.largest;
import static io.github.relaysettings.mir.feeder.Substation.least;
import static io.github.relaysettings.mir.feeder.Substation.t3;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.volts;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.mir.stage.Downstream;
import io.github.relaysettings.testing.Expect;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The slips in a feeder's data that are refused, and the edge cases that are not. */
class FeederInputTest {
    private static LineOvercurrent line() {
        return new LineOvercurrent("W", BUS).instantaneous(false);
    }

    private static LineOvercurrent lineWithCT() {
        return line().ct(CT.class10P(600, 5));
    }

    private static DirectionalOvercurrent directional() {
        return new DirectionalOvercurrent("W", BUS)
                .lineAngle(degrees(70))
                .maxLoad(amperes(100))
                .farEndFault(largest(1000));
    }

    @Test
    void aDirectionalLineRefusesFiguresOutOfScale() {
        Expect.refused(
                directional().lineAngle(degrees(1.2)).maxLoad(amperes(0.14)).reverseLoad(amperes(0.13))::calculate,
                "lineAngle",
                "maxLoad",
                "reverseLoad");
        Expect.refused(
                directional()
                        .terminalFault(fault(5000, 4))
                        .reverseFault(largest(3.3))
                        .farEndFault(fault(1000, 0.8))::calculate,
                "terminalFault.minTwoPhase",
                "reverseFault.maxThreePhase",
                "farEndFault.minTwoPhase");
    }

    @Test
    void aDirectionalLineRefusesDataThatDoNotFitTogether() {
        Expect.refused(
                directional()
                        .reverseFault(least(900))
                        .terminalFault(largest(999))
                        .downstream(Downstream.named("K").at(kilovolts(35)))::calculate,
                "reverseFault.maxThreePhase",
                "farEndFault.maxThreePhase",
                "downstream(K)");
    }

    @Test
    void loadsAreNotNegativeAndMotorsAreOnTheBus() {
        Expect.refused(line().motor(M1).otherLoad(amperes(-1)).maxLoad(amperes(-1))::calculate, "otherLoad", "maxLoad");
        Expect.refused(BusOvercurrent.incomer("Q", kilovolts(10)).motor(M1)::calculate, "motor(M1)");
    }

    @Test
    void aRelayNeedsSomethingToFeed() {
        Expect.refused(lineWithCT()::calculate, "maxLoad");
        Expect.refused(line().downstream(Downstream.named("K"))::calculate, "maxLoad");
        Expect.refused(line().load(amperes(0))::calculate, "maxLoad");
        var loadOnly = line().downstream(Downstream.named("K").load(amperes(50), 2));
        Expect.set(loadOnly.calculate().delayed().pickup(), 118, "117.6"); // 1.1·100/0.935
    }

    @Test
    void aSpareFeederIsSetToTheBottomOfItsRange() {
        for (var spare : List.of(
                lineWithCT().maxLoad(amperes(0)),
                lineWithCT().load(amperes(0)),
                lineWithCT().otherLoad(amperes(0)))) {
            Expect.set(spare.calculate().delayed().pickup(), 60);
        }
    }

    @Test
    void voltagesFitTheVT() {
        Expect.refused(line().motor(M1).voltageControl(VT.of(kilovolts(10)))::calculate, "voltageControl");
        Expect.refused(
                line().motor(M1)
                        .voltageControl(VT.of(BUS))
                        .faultVoltage(volts(3.2))
                        .faultNegativeSequenceVoltage(volts(1))::calculate,
                "faultVoltage",
                "faultNegativeSequenceVoltage");
        Expect.refused(line().motor(M1).faultVoltage(kilovolts(3))::calculate, "voltageControl");
        Expect.refused(line().motor(M1).faultNegativeSequenceVoltage(kilovolts(1))::calculate, "voltageControl");
    }

    @Test
    void aTransformersVTMayBeOnItsLvBus() {
        var s = t3("T3").voltageControl(VT.of(volts(500))).calculate();
        Expect.set(s.voltageControl().orElseThrow().undervoltage(), 48); // 0.6·400/500
    }

    @Test
    void kiloamperesGivenAsAmperesAreRefused() {
        Expect.refused(
                line().maxLoad(amperes(100))
                        .terminalFault(least(4))
                        .farEndFault(least(2))
                        .overload(amperes(0.24))::calculate,
                "terminalFault.minTwoPhase",
                "farEndFault.minTwoPhase",
                "overload");
        Expect.refused(
                t3("T3").terminalFault(least(1.2)).lvBusFault(fault(301, 0.226)).backupFault(least(0.2))::calculate,
                "terminalFault.minTwoPhase",
                "lvBusFault.minTwoPhase",
                "backupFault.minTwoPhase");
        var refusal = Expect.refused(
                BusOvercurrent.incomer("Q", BUS).maxLoad(amperes(100)).busFault(least(3.9))::calculate,
                "busFault.minTwoPhase");
        assertThat(refusal).hasMessageContaining("Incomer Q");
    }

    @Test
    void aTransformerNeedsItsLargestThroughFaultBelowThatAtItsTerminals() {
        Expect.refused(t3("T3").lvBusFault(least(226))::calculate, "lvBusFault.maxThreePhase");
        Expect.refused(t3("T3").terminalFault(largest(300))::calculate, "lvBusFault.maxThreePhase");
    }

    @Test
    void aSelfStartFactorOfZeroIsRefused() {
        Expect.refused(line().motor(M1).selfStartFactor(0)::calculate, "selfStartFactor");
    }

    @Test
    @SuppressWarnings("NullAway")
    void aFeederNeedsANameAndARatedVoltage() {
        Expect.refused(() -> new LineOvercurrent(" ", null), "name", "ratedVoltage");
        Expect.refused(() -> new LineOvercurrent("W", volts(6)), "ratedVoltage");
        assertThat(Expect.refused(() -> line().curve(null), "curve")).hasMessageContaining("Line W");
    }
}

package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.ekra.carrier.CarrierKeys.U2_COMPENSATION;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.U2_TRIPPING;
import static io.github.relaysettings.ekra.carrier.Lines.checkOf;
import static io.github.relaysettings.ekra.carrier.Lines.option;
import static io.github.relaysettings.ekra.carrier.Lines.row;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kilometers;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.microsiemensPerKilometer;
import static io.github.relaysettings.quantity.Units.ohmsPerKilometer;
import static io.github.relaysettings.quantity.Units.perUnit;
import static io.github.relaysettings.result.Verdict.FAILED;
import static io.github.relaysettings.result.Verdict.PASSED;
import static io.github.relaysettings.result.Verdict.WARNING;
import static io.github.relaysettings.testing.Expect.check;
import static io.github.relaysettings.testing.Expect.figure;
import static io.github.relaysettings.testing.Expect.lacks;
import static io.github.relaysettings.testing.Expect.refused;
import static io.github.relaysettings.testing.Expect.set;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.equipment.VT;
import org.junit.jupiter.api.Test;

/** Clauses 7.1–7.7 on 300 km at 500 kV, against figures worked out apart from the library. */
class EhvPhaseComparisonTest {
    private static final Line EHV = Line.builder()
            .name("L5")
            .ratedVoltage(kilovolts(500))
            .length(kilometers(300))
            .r1(ohmsPerKilometer(0.03))
            .x1(ohmsPerKilometer(0.31))
            .b1(microsiemensPerKilometer(3.6))
            .build();

    private static LineEnd.Builder end(String name) {
        return LineEnd.builder()
                .name(name)
                .ct(CT.class10P(2000, 1))
                .vt(VT.of(kilovolts(500)))
                .farEndFault(SequenceFault.threePhase().i1(amperes(3200)))
                .terminalFault(SequenceFault.singlePhase()
                        .i1(amperes(5000))
                        .i2(amperes(4000))
                        .u2(kilovolts(60)))
                .terminalFault(SequenceFault.twoPhaseToEarth()
                        .i1(amperes(6000))
                        .i2(amperes(4000))
                        .u2(kilovolts(70)));
    }

    static EhvPhaseComparison line() {
        return new EhvPhaseComparison(EHV)
                .maxLoad(amperes(1500))
                .end(end("A").farEndFault(SequenceFault.singlePhase()
                                .i1(amperes(2000))
                                .i2(amperes(900))
                                .u2(kilovolts(30)))
                        .farEndFault(SequenceFault.twoPhaseToEarth()
                                .i1(amperes(2600))
                                .i2(amperes(1100))
                                .u2(kilovolts(36)))
                        .build())
                .end(strong("B").build());
    }

    private static LineEnd.Builder strong(String name) {
        return end(name)
                .farEndFault(SequenceFault.singlePhase()
                        .i1(amperes(2000))
                        .i2(amperes(1000))
                        .u2(kilovolts(20)))
                .farEndFault(SequenceFault.twoPhaseToEarth()
                        .i1(amperes(3500))
                        .i2(amperes(1300))
                        .u2(kilovolts(26)));
    }

    @Test
    void twoEnds() {
        var line = line().calculate();
        var end = line.end("A");
        set(end.il().blocking(), 3378, "3377.5");
        set(end.il().tripping(), 4392, "4391.4", "3546.9");
        set(end.i2().tripping(), 440, "441.9", "128", "67.2");
        set(end.i2().blocking(), 220, "220", "419.0", "63.863");
        check(end.i2Sensitivity().orElseThrow(), "2.0086", PASSED);
        set(end.u2().tripping(), 33_000, "33250", "18000", "12600");
        set(end.u2().blocking(), 22_000, "22000", "31428.6", "11513.0");
        check(end.u2Sensitivity(), "2.1773", PASSED);
        set(end.di2().blocking(), 154);
        set(end.di2().tripping(), 308);
        set(end.di1().blocking(), 616);
        set(end.di1().tripping(), 1232);
        set(line.filter(), 6, "5.591", "2.5", "5.769", "2.25", "6");
        check(end.unsymmetricalKeying(), "2.9545", PASSED);
        check(end.symmetricalKeying(), "2.4242", PASSED);
        set(line.blockingAngle(), 65);
        assertThat(row(end, "U2 tripping").value().orElseThrow().value()).isEqualTo(6.6);
        assertThat(option(end, "XB4")).isEqualTo("1 (yes)");
        assertThat(line.calculation().verdict()).isEqualTo(PASSED);
    }

    @Test
    void aStudyWithLoadAddsNone() {
        set(line().faultsIncludeLoad().calculate().filter(), 6, "3.545", "3.333", "4.038", "3", "6");
    }

    @Test
    void theAcceptedCompensationEntersTheSensitivity() {
        set(
                line().accept(U2_COMPENSATION, perUnit(0.3))
                        .calculate()
                        .end("B")
                        .u2()
                        .tripping(),
                23_500,
                "23950",
                "18000",
                "12600");
    }

    @Test
    void threeEndsRelyOnU2() {
        var line = line().end(strong("C").build()).calculate();
        var end = line.end("C");
        set(end.i2().blocking(), 64);
        set(end.i2().tripping(), 2000);
        assertThat(end.i2Sensitivity()).isEmpty();
        set(end.u2().tripping(), 33_000);
        check(end.u2Sensitivity(), "2.0152", PASSED);
        assertThat(line.passed()).isTrue();
        refused(
                () -> line().end(strong("C").build())
                        .option(CabinetSwitch.U2_START, false)
                        .calculate(),
                "option");
    }

    @Test
    void aU2ThatIsSwitchedOutOnlyWarns() {
        var calculator = line().accept(U2_TRIPPING, kilovolts(50));
        check(calculator.calculate().end("B").u2Sensitivity(), "1.330", FAILED);
        check(
                calculator
                        .option(CabinetSwitch.U2_START, false)
                        .calculate()
                        .end("B")
                        .u2Sensitivity(),
                "1.330",
                WARNING);
    }

    @Test
    void aFaultWithoutItsVoltageProvesNoCurrent() {
        var calculator = new EhvPhaseComparison(EHV)
                .maxLoad(amperes(1500))
                .end(strong("A").build());
        var end = calculator
                .end(end("B").farEndFault(SequenceFault.singlePhase().i2(amperes(900)))
                        .build())
                .calculate()
                .end("B");
        lacks(end.i2Sensitivity().orElseThrow(), "u2");
        lacks(checkOf(end, "fault-study"), "farEndFault [4] (u2)");
    }

    @Test
    void threeEndsAreHeldAgainstAnExternalFaultFedFromTwo() {
        var line = line().end(strong("C")
                        .phaseCurrentSplit(amperes(3000), amperes(2000))
                        .i2Split(amperes(700), amperes(500))
                        .accept(CarrierKeys.IL_TRIPPING, amperes(6600))
                        .build())
                .calculate();
        // The limit of the branch factor, 2, on blocking levels of 3378, 184 and 46 A.
        var limiting = line.end("A");
        check(checkOf(limiting, "il-external-fault"), "4392", WARNING);
        figure(checkOf(limiting, "il-external-fault").required(), "8782.8");
        check(checkOf(limiting, "di1-external-fault"), "368", WARNING);
        figure(checkOf(limiting, "di1-external-fault").required(), "386.4");
        check(checkOf(limiting, "di2-external-fault"), "92", WARNING);
        assertThat(checkOf(limiting, "di2-external-fault")
                        .remark()
                        .orElseThrow()
                        .toString())
                .contains("i2Split");
        var studied = line.end("C");
        figure(checkOf(studied, "il-external-fault").required(), "6587.1");
        figure(checkOf(studied, "di1-external-fault").required(), "289.8");
        figure(checkOf(studied, "di2-external-fault").required(), "67.62");
        assertThat(studied.calculation().verdict()).isEqualTo(PASSED);
    }

    @Test
    void theWeakestFaultIsNotPassedOverForLackOfAValue() {
        var calculator = new EhvPhaseComparison(EHV)
                .maxLoad(amperes(1500))
                .end(strong("A")
                        .farEndFault(SequenceFault.singlePhase().i2(amperes(300)))
                        .build())
                .end(strong("B")
                        .farEndFault(SequenceFault.singlePhase().u2(kilovolts(8)))
                        .build());
        var line = calculator.calculate();
        lacks(line.end("A").i2Sensitivity().orElseThrow(), "u2");
        lacks(line.end("B").u2Sensitivity(), "i2");
        set(line.end("B").i2().tripping(), 128);
        set(line.end("A").u2().tripping(), 20_000, "18000", "12600");
    }

    @Test
    void theStudyMustHaveFaultsAtTheStartOfTheLineToo() {
        var bare = LineEnd.builder().name("C").ct(CT.class10P(2000, 1)).vt(VT.of(kilovolts(500)));
        lacks(
                checkOf(line().end(bare.build()).calculate().end("C"), "fault-study"),
                "terminalFault (twoPhaseToEarth: i2, u2)");
    }

    @Test
    void anI2OutOfUseStillStaysAboveTheBlockingLevels() {
        set(line().end(strong("C").build()).calculate().end("C").i2().tripping(), 2000, "2000", "128", "67.2");
    }

    @Test
    void unlikeRelaysAskForTheWidestBlockingAngle() {
        set(line().unlikeRelays().calculate().blockingAngle(), 65, "65", "65");
    }
}

package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.LOAD_MARGIN;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.MIN_M0_SENSITIVITY;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.BLOCKING_ANGLE;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.BREAKER_FAILURE_DELAY;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.DELAY;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.FILTER;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.I2_BLOCKING;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.I2_TRIPPING;
import static io.github.relaysettings.ekra.carrier.Lines.LINE;
import static io.github.relaysettings.ekra.carrier.Lines.a;
import static io.github.relaysettings.ekra.carrier.Lines.b;
import static io.github.relaysettings.ekra.carrier.Lines.bare;
import static io.github.relaysettings.ekra.carrier.Lines.checkOf;
import static io.github.relaysettings.ekra.carrier.Lines.directional;
import static io.github.relaysettings.ekra.carrier.Lines.loaded;
import static io.github.relaysettings.ekra.carrier.Lines.option;
import static io.github.relaysettings.ekra.carrier.Lines.phaseComparison;
import static io.github.relaysettings.ekra.carrier.Lines.row;
import static io.github.relaysettings.ekra.carrier.Lines.strong;
import static io.github.relaysettings.ekra.carrier.Lines.tap;
import static io.github.relaysettings.ekra.carrier.Lines.worked;
import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.OHM;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.quantity.Units.kilometers;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.ohms;
import static io.github.relaysettings.quantity.Units.perUnit;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.result.Verdict.FAILED;
import static io.github.relaysettings.result.Verdict.NOT_EVALUATED;
import static io.github.relaysettings.result.Verdict.PASSED;
import static io.github.relaysettings.result.Verdict.WARNING;
import static io.github.relaysettings.testing.Expect.check;
import static io.github.relaysettings.testing.Expect.figure;
import static io.github.relaysettings.testing.Expect.lacks;
import static io.github.relaysettings.testing.Expect.set;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Section 6. The standard has no example, so every figure is worked out from its formulas apart from the library. */
class PhaseComparisonTest {
    @Test
    void aPlainLine() {
        var line = phaseComparison(a(), b()).arcResistance(ohms(5)).calculate();
        var end = line.end("A");
        set(end.il().blocking(), 1351, "1351.0");
        set(end.il().tripping(), 1757, "1756.3", "1418.55");
        set(end.i2().tripping(), 350, "350", "100", "20.8", "52.5");
        set(end.i2().blocking(), 175, "175", "333.3", "26.96");
        set(end.di2().blocking(), 123, "122.5");
        set(end.di2().tripping(), 246, "246");
        set(end.di1().blocking(), 492, "492");
        set(end.di1().tripping(), 984, "984", "516.6");
        set(line.filter(), 6, "4.5", "1.2", "3.5", "0.9", "6");
        check(end.i2Sensitivity(), "2.000", PASSED);
        check(line.end("B").i2Sensitivity(), "2.857", PASSED);
        check(end.unsymmetricalKeying(), "3.143", PASSED);
        check(end.symmetricalKeying(), "2.286", PASSED);
        set(line.blockingAngle(), 60);
        figure(line.lineAngle().inDegrees(), "77.13");
        figure(worked(line, "φX"), "12.87");
        set(end.trippingZone().x(), 68.64, "68.64");
        set(end.trippingZone().r(), 89.518, "89.524");
        check(checkOf(end, "arc-sensitivity"), "34.26", PASSED);
        figure(checkOf(end, "arc-sensitivity").required(), "62.663");
        set(end.i0().blocking(), 1000);
        set(end.i0().tripping(), 2000);
        assertThat(end.m0Current()).isEmpty();
        assertThat(end.tapZone()).isEmpty();
        assertThat(line.failures()).isEmpty();
        assertThat(line.warnings()).isEmpty();
    }

    @Test
    void withoutFaultsNothingIsCoarsenedOrPassedInSilence() {
        var line = phaseComparison(a(), bare("B")).calculate();
        set(line.end("A").i2().blocking(), 50, "26.96");
        set(line.end("A").i2().tripping(), 100);
        var end = line.end("B");
        lacks(end.i2Sensitivity(), "i2");
        lacks(end.unsymmetricalKeying(), "singlePhase");
        lacks(end.symmetricalKeying(), "threePhase");
        lacks(checkOf(end, "arc-sensitivity"), "arcResistance");
        lacks(checkOf(end, "measured-arc"), "arcFault");
        assertThat(line.filter().verdict()).isEqualTo(NOT_EVALUATED);
    }

    @Test
    void aStudyThatLacksAPlaceSaysSo() {
        var near = phaseComparison(
                        a(), bare("B").terminalFault(SequenceFault.singlePhase().i2(amperes(5000))))
                .calculate();
        lacks(near.end("B").i2Sensitivity(), "farEndFault");
        set(near.end("B").i2().tripping(), 100);
        lacks(
                checkOf(phaseComparison(a(), b()).tap(tap().build()).calculate().end("A"), "fault-study"),
                "tapFault (P, singlePhase: i2, tripleI0, tripleU0), farEndFault (twoPhaseToEarth: tripleI0, tripleU0)");
        assertThat(phaseComparison(a(), b()).calculate().checks())
                .extracting(Check::id)
                .doesNotContain("ekra.carrier.fault-study");
    }

    @Test
    void passiveTapsRaiseTheTrippingLevelsAndBringInM0() {
        var end = phaseComparison(a(), b()).tap(tap().build()).calculate().end("A");
        set(end.il().tripping(), 1982, "1981.47", "1418.55");
        set(end.i2().tripping(), 350, "350", "104", "22.984", "52.5");
        set(end.i2().blocking(), 168, "168.27", "333.3", "26.96");
        set(end.m0Current().orElseThrow(), 300, "300", "160");
        set(end.m0Voltage().orElseThrow(), 6600, "6666.7", "4400");
        check(checkOf(end, "m0-current-sensitivity"), "3.000", PASSED);
        check(checkOf(end, "m0-voltage-sensitivity"), "3.030", PASSED);
        assertThat(option(end, "XB1 ")).isEqualTo("0 (yes)");
        assertThat(row(end, "M0 voltage").value().orElseThrow().value()).isEqualTo(3);
    }

    @Test
    void aBrokenDeltaRaisesTheSecondaryVoltageOfM0() {
        var end = phaseComparison(a().brokenDelta(), b().brokenDelta())
                .tap(tap().build())
                .calculate()
                .end("A");
        assertThat(row(end, "M0 voltage").value().orElseThrow().value()).isEqualTo(5.2);
    }

    @Test
    void m0IsNotCoarsenedBelowAStricterThreshold() {
        var end = phaseComparison(a(), b())
                .tap(tap().build())
                .coefficient(MIN_M0_SENSITIVITY, 4)
                .calculate()
                .end("A");
        set(end.m0Current().orElseThrow(), 225);
    }

    @Test
    void threeFedEndsEachHaveTheirOwnBranchFactor() {
        var line = phaseComparison(
                        a().distanceTo("B", kilometers(60))
                                .distanceTo("C", kilometers(50))
                                .phaseCurrentSplit(amperes(3000), amperes(2000))
                                .i2Split(amperes(700), amperes(500)),
                        b().distanceTo("C", kilometers(50)),
                        strong("C").neverLargestCurrent())
                .calculate();
        set(line.end("A").il().tripping(), 2635, "2634.45", "1418.55");
        set(line.end("B").il().tripping(), 3513);
        set(line.end("C").il().tripping(), 1757);
        set(line.end("A").i2().tripping(), 140, "140", "29.12", "52.5");
        set(line.end("B").i2().tripping(), 200);
        set(line.end("C").i2().tripping(), 100);
        check(line.end("A").i2Sensitivity(), "5.000", PASSED);
        set(line.end("A").trippingZone().x(), 51.48);
        set(line.end("C").trippingZone().x(), 42.9);
        assertThat(line.end("A").warnings()).isEmpty();
        assertThat(line.end("B").warnings())
                .extracting(Check::id)
                .containsExactly("ekra.carrier.di1-external-fault", "ekra.carrier.di2-external-fault");
    }

    @Test
    void theChargingCurrentGovernsALongLineAt330Kilovolts() {
        Line line = LINE.toBuilder()
                .ratedVoltage(kilovolts(330))
                .length(kilometers(250))
                .build();
        VT vt = VT.of(kilovolts(330));
        var result = loaded(
                        new PhaseComparison(line), bare("A").vt(vt), bare("B").vt(vt))
                .loadAngle(degrees(30))
                .calculate();
        set(result.end("A").i2().tripping(), 130, "100", "130", "52.5");
        set(result.end("A").trippingZone().x(), 160.875, "160.875");
    }

    @ParameterizedTest
    @CsvSource({"59.9, 50", "60, 60", "149.9, 60", "150, 65"})
    void theBlockingAngleFollowsTheLength(double kilometers, double angle) {
        var calculator = loaded(
                        new PhaseComparison(
                                LINE.toBuilder().length(kilometers(kilometers)).build()),
                        bare("A"),
                        bare("B"))
                .loadAngle(degrees(30));
        set(calculator.calculate().blockingAngle(), angle);
        var unlike = calculator.unlikeRelays().calculate();
        set(unlike.blockingAngle(), 65);
        assertThat(option(unlike.end("A"), "XB11")).isEqualTo("1 (yes)");
    }

    @ParameterizedTest
    @CsvSource({"3000, 6", "3001, 8", "4200, 8", "4201, 10", "5400, 10"})
    void theFilterGoesUpInTwos(double i1, double filter) {
        var line = phaseComparison(
                        a(),
                        b().farEndFault(SequenceFault.twoPhaseToEarth()
                                .i1(amperes(i1))
                                .i2(amperes(900))))
                .calculate();
        set(line.filter(), filter);
        assertThat(line.filter().verdict()).isEqualTo(PASSED);
    }

    @Test
    void aFilterAboveTenFailsUntilTheStudyIncludesTheLoad() {
        var a = bare("A")
                .farEndFault(SequenceFault.twoPhaseToEarth().i1(amperes(5700)).i2(amperes(900)))
                .farEndFault(SequenceFault.singlePhase().i1(amperes(1200)).i2(amperes(750)));
        var line = phaseComparison(a, bare("B")).calculate();
        set(line.filter(), 10, "10.5", "1.2", "6");
        assertThat(line.failures()).singleElement().asString().contains("faultsIncludeLoad");
        var loaded = phaseComparison(a, bare("B")).faultsIncludeLoad().calculate();
        set(loaded.filter(), 10, "9.5", "2.4", "6");
        assertThat(loaded.passed()).isTrue();
    }

    @Test
    void theRangeCapsCoarseningWithoutAFailure() {
        var fault = SequenceFault.singlePhase().i2(amperes(5000));
        var line = phaseComparison(bare("A").farEndFault(fault), bare("B").farEndFault(fault))
                .calculate();
        set(line.end("A").i2().tripping(), 1000);
        set(line.end("A").i2().blocking(), 500);
        assertThat(line.failures()).isEmpty();
        assertThat(line.warnings()).isEmpty();
    }

    @Test
    void anInsensitiveEndFailsUnlessTractionTakesI2Out() {
        var calculator =
                phaseComparison(a().farEndFault(SequenceFault.twoPhase().i2(amperes(150))), b());
        check(calculator.calculate().end("A").i2Sensitivity(), "1.500", FAILED);
        var end = calculator.tractionLoad().calculate().end("A");
        check(end.i2Sensitivity(), "1.500", WARNING);
        assertThat(option(end, "XB2")).isEqualTo("0 (yes)");
    }

    @Test
    void theSustainedLoadServesTheStartsButNotTheZone() {
        var end = phaseComparison(a(), b())
                .sustainedLoad(amperes(400))
                .calculate()
                .end("A");
        set(end.il().blocking(), 901, "900.67");
        set(end.trippingZone().r(), 89.518);
    }

    @Test
    void unlikeCTsShareOnePrimaryValue() {
        var line =
                phaseComparison(bare("A"), bare("B").ct(CT.class10P(2000, 5))).calculate();
        for (var end : line.ends()) {
            set(end.i2().blocking(), 100);
            set(end.i2().tripping(), 200);
        }
        assertThat(row(line.end("A"), "I2 blocking").value().orElseThrow().value())
                .isEqualTo(0.1);
        assertThat(row(line.end("B"), "I2 blocking").value().orElseThrow().value())
                .isEqualTo(0.25);
        assertThat(row(line.end("B"), "I2 blocking").range().orElseThrow()).isEqualTo(Range.of(0.25, 2.5, AMPERE));
        assertThat(row(line.end("A"), "Tripping zone X").value().orElseThrow().value())
                .isEqualTo(31.2);
        assertThat(row(line.end("B"), "Tripping zone X").value().orElseThrow().value())
                .isEqualTo(12.48);
        assertThat(row(line.end("B"), "Tripping zone X").range().orElseThrow()).isEqualTo(Range.of(0.2, 50, OHM));
    }

    @Test
    void anEndsOwnValueWinsAndTheOthersFollowIt() {
        var line = phaseComparison(a().accept(I2_TRIPPING, amperes(240)).coefficient(LOAD_MARGIN, 2), b())
                .accept(I2_TRIPPING, amperes(300))
                .calculate();
        set(line.end("A").i2().tripping(), 240);
        set(line.end("B").i2().tripping(), 300);
        set(line.end("B").i2().blocking(), 120);
        set(line.end("A").trippingZone().r(), 71.61);
        set(line.end("B").trippingZone().r(), 89.518);
        assertThat(line.passed()).isTrue();
    }

    @Test
    void anAuditFindsEndsThatDoNotCoordinate() {
        var line = phaseComparison(a().accept(I2_TRIPPING, amperes(200)), b().accept(I2_BLOCKING, amperes(150)))
                .calculate();
        assertThat(line.end("A").i2().tripping().verdict()).isEqualTo(FAILED);
    }

    @Test
    void theLinesOwnSettingsAreAcceptedOnce() {
        var line = phaseComparison(a(), b())
                .accept(FILTER, perUnit(8))
                .accept(BLOCKING_ANGLE, degrees(55))
                .calculate();
        check(line.end("B").symmetricalKeying(), "1.714", PASSED);
        assertThat(line.blockingAngle().verdict()).isEqualTo(FAILED);
        assertThat(line.warnings()).isEmpty();
    }

    @Test
    void theDesignersValuesAreHeldAgainstTheRanges() {
        var line = phaseComparison(
                        a().accept(DELAY, seconds(0.2)).option(CabinetSwitch.VT_ON_LINE, false),
                        b().option(CabinetSwitch.ZERO_SEQUENCE_START, true))
                .accept(BREAKER_FAILURE_DELAY, seconds(0.3))
                .option(CabinetSwitch.VT_ON_LINE, true)
                .option(CabinetSwitch.SINGLE_POLE_RECLOSE, true)
                .calculate();
        assertThat(line.failures()).extracting(Check::id).containsExactly("ekra.carrier.delay.range");
        assertThat(line.warnings()).extracting(Check::id).containsExactly("ekra.carrier.i0-start");
        assertThat(option(line.end("B"), "DT3")).isEqualTo("As designed");
        assertThat(row(line.end("B"), "DT16").value().orElseThrow().value()).isEqualTo(0.3);
        assertThat(option(line.end("A"), "XB3")).isEqualTo("0 (yes)");
        assertThat(option(line.end("A"), "XB4")).isEqualTo("0 (no)");
        assertThat(option(line.end("B"), "XB4")).isEqualTo("1 (yes)");
        assertThat(option(line.end("A"), "XB10")).isEqualTo("0 (no)");
    }

    @Test
    void aLinePrintsItsMainSettingsByEnd() {
        assertThat(phaseComparison(a(), b().accept(I2_TRIPPING, amperes(600)))
                        .calculate()
                        .toString()
                        .lines()
                        .map(row -> row.strip().replaceAll("  +", " | "))
                        .skip(1))
                .containsExactly(
                        "Primary | A | B",
                        "IL.bl, IL.tr | 1351 A, 1757 A | 1351 A, 1757 A",
                        "I2.bl, I2.tr | 175 A, 350 A | 175 A, 600 A",
                        "DI2.bl, DI2.tr | 123 A, 246 A | 123 A, 246 A",
                        "DI1.bl, DI1.tr | 492 A, 984 A | 492 A, 984 A",
                        "Xtr, Rtr | 68.64 Ω, 89.518 Ω | 68.64 Ω, 89.518 Ω",
                        "K, φbl | 6, 60° | 6, 60°",
                        "Worst check | NOT EVALUATED | FAILED",
                        "Result: FAILED (failed: 1, warnings: 1, not evaluated: 4)");
    }

    @ParameterizedTest
    @CsvSource({"149, 127.842, (6-33), (8-38)", "150, 96.525, (6-32), (8-37)"})
    void aLongLineIsCoveredWithASmallerMargin(double kilometers, String reach, String inSection6, String inSection8) {
        Line line = LINE.toBuilder().length(kilometers(kilometers)).build();
        var plain = loaded(new PhaseComparison(line), bare("A"), bare("B"))
                .loadAngle(degrees(30))
                .calculate()
                .end("A")
                .trippingZone()
                .x()
                .governing();
        var directional = loaded(new DirectionalCarrier(line), bare("A"), bare("B"))
                .loadAngle(degrees(30))
                .calculate()
                .end("A")
                .trippingZone()
                .x()
                .governing();
        figure(plain.formula().orElseThrow().value(), reach);
        assertThat(plain.source().toString()).endsWith(inSection6);
        assertThat(directional.source().toString()).endsWith(inSection8);
    }

    @Test
    void aFilterOfTenIsGovernedByTheFaultThatNeedsIt() {
        var fault = SequenceFault.twoPhaseToEarth().i1(amperes(5400)).i2(amperes(900));
        assertThat(phaseComparison(a(), b().farEndFault(fault))
                        .calculate()
                        .filter()
                        .governing()
                        .reason()
                        .toString())
                .contains("two-phase-to-earth");
    }

    @Test
    void aZeroSequenceStartInServiceStaysAboveTheBlockingLevels() {
        var line = phaseComparison(a().option(CabinetSwitch.ZERO_SEQUENCE_START, true), b())
                .calculate();
        set(line.end("A").i0().tripping(), 2000, "2000", "1050");
        set(line.end("B").i0().tripping(), 2000, "2000");
    }

    @Test
    void anEndTakesItsOwnChargingCurrent() {
        var line = phaseComparison(bare("A").coefficient(CarrierCoefficients.CHARGING_CURRENT, amperes(0.1)), bare("B"))
                .calculate();
        set(line.end("A").i2().tripping(), 100, "100", "16.0", "52.5");
        set(line.end("B").i2().tripping(), 100, "100", "20.8", "52.5");
    }
}

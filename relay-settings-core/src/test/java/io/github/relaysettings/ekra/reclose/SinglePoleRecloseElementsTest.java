package io.github.relaysettings.ekra.reclose;

import static io.github.relaysettings.ekra.common.CardLines.card;
import static io.github.relaysettings.ekra.reclose.Lines.line;
import static io.github.relaysettings.ekra.reclose.Lines.option;
import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.microsiemensPerKilometer;
import static io.github.relaysettings.quantity.Units.ohmsPerKilometer;
import static io.github.relaysettings.quantity.Units.volts;
import static io.github.relaysettings.testing.Expect.check;
import static io.github.relaysettings.testing.Expect.figure;
import static io.github.relaysettings.testing.Expect.lacks;
import static io.github.relaysettings.testing.Expect.refused;
import static io.github.relaysettings.testing.Expect.set;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Figure;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.result.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The standard has no example. The figures are worked from its formulas for a CT of 2000/1 and a VT of 500 kV/100 V. */
class SinglePoleRecloseElementsTest {
    private static final Line LINE = line(500, 150).toBuilder()
            .r0(ohmsPerKilometer(0.18))
            .x0(ohmsPerKilometer(1.0))
            .b1(microsiemensPerKilometer(3.7))
            .b0(microsiemensPerKilometer(2.7))
            .build();

    private static SinglePoleRecloseElements elements(Line line) {
        return new SinglePoleRecloseElements(line)
                .ct(CT.class10P(2000, 1))
                .vt(VT.of(kilovolts(500)))
                .farEndTwoPhaseFault(amperes(800));
    }

    private static Figure worked(Settings result, String id) {
        return result.calculation().steps().stream()
                .filter(step -> step.id().endsWith("." + id))
                .map(Figure.class::cast)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aLineWithoutReactors() {
        var result = elements(LINE)
                .secondaryU0Unbalance(volts(5.5))
                .farEndEarthFault(amperes(900), kilovolts(60))
                .calculate();
        set(result.residualCurrent(), 100);
        set(result.restraintSlope(), 0.1);
        set(result.blockingCurrent(), 10_000);
        figure(worked(result, "highest-pickup").variable().value(), "750.0");
        set(result.residualVoltage(), 34.5, "34.375");
        set(result.negativeSequenceCurrent(), 520, "533.33");
        figure(worked(result, "induced-voltage").variable().value(), "28582");
        set(result.arcVoltagePickup().orElseThrow(), 19, "19.054");
        figure(worked(result, "mutual-impedance").variable().value(), "35.306");
        set(result.arcBlockingCurrent().orElseThrow(), 260, "269.08");
        assertThat(result.calculation().verdict()).isEqualTo(Verdict.PASSED);
        assertThat(option(result, "XB28")).isEqualTo("no");
    }

    /** The pickups are 100 A and 30 kV primary. */
    @ParameterizedTest
    @CsvSource({
        "300, 15, 1.000, PASSED",
        "50, 90, 1.000, PASSED",
        "200, 60, 1.000, PASSED",
        "290, 57, 0.967, FAILED",
        "199, 60, 0.995, FAILED"
    })
    void oneRelayNeedsThreeOrBothNeedTwo(double amperes, double kilovolts, String share, Verdict verdict) {
        check(
                elements(LINE)
                        .farEndEarthFault(amperes(amperes), kilovolts(kilovolts))
                        .calculate()
                        .sensitivity(),
                share,
                verdict);
    }

    @Test
    void aHeavyLoadRestrainsTheResidualRelay() {
        // 0.1·(3900 − 2500) = 140 A, so 300 A gives a sensitivity of 2.143 in place of 3.
        var result = elements(LINE)
                .farEndEarthFault(amperes(300), kilovolts(15))
                .maxLoad(amperes(3900))
                .calculate();
        check(result.sensitivity(), "0.7143", Verdict.FAILED);
    }

    @Test
    void aValueAcceptedAsPrintedLandsOnTheSecondaryStep() {
        // 12 V in the broken delta is 12 · 5000/√3 = 34641.016 V, which a note prints as 34.641 kV.
        var pickup = elements(LINE)
                .brokenDelta()
                .accept(SinglePoleRecloseElements.RESIDUAL_VOLTAGE, kilovolts(34.641))
                .calculate()
                .residualVoltage();
        figure(pickup.value().inVolts(), "34641.016");
        assertThat(pickup.verdict()).isNotEqualTo(Verdict.FAILED);
    }

    @Test
    void theBrokenDeltaGivesMoreVoltage() {
        var result = elements(LINE)
                .farEndEarthFault(amperes(50), kilovolts(60))
                .brokenDelta()
                .calculate();
        check(result.sensitivity(), "1.1547", Verdict.PASSED);
        // 1.25·5.5 = 6.875 V gives 6.9 V whatever the source; through the delta that is 6.9·5000/√3 primary.
        var measured =
                elements(LINE).brokenDelta().secondaryU0Unbalance(volts(5.5)).calculate();
        assertThat(card(measured)).contains("3U0 pickup: 6.9 V, 19.919 kV, 6–15 V", "3U0 from: broken delta");
        assertThat(elements(LINE)
                        .brokenDelta()
                        .accept(SinglePoleRecloseElements.RESIDUAL_VOLTAGE, kilovolts(19.919))
                        .calculate()
                        .passed())
                .isTrue();
    }

    @Test
    void aFiveAmpereCTScalesCurrentsAndRanges() {
        var result = elements(LINE).ct(CT.class10P(2000, 5)).calculate();
        assertThat(result.negativeSequenceCurrent().range()).contains(Range.of(200, 600, AMPERE));
        assertThat(card(result))
                .containsExactly(
                        "I2 pickup: 1.3 A, 520 A, 0.5–1.5 A",
                        "3U0 pickup: 6 V, 30 kV, 6–15 V",
                        "3I0 pickup: 0.25 A, 100 A, 0.25–1 A",
                        "Restraint slope: 0.1, 0–0.15",
                        "Blocking current: 25 A, 10000 A, 12.5–25 A",
                        "3I0 pickup: 0.65 A, 260 A, 0.5–1.25 A",
                        "Phase-voltage pickup: 3.8 V, 19 kV, 3–6 V",
                        "XB28 Shunt reactors on the line: no",
                        "3U0 from: star");
    }

    @Test
    void aSecondaryValueGivenAsAPrimaryOneFails() {
        assertThat(elements(LINE)
                        .accept(SinglePoleRecloseElements.NEGATIVE_SEQUENCE_CURRENT, amperes(0.26))
                        .calculate()
                        .passed())
                .isFalse();
        assertThat(elements(LINE)
                        .accept(SinglePoleRecloseElements.NEGATIVE_SEQUENCE_CURRENT, amperes(520))
                        .calculate()
                        .passed())
                .isTrue();
    }

    @Test
    void withoutTheZeroSequenceImpedanceOnlyTheArcVoltageIsSet() {
        var result = elements(line(500, 150).toBuilder()
                        .b1(microsiemensPerKilometer(3.7))
                        .b0(microsiemensPerKilometer(2.7))
                        .build())
                .calculate();
        set(result.arcVoltagePickup().orElseThrow(), 19);
        lacks(result.notEvaluated().get(2), "line.x0");
        assertThat(card(result)).contains("3I0 pickup: Not calculated");
    }

    @Test
    void theRangeCapsAStrongFaultAndFailsAWeakOne() {
        set(elements(LINE).farEndTwoPhaseFault(amperes(5000)).calculate().negativeSequenceCurrent(), 600);
        var weak = elements(LINE).farEndTwoPhaseFault(amperes(250)).calculate();
        set(weak.negativeSequenceCurrent(), 160);
        assertThat(weak.passed()).isFalse();
    }

    @Test
    void reactorsLeaveNothingToSetAndMissingDataIsNamed() {
        var reactors = elements(LINE).shuntReactors().calculate();
        assertThat(reactors.arcVoltagePickup()).isEmpty();
        assertThat(option(reactors, "XB28")).isEqualTo("yes");
        List<Check> lacking = elements(line(500, 150)).calculate().notEvaluated();
        assertThat(lacking).hasSize(3);
        lacks(lacking.get(0), "secondaryU0Unbalance");
        lacks(lacking.get(1), "farEndEarthFault");
        lacks(lacking.get(2), "line.b0");
    }

    @Test
    void everyProblemIsListed() {
        Line swapped = LINE.toBuilder()
                .b0(microsiemensPerKilometer(4))
                .x0(ohmsPerKilometer(0.3))
                .build();
        refused(
                () -> new SinglePoleRecloseElements(swapped)
                        .ct(CT.class10P(2000, 2))
                        .secondaryU0Unbalance(kilovolts(5))
                        .farEndEarthFault(amperes(0.9), volts(60))
                        .calculate(),
                "ct",
                "vt",
                "farEndTwoPhaseFault",
                "farEndEarthFault.residualCurrent",
                "farEndEarthFault.residualVoltage",
                "secondaryU0Unbalance",
                "b0",
                "x0");
    }

    @Test
    void theReportStatesTheSchemeAndHowTheStandardIsRead() {
        var plain = elements(LINE).calculate().calculation();
        assertThat(plain.givens()).asString().contains("has no shunt reactors", "2000/1", "500 kV");
        assertThat(plain.notes())
                .asString()
                .contains("are primary", "phases of the star", "4.5 A", "In (9-3) and (9-4)", "In (9-5)")
                .doesNotContain("no adjustable settings", "for a 1 A CT", "broken delta");
        var other = elements(LINE)
                .shuntReactors()
                .brokenDelta()
                .ct(CT.class10P(2000, 5))
                .calculate()
                .calculation();
        assertThat(other.givens()).asString().contains("has shunt reactors");
        assertThat(other.notes())
                .asString()
                .contains("no adjustable settings", "for a 1 A CT", "broken delta")
                .doesNotContain("phases of the star", "In (9-3) and (9-4)", "In (9-5)");
    }

    @Test
    void anAssumedLightLoadIsSaid() {
        var elements = elements(LINE).farEndEarthFault(amperes(900), kilovolts(60));
        assertThat(elements.calculate().calculation().notes()).asString().contains("The load is not given", "2500 A");
        assertThat(elements.maxLoad(amperes(1000)).calculate().calculation().notes())
                .asString()
                .doesNotContain("The load is not given");
    }

    @Test
    void withoutTheSusceptancesTheCardKeepsBothArcRowsOpen() {
        assertThat(card(elements(line(500, 150)).calculate()))
                .contains("3I0 pickup: Not calculated", "Phase-voltage pickup: Not calculated");
    }

    @Test
    @SuppressWarnings("NullAway")
    void slipsInTheCurrentsAreRefused() {
        refused(
                elements(LINE).farEndTwoPhaseFault(amperes(0.8)).maxLoad(amperes(4001))::calculate,
                "farEndTwoPhaseFault",
                "maxLoad");
        refused(
                elements(LINE).farEndEarthFault(null, null)::calculate,
                "farEndEarthFault.residualCurrent",
                "farEndEarthFault.residualVoltage");
    }

    @Test
    void equalSequenceParametersAreRefusedUnlessReactorsMakeThemIrrelevant() {
        Line equal = LINE.toBuilder()
                .b0(microsiemensPerKilometer(3.7))
                .x0(ohmsPerKilometer(0.31))
                .build();
        refused(elements(equal)::calculate, "b0", "x0");
        assertThat(elements(equal).shuntReactors().calculate().passed()).isTrue();
    }

    @Test
    void theResultPrintsAsItsCalculation() {
        var result = elements(LINE).calculate();
        assertThat(result).hasToString(result.calculation().toString());
    }
}

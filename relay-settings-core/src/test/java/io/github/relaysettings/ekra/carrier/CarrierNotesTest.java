package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.ekra.carrier.Lines.a;
import static io.github.relaysettings.ekra.carrier.Lines.b;
import static io.github.relaysettings.ekra.carrier.Lines.bare;
import static io.github.relaysettings.ekra.carrier.Lines.checkOf;
import static io.github.relaysettings.ekra.carrier.Lines.directional;
import static io.github.relaysettings.ekra.carrier.Lines.largeTap;
import static io.github.relaysettings.ekra.carrier.Lines.phaseComparison;
import static io.github.relaysettings.ekra.carrier.Lines.site;
import static io.github.relaysettings.ekra.carrier.Lines.strong;
import static io.github.relaysettings.ekra.carrier.Lines.tap;
import static io.github.relaysettings.ekra.carrier.Lines.transformer;
import static io.github.relaysettings.quantity.Unit.NUMBER;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kilometers;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.ohms;
import static io.github.relaysettings.quantity.Units.volts;
import static io.github.relaysettings.testing.Expect.figure;
import static io.github.relaysettings.testing.Expect.lacks;
import static io.github.relaysettings.testing.Wordings.advice;
import static io.github.relaysettings.testing.Wordings.givens;
import static io.github.relaysettings.testing.Wordings.notes;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.result.Figure;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.Settings;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A result tells what it was given, where it departs from the standard and which formula it follows. */
class CarrierNotesTest {
    private static PhaseComparison threeEnds() {
        return phaseComparison(
                a().distanceTo("B", kilometers(60))
                        .distanceTo("C", kilometers(50))
                        .phaseCurrentSplit(amperes(3000), amperes(2000))
                        .i2Split(amperes(700), amperes(500)),
                b().distanceTo("C", kilometers(50)),
                strong("C").neverLargestCurrent());
    }

    private static Tap ofThreeEnds(String name) {
        return tap().name(name)
                .distanceFrom("B", kilometers(30))
                .distanceFrom("C", kilometers(20))
                .build();
    }

    private static String source(Setting<?> setting, int condition) {
        return setting.conditions().get(condition).source().toString();
    }

    @Test
    void aPlainLineHasNoNoteOfTapsOrOfAThirdEnd() {
        var line = phaseComparison(a(), b()).calculate();
        assertThat(notes(line)).containsExactlyInAnyOrder("primary", "root", "coarsening", "plot");
        assertThat(notes(line.end("A"))).isEmpty();
        assertThat(notes(phaseComparison(bare("A"), bare("B")).tractionLoad().calculate()))
                .containsExactlyInAnyOrder("primary", "root", "traction", "plot");
    }

    @Test
    void aTapIsNotedAsFarAsItLimitsTheReach() {
        assertThat(notes(phaseComparison(a(), b()).tap(tap().build()).calculate()))
                .containsExactlyInAnyOrder(
                        "primary",
                        "root",
                        "coarsening",
                        "plot",
                        "refined-with-branch",
                        "short-circuit-reactance",
                        "source-reactance");
        assertThat(notes(phaseComparison(a(), b())
                        .tap(tap().partialSet().build())
                        .calculate()))
                .contains("source-reactance")
                .doesNotContain("short-circuit-reactance");
        assertThat(notes(phaseComparison(a(), b())
                        .tap(tap().separateSet().build())
                        .calculate()))
                .doesNotContain("source-reactance", "short-circuit-reactance");
    }

    @Test
    void aTransformerBetweenTwoRowsOfTheTableIsNoted() {
        assertThat(notes(phaseComparison(a(), b())
                        .tap(site().transformer(transformer("T1", 60)).build())
                        .calculate()))
                .contains("table-boundary");
    }

    @Test
    void eachEndSaysWhereItsResidualVoltageComesFrom() {
        var line = phaseComparison(a().brokenDelta(), b()).tap(tap().build()).calculate();
        assertThat(notes(line.end("A"))).containsExactly("broken-delta");
        assertThat(notes(line.end("B"))).containsExactly("star");
    }

    @Test
    void eachOfThreeEndsSaysWhereItsBranchFactorComesFrom() {
        var line = threeEnds().calculate();
        assertThat(notes(line)).containsExactlyInAnyOrder("primary", "root", "not-coarsened", "external-split", "plot");
        assertThat(notes(line.end("A"))).isEmpty();
        assertThat(notes(line.end("B"))).containsExactly("limiting-branch");
        assertThat(notes(line.end("C"))).containsExactly("never-largest");
    }

    @Test
    void onlySeveralTapsOfThreeEndsAreTakenApart() {
        var calculator = threeEnds().tap(ofThreeEnds("P"));
        assertThat(notes(calculator.calculate())).contains("taps-and-fed-ends").doesNotContain("taps-apart");
        assertThat(notes(calculator.tap(ofThreeEnds("Q")).calculate())).contains("taps-apart");
    }

    @Test
    void theDirectionalCabinetNotesItsOwnDepartures() {
        assertThat(notes(directional(a(), b()).calculate()))
                .containsExactlyInAnyOrder(
                        "primary",
                        "root",
                        "unbalance-of-load",
                        "coarsening",
                        "restraint",
                        "plot",
                        "directional-angles",
                        "untapped-reach",
                        "blocking-r");
        assertThat(notes(directional(a(), b())
                        .tap(tap().build())
                        .option(CabinetSwitch.RESTRAINED_TRIP, true)
                        .tractionLoad()
                        .calculate()))
                .contains("tap-load-asymmetry", "restrained-sensitivity", "traction")
                .doesNotContain("untapped-reach");
    }

    @Test
    void theEhvCabinetNotesItsOwnDepartures() {
        var calculator = EhvPhaseComparisonTest.line();
        assertThat(notes(calculator.calculate()))
                .containsExactlyInAnyOrder("primary", "root", "charging-product", "coarsening");
        assertThat(notes(calculator
                        .end(bare("C").vt(VT.of(kilovolts(500))).build())
                        .calculate()))
                .containsExactlyInAnyOrder("primary", "root", "three-ends", "external-split");
    }

    @ParameterizedTest
    @CsvSource({"50, 200, false", "50, 202, true", "500, 5000, true", "501, 5000, false"})
    void coarseningNeedsRoomBelowTheFaultAndWithinTheRange(double blocking, double i2, boolean coarsened) {
        // The least tripping level is twice the blocking one, the greatest is half the fault, and the range ends at
        // 1000 A.
        var fault = SequenceFault.singlePhase().i2(amperes(i2));
        var line = phaseComparison(bare("A").farEndFault(fault), bare("B").farEndFault(fault))
                .accept(CarrierKeys.I2_BLOCKING, amperes(blocking))
                .calculate();
        assertThat(notes(line).contains("coarsening")).isEqualTo(coarsened);
    }

    @Test
    void theLineListsItsEndsAndTaps() {
        var line = phaseComparison(a(), b())
                .tap(tap().build())
                .tap(largeTap().partialSet().build())
                .tap(tap().name("R").separateSet().build())
                .calculate();
        assertThat(givens(line))
                .containsExactlyInAnyOrder(
                        "Fed ends: A; B",
                        "Tap: P",
                        "Tap with a partial set: Q",
                        "Tap with a separate set: R",
                        "The fault currents do not include the load");
        assertThat(givens(phaseComparison(a(), b()).faultsIncludeLoad().calculate()))
                .contains("The fault currents include the load");
    }

    @Test
    void anEndListsItsInstrumentsAndNumbersItsFaults() {
        var a = bare("A")
                .terminalFault(SequenceFault.twoPhase().i2(amperes(4000)))
                .farEndFault(SequenceFault.singlePhase().i2(amperes(750)))
                .tapFault("P", SequenceFault.threePhase().i1(amperes(1200)))
                .maxFarEndFault(amperes(2400));
        var givens =
                givens(phaseComparison(a, b()).tap(tap().build()).calculate().end("A"));
        assertThat(givens)
                .hasSize(5)
                .endsWith(
                        "Fault [1]: two-phase, at this end",
                        "Fault [2]: single-phase, at the far end",
                        "Fault [3]: three-phase, on the HV bus of P");
        assertThat(givens.get(0)).contains("1000/1");
        assertThat(givens.get(1)).contains("220");
    }

    @Test
    void anEndThatNeverCarriesTheLargestCurrentFollowsItsOwnFormula() {
        var line = threeEnds().calculate();
        assertThat(source(line.end("B").i2().tripping(), 0)).endsWith("(6-7)");
        assertThat(source(line.end("C").i2().tripping(), 0)).endsWith("(6-10)");
    }

    @Test
    void onlyFormula67LeavesTheTrippingMarginAChoice() {
        var line = threeEnds().calculate();
        assertThat(trippingMargin(line.end("B"))).isEqualTo(Range.of(1.5, 2, NUMBER));
        assertThat(trippingMargin(line.end("C"))).isEqualTo(Range.of(2, 2, NUMBER));
        assertThat(trippingMargin(directional(a(), b()).calculate().end("A"))).isEqualTo(Range.of(2, 2, NUMBER));
    }

    private static Range trippingMargin(Settings end) {
        return end.calculation().coefficients().stream()
                .filter(used -> used.id().equals(CarrierCoefficients.I2_TRIPPING_MARGIN.id()))
                .findFirst()
                .orElseThrow()
                .band();
    }

    @Test
    void eachCabinetCitesItsOwnSection() {
        var line = phaseComparison(a(), b()).calculate();
        var ehv = EhvPhaseComparisonTest.line().calculate();
        assertThat(line.calculation().source().toString()).endsWith("section 6");
        assertThat(source(line.end("A").il().blocking(), 0)).endsWith("(6-1)");
        assertThat(source(line.end("A").il().tripping(), 1)).endsWith("section 6.2.2");
        assertThat(source(line.blockingAngle(), 0)).endsWith("table 6-2");
        assertThat(source(ehv.end("A").il().blocking(), 0)).endsWith("(7-1)");
        assertThat(source(ehv.blockingAngle(), 0)).endsWith("table 7-1");
        assertThat(source(line.filter(), 0)).endsWith("(6-21)");
        assertThat(source(
                        phaseComparison(a(), b())
                                .faultsIncludeLoad()
                                .calculate()
                                .filter(),
                        0))
                .endsWith("(6-22)");
    }

    @Test
    void aBypassFollowsItsOwnFormula() {
        var calculator = directional(a().sourceImpedance(ohms(20), 0.8), b());
        assertMatchingCites(calculator.calculate().end("A"), "(8-19)");
        assertMatchingCites(calculator.bypass().calculate().end("A"), "(8-20)");
    }

    private static void assertMatchingCites(DirectionalCarrierSettings.End end, String formula) {
        assertThat(source(end.restrainedI2().tripping(), 2)).endsWith(formula);
        assertThat(end.calculation().steps())
                .filteredOn(step -> step.id().endsWith(".matching-current"))
                .singleElement()
                .isInstanceOfSatisfying(
                        Figure.class,
                        figure -> assertThat(figure.source().toString()).endsWith(formula));
    }

    @Test
    void theAdviceForAnInsensitiveI2SuitsTheNumberOfEnds() {
        var two = phaseComparison(a(), b())
                .accept(CarrierKeys.I2_TRIPPING, amperes(900))
                .calculate();
        var three = threeEnds().accept(CarrierKeys.I2_TRIPPING, amperes(900)).calculate();
        assertThat(advice(two.end("B").i2Sensitivity()))
                .contains("sustainedLoad")
                .doesNotContain("i2Split");
        assertThat(advice(three.end("B").i2Sensitivity())).contains("i2Split");
        assertThat(advice(checkOf(three.end("B"), "di1-external-fault"))).contains("phaseCurrentSplit");
    }

    @Test
    void theAdviceForAnInsensitiveU2SuitsTheCabinetAndItsSwitch() {
        var ehv = EhvPhaseComparisonTest.line().accept(CarrierKeys.U2_TRIPPING, kilovolts(50));
        assertThat(advice(ehv.calculate().end("B").u2Sensitivity())).contains("U2_START");
        assertThat(advice(ehv.option(CabinetSwitch.U2_START, false)
                        .calculate()
                        .end("B")
                        .u2Sensitivity()))
                .contains("out of service");
        var directional = directional(a(), b()).accept(CarrierKeys.U2_TRIPPING, volts(11_000));
        assertThat(advice(directional.calculate().end("A").u2Sensitivity())).contains("to make up for it");
        assertThat(advice(directional
                        .option(CabinetSwitch.RESTRAINED_TRIP, false)
                        .calculate()
                        .end("A")
                        .u2Sensitivity()))
                .contains("RESTRAINED_TRIP");
    }

    @Test
    void theFilterNamesTheFaultsThatItLacks() {
        var calculator = phaseComparison(a(), bare("B"));
        assertThat(remarks(calculator.calculate().filter()))
                .contains("end(B).farEndFault (twoPhaseToEarth: i1, i2)", "end(B).farEndFault (singlePhase: i2)");
        assertThat(remarks(calculator.faultsIncludeLoad().calculate().filter()))
                .contains("end(B).farEndFault (singlePhase: i1, i2)");
    }

    private static String remarks(Setting<?> setting) {
        return setting.conditions().stream()
                .flatMap(condition -> condition.remark().stream())
                .toList()
                .toString();
    }

    @Test
    void inputsAndEndsPrintWhatTheyAre() {
        assertThat(a().build()).hasToString("Line end A");
        assertThat(tap().build()).hasToString("Tap P");
        assertThat(SequenceFault.twoPhase().i2(amperes(700)).i1(amperes(800)))
                .hasToString("two-phase fault: i1 800 A, i2 700 A");
        var plain = phaseComparison(a(), b()).calculate();
        var ehv = EhvPhaseComparisonTest.line().calculate();
        var directional = directional(a(), b()).calculate();
        assertThat(List.of(
                        plain.end("B").name(),
                        ehv.end("B").name(),
                        directional.end("B").name()))
                .containsOnly("B");
        for (Settings end : List.of(plain.end("B"), ehv.end("B"), directional.end("B"))) {
            assertThat(end).hasToString(end.calculation().toString());
        }
        assertThat(ehv.toString()).contains("L5", "U2.bl, U2.tr").doesNotContain("Xtr");
        assertThat(directional.toString()).contains("L1", "U2.bl, U2.tr").doesNotContain("IL.bl");
    }

    @Test
    void aFormulaMarksTheValuesOfOtherEndsOnly() {
        assertThat(phaseComparison(a(), b())
                        .calculate()
                        .end("A")
                        .di2()
                        .tripping()
                        .explain(Locale.ENGLISH))
                .contains("DI2.bl[B]")
                .doesNotContain("DI2.bl[A]");
    }

    @Test
    void ofEqualRemoteEndsTheFirstByNameIsCitedWhateverTheirOrder() {
        var line = phaseComparison(
                        a().distanceTo("B", kilometers(60)).distanceTo("C", kilometers(50)),
                        strong("C"),
                        b().distanceTo("C", kilometers(50)))
                .calculate();
        assertThat(line.end("A").il().tripping().explain(Locale.ENGLISH))
                .contains("IL.bl[B]")
                .doesNotContain("IL.bl[C]");
    }

    @Test
    void theBlockingLevelBeforeCoarseningIsShown() {
        // The unbalance asks for 27 A, and the relay's range starts at 0.05 · 1000 A.
        assertThat(phaseComparison(a(), b()).calculate().end("A").calculation().steps())
                .filteredOn(step -> step.id().endsWith(".i2-preliminary"))
                .singleElement()
                .isInstanceOfSatisfying(
                        Figure.class, shown -> figure(shown.variable().value(), "50.0"));
    }

    @Test
    void aFaultsCurrentBearsItsKindAndNumber() {
        var end = phaseComparison(a(), b()).calculate().end("A");
        figure(Lines.worked(end, "I⁽¹⁾2[3]"), "750");
        figure(Lines.worked(end, "I⁽²⁾2[1]"), "700");
    }

    @Test
    void aFarEndFaultDoesNotStandForOneAtTheTerminal() {
        var line = EhvPhaseComparisonTest.line()
                .end(strong("C").vt(VT.of(kilovolts(500))).build())
                .calculate();
        lacks(checkOf(line.end("C"), "fault-study"), "terminalFault (singlePhase: i2, u2)");
    }
}

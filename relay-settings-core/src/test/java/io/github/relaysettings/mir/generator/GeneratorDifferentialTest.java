package io.github.relaysettings.mir.generator;

import static io.github.relaysettings.mir.generator.GeneratorDifferential.ALPHA1;
import static io.github.relaysettings.mir.generator.GeneratorDifferential.HIGH_SET;
import static io.github.relaysettings.mir.generator.GeneratorDifferential.START_PICKUP;
import static io.github.relaysettings.mir.generator.Published.CT_1000;
import static io.github.relaysettings.mir.generator.Published.G1;
import static io.github.relaysettings.mir.generator.Published.largest;
import static io.github.relaysettings.mir.generator.Published.least;
import static io.github.relaysettings.mir.generator.Published.text;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.quantity.Units.perUnit;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.SettingCard;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.testing.Expect;
import io.github.relaysettings.text.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables ЗМ.12, ЗМ.13 and ЗМ.22 recalculated; the other figures are worked from the formulas of ЗМ.1. */
class GeneratorDifferentialTest {
    private final GeneratorDifferential calculator = new GeneratorDifferential(G1)
            .terminalCT(CT_1000)
            .neutralCT(CT_1000)
            .externalFault(largest(2276))
            .internalFault(least(2200));

    @Test
    void publishedExample() {
        var s = calculator.withoutOutOfStep().calculate();
        Expect.figure(s.baseCurrent().inAmperes(), "687.3");
        Expect.figure(G1.ratedCurrent().inAmperes(), "687.3");
        Expect.set(s.highSet(), 2, "0.844");
        Expect.set(s.startPickup(), 0.3, "0.0525");
        Expect.set(s.alpha1(), 4, "3.004");
        Expect.set(s.alpha2(), 60, "60", "14");
        Expect.set(s.firstKnee(), 0.5);
        Expect.set(s.secondKnee(), 1.5);
        Expect.set(s.highSetDelay(), 0);
        Expect.set(s.restrainedDelay(), 0.05);
        Expect.set(s.resetTime(), 0);
        Expect.check(s.highSetSensitivity(), "1.600", Verdict.WARNING);
        Expect.check(s.sensitivity(), "10.67", Verdict.PASSED);
        assertThat(s.passed()).isTrue();
        assertThat(s.notEvaluated()).isEmpty();
        assertThat(s.calculation().notes().toString()).contains("0.1 p.u.");
    }

    @Test
    void anAuditFindsThePrintedStartPickupOutOfRange() {
        var s = calculator
                .accept(HIGH_SET, perUnit(2))
                .accept(START_PICKUP, perUnit(0.1))
                .accept(ALPHA1, degrees(10))
                .calculate();
        Expect.set(s.alpha1(), 10, "7.35");
        Expect.check(s.sensitivity(), "32.0", Verdict.PASSED);
        assertThat(s.failures()).extracting(Check::id).containsExactly(START_PICKUP.id() + ".range");
    }

    @Test
    void aSwingAboveTheFaultCurrentGovernsTheSlope() {
        var s = calculator.outOfStepCurrent(amperes(3076)).calculate();
        Expect.set(s.highSet(), 2, "0.8444", "0.8056"); // 1.5·(2·0.5·0.1 + 0.02)·3076/687.3
        Expect.set(s.alpha1(), 5, "3.004", "4.485");
        assertThat(s.calculation().plots().get(0).series()).hasSize(4);
    }

    @Test
    void aSwingCanGovernTheHighSet() {
        var s = calculator
                .unlikeCTs()
                .externalFault(largest(5000))
                .outOfStepCurrent(amperes(8000))
                .calculate();
        Expect.set(s.highSet(), 3.85, "3.492", "3.841");
        Expect.set(s.alpha1(), 19, "17.81", "18.26");
    }

    @ParameterizedTest
    @CsvSource({
        "false, true, false, 12, 11.578", // Kпер 2
        "false, false, true, 17, 16.123", // Kпер 2.5
        "true, false, false, 17, 16.123", // Kпер 2.5
        "true, false, true, 21, 20.776" // Kпер 3
    })
    void ctsThatDoNotMatchRaiseTheUnbalance(
            boolean unlike, boolean unequal, boolean mixed, double alpha1, String bound) {
        if (unlike) {
            calculator.unlikeCTs();
        }
        if (unequal) {
            calculator.unequalBurdens();
        }
        if (mixed) {
            calculator.mixedConnections();
        }
        var s = calculator.calculate();
        Expect.set(s.highSet(), 2, "1.5895"); // Kодн 1
        Expect.set(s.startPickup(), 0.3, "0.0900");
        Expect.set(s.alpha1(), alpha1, bound);
    }

    @Test
    void differentCTsCountAsUnlikeAndTheWorseClassSetsTheError() {
        var s = calculator.neutralCT(CT.class5P(1000, 5)).calculate();
        Expect.set(s.alpha1(), 17, "16.123");
        assertThat(s.calculation().notes().toString()).contains("count as unlike");
        Expect.set(calculator.terminalCT(CT.class5P(1000, 5)).calculate().alpha1(), 0, "-0.957");
    }

    @Test
    void absentDataIsNamed() {
        var s = new GeneratorDifferential(G1)
                .terminalCT(CT_1000)
                .neutralCT(CT_1000)
                .externalFault(largest(2276))
                .calculate();
        Expect.lacks(s.sensitivity(), "internalFault");
        Expect.lacks(s.highSetSensitivity(), "internalFault");
        assertThat(s.notEvaluated())
                .filteredOn(check -> check.id().endsWith("out-of-step-unbalance"))
                .hasSize(2)
                .allSatisfy(check -> Expect.lacks(check, "outOfStepCurrent"));
    }

    @Test
    void anInsensitiveRestrainedStageFails() {
        Expect.check(calculator.internalFault(least(400)).calculate().sensitivity(), "1.940", Verdict.FAILED);
    }

    @Test
    void theCardHasEveryRow() {
        SettingCard card = calculator.calculate().cards().get(0);
        assertThat(card.rows()).hasSize(16);
        assertThat(text(card))
                .contains("10 % 0–30 %, step 1 %", "2–20 p.u., step 0.01 p.u.", "206.2 A 1.031 A 0.3–1 p.u.");
    }

    @Test
    void badInputIsListedAtOnce() {
        Expect.refused(new GeneratorDifferential(G1)::calculate, "terminalCT", "neutralCT", "externalFault");
        Expect.refused(
                calculator
                        .neutralCT(CT.class10P(100, 5))
                        .externalFault(largest(31_500))
                        .internalFault(least(2.2))
                        .outOfStepCurrent(amperes(3.076))::calculate,
                "neutralCT",
                "externalFault.maxThreePhase",
                "internalFault.minTwoPhase",
                "outOfStepCurrent");
    }

    @Test
    void theReportStatesWhatIsAssumedOfTheCTs() {
        var alike = calculator.calculate().calculation();
        assertThat(alike.givens())
                .asString()
                .contains("Terminal CT: 1000/5", "Neutral CT: 1000/5", "connected alike", "carry equal burdens")
                .doesNotContain("ruled out");
        assertThat(alike.givens()).extracting(Message::key).anyMatch(key -> key.endsWith("given.like-cts"));
        assertThat(alike.notes())
                .asString()
                .contains("those of the terminal CT")
                .doesNotContain("count as unlike", "only above 1 MW");
        var unlike = calculator
                .unlikeCTs()
                .mixedConnections()
                .withoutOutOfStep()
                .calculate()
                .calculation();
        assertThat(unlike.givens()).asString().contains("the other in delta", "unequal burdens", "ruled out");
        assertThat(unlike.givens()).extracting(Message::key).anyMatch(key -> key.endsWith("given.unlike-cts"));
        assertThat(unlike.notes()).asString().doesNotContain("count as unlike");
    }

    @Test
    void aSmallMachineIsToldThatItNeedsNoDifferential() {
        var s = new GeneratorDifferential(Published.ratedAt(1))
                .terminalCT(CT.class10P(150, 5))
                .neutralCT(CT.class10P(150, 5))
                .externalFault(largest(600))
                .calculate();
        assertThat(s.calculation().notes()).asString().contains("only above 1 MW");
    }

    @Test
    void theSwingIsPlottedUnderItsOwnName() {
        var series = calculator
                .outOfStepCurrent(amperes(3076))
                .calculate()
                .calculation()
                .plots()
                .get(0)
                .series();
        assertThat(series)
                .filteredOn(each -> each.label().toString().contains("out-of-step"))
                .singleElement()
                .satisfies(swing -> Expect.figure(swing.points().get(0).x(), "4.207")); // 3076/687.3·(1 − 0.12/2)
    }

    @Test
    void aSwingLiesBetweenHalfTheRatedCurrentAndTwentyFiveTimesIt() {
        double rated = G1.ratedCurrent().inAmperes();
        assertThat(calculator.outOfStepCurrent(amperes(rated / 2)).calculate().notEvaluated())
                .isEmpty();
        assertThat(calculator.outOfStepCurrent(amperes(25 * rated)).calculate().notEvaluated())
                .isEmpty();
        Expect.refused(calculator.outOfStepCurrent(amperes(343))::calculate, "outOfStepCurrent");
        Expect.refused(calculator.outOfStepCurrent(amperes(17_200))::calculate, "outOfStepCurrent");
    }

    @Test
    void secondaryValuesGivenAsPrimaryOnesAreRefused() {
        Expect.refused(
                calculator.terminalCT(CT.class10P(100, 5)).externalFault(largest(2.276))::calculate,
                "terminalCT",
                "externalFault.maxThreePhase");
    }

    @Test
    void theResultPrintsAsItsCalculation() {
        var result = calculator.calculate();
        assertThat(result).hasToString(result.calculation().toString());
    }

    @Test
    void aThroughCurrentBelowTheKneeIsClearedByTheStartPickup() {
        var s = calculator
                .unlikeCTs()
                .mixedConnections()
                .externalFault(largest(350))
                .coefficient(GeneratorDifferential.ALPHA1_MARGIN, 2.5)
                .calculate();
        Expect.set(s.startPickup(), 0.41, "0.0900", "0.4074"); // 2.5·(3·1·0.1 + 0.02)·350/687.3
    }
}

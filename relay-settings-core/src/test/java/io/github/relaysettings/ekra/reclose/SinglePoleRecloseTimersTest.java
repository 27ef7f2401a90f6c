package io.github.relaysettings.ekra.reclose;

import static io.github.relaysettings.ekra.common.CardLines.card;
import static io.github.relaysettings.ekra.reclose.Lines.line;
import static io.github.relaysettings.ekra.reclose.Lines.option;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kiloamperes;
import static io.github.relaysettings.quantity.Units.milliseconds;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.testing.Expect.figure;
import static io.github.relaysettings.testing.Expect.lacks;
import static io.github.relaysettings.testing.Expect.refused;
import static io.github.relaysettings.testing.Expect.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.relaysettings.result.Verdict;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SinglePoleRecloseTimersTest {
    private static SinglePoleRecloseTimers timers(double kilovolts, double kilometers) {
        return new SinglePoleRecloseTimers(line(kilovolts, kilometers))
                .localBreakerOpening(milliseconds(50))
                .remoteBreakerOpening(milliseconds(60));
    }

    @Test
    void aLineOf300KilometersAt500Kilovolts() {
        var result = timers(500, 300).calculate();
        figure(result.arcCurrent().inAmperes(), "39.000");
        set(result.deadTime(), 0.836, "0.83501");
        set(result.threePoleTripDelay(), 1.136);
        set(result.resetTime(), 1.636, "1.336", "1.636");
        set(result.singlePhaseBackupDelay(), 0.12, "0.120");
        set(result.twoPhaseBackupDelay(), 0.25, "0.220");
        set(result.selectorWindow(), 0.25);
        set(result.readinessTime(), 180);
        assertThat(result.passed()).isTrue();
        assertThat(result.notEvaluated()).singleElement().satisfies(check -> lacks(check, "breakerReadiness"));
    }

    @ParameterizedTest
    @CsvSource({"330, 0.658, 0.0286e-4", "500, 0.836, 0.048e-4", "750, 1.281, 0.098e-4"})
    void eachClassAgreesWithItsRoundedFormula(double kilovolts, double deadTime, double printedFactor) {
        set(timers(kilovolts, 300).calculate().deadTime(), deadTime);
        assertThat(deadTime).isCloseTo(0.4 + printedFactor * 300 * 300, withinPercentage(0.5));
    }

    @Property(tries = 200, seed = "1")
    void theDeadTimeNeverFallsAsTheLineGrows(
            @ForAll @IntRange(max = 2) int voltageClass,
            @ForAll @DoubleRange(min = 1, max = 1000) double length,
            @ForAll @DoubleRange(max = 900) double more) {
        int kilovolts = List.of(330, 500, 750).get(voltageClass);
        assertThat(timers(kilovolts, length + more).calculate().deadTime().value())
                .isGreaterThanOrEqualTo(
                        timers(kilovolts, length).calculate().deadTime().value());
    }

    @Test
    void theRangesLiftAShortLineAndFailALongOne() {
        set(timers(330, 50).calculate().deadTime(), 0.5, "0.40715");
        var result = timers(750, 500).calculate();
        set(result.threePoleTripDelay(), 3.148);
        assertThat(result.threePoleTripDelay().verdict()).isEqualTo(Verdict.FAILED);
    }

    @ParameterizedTest
    @ValueSource(doubles = {220, 400, 1150})
    void anotherClassIsRefusedOrTakesTheEngineersFigure(double kilovolts) {
        assertThat(refused(() -> timers(kilovolts, 300).calculate(), "ratedVoltage"))
                .hasMessageContaining("ARC_CURRENT_FACTOR");
        var own = timers(kilovolts, 300)
                .coefficient(SinglePoleRecloseTimers.ARC_CURRENT_FACTOR, 0.2)
                .calculate();
        set(own.deadTime(), 1.43, "1.4296");
        assertThat(own.warnings()).isEmpty();
        set(timers(kilovolts, 300).arcCurrent(amperes(60)).calculate().deadTime(), 1.43);
    }

    @Test
    void theReactorHasADeadTimeOfItsOwn() {
        var result = timers(500, 300).compensatedArcCurrent(amperes(20)).calculate();
        set(result.compensatedDeadTime().orElseThrow(), 0.515, "0.5144");
        set(result.threePoleTripDelay(), 1.136, "1.136", "0.815");
    }

    @Test
    void theSwingTimeDecidesTheWindowAndItsSwitch() {
        assertThat(option(timers(500, 300).calculate(), "XB20")).isEqualTo("provided");
        var fast = timers(500, 300).swingTime(seconds(0.2));
        assertThat(option(fast.calculate(), "XB20")).isEqualTo("not provided");
        assertThat(fast.calculate().passed()).isTrue();
        assertThat(fast.option(SinglePoleSwitch.SELECTORS_ACT_ALONE, true)
                        .calculate()
                        .passed())
                .isFalse();
        var slow = timers(500, 300).swingTime(seconds(0.6));
        assertThat(slow.accept(SinglePoleRecloseTimers.SELECTOR_WINDOW, seconds(0.6))
                        .calculate()
                        .selectorWindow()
                        .verdict())
                .isEqualTo(Verdict.PASSED);
        assertThat(slow.accept(SinglePoleRecloseTimers.SELECTOR_WINDOW, seconds(0.7))
                        .calculate()
                        .passed())
                .isFalse();
    }

    @Test
    void readinessAndSwitchesGoOnTheCard() {
        var result = timers(500, 300)
                .breakerReadiness(seconds(15))
                .option(SinglePoleSwitch.CLOSES_FIRST, false)
                .calculate();
        set(result.readinessTime(), 20, "15");
        assertThat(option(result, "XB30")).isEqualTo("second");
        assertThat(option(result, "XB31")).isEqualTo("As designed");
    }

    @Test
    void everyProblemIsListed() {
        refused(
                () -> new SinglePoleRecloseTimers(line(110, 50))
                        .localBreakerOpening(seconds(50))
                        .arcCurrent(kiloamperes(39))
                        .calculate(),
                "ratedVoltage",
                "localBreakerOpening",
                "remoteBreakerOpening",
                "arcCurrent");
    }

    @Test
    void theRegressionIsShownForReference() {
        // −0.01 + 0.0097·39 + 0.00116·34
        assertThat(timers(500, 300).calculate().summary(Locale.ENGLISH))
                .containsPattern("Mean arc time, for reference .* 0.40774 s");
    }

    @Test
    void theCardHasEveryTimerWithItsRange() {
        assertThat(card(timers(500, 300).compensatedArcCurrent(amperes(20)).calculate()))
                .hasSize(18)
                .map(row -> row.substring(row.indexOf(": ") + 2))
                .startsWith(
                        "0.25 s, 0.25–2.5 s",
                        "1.636 s, 0.5–5 s",
                        "0.836 s, 0.5–5 s",
                        "0.515 s, 0.5–5 s",
                        "0.12 s, 0.1–0.25 s",
                        "0.25 s, 0.25–0.5 s",
                        "1.136 s, 0.5–3 s",
                        "180 s, 20–180 s");
    }

    @Test
    void slipsOfUnitInTheOptionalInputsAreRefused() {
        refused(
                () -> timers(500, 300)
                        .breakerReadiness(milliseconds(20))
                        .swingTime(seconds(600))
                        .compensatedArcCurrent(kiloamperes(20))
                        .calculate(),
                "breakerReadiness",
                "swingTime",
                "compensatedArcCurrent");
    }

    @Test
    void theNotesSayWhereTheArcCurrentComesFrom() {
        assertThat(timers(500, 300).calculate().calculation().notes())
                .asString()
                .contains("dead time is computed", "read as the remote one", "regression (9-6)")
                .doesNotContain("with the reactor", "XB20");
        var given = timers(500, 300)
                .arcCurrent(amperes(40))
                .compensatedArcCurrent(amperes(20))
                .calculate();
        assertThat(given.calculation().notes())
                .asString()
                .contains("with the reactor")
                .doesNotContain("dead time is computed");
    }

    @Test
    void theNotesSayWhyTheSelectorsDoNotActAlone() {
        assertThat(timers(500, 300)
                        .swingTime(seconds(0.249))
                        .calculate()
                        .calculation()
                        .notes())
                .asString()
                .contains("A swing can operate");
        assertThat(timers(500, 300)
                        .option(SinglePoleSwitch.SELECTORS_ACT_ALONE, false)
                        .calculate()
                        .calculation()
                        .notes())
                .asString()
                .contains("do not act on their own");
        assertThat(option(timers(500, 300).swingTime(seconds(0.25)).calculate(), "XB20"))
                .isEqualTo("provided");
    }

    @Test
    void withoutAReactorItsTimerStaysOpenOnTheCard() {
        assertThat(card(timers(500, 300).calculate()))
                .hasSize(18)
                .element(3)
                .asString()
                .endsWith(": Not calculated");
    }

    @Test
    void theResultPrintsAsItsCalculation() {
        var result = timers(500, 300).calculate();
        assertThat(result).hasToString(result.calculation().toString());
    }
}

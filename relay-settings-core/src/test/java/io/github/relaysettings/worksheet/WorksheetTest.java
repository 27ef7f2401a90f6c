package io.github.relaysettings.worksheet;

import static io.github.relaysettings.quantity.Unit.SECOND;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.result.Verdict.FAILED;
import static io.github.relaysettings.result.Verdict.NOT_EVALUATED;
import static io.github.relaysettings.result.Verdict.PASSED;
import static io.github.relaysettings.result.Verdict.WARNING;
import static io.github.relaysettings.worksheet.Formulas.ONE;
import static io.github.relaysettings.worksheet.Formulas.THREE;
import static io.github.relaysettings.worksheet.Formulas.TWO;
import static io.github.relaysettings.worksheet.Formulas.atan;
import static io.github.relaysettings.worksheet.Formulas.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.relaysettings.InvalidInputException;
import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.Condition;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.result.UsedCoefficient;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.testing.Expect;
import io.github.relaysettings.text.Message;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class WorksheetTest {
    private static final Keys KEYS = new Keys("test", WorksheetTest.class);
    private static final SettingKey<Time> DELAY = KEYS.setting("delay", SECOND);
    private static final Coefficient<Ratio> MARGIN = KEYS.coefficient("margin", 1.2, 1.1, 1.3);
    private static final Range RANGE = Range.of(0.1, 10, 0.01, SECOND);

    @Test
    void roundingGoesToTheSafeSideAndNoiseCostsNoStep() {
        Expect.set(
                rows().atLeast("low", number(0.65).plus(number(0.3)))
                        .range(RANGE)
                        .choose(),
                0.95);
        Expect.set(
                rows().atLeast("low", number(0.1).plus(number(0.2)))
                        .range(RANGE)
                        .choose(),
                0.3);
        Expect.set(
                rows().atMost("high", number(0.7).minus(number(0.4)))
                        .range(RANGE)
                        .choose(),
                0.3);
        Expect.set(rows().atLeast("low", number(0.950001)).range(RANGE).choose(), 0.96);
        Expect.set(rows().atMost("high", number(0.959999)).range(RANGE).choose(), 0.95);
        Expect.set(rows().equalTo("low", number(0.955)).range(RANGE).choose(), 0.96);
        Expect.set(rows().equalTo("low", number(0.954)).range(RANGE).choose(), 0.95);
    }

    @Test
    void theTightestBoundGovernsEvenWithinOneStep() {
        var setting = rows().atLeast("low", number(1.001))
                .atLeast("high", number(1.002))
                .range(RANGE)
                .choose();
        assertThat(setting.governing()).isEqualTo(setting.conditions().get(1));
    }

    @Test
    void inAConflictTheLeadingSideStandsAndTheOtherFails() {
        judged(rows().atLeast("low", number(2)).atMost("high", ONE).range(RANGE).choose(), 2, PASSED, FAILED, PASSED);
        judged(
                rows().atLeast("low", number(2))
                        .atMost("high", ONE)
                        .range(RANGE)
                        .chooseHighest(),
                1,
                FAILED,
                PASSED,
                PASSED);
        judged(rows().atMost("high", THREE).atLeast("low", ONE).range(RANGE).chooseLowest(), 1, PASSED, PASSED, PASSED);
    }

    @Test
    void theRangeLiftsAValueButNeverTakesItPastItsBound() {
        judged(rows().atLeast("low", number(0.05)).range(RANGE).choose(), 0.1, PASSED, PASSED);
        judged(rows().atMost("high", number(50)).range(RANGE).choose(), 10, PASSED, PASSED);
        judged(rows().atLeast("low", number(12)).range(RANGE).choose(), 12, PASSED, FAILED);
        judged(rows().atMost("high", number(0.05)).range(RANGE).choose(), 0.05, PASSED, FAILED);
    }

    @Test
    void aRangeThatMovesAnEqualOrRecommendedValueWarns() {
        judged(rows().equalTo("low", number(0.05)).range(RANGE).choose(), 0.1, WARNING, PASSED);
        judged(rows().recommended("low", 0, 0, 1).range(RANGE).choose(), 0.1, WARNING, PASSED);
    }

    @Test
    void aBoundMovesARecommendedValueAndWarnsOnlyOutsideItsBand() {
        judged(
                rows().recommended("high", 1, 1, 2)
                        .atLeast("low", number(1.5))
                        .range(RANGE)
                        .choose(),
                1.5,
                PASSED,
                PASSED,
                PASSED);
        judged(
                rows().recommended("high", 1, 1, 2)
                        .atLeast("low", THREE)
                        .range(RANGE)
                        .choose(),
                3,
                WARNING,
                PASSED,
                PASSED);
    }

    @Test
    void anAdvisoryBoundYieldsToARequiredOne() {
        judged(
                rows().atLeast("low", ONE)
                        .atLeast("high", TWO)
                        .advisory()
                        .range(RANGE)
                        .choose(),
                2,
                PASSED,
                PASSED,
                PASSED);
        judged(
                rows().atLeast("low", TWO)
                        .atMost("high", ONE)
                        .advisory()
                        .range(RANGE)
                        .choose(),
                2,
                PASSED,
                WARNING,
                PASSED);
    }

    @Test
    void aRowWithoutDataIsNotEvaluated() {
        judged(
                rows().atLeast("low", Optional.empty(), "input")
                        .atLeast("high", ONE)
                        .range(RANGE)
                        .choose(),
                1,
                NOT_EVALUATED,
                PASSED,
                PASSED);
    }

    @Test
    void anAcceptedValueIsHeldAgainstEveryRowAndTheStep() {
        judged(accepting(0.5).atLeast("low", ONE).range(RANGE).choose(), 0.5, FAILED, PASSED);
        judged(accepting(1.005).atLeast("low", ONE).range(RANGE).choose(), 1.005, PASSED, FAILED);
        judged(accepting(1.005).atLeast("low", ONE).step(0.01).choose(), 1.005, PASSED);
        judged(accepting(5.8).equalTo("low", number(5.82)).range(RANGE).choose(), 5.8, WARNING, PASSED);
        judged(accepting(5.28).equalTo("low", number(5.82)).range(RANGE).choose(), 5.28, FAILED, PASSED);
    }

    @Test
    void aCoefficientOutsideItsBandIsUsedAndFlaggedOnce() {
        Worksheet sheet = sheet(Overrides.none().coefficient(MARGIN, 1.05));
        assertThat(List.of(sheet.coefficient(MARGIN), sheet.coefficient(MARGIN)))
                .allMatch(used -> used.value() == 1.05);
        assertThat(sheet.finish().checks()).singleElement().satisfies(check -> {
            Expect.check(check, "1.05", WARNING);
            assertThat(check.required()).isEqualTo(1.1);
        });
    }

    @Test
    void anOverrideThatNothingUsesIsAWarning() {
        assertThat(sheet(Overrides.none().accept(DELAY, seconds(1))).finish().checks())
                .singleElement()
                .extracting(Check::verdict)
                .isEqualTo(WARNING);
    }

    @Test
    void equalityPassesAndANearMissShowsItsDigits() {
        Worksheet sheet = sheet(Overrides.none());
        Check equal = sheet.check("margin").of(number(0.3).over(number(0.2))).atLeast(number(1.5));
        assertThat(equal.verdict()).isEqualTo(PASSED);
        assertThat(equal.margin()).isZero();
        assertThat(sheet.check("margin").of(number(1.49999912345)).atLeast(number(1.5)))
                .hasToString("X — Margin: K = 1.499999 < 1.5, FAILED");
    }

    @Test
    void aCoefficientTellsWhetherItWasOverridden() {
        for (boolean overridden : new boolean[] {false, true}) {
            Worksheet sheet = sheet(overridden ? Overrides.none().coefficient(MARGIN, 1.2) : Overrides.none());
            sheet.coefficient(MARGIN);
            assertThat(sheet.finish().coefficients())
                    .extracting(UsedCoefficient::overridden)
                    .containsExactly(overridden);
        }
    }

    @Test
    void aCoefficientThatNothingUsesIsAWarning() {
        assertThat(sheet(Overrides.none().coefficient(MARGIN, 1.2)).finish().checks())
                .extracting(Check::verdict)
                .containsExactly(WARNING);
    }

    @Test
    void aFigureIsBoundedAndItsZeroHasNoSign() {
        Worksheet sheet = sheet(Overrides.none());
        assertThat(Double.valueOf(sheet.let("margin", SECOND, number(-0.0)).value()))
                .isEqualTo(Double.valueOf(0.0));
        assertThatThrownBy(() -> sheet.let("margin", SECOND, number(1e100))).isInstanceOf(InvalidInputException.class);
    }

    @Test
    void roundingByHandWarnsUpToOnePerCent() {
        judged(accepting(101).equalTo("low", number(100)).step(0.01).choose(), 101, WARNING);
        judged(accepting(101.01).equalTo("low", number(100)).step(0.01).choose(), 101.01, FAILED);
    }

    @Test
    void aKeyTakesItsNameFromTheBundle() {
        Message name = new Keys("test", WorksheetTest.class)
                .coefficient("margin", 1.2)
                .symbol()
                .name();
        assertThat(name).hasToString("Margin");
        assertThat(name.text(Expect.RU)).matches("\\p{L}+");
    }

    @Test
    void aSettingNeedsARangeOrAStep() {
        assertThatThrownBy(rows().atLeast("low", ONE)::choose)
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("needs a range or a step");
    }

    @Test
    void aDivisionByZeroIsRefusedEvenUnderAnArctangent() {
        assertThatThrownBy(() -> rows().atLeast("low", atan(ONE.over(number(0)))))
                .isInstanceOf(InvalidInputException.class);
    }

    private static void judged(Setting<Time> setting, double value, Verdict... verdicts) {
        Expect.set(setting, value);
        assertThat(setting.conditions()).extracting(Condition::verdict).containsExactly(verdicts);
    }

    private static SettingDraft<Time> rows() {
        return sheet(Overrides.none()).setting(DELAY);
    }

    private static SettingDraft<Time> accepting(double value) {
        return sheet(Overrides.none().accept(DELAY, seconds(value))).setting(DELAY);
    }

    private static Worksheet sheet(Overrides overrides) {
        return new Worksheet(KEYS, "X", Message.verbatim("Table"), overrides);
    }
}

package io.github.relaysettings.worksheet;

import static io.github.relaysettings.worksheet.Formulas.SQRT3;
import static io.github.relaysettings.worksheet.Formulas.abs;
import static io.github.relaysettings.worksheet.Formulas.atan;
import static io.github.relaysettings.worksheet.Formulas.max;
import static io.github.relaysettings.worksheet.Formulas.negate;
import static io.github.relaysettings.worksheet.Formulas.number;
import static io.github.relaysettings.worksheet.Formulas.power;
import static io.github.relaysettings.worksheet.Formulas.sqrt;
import static io.github.relaysettings.worksheet.Formulas.squared;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.testing.Dice;
import io.github.relaysettings.testing.Expect;
import io.github.relaysettings.testing.PrintedArithmetic;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FormulasProperties {
    private static final Formula A = number(2);
    private static final Formula B = number(-3);
    private static final Formula BIG = number(6.3e6);

    @Test
    void parenthesesStandWhereTheyAreNeeded() {
        assertThat(A.minus(A.plus(B))).hasToString("2 − (2 + (−3))");
        assertThat(A.over(SQRT3.times(A))).hasToString("2/(√3·2)");
        assertThat(A.over(BIG)).hasToString("2/(6.3·10⁶)");
        assertThat(squared(B).plus(squared(BIG))).hasToString("(−3)² + (6.3·10⁶)²");
        assertThat(atan(A).substituted(Expect.RU)).isEqualTo("arctg(2)");
    }

    @Test
    void theReaderOfPrintedArithmeticCanTellAWrongResult() {
        assertThat(PrintedArithmetic.gives("1,1·(2 + 3)", 5.5)).isTrue();
        assertThat(PrintedArithmetic.gives("1,1·2 + 3", 5.5)).isFalse();
        assertThat(PrintedArithmetic.gives("1.1·5", 5.51)).isFalse();
    }

    @Property(tries = 2000, seed = "1")
    void anyPrintedTreeReadsBackToItsValue(@ForAll long seed) {
        Formula formula = tree(Dice.realistic(seed), 4);
        if (Double.isFinite(formula.value())) {
            String printed = formula.substituted(Expect.RU);
            assertThat(PrintedArithmetic.gives(printed, formula.value()))
                    .as(printed)
                    .isTrue();
        }
    }

    private static Formula tree(Dice dice, int depth) {
        if (depth == 0) {
            return number(dice.oneOf(1, 1, -1) * dice.number(0.5, 2) * dice.oneOf(1.0, 1.0, 1e-6, 1e7));
        }
        Formula x = tree(dice, dice.count(0, depth - 1));
        Formula y = tree(dice, dice.count(0, depth - 1));
        return dice.oneOf(
                x.plus(y),
                x.minus(y),
                x.times(y),
                x.over(y),
                negate(x),
                sqrt(abs(x)),
                squared(x),
                max(x, y),
                atan(x),
                power(abs(x), number(0.02)));
    }
}

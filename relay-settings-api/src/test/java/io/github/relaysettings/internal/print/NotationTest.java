package io.github.relaysettings.internal.print;

import static io.github.relaysettings.internal.Samples.*;
import static io.github.relaysettings.quantity.Unit.DEGREE;
import static io.github.relaysettings.quantity.Unit.NUMBER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.relaysettings.InvalidInputException;
import io.github.relaysettings.formula.Constant;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Operation;
import io.github.relaysettings.formula.Operator;
import io.github.relaysettings.formula.Symbol;
import io.github.relaysettings.formula.Variable;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotationTest {
    private static final Formula A = variable("a", 2);
    private static final Formula B = variable("b", -3);
    private static final Formula C = variable("c", 0.5);

    @Test
    void parenthesesStandExactlyWhereTheOrderOfWorkingNeedsThem() {
        assertThat(List.of(
                        A.plus(B).times(C),
                        A.times(B).plus(C),
                        A.minus(B.plus(C)),
                        A.minus(B.minus(C)),
                        A.plus(B.minus(C)),
                        A.minus(B).minus(C),
                        A.minus(B.over(C)),
                        A.over(B.times(C)),
                        A.times(B).over(C),
                        A.over(B).over(C),
                        A.over(B.over(C)),
                        A.over(B).times(C),
                        A.times(B.over(C)),
                        A.times(B.times(C))))
                .map(Object::toString)
                .containsExactly(
                        "(a + b)·c",
                        "a·b + c",
                        "a − (b + c)",
                        "a − (b − c)",
                        "a + b − c",
                        "a − b − c",
                        "a − b/c",
                        "a/(b·c)",
                        "a·b/c",
                        "(a/b)/c",
                        "a/(b/c)",
                        "(a/b)·c",
                        "a·(b/c)",
                        "a·b·c");
    }

    @Test
    void powersRootsAndSignsKeepTheirScope() {
        Formula squared = of(Operator.POWER, A, number(2));
        assertThat(List.of(
                        squared,
                        of(Operator.POWER, squared, C),
                        of(Operator.POWER, A, number(0.02)),
                        of(Operator.POWER, A, B.plus(C)),
                        of(Operator.SQRT, squared),
                        of(Operator.SQRT, A).times(B),
                        A.over(of(Operator.SQRT, B)),
                        of(Operator.NEGATE, A.plus(B)),
                        of(Operator.NEGATE, A.over(B)),
                        of(Operator.ABS, A.minus(B)),
                        of(Operator.PI).times(A),
                        of(Operator.MAX, A, B.plus(C), C),
                        of(Operator.POWER, of(Operator.SIN, A), number(2))))
                .map(Object::toString)
                .containsExactly(
                        "a²",
                        "(a²)^c",
                        "a^0.02",
                        "a^(b + c)",
                        "√(a²)",
                        "√a·b",
                        "a/√b",
                        "−(a + b)",
                        "−a/b",
                        "|a − b|",
                        "π·a",
                        "max(a; b + c; c)",
                        "(sin(a))²");
    }

    @Test
    void aNegativeFigureNeverFollowsASignUnguarded() {
        assertThat(List.of(
                        A.plus(B),
                        B.plus(A),
                        A.plus(B.plus(C)),
                        A.times(B),
                        of(Operator.POWER, B, A),
                        number(0).times(A)))
                .map(formula -> formula.substituted(EN))
                .containsExactly("2 + (−3)", "−3 + 2", "2 + (−3 + 0.5)", "2·(−3)", "(−3)²", "0·2");
    }

    @Test
    void aPowerOfTenIsAProductAndAnAngleKeepsItsDegree() {
        assertThat(A.over(number(25e6)).substituted(EN)).isEqualTo("2/(25·10⁶)");
        assertThat(number(1.5e-6).times(C).substituted(RU)).isEqualTo("1,5·10⁻⁶·0,5");
        assertThat(of(Operator.COS, new Constant(30, DEGREE))).hasToString("cos(30°)");
    }

    @ParameterizedTest
    @CsvSource({
        "TAN, tan, tg, 45, 1",
        "ATAN, arctan, arctg, 1, 45",
        "ASIN, arcsin, arcsin, 0.5, 30",
        "ACOS, arccos, arccos, 0.5, 60",
        "SIN, sin, sin, 30, 0.5",
        "COS, cos, cos, 60, 0.5",
        "LN, ln, ln, 2, 0.693147",
        "EXP, exp, exp, 1, 2.718282"
    })
    void aFunctionHasItsNameInEachLanguageAndWorksInDegrees(
            Operator function, String english, String russian, double argument, double value) {
        assertThat(of(function, A).symbolic(EN)).isEqualTo(english + "(a)");
        assertThat(of(function, A).symbolic(RU)).isEqualTo(russian + "(a)");
        assertThat(of(function, number(argument)).value()).isCloseTo(value, within(1e-6));
    }

    @Test
    void arithmeticIsAsWritten() {
        assertThat(List.of(
                        A.plus(B),
                        A.minus(B),
                        A.times(B),
                        B.over(A),
                        of(Operator.POWER, B, A),
                        of(Operator.POWER, A, B),
                        of(Operator.MAX, B, C, A),
                        of(Operator.MIN, A, B),
                        of(Operator.NEGATE, B),
                        of(Operator.ABS, B),
                        of(Operator.SQRT, number(9)),
                        of(Operator.PI)))
                .map(Formula::value)
                .containsExactly(-1.0, 5.0, -6.0, -1.5, 9.0, 0.125, 2.0, -3.0, 3.0, 3.0, 3.0, Math.PI);
        assertThat(A.over(number(0)).value()).isNaN();
    }

    @ParameterizedTest
    @CsvSource({"ADD, 1", "DIVIDE, 3", "PI, 1", "SQRT, 2"})
    void aWrongNumberOfOperandsIsRefused(Operator operator, int count) {
        assertThatThrownBy(() -> new Operation(operator, Collections.nCopies(count, A)))
                .isInstanceOf(InvalidInputException.class);
    }

    @Test
    void aSymbolHasItsPartsAndItsOwner() {
        Symbol fault = symbol("I_k^(3)", "I_кз^(3)", "Fault");
        assertThat(List.of(fault.base(RU), fault.subscript(RU), fault.superscript(RU)))
                .containsExactly("I", "кз", "(3)");
        assertThat(fault.at("W\n1")).hasToString("I⁽³⁾k[W\\u000A1]").isNotEqualTo(fault);
        assertThat(fault.at("W")).isEqualTo(fault.at("W")).hasSameHashCodeAs(fault.at("W"));
    }

    private static Formula of(Operator operator, Formula... operands) {
        return new Operation(operator, List.of(operands));
    }

    private static Formula variable(String name, double value) {
        return new Variable(symbol(name, name, name), value, NUMBER, Optional.empty());
    }
}

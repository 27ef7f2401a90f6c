package io.github.relaysettings.result;

import static io.github.relaysettings.quantity.Units.amperes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.relaysettings.InvalidInputException;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Operation;
import io.github.relaysettings.formula.Operator;
import io.github.relaysettings.formula.Symbol;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.internal.Samples;
import io.github.relaysettings.quantity.Unit;
import io.github.relaysettings.text.Message;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The parts of a result as values: how they print, compare and hash. */
class ValuesTest {
    @Test
    void keysPrintAsTheirIdsAndFiguresAsEquations() {
        assertThat(Samples.PICKUP).hasToString("test.pickup");
        assertThat(new Coefficient<>("test.load", Samples.LOAD.symbol(), Unit.AMPERE, amperes(100), Samples.RANGE))
                .hasToString("test.load");
        assertThat(new Figure("test.load", Samples.LOAD, Samples.TABLE)).hasToString("Il = 100 A");
        assertThat(Samples.range(Verdict.FAILED)).hasToString("Range: FAILED");
        assertThat(Samples.number(2.5)).hasToString("2.5");
        assertThat(Samples.MARGIN.plus(Samples.LOAD)).hasToString("K + Il");
    }

    @Test
    void whatDiffersHashesDifferently() {
        Symbol load = Samples.LOAD.symbol();
        assertThat(load.at("W1"))
                .isEqualTo(load.at("W1"))
                .hasSameHashCodeAs(load.at("W1"))
                .isNotEqualTo(load.at("W2"))
                .doesNotHaveSameHashCodeAs(load.at("W2"));
        assertThat(Message.verbatim("A"))
                .isNotEqualTo(Message.verbatim("B"))
                .doesNotHaveSameHashCodeAs(Message.verbatim("B"));
        assertThat(Samples.bare("W1", List.of()))
                .hasSameHashCodeAs(Samples.bare("W1", List.of()))
                .doesNotHaveSameHashCodeAs(Samples.bare("W2", List.of()));
    }

    @Test
    void aSymbolMayHaveIndicesAndNoBase() {
        Symbol lower = Samples.symbol("_a", "_а", "Index");
        assertThat(List.of(lower.base(Samples.EN), lower.subscript(Samples.EN))).containsExactly("", "a");
        Symbol upper = Samples.symbol("^0", "^0", "Index");
        assertThat(List.of(upper.base(Samples.EN), upper.superscript(Samples.EN)))
                .containsExactly("", "0");
        assertThat(Samples.symbol("I^(0)", "I^(0)", "Index")).hasToString("I⁽⁰⁾");
    }

    @Test
    void aMessageKeepsItsArgumentsAndShowsAPlaceThatHasNone() {
        Message message = Message.of("pair", "{0} over {1}", "{0} над {1}").with("K1");
        assertThat(message.arguments()).containsExactly("K1");
        assertThat(message).hasToString("K1 over {1}");
    }

    @Test
    void anOperationNeedsItsNumberOfOperands() {
        Formula one = Samples.number(1);
        assertThatThrownBy(() -> new Operation(Operator.ADD, List.of(one))).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> new Operation(Operator.DIVIDE, List.of(one, one, one)))
                .isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> new Operation(Operator.PI, List.of(one))).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> new Operation(Operator.SQRT, List.of())).isInstanceOf(InvalidInputException.class);
    }

    @ParameterizedTest
    @CsvSource({
        "NEGATE, 2, -2",
        "ABS, -2, 2",
        "SIN, 30, 0.5",
        "COS, 60, 0.5",
        "TAN, 45, 1",
        "ASIN, 0.5, 30",
        "ACOS, 0.5, 60",
        "ATAN, 1, 45",
        "LN, 2, 0.693147",
        "EXP, 1, 2.718282"
    })
    void functionsWorkInDegrees(Operator operator, double x, double value) {
        assertThat(new Operation(operator, List.of(Samples.number(x))).value()).isCloseTo(value, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"100, true", "101, false", "1.5, true"})
    void onlyWhatCouldBePerCentIsCalledThat(double value, boolean hinted) {
        var problems = new Problems("Motor", "M");
        problems.between("efficiency", value, 0.1, 1);
        assertThatThrownBy(problems::throwIfAny)
                .matches(refusal -> refusal.toString().contains("not per cent") == hinted);
    }
}

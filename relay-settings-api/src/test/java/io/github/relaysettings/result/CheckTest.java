package io.github.relaysettings.result;

import static io.github.relaysettings.internal.Samples.*;
import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.KILOAMPERE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.relaysettings.formula.Constant;
import io.github.relaysettings.formula.Variable;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckTest {
    @ParameterizedTest
    @CsvSource({
        "2, AT_LEAST, 0.5",
        "1, AT_LEAST, -0.5",
        "2, AT_MOST, -0.5",
        "1, AT_MOST, 0.5",
        "2, EQUAL, -0.5",
        "1, EQUAL, -0.5",
        "1.4999999999999998, AT_LEAST, 0",
        "1.5, AT_MOST, 0"
    })
    void theMarginIsNegativeOnlyOnTheBadSide(double actual, Relation relation, double margin) {
        assertThat(check(actual, relation, number(1.5), Verdict.PASSED).margin())
                .isEqualTo(margin);
    }

    @Test
    void theFiguresAreInTheUnitOfWhatWasFound() {
        var found = new Variable(LOAD.symbol(), 2500, KILOAMPERE, Optional.empty());
        var check = new Check(
                "id",
                "W1",
                TABLE,
                Optional.of(new Check.Comparison(found, Relation.AT_LEAST, new Constant(1000, AMPERE))),
                Verdict.PASSED,
                TABLE,
                Optional.empty());
        assertThat(List.of(check.actual(), check.required(), check.margin())).containsExactly(2.5, 1.0, 1.5);
    }

    @Test
    void aCheckWithoutFiguresSaysSo() {
        assertThatThrownBy(yesOrNo(Verdict.NOT_EVALUATED)::actual)
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("Rule");
    }
}

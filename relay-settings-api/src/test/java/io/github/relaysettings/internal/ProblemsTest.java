package io.github.relaysettings.internal;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.perUnit;
import static io.github.relaysettings.quantity.Units.percent;
import static io.github.relaysettings.quantity.Units.seconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.relaysettings.InvalidInputException;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemsTest {
    private final Problems problems = new Problems("Line", "W1");

    @Test
    void whatIsSoundOrAbsentPasses() {
        problems.requiredName();
        problems.required("a", 1, "one");
        problems.requiredPositive("a", amperes(1));
        problems.positive("a", null);
        problems.notNegative("a", amperes(0));
        problems.between("a", amperes(1), amperes(1), amperes(1));
        problems.between("a", OptionalDouble.empty(), 0, 1);
        problems.between("a", 1, 1, 1);
        problems.percentBetween("a", percent(5), 5, 5);
        problems.notAbove("a", seconds(0.1 + 0.2), "b", seconds(0.3));
        problems.notAbove("a", seconds(1), "b", null);
        problems.throwIfAny();
        assertThat(problems.isEmpty()).isTrue();
    }

    @Test
    void everyProblemIsListedWithItsFieldValueAndRule() {
        problems.required("a", null);
        problems.required("b", null, "the load");
        problems.requiredPositive("c", amperes(0));
        problems.requiredPositive("d", null);
        problems.notNegative("e", seconds(-1));
        problems.between("f", amperes(3), amperes(1), amperes(2));
        problems.between("g", amperes(0), amperes(1), amperes(2));
        problems.percentBetween("h", perUnit(12), 1, 30);
        problems.percentBetween("i", percent(0.12), 1, 30);
        problems.between("j", OptionalDouble.of(80), 0.1, 1);
        problems.between("k", 80, 1, 20);
        problems.between("l", 0.05, 0.1, 1);
        problems.between("m", Double.NaN, 0.1, 1);
        problems.notAbove("n", amperes(2), "limit", amperes(1));

        assertThat(problems.isEmpty()).isFalse();
        assertThat(listed(problems))
                .allMatch(problem -> problem.equipment().equals("Line W1"))
                .map(problem -> problem.field() + " | " + problem.value() + " | " + problem.rule())
                .containsExactly(
                        "a | missing | is required",
                        "b | missing | is required: the load",
                        "c | 0 A | must be above zero",
                        "d | missing | is required",
                        "e | −1 s | must not be negative",
                        "f | 3 A | must be from 1 A to 2 A; check the unit",
                        "g | 0 A | must be from 1 A to 2 A; check the unit",
                        "h | 1200 % | must be from 1 % to 30 %; percent(12) is perUnit(0.12)",
                        "i | 0.12 % | must be from 1 % to 30 %; percent(12) is perUnit(0.12)",
                        "j | 80 | must be from 0.1 to 1: a fraction, not per cent",
                        "k | 80 | must be from 1 to 20",
                        "l | 0.05 | must be from 0.1 to 1",
                        "m | NaN | must be from 0.1 to 1",
                        "n | 2 A | must not exceed limit (1 A)");
    }

    @ParameterizedTest
    @CsvSource({", missing", "' ', blank"})
    void equipmentWithoutANameIsCalledByItsKind(String name, String value) {
        var nameless = new Problems("Line", name);
        nameless.requiredName();
        assertThat(listed(nameless))
                .map(problem -> problem.equipment() + " " + problem.value())
                .containsExactly("Line " + value);
    }

    @Test
    void anIndispensableArgumentIsRefusedAtOnce() {
        assertThat(Problems.given("Line", "ct", "x")).isEqualTo("x");
        assertThatThrownBy(() -> Problems.given("Line", "ct", null))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("Line", "ct", "is required");
    }

    private static List<InvalidInputException.Problem> listed(Problems found) {
        return catchThrowableOfType(InvalidInputException.class, found::throwIfAny)
                .problems();
    }
}

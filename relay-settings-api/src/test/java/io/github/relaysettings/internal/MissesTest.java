package io.github.relaysettings.internal;

import static io.github.relaysettings.internal.Samples.*;
import static io.github.relaysettings.quantity.Unit.NUMBER;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Relation;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.UsedCoefficient;
import io.github.relaysettings.result.Verdict;
import org.junit.jupiter.api.Test;

class MissesTest {
    @Test
    void eachMissedConditionIsACheckWithAnIdOfItsOwn() {
        Setting<Current> setting = pickup(
                1200,
                bound("Feeder", Relation.AT_LEAST, LOAD, Verdict.PASSED),
                bound("Feeder", Relation.AT_LEAST, number(1300), Verdict.FAILED),
                bound("Usual", Relation.RECOMMENDED, number(500), Verdict.WARNING),
                range(Verdict.FAILED));
        assertThat(Misses.of(setting, "W1"))
                .map(check -> check.id() + " | " + check)
                .containsExactly(
                        "test.pickup.feeder-2 | W1 — Pickup. Feeder: Ip = 1200 A < 1300 A, FAILED",
                        "test.pickup.usual | W1 — Pickup. Usual: Ip = 1200 A ≠ 500 A, WARNING",
                        "test.pickup.range | W1 — Pickup. Range: Ip = 1200 A > 1000 A, FAILED");
        assertThat(Misses.of(setting, "W1").get(1).comparison().orElseThrow().relation())
                .isEqualTo(Relation.EQUAL);
    }

    @Test
    void aValueOffTheStepHasNoFiguresToCompare() {
        assertThat(Misses.of(pickup(20.5, range(Verdict.FAILED)), "W1"))
                .singleElement()
                .matches(check -> check.comparison().isEmpty());
    }

    @Test
    void aCoefficientBelowItsBandIsAWarning() {
        Check check = Misses.of(new UsedCoefficient("test.margin", MARGIN, Range.from(1.3, NUMBER), true), "W1", TABLE);
        assertThat(check.id()).isEqualTo("test.margin.band");
        assertThat(check)
                .hasToString(
                        "W1 — Margin: K = 1.2 < 1.3, WARNING. The value is used, but the method allows 1.3 or more.");
    }
}

package io.github.relaysettings.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import io.github.relaysettings.InvalidInputException;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.Verdict;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** Assertions on results, in the terms of the worked examples. */
public final class Expect {
    public static final Locale RU = Locale.forLanguageTag("ru");

    private Expect() {}

    /** The value rounds to the figure as written: {@code "8.256"} allows ±0.0005. */
    public static void figure(double actual, String written) {
        double half = 0.5000001 * Math.pow(10, -new BigDecimal(written).scale());
        assertThat(actual).isCloseTo(Double.parseDouble(written), within(half));
    }

    /** The setting is exactly this, in its own unit, and its rows' formulas give these figures, in order. */
    public static void set(Setting<?> setting, double value, String... bounds) {
        assertThat(setting.amount().value()).as(setting.id()).isEqualTo(value);
        if (bounds.length > 0) {
            List<Double> figures = setting.conditions().stream()
                    .flatMap(condition -> condition.formula().stream())
                    .map(formula -> setting.key().unit().fromBase(formula.value()))
                    .toList();
            assertThat(figures).as(setting.id()).hasSameSizeAs(bounds);
            for (int i = 0; i < bounds.length; i++) {
                figure(figures.get(i), bounds[i]);
            }
        }
    }

    public static void check(Check check, String actual, Verdict verdict) {
        figure(check.actual(), actual);
        assertThat(check.verdict()).as(check.id()).isEqualTo(verdict);
    }

    /** The check lacks data and names this input. */
    public static void lacks(Check check, String input) {
        assertThat(check.verdict()).as(check.id()).isEqualTo(Verdict.NOT_EVALUATED);
        assertThat(check.remark().orElseThrow().toString()).contains(input);
    }

    /** One exception names exactly these fields. */
    public static InvalidInputException refused(Runnable action, String... fields) {
        var refusal = catchThrowableOfType(InvalidInputException.class, action::run);
        assertThat(refusal).as("a refusal of %s", List.of(fields)).isNotNull();
        assertThat(refusal.problems())
                .extracting(InvalidInputException.Problem::field)
                .containsExactlyInAnyOrder(fields);
        return refusal;
    }
}

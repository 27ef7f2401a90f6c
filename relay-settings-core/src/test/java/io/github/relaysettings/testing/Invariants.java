package io.github.relaysettings.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Operation;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Condition;
import io.github.relaysettings.result.Figure;
import io.github.relaysettings.result.Plot;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Relation;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.result.Step;
import io.github.relaysettings.result.Verdict;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What holds for every result of every calculator, judged from the public API alone. */
public final class Invariants {
    /** A miss by more than this must fail and one by less than {@link #LEAST_NOISE} must pass; between, either. */
    private static final double NOISE = 1e-10;

    private static final double LEAST_NOISE = 1e-12;
    private static final List<Locale> LANGUAGES = List.of(Locale.ENGLISH, Expect.RU);
    private static final Pattern UNFINISHED =
            Pattern.compile("\\{\\d}|NaN|Infinity|\\bnull\\b|Optional\\[|@[0-9a-f]{6}");

    private Invariants() {}

    /** Each value is on its step and meets each bound, or else a check of the result says which it misses. */
    public static void valuesMeetTheirConditions(Settings result) {
        for (Calculation part : result.calculation().andParts()) {
            List<Check> checks = part.checks();
            for (Setting<?> setting : part.settings()) {
                assertThat(setting.conditions()).contains(setting.governing());
                for (Condition condition : setting.conditions()) {
                    meets(setting, condition);
                }
                long missed = setting.conditions().stream()
                        .filter(row -> row.verdict() != Verdict.PASSED)
                        .count();
                assertThat(checks.stream().filter(check -> check.id().startsWith(setting.id() + ".")))
                        .hasSizeGreaterThanOrEqualTo((int) missed);
            }
        }
        assertThat(result.passed()).isEqualTo(result.failures().isEmpty());
    }

    private static void meets(Setting<?> setting, Condition condition) {
        double value = setting.value().inBaseUnit();
        boolean passed = condition.verdict() == Verdict.PASSED;
        holds(value, condition, passed ? NOISE : LEAST_NOISE)
                .ifPresent(expected -> assertThat(passed)
                        .as("%s: %s", setting.id(), condition.reason())
                        .isEqualTo(expected));
        boolean hasData = condition.formula().isPresent() || condition.range().isPresent();
        assertThat(condition.verdict() != Verdict.NOT_EVALUATED).isEqualTo(hasData);
    }

    private static Optional<Boolean> holds(double value, Condition condition, double noise) {
        return switch (condition.relation()) {
            case AT_LEAST -> condition.formula().map(bound -> reaches(value, bound.value(), noise));
            case AT_MOST -> condition.formula().map(bound -> reaches(bound.value(), value, noise));
            case WITHIN -> condition.range().map(range -> isSettable(value, range, noise));
            default -> Optional.empty();
        };
    }

    private static boolean isSettable(double value, Range range, double noise) {
        return reaches(value, range.min().inBaseUnit(), noise)
                && range.max()
                        .map(max -> reaches(max.inBaseUnit(), value, noise))
                        .orElse(true)
                && range.step()
                        .map(step -> Math.rint(value / step.inBaseUnit()) * step.inBaseUnit())
                        .map(nearest -> reaches(value, nearest, noise) && reaches(nearest, value, noise))
                        .orElse(true);
    }

    private static boolean reaches(double value, double bound, double noise) {
        return value >= bound - noise * Math.max(Math.abs(bound), 1e-3);
    }

    /** A check passes exactly when its figure reaches the threshold, and one without data names the data. */
    public static void verdictsFollowTheFigures(Settings result) {
        for (Check check : result.checks()) {
            check.comparison()
                    .filter(figures -> figures.relation() != Relation.EQUAL)
                    .ifPresent(figures -> {
                        boolean holds = check.verdict() == Verdict.PASSED;
                        double above = figures.relation() == Relation.AT_LEAST ? check.actual() : check.required();
                        double below = figures.relation() == Relation.AT_LEAST ? check.required() : check.actual();
                        assertThat(holds).as(check.id()).isEqualTo(reaches(above, below, holds ? NOISE : LEAST_NOISE));
                        assertThat(check.margin() >= 0).as(check.id()).isEqualTo(holds);
                    });
            if (check.verdict() == Verdict.NOT_EVALUATED) {
                assertThat(check.remark()).as(check.id()).isPresent();
            }
        }
    }

    public static void idsAreUnique(Settings result) {
        for (Calculation part : result.calculation().andParts()) {
            assertThat(part.steps()).extracting(Step::id).doesNotHaveDuplicates();
        }
    }

    /** Every figure is finite, cards and plots included. */
    public static void allIsFinite(Settings result) {
        assertThat(formulas(result)).allMatch(formula -> Double.isFinite(formula.value()));
        for (Calculation part : result.calculation().andParts()) {
            assertThat(part.inputs()).allMatch(input -> Double.isFinite(input.value()));
            part.cards().forEach(card -> assertThat(card.rows()).isNotEmpty());
            for (Plot plot : part.plots()) {
                assertThat(plot.series()).isNotEmpty();
                if (plot.scale() == Plot.Scale.LOGARITHMIC) {
                    plot.series()
                            .forEach(series ->
                                    assertThat(series.points()).allMatch(point -> point.x() > 0 && point.y() > 0));
                }
            }
        }
    }

    /** Both languages are whole, and each printed substitution gives the printed result. */
    public static void printsTruly(Settings result) {
        assertThat(result.toString())
                .contains(result.calculation().title().toString(), "Result: ")
                .doesNotContainPattern(UNFINISHED);
        for (Locale locale : LANGUAGES) {
            String note = result.explain(locale);
            assertThat(note).doesNotContainPattern(UNFINISHED);
            assertThat(result.summary(locale)).doesNotContainPattern(UNFINISHED);
            result.cards().forEach(card -> assertThat(card.text(locale)).doesNotContainPattern(UNFINISHED));
            for (Formula formula : formulas(result)) {
                if (formula instanceof Variable variable) {
                    assertThat(variable.symbol().name().text(locale)).doesNotContainPattern(UNFINISHED);
                }
                String printed = formula.substituted(locale);
                assertThat(PrintedArithmetic.gives(printed, formula.value()))
                        .as("%s = %s", printed, formula.value())
                        .isTrue();
                assertThat(!(formula instanceof Operation) || note.contains(printed))
                        .as("the note has %s", printed)
                        .isTrue();
            }
        }
    }

    /** The advice of a missed check, which a sound result seldom shows, has all its arguments. */
    public static void adviceIsFilledIn(Settings result) {
        for (Check check : result.checks()) {
            check.remark().ifPresent(advice -> {
                for (Locale locale : LANGUAGES) {
                    assertThat(advice.text(locale)).as(check.id()).doesNotContainPattern(UNFINISHED);
                }
            });
        }
    }

    /** Every formula of the result, with the definitions of their variables. */
    public static Set<Formula> formulas(Settings result) {
        Set<Formula> found = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Calculation part : result.calculation().andParts()) {
            for (Step step : part.steps()) {
                if (step instanceof Setting<?> setting) {
                    setting.conditions().forEach(row -> row.formula().ifPresent(formula -> add(formula, found)));
                } else if (step instanceof Figure figure) {
                    add(figure.variable(), found);
                } else if (step instanceof Check check && check.comparison().isPresent()) {
                    add(check.comparison().get().actual(), found);
                    add(check.comparison().get().required(), found);
                }
            }
        }
        return found;
    }

    private static void add(Formula formula, Set<Formula> found) {
        if (found.add(formula)) {
            addDefinitions(formula, found);
        }
    }

    private static void addDefinitions(Formula formula, Set<Formula> found) {
        if (formula instanceof Operation operation) {
            operation.operands().forEach(operand -> addDefinitions(operand, found));
        } else if (formula instanceof Variable variable) {
            variable.definition().ifPresent(definition -> add(definition, found));
        }
    }
}

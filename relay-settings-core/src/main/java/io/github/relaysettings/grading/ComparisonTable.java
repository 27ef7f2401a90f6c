package io.github.relaysettings.grading;

import static io.github.relaysettings.quantity.Unit.SECOND;
import static io.github.relaysettings.worksheet.Formulas.TWO;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Symbol;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.grading.common.TimeCurrentPlot;
import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Plot;
import io.github.relaysettings.worksheet.Sensitivity;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Ranks one stage's curves by clearing time. */
final class ComparisonTable {
    private final StageInputs given;
    private final CurveComparison.Criterion criterion;
    private final Worksheet sheet;
    private final Variable greatestFault;
    private final Formula leastFault;

    /** The time is infinite for a stage that does not trip. */
    private record Entry(TimeOvercurrentSettings stage, double time) {}

    ComparisonTable(StageInputs given, CurveComparison.Criterion criterion, Overrides overrides) {
        this.given = given;
        this.criterion = criterion;
        this.sheet = new Worksheet(CurveComparison.KEYS, given.name(), Paper.METHOD, overrides).cite(Paper.OWN_RULE);
        sheet.given("given.criterion." + criterion.name());
        this.greatestFault = sheet.input("greatest-fault", given.greatestFault());
        this.leastFault = Sensitivity.leastCurrent(sheet, "least-fault", given.farEndFault())
                .orElseThrow();
    }

    CurveComparisonSettings calculate(List<TimeOvercurrentSettings> stages) {
        var entries = new ArrayList<Entry>();
        for (TimeOvercurrentSettings stage : stages) {
            entries.add(new Entry(stage, time(stage, String.valueOf(entries.size() + 1))));
        }
        entries.sort(
                Comparator.comparing((Entry entry) -> !entry.stage().passed()).thenComparingDouble(Entry::time));
        List<TimeOvercurrentSettings> ranking =
                entries.stream().map(Entry::stage).toList();
        TimeOvercurrentSettings best = ranking.get(0);

        sheet.check("usable")
                .each("best", best.curve().name())
                .otherwise("usable.advice")
                .holds(best.passed());
        if (best.passed()) {
            sheet.note("note.recommended", best.curve().name());
        }
        for (TimeOvercurrentSettings stage : stages) {
            if (!stage.passed()) {
                sheet.note(
                        "note.failed",
                        stage.curve().name(),
                        stage.failures().stream().map(Check::title).distinct().toList());
            }
        }
        sheet.part(best.calculation());
        sheet.plots(plots(given, leastFault, ranking));
        return new CurveComparisonSettings(best, ranking, sheet.finish());
    }

    private double time(TimeOvercurrentSettings stage, String number) {
        Optional<Formula> first = timeAt("time-at-greatest", greatestFault, stage, number);
        Optional<Formula> last = timeAt("time-at-least", leastFault, stage, number);
        Optional<Formula> time = switch (criterion) {
            case LARGEST_FAULT -> first;
            case LEAST_FAULT -> last;
            case MEAN -> first.flatMap(one -> last.map(other -> one.plus(other).over(TWO)));
        };
        Symbol symbol = Symbol.of(
                        "t",
                        "t",
                        stage.passed()
                                ? stage.curve().name()
                                : sheet.text("ruled-out", stage.curve().name()))
                .at(number);
        return time.map(formula -> Decimals.tidy(sheet.figure("time." + number, sheet.let(symbol, SECOND, formula))
                        .value()))
                .orElse(Double.POSITIVE_INFINITY);
    }

    private Optional<Formula> timeAt(String key, Formula fault, TimeOvercurrentSettings stage, String number) {
        Variable pickup =
                Paper.found(sheet.symbol("pickup").at(number), stage.pickup().value());
        Variable delay = Paper.found(
                sheet.symbol(stage.curve().isDefinite() ? "delay" : "time-multiplier")
                        .at(number),
                stage.delay().value());
        return Stages.time(stage.curve(), delay, fault, pickup)
                .map(time -> sheet.let(sheet.symbol(key).at(number), SECOND, time));
    }

    private static Supplier<List<Plot>> plots(
            StageInputs given, Formula leastFault, List<TimeOvercurrentSettings> ranking) {
        return () -> {
            TimeCurrentPlot chart = ZoneChart.of(given, Optional.of(leastFault));
            ranking.forEach(stage -> chart.device(stage.curve().name(), stage.characteristic()));
            return List.of(chart.plot(
                    "grading.curve-comparison.chart",
                    CurveComparison.KEYS.texts().message("plot.title")));
        };
    }
}

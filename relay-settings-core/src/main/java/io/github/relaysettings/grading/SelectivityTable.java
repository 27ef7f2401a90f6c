package io.github.relaysettings.grading;

import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.SECOND;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.grading.common.CurrentSpan;
import io.github.relaysettings.grading.common.GradingPoint;
import io.github.relaysettings.grading.common.Margin;
import io.github.relaysettings.grading.common.TimeCurrentPlot;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Plot;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** The proof that one pair of devices is selective. */
final class SelectivityTable {
    private final Characteristic upstream;
    private final DownstreamDevice downstream;
    private final Worksheet sheet;
    private final PairTerms terms;

    SelectivityTable(Characteristic upstream, DownstreamDevice downstream, Overrides overrides) {
        this.upstream = upstream;
        this.downstream = downstream;
        this.sheet = new Worksheet(Selectivity.KEYS, subject(upstream, downstream), Paper.METHOD, overrides)
                .cite(Paper.PROSE);
        this.terms = new PairTerms(sheet, downstream, "");
    }

    static String subject(Characteristic upstream, DownstreamDevice downstream) {
        return upstream.name() + " / " + downstream.device.name();
    }

    /** The function puts Δt on this sheet, as a coefficient of its own or as an input from a larger calculation. */
    SelectivitySettings calculate(Function<Worksheet, Variable> gradingMargin) {
        listInputs();
        Margin found = downstream.search().margin(upstream);
        List<Range> unguarded = ranges(found.unguarded());
        List<Range> unjudged = ranges(found.unjudged());

        Check margin = margin(found, gradingMargin.apply(sheet));
        Check pickupOrder = sheet.check("pickup-order")
                .otherwise("pickup-order.advice", inWords(found.unguarded()))
                .holds(unguarded.isEmpty());
        Check coverage = unjudged.isEmpty()
                ? sheet.check("coverage").holds(true)
                : sheet.check("coverage").notEvaluated(sheet.text("coverage.lacking", inWords(found.unjudged())));
        sheet.plots(plots(upstream, downstream, found));
        return new SelectivitySettings(
                margin,
                found.tightest().map(GradingPoint::current),
                pickupOrder,
                unguarded,
                coverage,
                unjudged,
                sheet.finish());
    }

    private void listInputs() {
        sheet.given("given.upstream", Stages.describe(upstream));
        terms.listGivens();
        terms.input("max-fault", downstream.maxFault);
        if (downstream.minFault != null) {
            terms.input("min-fault", downstream.minFault);
        }
        if (downstream.otherLoad != null) {
            terms.input("other-load", downstream.otherLoad);
            sheet.note("note.load");
        }
    }

    private Check margin(Margin found, Variable required) {
        if (found.tightest().isEmpty()) {
            return found.unjudged().isEmpty() && found.unguarded().isEmpty()
                    ? sheet.check("margin")
                            .advisory()
                            .otherwise("margin.out-of-reach")
                            .holds(false)
                    : sheet.check("margin").notEvaluated(sheet.text("margin.unknown"));
        }
        GradingPoint point = found.tightest().get();
        Variable fault = terms.fault(point);
        boolean belowStep = downstream
                .device
                .latest(point.current())
                .time()
                .filter(time ->
                        time.inSeconds() < (1 - 1e-6) * point.downstreamTime().inSeconds())
                .isPresent();
        if (belowStep) {
            sheet.note("note.step", point.current());
        }
        return sheet.check("margin")
                .of(SECOND, terms.upstreamTime(point, fault).minus(terms.downstreamTime(point, fault)))
                .otherwise("margin.advice")
                .atLeast(required);
    }

    private static List<Message> inWords(List<CurrentSpan> spans) {
        return spans.stream().map(CurrentSpan::describe).toList();
    }

    private static List<Range> ranges(List<CurrentSpan> spans) {
        return spans.stream()
                .map(span -> Range.of(span.from().inAmperes(), span.to().inAmperes(), AMPERE))
                .toList();
    }

    private static Supplier<List<Plot>> plots(Characteristic upstream, DownstreamDevice downstream, Margin found) {
        return () -> {
            var chart = new TimeCurrentPlot()
                    .device(upstream)
                    .device(downstream.device)
                    .fault(Paper.TEXTS.message("plot.greatest"), downstream.maxFault);
            if (downstream.minFault != null) {
                chart.fault(Paper.TEXTS.message("plot.least"), downstream.minFault);
            }
            return List.of(chart.margin(found).plot("grading.selectivity.chart", Paper.TEXTS.message("plot.title")));
        };
    }
}

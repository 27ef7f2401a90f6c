package io.github.relaysettings.grading;

import static io.github.relaysettings.quantity.Units.amperes;

import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.grading.common.TimeCurrentPlot;
import java.util.Optional;

/** The part of a stage's chart that does not depend on its curve. */
final class ZoneChart {
    private ZoneChart() {}

    static TimeCurrentPlot of(StageInputs given, Optional<Formula> leastFault) {
        var chart = new TimeCurrentPlot().fault(Paper.TEXTS.message("plot.greatest"), given.greatestFault());
        leastFault.ifPresent(fault -> chart.fault(Paper.TEXTS.message("plot.least"), amperes(fault.value())));
        given.downstream().forEach(downstream -> chart.device(downstream.device));
        if (given.selfStart() != null) {
            chart.line(
                    TimeOvercurrent.KEYS.texts().message("plot.self-start"),
                    given.selfStart().outline());
        }
        return chart;
    }
}

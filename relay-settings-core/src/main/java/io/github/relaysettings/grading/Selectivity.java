package io.github.relaysettings.grading;

import io.github.relaysettings.calculator.Calculator;
import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.worksheet.Inputs;
import io.github.relaysettings.worksheet.Keys;

/**
 * Checks that a downstream device trips before an upstream one, by the grading margin, at every current that it can
 * carry (проверка селективности). Every stage counts, so an upstream cut-off that reaches past the downstream device
 * fails. Currents outside the points of a fuse or breaker are named as not evaluated. It needs only the two devices.
 */
public final class Selectivity extends Calculator<Selectivity, SelectivitySettings> {
    static final Keys KEYS = Paper.keys("selectivity", Selectivity.class);

    /** Δt: 0.3 s, and down to 0.15 s between definite-time stages; see also {@link #electromechanical()}. */
    public static final Coefficient<Time> GRADING_MARGIN = Paper.gradingMarginKey(KEYS);

    private final Characteristic upstream;
    private final DownstreamDevice downstream;
    private boolean electromechanical;

    Selectivity(Characteristic upstream, DownstreamDevice downstream) {
        var problems = new Problems("Selectivity", null);
        problems.required("upstream", upstream);
        problems.required("downstream", downstream);
        problems.throwIfAny();
        this.upstream = upstream;
        this.downstream = downstream;
    }

    /** A relay is electromechanical: Δt is 0.6 s (0.4–0.6) between definite-time stages, otherwise 1 s (0.6–1). */
    public Selectivity electromechanical() {
        electromechanical = true;
        return this;
    }

    @Override
    public SelectivitySettings calculate() {
        var problems = Inputs.problems("Selectivity", SelectivityTable.subject(upstream, downstream), overrides());
        Stages.check(problems, "upstream", upstream);
        downstream.check(problems);
        problems.throwIfAny();
        boolean allDefinite = Stages.allDefinite(upstream) && Stages.allDefinite(downstream.device);
        return new SelectivityTable(upstream, downstream, overrides())
                .calculate(sheet -> Paper.gradingMargin(sheet, GRADING_MARGIN, electromechanical, allDefinite));
    }
}

package io.github.relaysettings.grading;

import io.github.relaysettings.calculator.Calculator;
import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.worksheet.Keys;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Sets one stage on each of several curves and recommends the one that clears the faults of its main zone soonest while
 * meeting every condition. The stage's own curve is ignored; its coefficients and an accepted pickup apply to all.
 * It needs a stage with the inputs that {@link TimeOvercurrent} needs.
 */
public final class CurveComparison extends Calculator<CurveComparison, CurveComparisonSettings> {
    static final Keys KEYS = Paper.keys("curve-comparison", CurveComparison.class);

    /** Which time decides. Inverse curves tend to win at large currents and definite time at small ones. */
    public enum Criterion {
        /** The mean of the other two. The default. */
        MEAN,
        /** The time at the largest fault of the main zone, which does the most damage. */
        LARGEST_FAULT,
        /** The time at the least fault of the main zone, which is the longest. */
        LEAST_FAULT
    }

    private final TimeOvercurrent stage;
    private List<Curve> curves = Curve.standard();
    private Criterion criterion = Criterion.MEAN;

    CurveComparison(TimeOvercurrent stage) {
        this.stage = Problems.given("Curve comparison", "stage", stage);
    }

    /** The curves that the relay offers, the preferred first; by default {@link Curve#standard()}. */
    public CurveComparison curves(Curve... curves) {
        this.curves = Arrays.stream(Problems.given("Curve comparison", "curves", curves))
                .distinct()
                .toList();
        return this;
    }

    /** Which time decides. */
    public CurveComparison by(Criterion criterion) {
        this.criterion = criterion;
        return this;
    }

    @Override
    public CurveComparisonSettings calculate() {
        var problems = stage.comparisonProblems();
        problems.check(
                !curves.isEmpty() && curves.stream().allMatch(Objects::nonNull),
                "curves",
                curves,
                "must be one curve or more");
        problems.required("by", criterion);
        problems.throwIfAny();
        return new ComparisonTable(stage.given(), criterion, overrides())
                .calculate(curves.stream().map(stage::calculateOn).toList());
    }
}

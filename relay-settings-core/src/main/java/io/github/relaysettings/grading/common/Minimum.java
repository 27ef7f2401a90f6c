package io.github.relaysettings.grading.common;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;

/** Finds the least value of a smooth function of current that may have several dips: a grid, then Brent in each dip. */
final class Minimum {
    /** Each node of the grid is at most this many times as far from the pole as the one before. */
    private static final double SPACING = StrictMath.log(1.4);

    private static final int LEAST_CELLS = 4;

    /** A node this share of a cell inside each end shows whether the function dips before it gets there. */
    private static final double PROBE = 1e-5;

    private static final MaxEval MAX_EVALUATIONS = new MaxEval(500);

    private Minimum() {}

    /**
     * Where the function is least, ends included.
     *
     * @param pole a current below the range, towards which the function changes ever faster
     */
    static double at(DoubleUnaryOperator function, double from, double to, double pole) {
        double[] nodes = grid(from, to, pole);
        var values = new double[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            values[i] = function.applyAsDouble(nodes[i]);
        }
        int last = nodes.length - 1;
        double best = values[0] < values[last] ? from : to;
        double least = Math.min(values[0], values[last]);
        for (int i = 1; i < last; i++) {
            if (values[i] < values[i - 1]
                    && values[i] <= values[i + 1]
                    && nodes[i - 1] < nodes[i]
                    && nodes[i] < nodes[i + 1]) {
                UnivariatePointValuePair dip = new BrentOptimizer(1e-9, 1e-12)
                        .optimize(
                                MAX_EVALUATIONS,
                                GoalType.MINIMIZE,
                                new UnivariateObjectiveFunction(function::applyAsDouble),
                                new SearchInterval(nodes[i - 1], nodes[i + 1], nodes[i]));
                if (dip.getValue() < least) {
                    best = dip.getPoint();
                    least = dip.getValue();
                }
            }
        }
        return best;
    }

    private static double[] grid(double from, double to, double pole) {
        double width = StrictMath.log((to - pole) / (from - pole));
        int cells = Math.max(LEAST_CELLS, (int) Math.ceil(width / SPACING));
        double ratio = StrictMath.exp(width / cells);
        var nodes = new double[cells + 3];
        double distance = from - pole;
        for (int i = 2; i <= cells; i++) {
            distance *= ratio;
            nodes[i] = pole + distance;
        }
        nodes[0] = from;
        nodes[1] = from + PROBE * (nodes[2] - from);
        nodes[cells + 1] = to - PROBE * (to - nodes[cells]);
        nodes[cells + 2] = to;
        return nodes;
    }
}

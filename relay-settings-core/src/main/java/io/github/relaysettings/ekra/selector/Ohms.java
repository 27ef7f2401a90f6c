package io.github.relaysettings.ekra.selector;

import static io.github.relaysettings.quantity.Unit.OHM;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.result.Range;

/** The selector's ranges in secondary ohms, and rounding that keeps a side off a box. */
record Ohms(double min, double max) {
    static final double STEP = 0.01;

    /** Far above the noise of the geometry and far below a step. */
    private static final double CLEARANCE = 1e-6;

    /** Appendix 1 gives the ranges for 1 A. */
    static Ohms ofReach(CT ct) {
        return scaled(5, 500, ct);
    }

    static Ohms ofOthers(CT ct) {
        return scaled(1, 250, ct);
    }

    private static Ohms scaled(double min, double max, CT ct) {
        double rated = ct.secondary().inAmperes();
        return new Ohms(min / rated, max / rated);
    }

    /** The highest step that lies strictly below the limit. */
    static double clearBelow(double limit) {
        return Decimals.roundDown(limit - CLEARANCE, STEP);
    }

    /** The lowest step that lies strictly above the limit. */
    static double clearAbove(double limit) {
        return Decimals.roundUp(limit + CLEARANCE, STEP);
    }

    /** Whether the limit falls on a step, so that a setting equal to it would touch the box. */
    static boolean isOnStep(double limit) {
        return clearAbove(limit) - clearBelow(limit) > 1.5 * STEP;
    }

    double nearest(double value) {
        return Math.max(min, Math.min(max, Decimals.roundNearest(value, STEP)));
    }

    Range range() {
        return Range.of(min, max, STEP, OHM);
    }
}

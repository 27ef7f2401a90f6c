package io.github.relaysettings.ekra.selector;

import io.github.relaysettings.ekra.common.SecondaryRange;
import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.quantity.Impedance;

/** A range of the selector in primary ohms, and rounding that keeps a side off a box. */
record Ohms(double min, double max, double step) {
    /** A share of the step that is far above the noise of the geometry. */
    private static final double CLEARANCE = 1e-4;

    static Ohms of(SecondaryRange<Impedance> range) {
        return new Ohms(range.toPrimary(range.min()), range.toPrimary(range.max()), range.primaryStep());
    }

    /** The highest step that lies strictly below the limit. */
    double clearBelow(double limit) {
        return Decimals.roundDown(limit - CLEARANCE * step, step);
    }

    /** The lowest step that lies strictly above the limit. */
    double clearAbove(double limit) {
        return Decimals.roundUp(limit + CLEARANCE * step, step);
    }

    /** Whether the limit falls on a step, so that a setting equal to it would touch the box. */
    boolean isOnStep(double limit) {
        return clearAbove(limit) - clearBelow(limit) > 1.5 * step;
    }

    double nearest(double value) {
        return Math.max(min, Math.min(max, Decimals.roundNearest(value, step)));
    }
}

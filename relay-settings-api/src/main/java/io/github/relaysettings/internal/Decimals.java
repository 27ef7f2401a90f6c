package io.github.relaysettings.internal;

/** Keeps binary floating point from showing through decimal figures. */
public final class Decimals {
    /** Two figures closer than this share of their size are the same figure. */
    private static final double NOISE = 1e-11;

    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private Decimals() {}

    /** Moves the decimal point, so that 1.3 kA is exactly 1300 A. */
    public static double shift(double value, int places) {
        if (places == 0) {
            return value;
        }
        return tidy(places > 0 ? value * POWERS_OF_TEN[places] : value / POWERS_OF_TEN[-places]);
    }

    /** The nearest number of 15 significant digits, which drops the noise of one operation. */
    public static double tidy(double value) {
        double size = Math.abs(value);
        if (size < 1e-8 || !(size < 1e15) || value == Math.rint(value)) {
            return value + 0.0;
        }
        // log10(2) ≈ 0.3 gives a start at most two places too far.
        int places = Math.min(22, 15 - (int) Math.floor(0.3 * Math.getExponent(size)));
        while (size * POWERS_OF_TEN[places] >= 1e15) {
            places--;
        }
        return Math.rint(value * POWERS_OF_TEN[places]) / POWERS_OF_TEN[places];
    }

    /** Whether {@code value ≥ bound}, noise aside. */
    public static boolean atLeast(double value, double bound) {
        return value >= bound - NOISE * Math.max(Math.abs(bound), 1e-3);
    }

    /** Whether {@code value ≤ bound}, noise aside. */
    public static boolean atMost(double value, double bound) {
        return atLeast(-value, -bound);
    }

    public static boolean same(double value, double other) {
        return atLeast(value, other) && atMost(value, other);
    }

    /** The least multiple of the step that is {@link #atLeast} the value. */
    public static double roundUp(double value, double step) {
        double steps = Math.rint(value / step);
        double nearest = tidy(steps * step);
        return atLeast(nearest, value) ? nearest : tidy((steps + 1) * step);
    }

    /** The greatest multiple of the step that is {@link #atMost} the value. */
    public static double roundDown(double value, double step) {
        return 0.0 - roundUp(-value, step);
    }

    /** The nearest multiple of the step; a half goes up, as it does on paper. */
    public static double roundNearest(double value, double step) {
        return roundDown(value + step / 2, step);
    }
}

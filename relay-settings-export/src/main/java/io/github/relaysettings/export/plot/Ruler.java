package io.github.relaysettings.export.plot;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** The range of an axis with its grid lines and labelled values. */
record Ruler(double min, double max, boolean logarithmic, List<Double> grid, List<Double> labelled) {
    private static final int[] ROUND = {1, 2, 5};
    private static final int LINEAR_TICKS = 9;

    /** From 0 at the least value to 1 at the greatest. */
    double share(double value) {
        if (!logarithmic) {
            return (value - min) / (max - min);
        }
        return (StrictMath.log(Math.max(value, min)) - StrictMath.log(min))
                / (StrictMath.log(max) - StrictMath.log(min));
    }

    /** A round range that holds zero and the data, with room to spare. */
    static Ruler linear(DoubleSummaryStatistics data) {
        double low = 1.05 * Math.min(0, data.getMin());
        double high = 1.05 * Math.max(0, data.getMax());
        if (high - low < 1e-300) {
            high = 1;
        }
        double step = step(high - low);
        return linear(Math.floor(low / step) * step, Math.ceil(high / step) * step, step);
    }

    /** Exactly this range. */
    static Ruler linear(double min, double max, double step) {
        List<Double> ticks = IntStream.rangeClosed(
                        (int) Math.ceil(min / step - 1e-9), (int) Math.floor(max / step + 1e-9))
                .mapToObj(i -> i * step)
                .toList();
        return new Ruler(min, max, false, ticks, ticks);
    }

    /** A round step that divides a span into a few parts. */
    static double step(double span) {
        return round(roundIndex(span / LINEAR_TICKS) + 1);
    }

    /**
     * A range between two of 1, 2, 5, 10…
     *
     * @param labels how many labels the axis has room for
     */
    static Ruler logarithmic(DoubleSummaryStatistics data, double labels) {
        int first = data.getCount() == 0 ? 0 : roundIndex(data.getMin() / 1.1);
        int last = data.getCount() == 0 ? ROUND.length : roundIndex(data.getMax() * 0.999) + 1;
        double perDecade = labels * ROUND.length / (last - first);
        int decadesPerLabel = (int) Math.ceil(1 / perDecade);
        var grid = new ArrayList<Double>();
        var labelled = new ArrayList<Double>();
        for (int decade = Math.floorDiv(first, ROUND.length); decade <= Math.floorDiv(last, ROUND.length); decade++) {
            for (int digit = 1; digit <= (decadesPerLabel == 1 ? 9 : 1); digit++) {
                double value = digit * StrictMath.pow(10, decade);
                if (value >= round(first) && value <= round(last)) {
                    grid.add(value);
                    // 1 and 2 are 0.3 of a decade apart.
                    if (digit == 1
                            ? decade % decadesPerLabel == 0
                            : (digit == 2 || digit == 5) && 0.3 * perDecade >= 1) {
                        labelled.add(value);
                    }
                }
            }
        }
        return new Ruler(round(first), round(last), true, grid, labelled);
    }

    /** Counts through 1, 2, 5, 10, 20…, with 1 at index 0. */
    private static double round(int index) {
        return ROUND[Math.floorMod(index, ROUND.length)] * StrictMath.pow(10, Math.floorDiv(index, ROUND.length));
    }

    private static int roundIndex(double value) {
        int index = ROUND.length * (int) Math.floor(StrictMath.log10(Math.max(1e-300, Math.min(value, 1e300))));
        return index + (round(index + 2) <= value ? 2 : round(index + 1) <= value ? 1 : 0);
    }
}

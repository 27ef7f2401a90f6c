package io.github.relaysettings.worksheet;

import static io.github.relaysettings.quantity.Unit.PER_UNIT;
import static io.github.relaysettings.quantity.Units.perUnit;

import io.github.relaysettings.result.DifferentialCharacteristic;
import io.github.relaysettings.result.Plot;
import io.github.relaysettings.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** The chart of a differential characteristic with the points that it was designed for. */
public final class DifferentialPlot {
    /** How far the chart runs past its last corner or point. */
    private static final double HEADROOM = 1.15;

    private DifferentialPlot() {}

    /** A design point, in per unit. */
    public static Plot.Series point(Message label, double restraint, double differential) {
        return new Plot.Series(label, Plot.Shape.POINTS, List.of(new Plot.Point(restraint, differential)));
    }

    public static Plot of(
            String id, Message title, DifferentialCharacteristic characteristic, List<Plot.Series> points) {
        var corners = new TreeSet<Double>(List.of(0.0));
        characteristic.segments().forEach(segment -> corners.add(segment.knee().inPerUnit()));
        corners.addAll(whereItMeetsTheHighSet(characteristic));
        double farthest = points.stream()
                .flatMap(series -> series.points().stream())
                .mapToDouble(Plot.Point::x)
                .reduce(Math.max(corners.last(), 1), Math::max);
        corners.add(HEADROOM * farthest);

        var series = new ArrayList<Plot.Series>();
        series.add(new Plot.Series(
                Keys.COMMON.message("plot.characteristic"),
                Plot.Shape.LINE,
                corners.stream()
                        .map(x -> new Plot.Point(
                                x, characteristic.pickup(perUnit(x)).inPerUnit()))
                        .toList()));
        series.addAll(points);
        return new Plot(
                id,
                title,
                Plot.Scale.LINEAR,
                new Plot.Axis(Keys.COMMON.message("plot.restraint"), PER_UNIT),
                new Plot.Axis(Keys.COMMON.message("plot.differential"), PER_UNIT),
                series);
    }

    private static List<Double> whereItMeetsTheHighSet(DifferentialCharacteristic characteristic) {
        var crossings = new ArrayList<Double>();
        var segments = characteristic.segments();
        for (int i = 0; i < segments.size(); i++) {
            var segment = segments.get(i);
            double rise = characteristic.highSet().inPerUnit()
                    - characteristic.restrainedPickup(segment.knee()).inPerUnit();
            if (rise > 0 && segment.slope() > 1e-3) {
                // A hair further, so that a vertical segment has its top corner too.
                double at = segment.knee().inPerUnit() + rise / segment.slope() + 1e-9;
                if (i + 1 == segments.size() || at < segments.get(i + 1).knee().inPerUnit()) {
                    crossings.add(at);
                }
            }
        }
        return crossings;
    }
}

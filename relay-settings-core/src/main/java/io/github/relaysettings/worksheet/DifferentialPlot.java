package io.github.relaysettings.worksheet;

import static io.github.relaysettings.quantity.Unit.PER_UNIT;
import static io.github.relaysettings.quantity.Units.perUnit;

import io.github.relaysettings.result.DifferentialCharacteristic;
import io.github.relaysettings.result.Plot;
import io.github.relaysettings.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The chart of a differential characteristic with the points that it was designed for. */
public final class DifferentialPlot {
    /** How far the chart runs past its last corner or point. */
    private static final double HEADROOM = 1.15;

    private DifferentialPlot() {}

    /** A design point, in per unit. */
    public static Plot.Series point(Message label, double restraint, double differential) {
        return new Plot.Series(label, Plot.Shape.POINTS, List.of(new Plot.Point(restraint, differential)));
    }

    /** One of several characteristics on a chart, such as a group of settings. */
    public record Curve(Message label, DifferentialCharacteristic characteristic) {}

    public static Plot of(
            String id, Message title, DifferentialCharacteristic characteristic, List<Plot.Series> points) {
        return ofSeveral(
                id, title, List.of(new Curve(Keys.COMMON.message("plot.characteristic"), characteristic)), points);
    }

    /** All the curves run to the same restraint current. */
    public static Plot ofSeveral(String id, Message title, List<Curve> curves, List<Plot.Series> points) {
        double farthest = Stream.concat(
                        curves.stream()
                                .map(curve -> corners(curve.characteristic()).last()),
                        points.stream()
                                .flatMap(series -> series.points().stream())
                                .map(Plot.Point::x))
                .reduce(1.0, Math::max);
        var series = new ArrayList<Plot.Series>();
        curves.forEach(curve -> series.add(line(curve, HEADROOM * farthest)));
        series.addAll(points);
        return new Plot(
                id,
                title,
                Plot.Scale.LINEAR,
                new Plot.Axis(Keys.COMMON.message("plot.restraint"), PER_UNIT),
                new Plot.Axis(Keys.COMMON.message("plot.differential"), PER_UNIT),
                series);
    }

    private static Plot.Series line(Curve curve, double end) {
        var corners = corners(curve.characteristic());
        corners.add(end);
        return new Plot.Series(
                curve.label(),
                Plot.Shape.LINE,
                corners.stream()
                        .map(x -> new Plot.Point(
                                x, curve.characteristic().pickup(perUnit(x)).inPerUnit()))
                        .toList());
    }

    private static NavigableSet<Double> corners(DifferentialCharacteristic characteristic) {
        var corners = new TreeSet<Double>(List.of(0.0));
        characteristic.segments().forEach(segment -> corners.add(segment.knee().inPerUnit()));
        corners.addAll(whereItMeetsTheHighSet(characteristic));
        return corners;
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

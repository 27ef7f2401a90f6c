package io.github.relaysettings.result;

import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Unit;
import io.github.relaysettings.text.Message;
import java.util.List;

/**
 * The data of a chart, with nothing of how to draw it.
 *
 * @param id stable across releases
 * @param title what it shows
 * @param scale how its axes are scaled
 * @param x the horizontal axis
 * @param y the vertical axis
 * @param series its lines and points
 */
public record Plot(String id, Message title, Scale scale, Axis x, Axis y, List<Series> series) {
    /** Copies the series. */
    public Plot {
        series = List.copyOf(series);
    }

    /** How the axes are scaled. */
    public enum Scale {
        /** Both linear. */
        LINEAR,
        /** Both linear and to one scale, so that circles and angles are true: an R–X plane. */
        EQUAL,
        /** Both logarithmic: time against current. Every coordinate is above zero. */
        LOGARITHMIC
    }

    /** What the points of a series stand for. Later releases may add constants. */
    public enum Shape {
        /** A line through the points. */
        LINE,
        /** A closed outline through the points: a zone or a tolerance band. */
        AREA,
        /** Separate points. */
        POINTS,
        /** A vertical line across the chart at the x of each point, such as a fault current. */
        VERTICAL,
        /** The gap between two points, such as the tightest time margin. */
        GAP
    }

    /**
     * An axis.
     *
     * @param title what it measures
     * @param unit the unit of its coordinates
     */
    public record Axis(Message title, Unit<?> unit) {}

    /**
     * A point, in the units of the axes.
     *
     * @param x the horizontal coordinate
     * @param y the vertical coordinate
     */
    public record Point(double x, double y) {
        /** Refuses NaN and the infinities. */
        public Point {
            if (!Double.isFinite(x) || !Double.isFinite(y)) {
                throw Problems.single("Plot", "point", x + "; " + y, "must be finite");
            }
        }
    }

    /**
     * Points that belong together.
     *
     * @param label its name in the legend
     * @param shape what the points stand for
     * @param points the points, in order
     */
    public record Series(Message label, Shape shape, List<Point> points) {
        /** Copies the points. */
        public Series {
            points = List.copyOf(points);
        }
    }
}

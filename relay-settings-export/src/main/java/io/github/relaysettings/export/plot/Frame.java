package io.github.relaysettings.export.plot;

import io.github.relaysettings.export.plot.Drawing.Anchor;
import io.github.relaysettings.export.plot.Drawing.Caption;
import io.github.relaysettings.export.plot.Drawing.Mark;
import io.github.relaysettings.export.plot.Drawing.Pen;
import io.github.relaysettings.export.plot.Drawing.Polyline;
import io.github.relaysettings.export.plot.Drawing.Spot;
import io.github.relaysettings.internal.Numeral;
import io.github.relaysettings.result.Plot;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;

/** The axes of a plot: where they lie in the picture and what they span. */
record Frame(Area area, Ruler x, Ruler y) {
    /** The room that ticks and the title take below the frame. */
    static final double BELOW = 48;

    static final double TEXT = 12.5;
    private static final double LEFT = 76;
    private static final double RIGHT = Layout.WIDTH - 26;
    private static final double WIDTH = RIGHT - LEFT;
    private static final double WIDEST_TICK = 45;
    private static final double LOW = 360;
    private static final double TALL = 480;
    private static final Pen FINE = Pen.solid(0xE6E6E6, 0.7);
    private static final Pen GRID = Pen.solid(0xC4C4C4, 0.7);
    private static final Pen AXIS = Pen.solid(0x333333, 1);

    static Frame of(Plot plot, double top) {
        var xs = new DoubleSummaryStatistics();
        var ys = new DoubleSummaryStatistics();
        for (Plot.Series series : plot.series()) {
            for (Plot.Point point : series.points()) {
                xs.accept(point.x());
                if (series.shape() != Plot.Shape.VERTICAL) {
                    ys.accept(point.y());
                }
            }
        }
        return switch (plot.scale()) {
            case LINEAR -> new Frame(new Area(LEFT, top, RIGHT, top + LOW), Ruler.linear(xs), Ruler.linear(ys));
            case LOGARITHMIC ->
                new Frame(
                        new Area(LEFT, top, RIGHT, top + TALL),
                        Ruler.logarithmic(xs, WIDTH / 50),
                        Ruler.logarithmic(ys, TALL / 18));
            case EQUAL -> toOneScale(Ruler.linear(xs), Ruler.linear(ys), top);
        };
    }

    private static Frame toOneScale(Ruler x, Ruler y, double top) {
        double perPixel = Math.max((x.max() - x.min()) / WIDTH, (y.max() - y.min()) / TALL);
        double height = Math.max(LOW, (y.max() - y.min()) / perPixel);
        double step = Ruler.step(0.8 * perPixel * WIDTH);
        return new Frame(
                new Area(LEFT, top, RIGHT, top + height),
                widened(x, perPixel * WIDTH, step),
                widened(y, perPixel * height, step));
    }

    private static Ruler widened(Ruler ruler, double span, double step) {
        double middle = (ruler.min() + ruler.max()) / 2;
        return Ruler.linear(middle - span / 2, middle + span / 2, step);
    }

    Spot spot(Plot.Point point) {
        return new Spot(across(point.x()), down(point.y()));
    }

    /** The line across the frame at a value of x, from the top down. */
    List<Spot> vertical(double value) {
        return List.of(new Spot(across(value), area.top()), new Spot(across(value), area.bottom()));
    }

    /** The lines through zero, where the axes have one. */
    List<List<Spot>> zeroLines() {
        return x.logarithmic() ? List.of() : List.of(vertical(0), horizontal(0));
    }

    private List<Spot> horizontal(double value) {
        return List.of(new Spot(area.left(), down(value)), new Spot(area.right(), down(value)));
    }

    void draw(Plot plot, Locale locale, List<Mark> marks) {
        for (double value : x.grid()) {
            marks.add(new Polyline(vertical(value), pen(x, value)));
        }
        for (double value : y.grid()) {
            marks.add(new Polyline(horizontal(value), pen(y, value)));
        }
        var border = new ArrayList<>(area.corners());
        border.add(border.get(0));
        marks.add(new Polyline(border, AXIS));
        for (double value : x.labelled()) {
            marks.add(tick(value, locale, new Spot(across(value), area.bottom() + 19), Anchor.MIDDLE));
        }
        for (double value : y.labelled()) {
            marks.add(tick(value, locale, new Spot(area.left() - 8, down(value) + 4), Anchor.END));
        }
        marks.add(title(plot.x(), locale, new Spot(area.centre().x(), area.bottom() + 39), false));
        marks.add(title(plot.y(), locale, new Spot(17, area.centre().y()), true));
    }

    private static Caption tick(double value, Locale locale, Spot at, Anchor anchor) {
        String text = Numeral.of(value).text(locale);
        return new Caption(text, at, anchor, Math.min(TEXT, WIDEST_TICK / Lettering.width(text, 1)), false);
    }

    private Caption title(Plot.Axis axis, Locale locale, Spot at, boolean turned) {
        String unit = axis.unit().symbol(locale);
        String text = axis.title().text(locale) + (unit.isEmpty() ? "" : ", " + unit);
        double room = turned ? area.bottom() - area.top() : WIDTH;
        return new Caption(text, at, Anchor.MIDDLE, Math.min(TEXT + 1, room / Lettering.width(text, 1)), turned);
    }

    private static Pen pen(Ruler ruler, double value) {
        return value == 0 ? AXIS : ruler.labelled().contains(value) ? GRID : FINE;
    }

    private double across(double value) {
        return area.left() + x.share(value) * WIDTH;
    }

    private double down(double value) {
        return area.bottom() - y.share(value) * (area.bottom() - area.top());
    }
}

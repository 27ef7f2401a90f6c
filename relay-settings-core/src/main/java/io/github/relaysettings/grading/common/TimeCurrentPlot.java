package io.github.relaysettings.grading.common;

import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.SECOND;
import static io.github.relaysettings.quantity.Units.seconds;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.curve.CurvePoint;
import io.github.relaysettings.curve.PointStage;
import io.github.relaysettings.internal.Catalog;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.result.Plot;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.Keys;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Builds a selectivity chart (карта селективности). Refer every current to one voltage first. */
public final class TimeCurrentPlot {
    private static final Catalog TEXTS = Keys.catalog("grading.plot", TimeCurrentPlot.class);

    /** A logarithmic axis has no zero, so a stage with no delay is drawn at this many seconds. */
    private static final double SHORTEST = 0.01;

    /** Likewise, a stage with no pickup is drawn from this many amperes. */
    private static final double LEAST_CURRENT = 1e-3;

    /** Curves are drawn down from this many seconds, unless something on the chart is slower. */
    private static final double LONGEST = 1000;

    private static final double HEADROOM = 1.25;
    private static final double LEAST_MULTIPLE_SHOWN = 2;
    private static final int SAMPLES = 40;

    private final List<Message> labels = new ArrayList<>();
    private final List<Characteristic> devices = new ArrayList<>();
    private final List<Plot.Series> marks = new ArrayList<>();
    private Message currentTitle = TEXTS.message("current");
    private double greatestCurrent;
    private double longest = LONGEST;

    /** A line for the device, or an area if it has a tolerance band. */
    public TimeCurrentPlot device(Characteristic device) {
        return device(device.name(), device);
    }

    public TimeCurrentPlot device(Message label, Characteristic device) {
        labels.add(label);
        devices.add(device);
        return this;
    }

    /** A vertical line at a current. */
    public TimeCurrentPlot fault(Message label, Current current) {
        return mark(label, Plot.Shape.VERTICAL, List.of(new CurvePoint(current, seconds(1))));
    }

    /** Any other line, such as a self-start. */
    public TimeCurrentPlot line(Message label, List<CurvePoint> points) {
        return mark(label, Plot.Shape.LINE, points);
    }

    /** The tightest margin, if there is one. With a load its upper end is off the upstream line, which is drawn without. */
    public TimeCurrentPlot margin(Margin margin) {
        margin.tightest()
                .ifPresent(at -> mark(
                        TEXTS.message("margin", at.margin(), at.current()),
                        Plot.Shape.GAP,
                        List.of(
                                new CurvePoint(at.current(), at.downstreamTime()),
                                new CurvePoint(at.current(), at.upstreamTime()))));
        return this;
    }

    /** Names the voltage in the title of the current axis. */
    public TimeCurrentPlot referredTo(Voltage voltage) {
        currentTitle = TEXTS.message("current.at", voltage);
        return this;
    }

    public Plot plot(String id, Message title) {
        double end = greatestCurrent;
        for (Characteristic device : devices) {
            for (Piece piece : Piece.of(device.stages(), true)) {
                end = Math.max(end, piece.from() * (isStraight(piece) ? 1 : LEAST_MULTIPLE_SHOWN));
            }
        }
        var series = new ArrayList<Plot.Series>();
        for (int i = 0; i < devices.size(); i++) {
            addDevice(series, labels.get(i), devices.get(i), HEADROOM * end);
        }
        series.addAll(marks);
        return new Plot(
                id,
                title,
                Plot.Scale.LOGARITHMIC,
                new Plot.Axis(currentTitle, AMPERE),
                new Plot.Axis(TEXTS.message("time"), SECOND),
                series);
    }

    private TimeCurrentPlot mark(Message label, Plot.Shape shape, List<CurvePoint> points) {
        var drawn = new ArrayList<Plot.Point>();
        for (CurvePoint point : points) {
            if (point.current().inAmperes() > 0) {
                drawn.add(point(point.current().inAmperes(), point.time().inSeconds()));
                greatestCurrent = Math.max(greatestCurrent, point.current().inAmperes());
                longest = Math.max(longest, point.time().inSeconds());
            }
        }
        if (!drawn.isEmpty()) {
            marks.add(new Plot.Series(label, shape, drawn));
        }
        return this;
    }

    private void addDevice(List<Plot.Series> series, Message label, Characteristic device, double end) {
        List<List<Plot.Point>> slow = edge(device, true, end);
        List<List<Plot.Point>> fast = edge(device, false, end);
        if (!slow.equals(fast) && slow.size() == 1 && fast.size() == 1) {
            var outline = new ArrayList<>(slow.get(0));
            Collections.reverse(outline);
            outline.addAll(0, fast.get(0));
            series.add(new Plot.Series(label, Plot.Shape.AREA, outline));
        } else {
            Stream.concat(slow.stream(), fast.stream())
                    .distinct()
                    .forEach(run -> series.add(new Plot.Series(label, Plot.Shape.LINE, run)));
        }
    }

    /** One edge of a device, broken wherever it is unknown. */
    private List<List<Plot.Point>> edge(Characteristic device, boolean latest, double end) {
        var runs = new ArrayList<List<Plot.Point>>();
        var run = new ArrayList<Plot.Point>();
        boolean idle = false;
        for (Envelope.Stretch stretch : Envelope.of(Piece.of(device.stages(), latest), 0, end)) {
            Piece piece = stretch.piece();
            if (piece != null && piece.kind() != Piece.Kind.UNKNOWN) {
                if (idle && piece.at(stretch.from()) < longest) {
                    run.add(point(stretch.from(), longest));
                }
                addStretch(run, piece, stretch.from(), stretch.to());
            } else if (!run.isEmpty()) {
                runs.add(run);
                run = new ArrayList<>();
            }
            idle = piece == null;
        }
        if (!run.isEmpty()) {
            runs.add(run);
        }
        return runs;
    }

    private void addStretch(List<Plot.Point> run, Piece piece, double from, double to) {
        boolean straight = isStraight(piece);
        double start = straight ? from : whereItEnters(piece, from, to);
        // Closer together near the pickup, where a curve bends most.
        double pole = Math.min(piece.from(), 0.999 * start);
        int samples = straight ? 1 : SAMPLES;
        for (int i = 0; i <= samples; i++) {
            double amperes = i == 0
                    ? start
                    : i == samples
                            ? to
                            : pole
                                    + (start - pole)
                                            * StrictMath.pow((to - pole) / (start - pole), (double) i / samples);
            Plot.Point point = point(amperes, piece.at(amperes));
            if (run.isEmpty() || !run.get(run.size() - 1).equals(point)) {
                run.add(point);
            }
        }
    }

    /** The current at which a curve comes down into the chart, near enough for drawing. */
    private double whereItEnters(Piece piece, double from, double to) {
        double start = from;
        for (double excess = 1e-4; start < to && piece.at(start) > longest; excess *= 1.1) {
            start = from * (1 + excess);
        }
        return Math.min(start, to);
    }

    private static boolean isStraight(Piece piece) {
        return piece.kind() == Piece.Kind.FLAT || piece.stage() instanceof PointStage;
    }

    private static Plot.Point point(double amperes, double seconds) {
        return new Plot.Point(Math.max(amperes, LEAST_CURRENT), seconds > 0 ? seconds : SHORTEST);
    }
}

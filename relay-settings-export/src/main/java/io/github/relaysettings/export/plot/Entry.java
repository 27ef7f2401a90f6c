package io.github.relaysettings.export.plot;

import io.github.relaysettings.export.plot.Drawing.Mark;
import io.github.relaysettings.export.plot.Drawing.Pen;
import io.github.relaysettings.export.plot.Drawing.Polygon;
import io.github.relaysettings.export.plot.Drawing.Polyline;
import io.github.relaysettings.export.plot.Drawing.Spot;
import io.github.relaysettings.result.Plot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One line of the legend with all that it names. Colour is never the only difference between two entries: dashes or
 * markers differ too, and each has its number.
 *
 * @param rank how many earlier entries are drawn in a like manner
 * @param runs the separate pieces, in pixels
 */
record Entry(int number, String label, Plot.Shape shape, int rank, List<List<Spot>> runs) {
    static final int WHITE = 0xFFFFFF;
    static final List<Integer> COLOURS = List.of(0x0B4F9E, 0xC8410B, 0x12784A, 0x7A2E9E, 0x8C6400, 0x00798C, 0xB01860);
    static final double MARKER = 5.5;

    private static final List<List<Integer>> DASHES = List.of(
            List.of(),
            List.of(9, 4),
            List.of(2, 3),
            List.of(12, 3, 2, 3),
            List.of(5, 5),
            List.of(10, 3, 2, 3, 2, 3),
            List.of(18, 4),
            List.of(2, 7));
    private static final int[] MARKER_CORNERS = {16, 4, 3};
    private static final double ARROW = 6;

    /** Series with one label and shape are pieces of one thing, such as a curve with a stretch that is not known. */
    static List<Entry> of(Plot plot, Frame frame, Locale locale) {
        var entries = new LinkedHashMap<List<Object>, Entry>();
        var ranks = new HashMap<Plot.Shape, Integer>();
        for (Plot.Series series : plot.series()) {

            Plot.Shape shape = series.shape();
            Entry entry = entries.get(List.of(series.label(), shape));
            if (entry == null) {
                int rank = ranks.merge(shape == Plot.Shape.AREA ? Plot.Shape.LINE : shape, 1, Integer::sum) - 1;
                entry = new Entry(entries.size() + 1, series.label().text(locale), shape, rank, new ArrayList<>());
                entries.put(List.of(series.label(), shape), entry);
            }
            if (shape == Plot.Shape.VERTICAL) {
                entry.runs()
                        .addAll(series.points().stream()
                                .map(point -> frame.vertical(point.x()))
                                .toList());
            } else if (!series.points().isEmpty()) {
                entry.runs().add(series.points().stream().map(frame::spot).toList());
            }
        }
        return List.copyOf(entries.values());
    }

    /** The runs as they are stroked: an area's returns to its start. */
    List<List<Spot>> outlines() {
        return shape != Plot.Shape.AREA
                ? runs
                : runs.stream()
                        .map(run -> Stream.concat(run.stream(), Stream.of(run.get(0)))
                                .toList())
                        .toList();
    }

    Pen pen() {
        return switch (shape) {
            case VERTICAL -> new Pen(0x444444, 1, DASHES.get((rank + 1) % DASHES.size()));
            case GAP -> Pen.solid(0, 1.4);
            case POINTS -> Pen.solid(COLOURS.get((rank + 1) % COLOURS.size()), 1.5);
            default ->
                new Pen(
                        COLOURS.get(rank % COLOURS.size()),
                        shape == Plot.Shape.AREA ? 1.6 : 2.2,
                        DASHES.get(rank % DASHES.size()));
        };
    }

    void draw(List<Spot> run, List<Mark> marks) {
        if (shape == Plot.Shape.POINTS || run.size() == 1) {
            run.forEach(spot -> marks.add(marker(spot)));
        } else if (shape == Plot.Shape.AREA) {
            marks.add(new Polygon(run, pen(), pen().colour(), 0.13));
        } else {
            marks.add(new Polyline(run, pen()));
            if (shape == Plot.Shape.GAP) {
                gapEnd(run.get(0), run.get(1), marks);
                gapEnd(run.get(run.size() - 1), run.get(run.size() - 2), marks);
            }
        }
    }

    /** A sample for the legend, in the given place. */
    void drawSample(Area place, List<Mark> marks) {
        Spot centre = place.centre();
        draw(
                switch (shape) {
                    case AREA -> place.corners();
                    case POINTS -> List.of(centre);
                    default -> List.of(new Spot(place.left(), centre.y()), new Spot(place.right(), centre.y()));
                },
                marks);
    }

    /** A circle, a diamond or a triangle; first filled, then hollow. */
    private Mark marker(Spot centre) {
        int corners = MARKER_CORNERS[rank % MARKER_CORNERS.length];
        double radius = corners > 4 ? MARKER - 1.3 : MARKER;
        List<Spot> outline = IntStream.range(0, corners)
                .mapToDouble(i -> 2 * Math.PI * i / corners)
                .mapToObj(angle -> centre.plus(radius * StrictMath.sin(angle), -radius * StrictMath.cos(angle)))
                .toList();
        boolean hollow = rank / MARKER_CORNERS.length % 2 == 1;
        return new Polygon(outline, Pen.solid(pen().colour(), 1.5), hollow ? WHITE : pen().colour(), 1);
    }

    /** An arrowhead as on a dimension line: inside the gap if there is room, otherwise pointing at it from outside. */
    private void gapEnd(Spot end, Spot other, List<Mark> marks) {
        double length = end.distanceTo(other);
        if (length < 1e-6) {
            marks.add(marker(end));
            return;
        }
        Spot back = end.towards(other, (length > 3 * ARROW ? ARROW : -ARROW) / length);
        double dx = (back.y() - end.y()) / 2.4;
        double dy = (end.x() - back.x()) / 2.4;
        marks.add(new Polygon(List.of(end, back.plus(dx, dy), back.plus(-dx, -dy)), Pen.solid(0, 0.6), 0, 1));
    }
}

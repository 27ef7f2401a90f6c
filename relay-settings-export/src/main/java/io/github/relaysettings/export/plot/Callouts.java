package io.github.relaysettings.export.plot;

import io.github.relaysettings.export.plot.Drawing.Anchor;
import io.github.relaysettings.export.plot.Drawing.Caption;
import io.github.relaysettings.export.plot.Drawing.Mark;
import io.github.relaysettings.export.plot.Drawing.Pen;
import io.github.relaysettings.export.plot.Drawing.Polygon;
import io.github.relaysettings.export.plot.Drawing.Spot;
import io.github.relaysettings.result.Plot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Labels what is inside the frame. A label never covers another label, a marker, a margin or the corner of a line. An
 * entry gets its words where they cover no other line either, and otherwise its number in the legend. With no free
 * place at all it is left to its dashes or marker.
 */
final class Callouts {
    private static final double TEXT = 11.5;
    private static final double HEIGHT = 16;
    private static final double LEADING = 14;

    /** Words further than this from their point get a leader. */
    private static final double NEAR = 9;

    /** The widest name that may sit on its line. */
    private static final double SHORT_NAME = 70;

    /** A shorter line would vanish under a label. */
    private static final double SHORT_LINE = 80;

    private static final int[][] DIRECTIONS = {{1, 0}, {-1, 0}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}, {0, -1}, {0, 1}};

    private final Area frame;
    private final List<Mark> marks;
    private final Occupancy room;

    private Callouts(Area frame, List<Mark> marks) {
        this.frame = frame;
        this.marks = marks;
        this.room = new Occupancy(frame);
    }

    static void draw(List<Entry> entries, Frame frame, List<Mark> marks) {
        var callouts = new Callouts(frame.area(), marks);
        frame.zeroLines().forEach(line -> callouts.room.ink(line, Occupancy.SHARED));
        entries.forEach(callouts::occupy);
        // Those with the fewest places to choose from go first.
        for (Plot.Shape shape :
                List.of(Plot.Shape.GAP, Plot.Shape.POINTS, Plot.Shape.VERTICAL, Plot.Shape.AREA, Plot.Shape.LINE)) {
            entries.stream()
                    .filter(entry -> entry.shape() == shape && !entry.runs().isEmpty())
                    .forEach(callouts::label);
        }
    }

    /** An entry's number in a box. */
    static void tag(Entry entry, Spot centre, List<Mark> marks) {
        tag(entry, Integer.toString(entry.number()), centre, marks);
    }

    private static void tag(Entry entry, String text, Spot centre, List<Mark> marks) {
        marks.add(new Polygon(box(text, centre).corners(), Pen.solid(entry.pen().colour(), 0.8), Entry.WHITE, 1));
        marks.add(new Caption(text, centre.plus(0, 4), Anchor.MIDDLE, TEXT, false));
    }

    private static Area box(String text, Spot centre) {
        return Area.around(centre, Math.max(HEIGHT, Lettering.width(text, TEXT) + 6), HEIGHT);
    }

    private void occupy(Entry entry) {
        for (List<Spot> line : entry.outlines()) {
            if (entry.shape() == Plot.Shape.POINTS || entry.shape() == Plot.Shape.GAP) {
                (entry.shape() == Plot.Shape.POINTS ? line : Occupancy.trace(line, Entry.MARKER))
                        .forEach(spot -> room.take(Area.around(spot, 1.5 * Entry.MARKER, 1.5 * Entry.MARKER)));
            } else {
                room.ink(line, entry.number());
                IntStream.range(0, line.size())
                        .filter(i -> isCorner(line, i))
                        .forEach(i -> room.take(Area.around(line.get(i), 6, 6)));
            }
        }
    }

    private static boolean isCorner(List<Spot> line, int i) {
        if (i == 0 || i == line.size() - 1) {
            return true;
        }
        Spot before = line.get(i - 1);
        Spot at = line.get(i);
        Spot after = line.get(i + 1);
        double onward = (at.x() - before.x()) * (after.x() - at.x()) + (at.y() - before.y()) * (after.y() - at.y());
        // A turn of more than about 15°.
        return onward < 0.965 * before.distanceTo(at) * at.distanceTo(after);
    }

    private void label(Entry entry) {
        List<Spot> line = entry.outlines().get(0);
        switch (entry.shape()) {
            case POINTS -> {
                // Words beside one point of several would seem to name that point alone.
                if (line.size() == 1) {
                    beside(entry, line.get(0));
                }
            }
            case GAP -> beside(entry, line.get(0).towards(line.get(line.size() - 1), 0.5));
            case VERTICAL -> {
                if (!alongside(entry, line.get(0).x())) {
                    onItsLine(entry);
                }
            }
            default -> {
                List<Spot> spots = Occupancy.trace(line, 1);
                if (spots.size() < SHORT_LINE || !onItsLine(entry)) {
                    beside(entry, spots.get(spots.size() / 2));
                }
            }
        }
    }

    private void beside(Entry entry, Spot at) {
        for (double gap : List.of(NEAR, 36.0, 70.0)) {
            for (double widest : List.of(300.0, 170.0, 110.0)) {
                List<String> lines = Lettering.wrap(entry.label(), TEXT, widest);
                double width = lines.stream()
                                .mapToDouble(line -> Lettering.width(line, TEXT))
                                .max()
                                .orElse(0)
                        + 4;
                Optional<Area> place = lines.size() > 4
                        ? Optional.empty()
                        : inWords(lines, around(at, width, LEADING * lines.size() + 2, gap), false);
                if (place.isPresent()) {
                    if (gap > NEAR) {
                        leader(at, place.get());
                    }
                    return;
                }
            }
        }
        inBox(
                entry,
                Integer.toString(entry.number()),
                Stream.of(NEAR, 2 * NEAR)
                        .flatMap(gap -> around(at, HEIGHT + 4, HEIGHT, gap).stream())
                        .map(Area::centre)
                        .toList(),
                Integer.MAX_VALUE);
    }

    private void leader(Spot from, Area to) {
        var end = new Spot(
                Math.max(to.left(), Math.min(to.right(), from.x())),
                Math.max(to.top(), Math.min(to.bottom(), from.y())));
        List<Spot> line = List.of(from.towards(end, 4 / from.distanceTo(end)), end);
        room.ink(line, Occupancy.SHARED);
        marks.add(new Drawing.Polyline(line, Pen.solid(0, 0.6)));
    }

    private boolean alongside(Entry entry, double x) {
        double length = Lettering.width(entry.label(), TEXT) + 4;
        var places = new ArrayList<Area>();
        for (double top = frame.top() + 8; top + length < frame.bottom(); top += 20) {
            places.add(new Area(x - 3.5 - HEIGHT, top, x - 3.5, top + length));
            places.add(new Area(x + 3.5, top, x + 3.5 + HEIGHT, top + length));
        }
        return inWords(List.of(entry.label()), places, true).isPresent();
    }

    private boolean onItsLine(Entry entry) {
        var spots = new ArrayList<Spot>();
        entry.outlines().forEach(line -> spots.addAll(Occupancy.trace(line, HEIGHT / 2)));
        // A curve stands most alone early on, near its pickup.
        Collections.rotate(spots, -spots.size() / 6);
        return (Lettering.width(entry.label(), TEXT) <= SHORT_NAME && inBox(entry, entry.label(), spots, 1))
                || inBox(entry, Integer.toString(entry.number()), spots, Integer.MAX_VALUE);
    }

    private Optional<Area> inWords(List<String> lines, List<Area> places, boolean turned) {
        Optional<Area> clear = places.stream()
                .filter(place -> room.isFree(place) && room.inkUnder(place, 0) == 0)
                .findFirst();
        clear.ifPresent(place -> {
            room.take(place);
            marks.add(new Polygon(place.corners(), Pen.solid(Entry.WHITE, 0.1), Entry.WHITE, 0.85));
            for (int i = 0; i < lines.size(); i++) {
                double offset = 4 + LEADING * (i - (lines.size() - 1) / 2.0);
                marks.add(new Caption(
                        lines.get(i),
                        place.centre().plus(turned ? offset : 0, turned ? 0 : offset),
                        Anchor.MIDDLE,
                        TEXT,
                        turned));
            }
        });
        return clear;
    }

    /** At the free place that covers least of other lines, if that is under the limit. */
    private boolean inBox(Entry entry, String text, List<Spot> centres, int limit) {
        Spot best = null;
        int least = limit;
        for (int i = 0; i < centres.size() && least > 0; i++) {
            Area place = box(text, centres.get(i));
            int covered = room.isFree(place) ? room.inkUnder(place, entry.number()) : limit;
            if (covered < least) {
                best = centres.get(i);
                least = covered;
            }
        }
        if (best != null) {
            room.take(box(text, best));
            tag(entry, text, best, marks);
        }
        return best != null;
    }

    private static List<Area> around(Spot spot, double width, double height, double gap) {
        return Arrays.stream(DIRECTIONS)
                .map(way -> Area.around(
                        spot.plus(way[0] * (gap + width / 2), way[1] * (height / 2 + (way[0] == 0 ? gap : 0))),
                        width,
                        height))
                .toList();
    }
}

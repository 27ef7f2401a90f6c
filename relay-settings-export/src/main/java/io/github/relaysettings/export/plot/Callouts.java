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

/**
 * Labels what is inside the frame. A label never covers another label, a marker or a margin. A point, margin or fault
 * gets its words where they cover no line either; otherwise it gets, as every line does, its number in the legend.
 */
final class Callouts {
    private static final double TEXT = 11.5;
    private static final double HEIGHT = 16;
    private static final double CLEARANCE = 2;
    private static final int CELL = 3;
    private static final int SEVERAL = -1;
    private static final int[][] DIRECTIONS = {{1, 0}, {-1, 0}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}, {0, -1}, {0, 1}};

    private final Area frame;
    private final List<Mark> marks;
    private final List<Area> taken = new ArrayList<>();

    /** For each cell of the picture, the number of the entry whose line crosses it. */
    private final int[][] ink;

    private Callouts(Area frame, List<Mark> marks) {
        this.frame = frame;
        this.marks = marks;
        this.ink = new int[(int) frame.right() / CELL + 1][(int) frame.bottom() / CELL + 1];
    }

    static void draw(List<Entry> entries, Area frame, List<Mark> marks) {
        var callouts = new Callouts(frame, marks);
        entries.forEach(callouts::occupy);
        // Those with the fewest places to choose from go first.
        for (Plot.Shape shape : List.of(Plot.Shape.GAP, Plot.Shape.POINTS)) {
            entries.stream().filter(entry -> entry.shape() == shape).forEach(callouts::beside);
        }
        entries.stream()
                .filter(entry -> entry.shape() != Plot.Shape.GAP && entry.shape() != Plot.Shape.POINTS)
                .forEach(callouts::along);
    }

    /** An entry's number in a box. */
    static void tag(Entry entry, Spot centre, List<Mark> marks) {
        marks.add(new Polygon(
                tagAt(entry, centre).corners(), Pen.solid(entry.pen().colour(), 0.8), Entry.WHITE, 1));
        marks.add(new Caption(Integer.toString(entry.number()), centre.plus(0, 4), Anchor.MIDDLE, TEXT, false));
    }

    private static Area tagAt(Entry entry, Spot centre) {
        return Area.around(
                centre, Math.max(HEIGHT, Lettering.width(Integer.toString(entry.number()), TEXT) + 5), HEIGHT);
    }

    private void occupy(Entry entry) {
        for (List<Spot> run : entry.runs()) {
            boolean point = entry.shape() == Plot.Shape.POINTS;
            for (Spot spot : point ? run : trace(entry, run, CELL / 2.0)) {
                int[] column = ink[cell(spot.x(), ink.length)];
                int row = cell(spot.y(), column.length);
                column[row] = column[row] == 0 || column[row] == entry.number() ? entry.number() : SEVERAL;
            }
            if (point || entry.shape() == Plot.Shape.GAP) {
                (point ? run : trace(entry, run, Entry.MARKER))
                        .forEach(spot -> taken.add(Area.around(spot, 2 * Entry.MARKER, 2 * Entry.MARKER)));
            }
        }
    }

    private void beside(Entry entry) {
        List<Spot> run = entry.runs().get(0);
        Spot at = entry.shape() == Plot.Shape.GAP ? run.get(0).towards(run.get(run.size() - 1), 0.5) : run.get(0);
        if (!inWords(entry, around(at, Lettering.width(entry.label(), TEXT) + 4, 9), false)) {
            var places = new ArrayList<>(around(at, HEIGHT + 4, 9));
            places.addAll(around(at, HEIGHT + 4, 16));
            inNumber(entry, places.stream().map(Area::centre).toList());
        }
    }

    private void along(Entry entry) {
        if (entry.shape() == Plot.Shape.VERTICAL) {
            double length = Lettering.width(entry.label(), TEXT) + 4;
            double x = entry.runs().get(0).get(0).x();
            var places = new ArrayList<Area>();
            for (double top = frame.top() + 4; top + length < frame.bottom(); top += 20) {
                places.add(new Area(x - 3 - HEIGHT, top, x - 3, top + length));
                places.add(new Area(x + 3, top, x + 3 + HEIGHT, top + length));
            }
            if (inWords(entry, places, true)) {
                return;
            }
        }
        var spots = new ArrayList<Spot>();
        entry.runs().forEach(run -> spots.addAll(trace(entry, run, HEIGHT / 2)));
        // A curve stands most alone early on, near its pickup.
        Collections.rotate(spots, -spots.size() / 6);
        inNumber(entry, spots);
    }

    private boolean inWords(Entry entry, List<Area> places, boolean turned) {
        Optional<Area> clear = places.stream()
                .filter(place -> isFree(place) && inkUnder(place, 0) == 0)
                .findFirst();
        clear.ifPresent(place -> {
            take(place);
            marks.add(new Polygon(place.corners(), Pen.solid(Entry.WHITE, 0.1), Entry.WHITE, 0.85));
            marks.add(new Caption(
                    entry.label(), place.centre().plus(turned ? 4 : 0, turned ? 0 : 4), Anchor.MIDDLE, TEXT, turned));
        });
        return clear.isPresent();
    }

    /** With no free place the entry is left to its dashes or marker. */
    private void inNumber(Entry entry, List<Spot> centres) {
        Area best = null;
        int least = Integer.MAX_VALUE;
        for (int i = 0; i < centres.size() && least > 0; i++) {
            Area place = tagAt(entry, centres.get(i));
            int covered = isFree(place) ? inkUnder(place, entry.number()) : Integer.MAX_VALUE;
            if (covered < least) {
                best = place;
                least = covered;
            }
        }
        if (best != null) {
            take(best);
            tag(entry, best.centre(), marks);
        }
    }

    private static List<Area> around(Spot spot, double width, double gap) {
        return Arrays.stream(DIRECTIONS)
                .map(way -> Area.around(
                        spot.plus(way[0] * (gap + width / 2), way[1] * (gap + HEIGHT / 2 - (way[0] == 0 ? 0 : 4))),
                        width,
                        HEIGHT))
                .toList();
    }

    private boolean isFree(Area place) {
        return frame.holds(place) && taken.stream().noneMatch(place::meets);
    }

    private void take(Area place) {
        taken.add(new Area(
                place.left() - CLEARANCE,
                place.top() - CLEARANCE,
                place.right() + CLEARANCE,
                place.bottom() + CLEARANCE));
    }

    private int inkUnder(Area place, int own) {
        int cells = 0;
        for (int x = cell(place.left(), ink.length); x <= cell(place.right(), ink.length); x++) {
            for (int y = cell(place.top(), ink[x].length); y <= cell(place.bottom(), ink[x].length); y++) {
                cells += ink[x][y] == 0 || ink[x][y] == own ? 0 : 1;
            }
        }
        return cells;
    }

    private static int cell(double pixel, int cells) {
        return Math.max(0, Math.min(cells - 1, (int) (pixel / CELL)));
    }

    /** Spots along a run, at most a step apart. */
    private static List<Spot> trace(Entry entry, List<Spot> run, double step) {
        var spots = new ArrayList<>(List.of(run.get(0)));
        for (int i = 1; i < run.size() + (entry.shape() == Plot.Shape.AREA ? 1 : 0); i++) {
            Spot from = run.get(i - 1);
            Spot to = run.get(i % run.size());
            int pieces = (int) Math.ceil(Math.min(from.distanceTo(to), 2 * Layout.WIDTH) / step);
            for (int piece = 1; piece <= pieces; piece++) {
                spots.add(from.towards(to, (double) piece / pieces));
            }
        }
        return spots;
    }
}

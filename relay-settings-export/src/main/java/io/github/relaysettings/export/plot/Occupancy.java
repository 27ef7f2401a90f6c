package io.github.relaysettings.export.plot;

import io.github.relaysettings.export.plot.Drawing.Spot;
import java.util.ArrayList;
import java.util.List;

/** What already lies in a frame: places that a label must not cover, and lines that it had better not. */
final class Occupancy {
    /** The owner of what belongs to no single entry. */
    static final int SHARED = -1;

    private static final int CELL = 3;
    private static final double CLEARANCE = 2;

    private final Area frame;
    private final List<Area> taken = new ArrayList<>();

    /** For each cell of the picture, the owner of the line that crosses it, or 0. */
    private final int[][] ink;

    Occupancy(Area frame) {
        this.frame = frame;
        this.ink = new int[(int) frame.right() / CELL + 1][(int) frame.bottom() / CELL + 1];
    }

    /** Spots along a line, at most a step apart. */
    static List<Spot> trace(List<Spot> line, double step) {
        var spots = new ArrayList<>(List.of(line.get(0)));
        for (int i = 1; i < line.size(); i++) {
            Spot from = line.get(i - 1);
            int pieces = (int) Math.ceil(Math.min(from.distanceTo(line.get(i)), 2 * Layout.WIDTH) / step);
            for (int piece = 1; piece <= pieces; piece++) {
                spots.add(from.towards(line.get(i), (double) piece / pieces));
            }
        }
        return spots;
    }

    void ink(List<Spot> line, int owner) {
        for (Spot spot : trace(line, CELL / 2.0)) {
            int[] column = ink[cell(spot.x(), ink.length)];
            int row = cell(spot.y(), column.length);
            column[row] = column[row] == 0 || column[row] == owner ? owner : SHARED;
        }
    }

    void take(Area place) {
        taken.add(new Area(
                place.left() - CLEARANCE,
                place.top() - CLEARANCE,
                place.right() + CLEARANCE,
                place.bottom() + CLEARANCE));
    }

    boolean isFree(Area place) {
        return frame.holds(place) && taken.stream().noneMatch(place::meets);
    }

    /** How much of the lines a place covers, those of one owner aside. */
    int inkUnder(Area place, int owner) {
        int cells = 0;
        for (int x = cell(place.left(), ink.length); x <= cell(place.right(), ink.length); x++) {
            for (int y = cell(place.top(), ink[x].length); y <= cell(place.bottom(), ink[x].length); y++) {
                cells += ink[x][y] == 0 || ink[x][y] == owner ? 0 : 1;
            }
        }
        return cells;
    }

    private static int cell(double pixel, int cells) {
        return Math.max(0, Math.min(cells - 1, (int) (pixel / CELL)));
    }
}

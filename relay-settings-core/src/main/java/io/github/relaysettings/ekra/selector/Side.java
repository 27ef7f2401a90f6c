package io.github.relaysettings.ekra.selector;

import java.util.ArrayList;
import java.util.List;

/** A half-plane: the points with r·R + x·X ≤ limit, where (r, x) is the outward unit normal. */
record Side(double r, double x, double limit) {
    /** Two figures in ohms that are closer than this are the same. */
    static final double NOISE = 1e-9;

    static Side of(double r, double x, double limit) {
        double size = Math.sqrt(r * r + x * x);
        return new Side(r / size, x / size, limit / size);
    }

    /** What lies above X = R·tg(angle) + offset. */
    static Side above(double degrees, double offset) {
        return of(slope(degrees), -1, -offset);
    }

    static double slope(double degrees) {
        return StrictMath.tan(Math.toRadians(degrees));
    }

    /** How far inside the point lies; negative outside. */
    double depth(Point point) {
        return limit - r * point.r() - x * point.x();
    }

    /** The part of a convex polygon that lies inside or on the edge. */
    List<Point> clip(List<Point> polygon) {
        var kept = new ArrayList<Point>();
        for (int i = 0; i < polygon.size(); i++) {
            Point from = polygon.get(i);
            Point to = polygon.get((i + 1) % polygon.size());
            double here = depth(from);
            double there = depth(to);
            if (here >= -NOISE) {
                kept.add(from);
            }
            if ((here > NOISE && there < -NOISE) || (here < -NOISE && there > NOISE)) {
                double share = here / (here - there);
                kept.add(new Point(from.r() + share * (to.r() - from.r()), from.x() + share * (to.x() - from.x())));
            }
        }
        return kept;
    }
}

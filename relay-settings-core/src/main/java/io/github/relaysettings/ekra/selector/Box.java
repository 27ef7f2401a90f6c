package io.github.relaysettings.ekra.selector;

import java.util.List;

/** Where a measurement may lie, given its error. */
record Box(double left, double right, double bottom, double top) {
    static Box around(Point point, double lowFactor, double highFactor) {
        Point low = point.times(lowFactor);
        Point high = point.times(highFactor);
        return new Box(
                Math.min(low.r(), high.r()),
                Math.max(low.r(), high.r()),
                Math.min(low.x(), high.x()),
                Math.max(low.x(), high.x()));
    }

    List<Point> corners() {
        return List.of(new Point(left, bottom), new Point(right, bottom), new Point(right, top), new Point(left, top));
    }
}

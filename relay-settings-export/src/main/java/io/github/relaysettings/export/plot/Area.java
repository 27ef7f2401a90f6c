package io.github.relaysettings.export.plot;

import io.github.relaysettings.export.plot.Drawing.Spot;
import java.util.List;

/** An upright rectangle of a drawing. */
record Area(double left, double top, double right, double bottom) {
    static Area around(Spot centre, double width, double height) {
        return new Area(
                centre.x() - width / 2, centre.y() - height / 2, centre.x() + width / 2, centre.y() + height / 2);
    }

    Spot centre() {
        return new Spot((left + right) / 2, (top + bottom) / 2);
    }

    boolean meets(Area other) {
        return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }

    boolean holds(Area other) {
        return left <= other.left && other.right <= right && top <= other.top && other.bottom <= bottom;
    }

    List<Spot> corners() {
        return List.of(new Spot(left, top), new Spot(right, top), new Spot(right, bottom), new Spot(left, bottom));
    }
}

package io.github.relaysettings.ekra.selector;

/** A point of the R–X plane, in ohms. */
record Point(double r, double x) {
    Point times(double factor) {
        return new Point(r * factor, x * factor);
    }
}

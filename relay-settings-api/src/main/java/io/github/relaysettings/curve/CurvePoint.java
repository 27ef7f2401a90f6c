package io.github.relaysettings.curve;

import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Time;

/**
 * A point of a time-current curve.
 *
 * @param current in primary amperes
 * @param time how long that current lasts, or takes to trip a device
 */
public record CurvePoint(Current current, Time time) {
    /** Refuses an absent value. */
    public CurvePoint {
        var problems = new Problems("Point", null);
        problems.required("current", current);
        problems.required("time", time);
        problems.throwIfAny();
    }

    @Override
    public String toString() {
        return time + " at " + current;
    }
}

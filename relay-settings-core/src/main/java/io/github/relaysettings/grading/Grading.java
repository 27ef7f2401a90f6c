package io.github.relaysettings.grading;

import io.github.relaysettings.curve.Characteristic;

/** Time-current grading of relays, fuses and breakers of any make. */
public final class Grading {
    private Grading() {}

    /** Checks two devices that are already set, at every fault current. Both are referred to one voltage. */
    public static Selectivity selectivity(Characteristic upstream, DownstreamDevice downstream) {
        return new Selectivity(upstream, downstream);
    }

    /** Sets the named overcurrent stage (МТЗ) on any curve, riding through a self-start by current or by time. */
    public static TimeOvercurrent overcurrent(String name) {
        return new TimeOvercurrent(name);
    }

    /** Sets that stage on definite time and on each curve, and recommends the one that clears faults soonest. */
    public static CurveComparison compareCurves(TimeOvercurrent stage) {
        return new CurveComparison(stage);
    }
}

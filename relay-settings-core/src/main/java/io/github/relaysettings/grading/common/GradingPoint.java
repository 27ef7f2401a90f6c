package io.github.relaysettings.grading.common;

import io.github.relaysettings.curve.TripStage;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Time;

/**
 * Two devices at one fault current. At a step the times are those of the side on which the margin is less, so take
 * them from here, or from these stages, and not from the characteristics.
 *
 * @param current through the downstream device
 * @param upstreamCurrent through the upstream device, load included
 * @param upstreamTime the upstream device's earliest
 * @param downstreamTime the downstream device's latest
 * @param upstreamStage the stage that gives the upstream time
 * @param downstreamStage the stage that gives the downstream time
 */
public record GradingPoint(
        Current current,
        Current upstreamCurrent,
        Time upstreamTime,
        Time downstreamTime,
        TripStage upstreamStage,
        TripStage downstreamStage) {
    /** Negative if the upstream device is the faster. */
    public Time margin() {
        return upstreamTime.minus(downstreamTime);
    }
}

package io.github.relaysettings.grading.common;

import static io.github.relaysettings.quantity.Units.seconds;

import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.quantity.Time;

/**
 * What a downstream device asks of an upstream stage.
 *
 * @param multiplier the least time multiplier (for definite time, delay) that keeps the margin, not rounded
 * @param point where it binds; its upstream time and stage are those at a multiplier of 1 s
 */
public record Demand(Time multiplier, GradingPoint point) {
    /** The least multiplier on the relay's step: one step less breaks the margin. */
    public Time onStep(Time step) {
        return seconds(Decimals.roundUp(multiplier.inSeconds(), step.inSeconds()));
    }
}

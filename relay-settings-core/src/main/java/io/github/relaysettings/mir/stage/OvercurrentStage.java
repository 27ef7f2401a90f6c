package io.github.relaysettings.mir.stage;

import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Setting;

/**
 * One overcurrent stage (ступень токовой защиты).
 *
 * @param pickup the current at which it starts, in primary amperes on its own side
 * @param delay the time from its start to the trip
 */
public record OvercurrentStage(Setting<Current> pickup, Setting<Time> delay) {
    @Override
    public String toString() {
        return pickup.amount() + ", " + delay.amount();
    }
}

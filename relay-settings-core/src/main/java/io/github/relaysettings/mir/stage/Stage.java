package io.github.relaysettings.mir.stage;

import io.github.relaysettings.quantity.Quantity;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Setting;

/**
 * One stage (ступень) that measures something other than a current.
 *
 * @param <Q> what it measures; a voltage is a share of the VT's rating
 * @param pickup the value at which it starts
 * @param delay the time from its start to its action
 */
public record Stage<Q extends Quantity<Q>>(Setting<Q> pickup, Setting<Time> delay) {
    @Override
    public String toString() {
        return pickup.amount() + ", " + delay.amount();
    }
}

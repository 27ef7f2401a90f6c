package io.github.relaysettings.mir.generator;

import io.github.relaysettings.quantity.Quantity;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Setting;

/**
 * One stage of a directional power protection.
 *
 * @param <Q> active or reactive power
 * @param direction the flow that it responds to
 * @param pickup the primary three-phase power at which it starts, positive in that direction
 * @param delay the time from its start to its action
 */
public record PowerStage<Q extends Quantity<Q>>(Direction direction, Setting<Q> pickup, Setting<Time> delay) {
    /** A direction of power flow. */
    public enum Direction {
        /** Into the generator (к электрической машине). */
        TOWARDS_MACHINE,
        /** Out of the generator, as in normal running (к секции). */
        TOWARDS_BUS
    }

    @Override
    public String toString() {
        return pickup.amount()
                + (direction == Direction.TOWARDS_BUS ? " towards the bus, " : " towards the machine, ")
                + delay.amount();
    }
}

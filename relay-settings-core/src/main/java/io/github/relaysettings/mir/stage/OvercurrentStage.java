package io.github.relaysettings.mir.stage;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Setting;

/**
 * One overcurrent stage (ступень токовой защиты).
 *
 * @param pickup the current at which it starts, in primary amperes on its own side
 * @param delay the time from its start to the trip; for an inverse-time stage its time multiplier, which the relay takes in
 *     the same field. The time at a given current is {@code characteristic().latest(current)}
 * @param curve how its time depends on the current
 */
public record OvercurrentStage(Setting<Current> pickup, Setting<Time> delay, Curve curve) {
    /** A definite-time stage. */
    public OvercurrentStage(Setting<Current> pickup, Setting<Time> delay) {
        this(pickup, delay, Curve.DEFINITE_TIME);
    }

    /** Its time against the current. */
    public Characteristic characteristic() {
        return Characteristic.inverse(curve, pickup.value(), delay.value());
    }

    @Override
    public String toString() {
        return pickup.amount() + ", " + (curve.isDefinite() ? "" : curve + ", T = ") + delay.amount();
    }
}

package io.github.relaysettings.bmrz;

import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.DifferentialCharacteristic;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.Settings;

/**
 * The settings of 87T in a БМРЗ-ТД relay. Per-unit values stand on {@link #baseCurrent()}.
 *
 * @param hvConverter the rating of the input converter (ПТН) on the high-voltage side, in secondary amperes
 * @param lvConverter the same on the low-voltage side
 * @param highSet the pickup of the unrestrained stage (IДТО)
 * @param coarse the group that allows for the whole tap range («грубые» уставки)
 * @param sensitive the group for a relay that follows the tap position («чувствительные» уставки)
 * @param unbalanceAlarm the level of the unbalance alarm, as a multiple of the coarse start pickup (KНБ)
 * @param inrushBlocking the level that blocks the restrained stage during inrush (KИПБ)
 * @param crossBlockingTime how long one phase's inrush may block the others (TПБ)
 * @param sensitivity kч of the coarse group's start pickup at the least fault on the low-voltage side
 * @param calculation the whole working
 */
public record BmrzTransformerDifferentialSettings(
        Setting<Current> hvConverter,
        Setting<Current> lvConverter,
        Setting<Ratio> highSet,
        Group coarse,
        Group sensitive,
        Setting<Ratio> unbalanceAlarm,
        Setting<Ratio> inrushBlocking,
        Setting<Time> crossBlockingTime,
        Check sensitivity,
        Calculation calculation)
        implements Settings {

    /**
     * One group of settings of the restrained stage. Its knees are fixed, at 0.5 and 1.5 p.u. of restraint.
     *
     * @param startPickup the pickup below the first knee (IДЗТ нач)
     * @param slope2 the slope between the knees (KТОРМ2)
     * @param slope3 the slope above the second knee (KТОРМ3)
     * @param characteristic this group and the high set as a value that says whether they operate
     */
    public record Group(
            Setting<Ratio> startPickup,
            Setting<Ratio> slope2,
            Setting<Ratio> slope3,
            DifferentialCharacteristic characteristic) {
        @Override
        public String toString() {
            return characteristic.toString();
        }
    }

    /** The start pickup of the coarse group. */
    public Setting<Ratio> startPickup() {
        return coarse.startPickup();
    }

    /** The characteristic of the coarse group, which holds at any tap. */
    public DifferentialCharacteristic characteristic() {
        return coarse.characteristic();
    }

    /** The current that 1 p.u. stands for: the rated current of the high-voltage winding. */
    public Current baseCurrent() {
        return characteristic().base();
    }

    @Override
    public String toString() {
        return calculation.toString();
    }
}

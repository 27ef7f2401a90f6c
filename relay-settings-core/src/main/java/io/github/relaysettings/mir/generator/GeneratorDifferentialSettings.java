package io.github.relaysettings.mir.generator;

import io.github.relaysettings.quantity.Angle;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.DifferentialCharacteristic;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.Settings;

/**
 * The settings of 87M (уставки ДЗМ). Per-unit values stand on {@link #baseCurrent()}.
 *
 * @param highSet the pickup of the unrestrained stage (Iотс)
 * @param highSetDelay its delay (tотс)
 * @param startPickup the pickup of the restrained stage below the first knee (Iд1)
 * @param firstKnee where the first slope starts (IТ1)
 * @param alpha1 the angle of the first slope
 * @param secondKnee where the second slope starts (IТ2)
 * @param alpha2 the angle of the second slope
 * @param restrainedDelay the delay of the restrained stage (tДЗМ)
 * @param resetTime the reset time (tвозвр)
 * @param sensitivity Kч of the restrained stage at the least internal fault
 * @param highSetSensitivity Kч of the unrestrained stage at the same fault; missing it is a warning
 * @param characteristic both stages as a value that says whether they operate
 * @param calculation the whole working
 */
public record GeneratorDifferentialSettings(
        Setting<Ratio> highSet,
        Setting<Time> highSetDelay,
        Setting<Ratio> startPickup,
        Setting<Ratio> firstKnee,
        Setting<Angle> alpha1,
        Setting<Ratio> secondKnee,
        Setting<Angle> alpha2,
        Setting<Time> restrainedDelay,
        Setting<Time> resetTime,
        Check sensitivity,
        Check highSetSensitivity,
        DifferentialCharacteristic characteristic,
        Calculation calculation)
        implements Settings {
    /** The current that 1 p.u. stands for (Iбаз): the generator's rated current. */
    public Current baseCurrent() {
        return characteristic.base();
    }

    @Override
    public String toString() {
        return calculation.toString();
    }
}

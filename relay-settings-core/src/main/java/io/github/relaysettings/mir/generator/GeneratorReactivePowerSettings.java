package io.github.relaysettings.mir.generator;

import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.ReactivePower;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.Settings;

/**
 * The settings of 32Q (уставки ЗРМ). Its one stage looks towards the machine.
 *
 * @param pickup the primary three-phase reactive power, drawn by the machine, at which it starts
 * @param delay the time from its start to the trip
 * @param powerRatio the least Q/P at which it operates
 * @param resetRatio the reset ratio
 * @param resetTime the reset time
 * @param calculation the whole working
 */
public record GeneratorReactivePowerSettings(
        Setting<ReactivePower> pickup,
        Setting<Time> delay,
        Setting<Ratio> powerRatio,
        Setting<Ratio> resetRatio,
        Setting<Time> resetTime,
        Calculation calculation)
        implements Settings {
    @Override
    public String toString() {
        return calculation.toString();
    }
}

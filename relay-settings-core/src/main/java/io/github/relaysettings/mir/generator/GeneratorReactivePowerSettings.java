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
 * @param stage the primary three-phase reactive power, drawn by the machine, at which it starts, and its delay
 * @param powerRatio the least Q/P at which it operates
 * @param resetRatio the reset ratio
 * @param resetTime the reset time
 * @param calculation the whole working
 */
public record GeneratorReactivePowerSettings(
        PowerStage<ReactivePower> stage,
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

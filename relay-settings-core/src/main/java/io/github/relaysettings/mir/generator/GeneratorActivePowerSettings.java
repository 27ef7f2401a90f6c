package io.github.relaysettings.mir.generator;

import io.github.relaysettings.quantity.ActivePower;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.Settings;

/**
 * The settings of 32P (уставки ЗАМ).
 *
 * @param first stage I, which always looks towards the machine
 * @param second stage II: against prolonged motoring, or against overload if it looks towards the bus
 * @param powerRatio the least P/Q at which either stage operates
 * @param resetRatio the reset ratio
 * @param resetTime the reset time
 * @param calculation the whole working
 */
public record GeneratorActivePowerSettings(
        PowerStage<ActivePower> first,
        PowerStage<ActivePower> second,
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

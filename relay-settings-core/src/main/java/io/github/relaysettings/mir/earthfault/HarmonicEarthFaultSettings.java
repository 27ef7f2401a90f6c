package io.github.relaysettings.mir.earthfault;

import io.github.relaysettings.mir.stage.OvercurrentStage;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Setting;

/**
 * The settings of 51N on higher harmonics.
 *
 * @param stage the pickup, as the higher harmonics of 3I0 in primary amperes, and the delay
 * @param resetRatio the reset ratio
 * @param resetTime the reset time
 * @param calculation the whole working
 */
public record HarmonicEarthFaultSettings(
        OvercurrentStage stage, Setting<Ratio> resetRatio, Setting<Time> resetTime, Calculation calculation)
        implements ResidualCurrentSettings {
    @Override
    public String toString() {
        return calculation.toString();
    }
}

package io.github.relaysettings.mir.earthfault;

import io.github.relaysettings.mir.stage.OvercurrentStage;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Setting;

/**
 * The settings of a feeder's 51N.
 *
 * @param stage the pickup, as 3I0 in primary amperes, and the delay
 * @param resetRatio the reset ratio
 * @param resetTime the reset time
 * @param ct where 3I0 comes from
 * @param sensitivity Kч at the least earth fault on the feeder
 * @param calculation the whole working
 */
public record EarthFaultSettings(
        OvercurrentStage stage,
        Setting<Ratio> resetRatio,
        Setting<Time> resetTime,
        ResidualCT ct,
        Check sensitivity,
        Calculation calculation)
        implements ResidualCurrentSettings {
    @Override
    public String toString() {
        return calculation.toString();
    }
}

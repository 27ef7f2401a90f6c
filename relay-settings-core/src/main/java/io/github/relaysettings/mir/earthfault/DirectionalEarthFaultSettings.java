package io.github.relaysettings.mir.earthfault;

import io.github.relaysettings.mir.stage.OvercurrentStage;
import io.github.relaysettings.quantity.Angle;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Setting;

/**
 * The settings of 67N, on a feeder or a generator.
 *
 * @param stage the pickup, as 3I0 in primary amperes, and the delay
 * @param voltagePickup the 3U0 that releases the stage, as a share of the VT's rating
 * @param characteristic the type of the directional element
 * @param angle the angle of greatest sensitivity (φмч)
 * @param resetTime the reset time
 * @param sensitivity Kч at the least earth fault in the zone
 * @param direction whether the current of that fault lies in the operating zone
 * @param calculation the whole working
 */
public record DirectionalEarthFaultSettings(
        OvercurrentStage stage,
        Setting<Ratio> voltagePickup,
        DirectionalCharacteristic characteristic,
        Setting<Angle> angle,
        Setting<Time> resetTime,
        Check sensitivity,
        Check direction,
        Calculation calculation)
        implements ResidualCurrentSettings {
    @Override
    public String toString() {
        return calculation.toString();
    }
}

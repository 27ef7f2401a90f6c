package io.github.relaysettings.mir.auxiliary;

import io.github.relaysettings.mir.stage.Stage;
import io.github.relaysettings.quantity.Frequency;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.Settings;

/**
 * The settings of 81H.
 *
 * @param stage the pickup and the delay
 * @param blockingVoltage the voltage below which it is blocked, as a share of the VT's rating
 * @param calculation the whole working
 */
public record OverfrequencySettings(Stage<Frequency> stage, Setting<Ratio> blockingVoltage, Calculation calculation)
        implements Settings {
    @Override
    public String toString() {
        return calculation.toString();
    }
}

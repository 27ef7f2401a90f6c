package io.github.relaysettings.mir.auxiliary;

import io.github.relaysettings.mir.stage.Stage;
import io.github.relaysettings.quantity.Frequency;
import io.github.relaysettings.quantity.FrequencyRate;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.Settings;

/**
 * The settings of 81L.
 *
 * @param first the fast stage (АЧР I)
 * @param second the slow stage (АЧР II)
 * @param blockingVoltage the voltage below which both are blocked, as a share of the VT's rating
 * @param blockingRate the df/dt above which both are blocked
 * @param calculation the whole working
 */
public record UnderfrequencySettings(
        Stage<Frequency> first,
        Stage<Frequency> second,
        Setting<Ratio> blockingVoltage,
        Setting<FrequencyRate> blockingRate,
        Calculation calculation)
        implements Settings {
    @Override
    public String toString() {
        return calculation.toString();
    }
}

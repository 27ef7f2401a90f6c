package io.github.relaysettings.mir.earthfault;

import io.github.relaysettings.mir.stage.Stage;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Settings;

/**
 * The settings of 59N, on a busbar or a generator.
 *
 * @param stage the pickup, as 3U0 over the VT's rating, and the delay
 * @param calculation the whole working
 */
public record ResidualOvervoltageSettings(Stage<Ratio> stage, Calculation calculation) implements Settings {
    @Override
    public String toString() {
        return calculation.toString();
    }
}

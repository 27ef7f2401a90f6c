package io.github.relaysettings.mir.auxiliary;

import io.github.relaysettings.mir.stage.Stage;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Settings;

/**
 * The settings of the 27 that starts an automatic transfer.
 *
 * @param stage the pickup, as a share of the VT's rating, and the delay
 * @param calculation the whole working
 */
public record TransferUndervoltageSettings(Stage<Ratio> stage, Calculation calculation) implements Settings {
    @Override
    public String toString() {
        return calculation.toString();
    }
}

package io.github.relaysettings.mir.auxiliary;

import io.github.relaysettings.mir.stage.OvercurrentStage;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Settings;

/**
 * The settings of 48/51LR.
 *
 * @param stage the load current (Iнагр) in primary amperes, and the delay. The function starts at 1.5 times that current and
 *     resets below 1.25 times it
 * @param sensitivity whether the starting current starts the function
 * @param calculation the whole working
 */
public record ProlongedStartSettings(OvercurrentStage stage, Check sensitivity, Calculation calculation)
        implements Settings {
    @Override
    public String toString() {
        return calculation.toString();
    }
}

package io.github.relaysettings.mir.auxiliary;

import io.github.relaysettings.mir.stage.OvercurrentStage;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Settings;

/**
 * The settings of 50BF.
 *
 * @param stage the current, in primary amperes, above which the breaker counts as still closed, and the delay
 * @param sensitivity Kч at the least fault current
 * @param calculation the whole working
 */
public record BreakerFailureSettings(OvercurrentStage stage, Check sensitivity, Calculation calculation)
        implements Settings {
    @Override
    public String toString() {
        return calculation.toString();
    }
}

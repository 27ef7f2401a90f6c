package io.github.relaysettings.mir.generator;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.mir.stage.OvercurrentStage;
import io.github.relaysettings.mir.stage.VoltageControl;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.Settings;
import java.util.Optional;

/**
 * The settings of a generator's 50/51. Pickups are in primary amperes at its voltage.
 *
 * @param instantaneous the cut-off (ТО)
 * @param delayed the delayed stage (МТЗ)
 * @param voltageControl the voltage elements that release the delayed stage; empty for a plain stage
 * @param resetRatio the reset ratio of the current elements
 * @param resetTime the reset time
 * @param instantaneousSensitivity Kч of the cut-off at the least internal fault
 * @param sensitivity Kч of the delayed stage at the same fault
 * @param backupSensitivity its Kч in the backup zone
 * @param undervoltageSensitivity Kч of the undervoltage element in the backup zone; empty without that element
 * @param negativeSequenceSensitivity Kч of the U2 element in the backup zone; empty without that element
 * @param characteristic the time against the current of both stages, with the delayed one released
 * @param calculation the whole working
 */
public record GeneratorOvercurrentSettings(
        OvercurrentStage instantaneous,
        OvercurrentStage delayed,
        Optional<VoltageControl> voltageControl,
        Setting<Ratio> resetRatio,
        Setting<Time> resetTime,
        Check instantaneousSensitivity,
        Check sensitivity,
        Check backupSensitivity,
        Optional<Check> undervoltageSensitivity,
        Optional<Check> negativeSequenceSensitivity,
        Characteristic characteristic,
        Calculation calculation)
        implements Settings {
    @Override
    public String toString() {
        return calculation.toString();
    }
}

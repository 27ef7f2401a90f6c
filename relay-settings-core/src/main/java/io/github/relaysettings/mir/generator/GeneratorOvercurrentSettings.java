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
 * @param undervoltage the element that releases the delayed stage, as a share of the VT's rating; empty for a plain stage
 * @param negativeSequenceVoltage the U2 element that releases it too; empty unless the voltage control is combined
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
        Optional<Setting<Ratio>> undervoltage,
        Optional<Setting<Ratio>> negativeSequenceVoltage,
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
    /** Both voltage elements, if the control is combined. Above 30 MW there is only {@link #undervoltage()}, and this is empty. */
    public Optional<VoltageControl> voltageControl() {
        return undervoltage.flatMap(
                low -> negativeSequenceVoltage.map(unbalance -> new VoltageControl(low, unbalance)));
    }

    @Override
    public String toString() {
        return calculation.toString();
    }
}

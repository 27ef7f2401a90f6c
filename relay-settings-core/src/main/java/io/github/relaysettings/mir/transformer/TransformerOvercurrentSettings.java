package io.github.relaysettings.mir.transformer;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.mir.stage.Downstream;
import io.github.relaysettings.mir.stage.OvercurrentSettings;
import io.github.relaysettings.mir.stage.OvercurrentStage;
import io.github.relaysettings.mir.stage.StageKind;
import io.github.relaysettings.mir.stage.VoltageControl;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Setting;
import java.util.Optional;

/**
 * The settings of 50/51 on both sides of a transformer. Each pickup is in primary amperes on its own side; a name without
 * {@code lv} belongs to the high-voltage side.
 *
 * @param instantaneous the high-voltage cut-off (ТО ВН)
 * @param delayed the delayed high-voltage stage (МТЗ ВН)
 * @param lvDelayed the low-voltage stage (МТЗ НН) with its first delay, which trips the low-voltage breaker
 * @param lvSecondDelay its second delay or time multiplier, which trips the high-voltage breaker
 * @param voltageControl the voltage elements that release both delayed stages; empty for plain stages
 * @param secondHarmonic the share of second harmonic that blocks the fast stages; empty without blocking
 * @param resetRatio the reset ratio of the current elements
 * @param resetTime the reset time
 * @param instantaneousSensitivity Kч of the cut-off at the high-voltage terminals
 * @param sensitivity Kч of the delayed high-voltage stage at the low-voltage bus
 * @param backupSensitivity its Kч in the backup zone
 * @param lvSensitivity Kч of the low-voltage stage at its bus
 * @param lvBackupSensitivity its Kч in the backup zone
 * @param asDownstream what the relay above needs, on the high-voltage side
 * @param calculation the whole working
 */
public record TransformerOvercurrentSettings(
        OvercurrentStage instantaneous,
        OvercurrentStage delayed,
        OvercurrentStage lvDelayed,
        Setting<Time> lvSecondDelay,
        Optional<VoltageControl> voltageControl,
        Optional<Setting<Ratio>> secondHarmonic,
        Setting<Ratio> resetRatio,
        Setting<Time> resetTime,
        Check instantaneousSensitivity,
        Check sensitivity,
        Check backupSensitivity,
        Check lvSensitivity,
        Check lvBackupSensitivity,
        Downstream asDownstream,
        Calculation calculation)
        implements OvercurrentSettings {
    /** The low-voltage stage with its first delay, in amperes on that side; {@link #characteristic()} is the high-voltage side's. */
    public Characteristic lvCharacteristic() {
        return lvDelayed.characteristic();
    }

    @Override
    public Optional<OvercurrentStage> stage(StageKind kind) {
        return switch (kind) {
            case INSTANTANEOUS -> Optional.of(instantaneous);
            case DELAYED -> Optional.of(delayed);
            case DELAYED_INSTANTANEOUS, OVERLOAD -> Optional.empty();
        };
    }

    @Override
    public String toString() {
        return calculation.toString();
    }
}

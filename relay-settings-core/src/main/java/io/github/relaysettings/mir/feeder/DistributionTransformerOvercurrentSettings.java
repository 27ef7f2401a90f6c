package io.github.relaysettings.mir.feeder;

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
 * The overcurrent settings of a distribution transformer, in primary amperes on its high-voltage side.
 *
 * @param instantaneous the cut-off (ТО)
 * @param delayed the delayed stage (МТЗ)
 * @param overload the overload stage (ЗП), which signals
 * @param voltageControl the voltage elements that release the delayed stage; empty for a plain stage
 * @param secondHarmonic the share of second harmonic that blocks the fast stages; empty without blocking
 * @param resetRatio the reset ratio
 * @param resetTime the reset time
 * @param instantaneousSensitivity Kч of the cut-off at the high-voltage terminals
 * @param sensitivity Kч of the delayed stage at the low-voltage bus
 * @param backupSensitivity its Kч in the backup zone
 * @param asDownstream what the relay above needs
 * @param calculation the whole working
 */
public record DistributionTransformerOvercurrentSettings(
        OvercurrentStage instantaneous,
        OvercurrentStage delayed,
        OvercurrentStage overload,
        Optional<VoltageControl> voltageControl,
        Optional<Setting<Ratio>> secondHarmonic,
        Setting<Ratio> resetRatio,
        Setting<Time> resetTime,
        Check instantaneousSensitivity,
        Check sensitivity,
        Check backupSensitivity,
        Downstream asDownstream,
        Calculation calculation)
        implements OvercurrentSettings {
    @Override
    public Optional<OvercurrentStage> stage(StageKind kind) {
        return switch (kind) {
            case INSTANTANEOUS -> Optional.of(instantaneous);
            case DELAYED -> Optional.of(delayed);
            case OVERLOAD -> Optional.of(overload);
            case DELAYED_INSTANTANEOUS -> Optional.empty();
        };
    }

    @Override
    public String toString() {
        return calculation.toString();
    }
}

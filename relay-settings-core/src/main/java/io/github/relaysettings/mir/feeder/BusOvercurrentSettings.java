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
 * The overcurrent settings of a bus section or an incomer, in primary amperes.
 *
 * @param delayedInstantaneous the delayed cut-off (ТОВ); empty if it was not wanted or cannot be selective
 * @param delayed the delayed stage (МТЗ)
 * @param voltageControl the voltage elements that release the delayed stage; empty for a plain stage
 * @param secondHarmonic the share of second harmonic that blocks the fast stages; empty if none is blocked
 * @param resetRatio the reset ratio
 * @param resetTime the reset time
 * @param delayedInstantaneousSensitivity Kч of the delayed cut-off on the bus; empty without that stage
 * @param sensitivity Kч of the delayed stage on the bus
 * @param backupSensitivity its Kч in the backup zone
 * @param asDownstream what the relay above needs
 * @param calculation the whole working
 */
public record BusOvercurrentSettings(
        Optional<OvercurrentStage> delayedInstantaneous,
        OvercurrentStage delayed,
        Optional<VoltageControl> voltageControl,
        Optional<Setting<Ratio>> secondHarmonic,
        Setting<Ratio> resetRatio,
        Setting<Time> resetTime,
        Optional<Check> delayedInstantaneousSensitivity,
        Check sensitivity,
        Check backupSensitivity,
        Downstream asDownstream,
        Calculation calculation)
        implements OvercurrentSettings {
    @Override
    public Optional<OvercurrentStage> stage(StageKind kind) {
        return switch (kind) {
            case DELAYED_INSTANTANEOUS -> delayedInstantaneous;
            case DELAYED -> Optional.of(delayed);
            case INSTANTANEOUS, OVERLOAD -> Optional.empty();
        };
    }

    @Override
    public String toString() {
        return calculation.toString();
    }
}

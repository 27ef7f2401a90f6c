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
 * The overcurrent settings of a line, in primary amperes.
 *
 * @param instantaneous the cut-off (ТО); empty if it is out of service
 * @param delayedInstantaneous the delayed cut-off (ТОВ); empty unless it was asked for and can be selective
 * @param delayed the delayed stage (МТЗ)
 * @param overload the overload stage (ЗП), which signals; empty unless it was asked for
 * @param voltageControl the voltage elements that release the delayed stage; empty for a plain stage
 * @param secondHarmonic the share of second harmonic that blocks the fast stages; empty if none is blocked
 * @param resetRatio the reset ratio
 * @param resetTime the reset time
 * @param instantaneousSensitivity Kч of the cut-off at the relay, also when that left it out; empty if it was not wanted
 * @param delayedInstantaneousSensitivity Kч of the delayed cut-off at the far end; empty without that stage
 * @param sensitivity Kч of the delayed stage at the far end
 * @param backupSensitivity its Kч in the backup zone
 * @param asDownstream what the relay above needs
 * @param calculation the whole working
 */
public record LineOvercurrentSettings(
        Optional<OvercurrentStage> instantaneous,
        Optional<OvercurrentStage> delayedInstantaneous,
        OvercurrentStage delayed,
        Optional<OvercurrentStage> overload,
        Optional<VoltageControl> voltageControl,
        Optional<Setting<Ratio>> secondHarmonic,
        Setting<Ratio> resetRatio,
        Setting<Time> resetTime,
        Optional<Check> instantaneousSensitivity,
        Optional<Check> delayedInstantaneousSensitivity,
        Check sensitivity,
        Check backupSensitivity,
        Downstream asDownstream,
        Calculation calculation)
        implements OvercurrentSettings {
    @Override
    public Optional<OvercurrentStage> stage(StageKind kind) {
        return switch (kind) {
            case INSTANTANEOUS -> instantaneous;
            case DELAYED_INSTANTANEOUS -> delayedInstantaneous;
            case DELAYED -> Optional.of(delayed);
            case OVERLOAD -> overload;
        };
    }

    @Override
    public String toString() {
        return calculation.toString();
    }
}

package io.github.relaysettings.mir.feeder;

import io.github.relaysettings.mir.stage.Downstream;
import io.github.relaysettings.mir.stage.OvercurrentSettings;
import io.github.relaysettings.mir.stage.OvercurrentStage;
import io.github.relaysettings.mir.stage.StageKind;
import io.github.relaysettings.quantity.Angle;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Setting;
import java.util.Optional;

/**
 * The settings of 67 at one end of a line, in primary amperes. Both stages look from the bus into the line.
 *
 * @param instantaneous the cut-off (ТО)
 * @param delayed the delayed stage (МТЗ)
 * @param angle the angle of greatest sensitivity (φмч)
 * @param instantaneousNeedsDirection whether the cut-off must be directional; true too when the test lacks data
 * @param delayedNeedsDirection whether the delayed stage must be directional; true too when the test lacks data
 * @param secondHarmonic the share of second harmonic that blocks the fast stages; empty without blocking
 * @param resetRatio the reset ratio
 * @param resetTime the reset time
 * @param instantaneousSensitivity Kч of the cut-off at the relay
 * @param sensitivity Kч of the delayed stage at the far end
 * @param backupSensitivity its Kч in the backup zone
 * @param asDownstream what the relay before this one needs
 * @param calculation the whole working
 */
public record DirectionalOvercurrentSettings(
        OvercurrentStage instantaneous,
        OvercurrentStage delayed,
        Setting<Angle> angle,
        boolean instantaneousNeedsDirection,
        boolean delayedNeedsDirection,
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
            case DELAYED_INSTANTANEOUS, OVERLOAD -> Optional.empty();
        };
    }

    @Override
    public String toString() {
        return calculation.toString();
    }
}

package io.github.relaysettings.mir.feeder;

import io.github.relaysettings.mir.stage.Downstream;
import io.github.relaysettings.mir.stage.OvercurrentSettings;
import io.github.relaysettings.mir.stage.OvercurrentStage;
import io.github.relaysettings.mir.stage.StageKind;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Setting;
import java.util.Optional;

/**
 * The overcurrent settings of a motor, in primary amperes.
 *
 * @param instantaneous the cut-off (ТО)
 * @param delayed the delayed stage (МТЗ)
 * @param overload the overload stage (ЗП), which a motor with start supervision (48/51LR) can do without
 * @param resetRatio the reset ratio
 * @param resetTime the reset time
 * @param instantaneousSensitivity Kч of the cut-off at the terminals
 * @param sensitivity Kч of the delayed stage there
 * @param ridesThroughStart whether the delayed stage lets the motor start
 * @param asDownstream what the relay above needs
 * @param calculation the whole working
 */
public record MotorOvercurrentSettings(
        OvercurrentStage instantaneous,
        OvercurrentStage delayed,
        OvercurrentStage overload,
        Setting<Ratio> resetRatio,
        Setting<Time> resetTime,
        Check instantaneousSensitivity,
        Check sensitivity,
        Check ridesThroughStart,
        Downstream asDownstream,
        Calculation calculation)
        implements OvercurrentSettings {
    @Override
    public Check backupSensitivity() {
        return sensitivity;
    }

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

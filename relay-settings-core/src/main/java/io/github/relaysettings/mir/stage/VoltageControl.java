package io.github.relaysettings.mir.stage;

import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.result.Setting;
import java.util.Optional;

/**
 * The voltage elements that release an overcurrent stage (пуск по напряжению). Either one releases it.
 *
 * @param undervoltage the line-to-line voltage below which the stage may trip, as a share of the VT's rating
 * @param negativeSequenceVoltage the U2 above which the stage may trip, as a share of the VT's rating; empty
 *     where undervoltage alone releases it, as for a generator above 30 MW
 */
public record VoltageControl(Setting<Ratio> undervoltage, Optional<Setting<Ratio>> negativeSequenceVoltage) {
    @Override
    public String toString() {
        return "U < " + undervoltage.amount()
                + negativeSequenceVoltage
                        .map(pickup -> " or U2 > " + pickup.amount())
                        .orElse("");
    }
}

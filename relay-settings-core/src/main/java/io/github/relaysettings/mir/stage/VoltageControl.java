package io.github.relaysettings.mir.stage;

import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.result.Setting;

/**
 * The voltage elements that release an overcurrent stage (комбинированный пуск по напряжению). Either one releases it.
 *
 * @param undervoltage the line-to-line voltage below which the stage may trip, as a share of the VT's rating
 * @param negativeSequenceVoltage the U2 above which the stage may trip, as a share of the VT's rating
 */
public record VoltageControl(Setting<Ratio> undervoltage, Setting<Ratio> negativeSequenceVoltage) {
    @Override
    public String toString() {
        return "U < " + undervoltage.amount() + " or U2 > " + negativeSequenceVoltage.amount();
    }
}

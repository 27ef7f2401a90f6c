package io.github.relaysettings.mir.generator;

import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.Settings;

/**
 * The settings of 40 (уставки ЗПВ). The direction is negative, as it always is for a generator.
 *
 * @param first stage I: the small circle, which trips fast when the excitation is lost
 * @param second stage II: the large circle, which trips later when it is only reduced
 * @param voltageNoise the noise level of the voltage, as a share of the rated one
 * @param currentNoise the noise level of the current, as a share of the rated one
 * @param resetRatio the reset ratio
 * @param resetTime the reset time
 * @param calculation the whole working, with the R–X plot
 */
public record GeneratorLossOfExcitationSettings(
        ExcitationStage first,
        ExcitationStage second,
        Setting<Ratio> voltageNoise,
        Setting<Ratio> currentNoise,
        Setting<Ratio> resetRatio,
        Setting<Time> resetTime,
        Calculation calculation)
        implements Settings {
    @Override
    public String toString() {
        return calculation.toString();
    }
}

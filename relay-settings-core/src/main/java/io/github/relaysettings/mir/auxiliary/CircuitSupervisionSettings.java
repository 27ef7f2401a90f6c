package io.github.relaysettings.mir.auxiliary;

import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.Settings;

/**
 * The settings of 60, the supervision of the CT and VT circuits.
 *
 * @param ctDelay the delay of the CT supervision
 * @param negativeSequenceVoltage the U2 element of the VT supervision (БНН), as a share of the VT's rating
 * @param residualVoltage its Δ3U0 element, as a share of the VT's rating
 * @param negativeSequenceCurrent its I2 element, as a share of the CT's rating
 * @param vtDelay the delay of the VT supervision
 * @param vtResetTime its reset time
 * @param mcbDelay the delay of the supervision of the VT's circuit breaker (автомат ТН)
 * @param mcbResetTime its reset time
 * @param calculation the whole working
 */
public record CircuitSupervisionSettings(
        Setting<Time> ctDelay,
        Setting<Ratio> negativeSequenceVoltage,
        Setting<Ratio> residualVoltage,
        Setting<Ratio> negativeSequenceCurrent,
        Setting<Time> vtDelay,
        Setting<Time> vtResetTime,
        Setting<Time> mcbDelay,
        Setting<Time> mcbResetTime,
        Calculation calculation)
        implements Settings {
    @Override
    public String toString() {
        return calculation.toString();
    }
}

package io.github.relaysettings.mir.earthfault;

import io.github.relaysettings.mir.stage.OvercurrentStage;
import io.github.relaysettings.quantity.Capacitance;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Setting;

/**
 * The settings of a generator's 51N.
 *
 * @param stage the pickup, as 3I0 in primary amperes, and the delay
 * @param resetRatio the reset ratio
 * @param resetTime the reset time
 * @param ct where 3I0 comes from
 * @param statorCapacitance the capacitance of one phase of the stator to earth, as given or estimated
 * @param statorCapacitiveCurrent the machine's own capacitive current without its cable, in primary amperes
 * @param sensitivity Kч at the least earth fault in the machine
 * @param calculation the whole working
 */
public record GeneratorEarthFaultSettings(
        OvercurrentStage stage,
        Setting<Ratio> resetRatio,
        Setting<Time> resetTime,
        ResidualCT ct,
        Capacitance statorCapacitance,
        Current statorCapacitiveCurrent,
        Check sensitivity,
        Calculation calculation)
        implements ResidualCurrentSettings {
    @Override
    public String toString() {
        return calculation.toString();
    }
}

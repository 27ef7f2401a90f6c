package io.github.relaysettings.grading;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.Settings;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The settings of a graded overcurrent stage. Currents are in primary amperes at the relay.
 *
 * @param curve its curve
 * @param pickup the current at which it starts
 * @param delay its delay, or on an inverse curve its time multiplier
 * @param characteristic the stage as set, to grade the next one against
 * @param sensitivity Kч in the main zone
 * @param backupSensitivity Kч in the backup zone
 * @param sensitivityGain how many times more sensitive it is for riding through by time; empty if it does not
 * @param selectivity the proof against each downstream device, in the order given
 * @param calculation the whole working
 */
public record TimeOvercurrentSettings(
        Curve curve,
        Setting<Current> pickup,
        Setting<Time> delay,
        Characteristic characteristic,
        Check sensitivity,
        Check backupSensitivity,
        OptionalDouble sensitivityGain,
        List<SelectivitySettings> selectivity,
        Calculation calculation)
        implements Settings {
    /** Copies the proofs. */
    public TimeOvercurrentSettings {
        selectivity = List.copyOf(selectivity);
    }

    @Override
    public String toString() {
        return calculation.toString();
    }
}

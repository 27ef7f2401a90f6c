package io.github.relaysettings.mr801;

import io.github.relaysettings.quantity.Angle;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.DifferentialCharacteristic;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.Settings;
import java.util.Optional;

/**
 * The settings of 87M in an МР801двг relay. Per-unit values but {@link #motorCurrent()} stand on {@link #baseCurrent()}.
 * With a single slope, both slopes and both knees are equal.
 *
 * @param motorCurrent the motor's rated current in per unit of the CT's (Iдв)
 * @param largestCurrent the primary current of the start or self-start that the high set clears (Iмакс)
 * @param startPickup the pickup of the restrained stage below the first knee (Iд&gt;)
 * @param firstSlope the angle of the first slope (f1)
 * @param firstKnee where it starts (Iб1)
 * @param secondSlope the angle of the second slope (f2)
 * @param secondKnee where it starts (Iб2)
 * @param highSet the pickup of the unrestrained stage (Iд&gt;&gt;)
 * @param supervisionPickup the differential current that signals a broken CT circuit (Iдmin); empty without supervision
 * @param supervisionDelay its delay (Tср); empty unless {@code ctSupervision} was given
 * @param sensitivity KЧ at the least fault on the motor's terminals
 * @param characteristic both stages as a value that says whether they operate
 * @param calculation the whole working
 */
public record Mr801MotorDifferentialSettings(
        Setting<Ratio> motorCurrent,
        Current largestCurrent,
        Setting<Ratio> startPickup,
        Setting<Angle> firstSlope,
        Setting<Ratio> firstKnee,
        Setting<Angle> secondSlope,
        Setting<Ratio> secondKnee,
        Setting<Ratio> highSet,
        Optional<Setting<Ratio>> supervisionPickup,
        Optional<Setting<Time>> supervisionDelay,
        Check sensitivity,
        DifferentialCharacteristic characteristic,
        Calculation calculation)
        implements Settings {

    /** The current that 1 p.u. stands for: the motor's rated current, in primary amperes. */
    public Current baseCurrent() {
        return characteristic.base();
    }

    @Override
    public String toString() {
        return calculation.toString();
    }
}

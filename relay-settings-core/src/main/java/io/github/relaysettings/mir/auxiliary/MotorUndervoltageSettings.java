package io.github.relaysettings.mir.auxiliary;

import io.github.relaysettings.mir.stage.Stage;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Settings;

/**
 * The settings of the 27 of motors. Each pickup is a share of the VT's rating.
 *
 * @param first stage I, which sheds the less important motors so that the others can self-start
 * @param second stage II, which trips the remaining motors when the voltage does not return
 * @param calculation the whole working
 */
public record MotorUndervoltageSettings(Stage<Ratio> first, Stage<Ratio> second, Calculation calculation)
        implements Settings {
    @Override
    public String toString() {
        return calculation.toString();
    }
}

package io.github.relaysettings.mr801;

import static io.github.relaysettings.quantity.Unit.KILOWATT;
import static io.github.relaysettings.quantity.Unit.MEGAWATT;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.quantity.Units.ohms;
import static io.github.relaysettings.quantity.Units.perUnit;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.equipment.Motor;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.testing.Cases;
import io.github.relaysettings.testing.Dice;

/** Inputs for the МР801двг differential protection. */
public final class Mr801Cases implements Cases {
    /** Faults from below the first knee to far above the high set. */
    static Mr801MotorDifferential differential(Dice dice) {
        var builder = Motor.builder()
                .name("M1")
                .ratedPower(dice.quantity(400, 8000, KILOWATT, MEGAWATT))
                .ratedVoltage(dice.kilovolts(3, 11))
                .powerFactor(dice.number(0.8, 0.95))
                .efficiency(dice.number(0.9, 0.98))
                .startingRatio(dice.number(4, 8));
        Motor plain = builder.build();
        double rated =
                plain.ratedPower().inWatts() / (1.5 * plain.ratedVoltage().inVolts());
        dice.sometimes(() -> builder.ratedCurrent(dice.amperes(rated, 1.1 * rated)));
        var calculator = Mr801.motorDifferential(builder.build()).ct(dice.ctFor(amperes(rated * dice.oneOf(1, 1, 5))));
        dice.usually(() -> {
            calculator.terminalFault(dice.fault(rated, 150 * rated));
            dice.sometimes(() -> calculator.reactorStart(ohms(dice.number(0.1, 3))));
        });
        dice.sometimes(calculator::selfStart);
        if (dice.flip()) {
            calculator.rideThroughOpenCT();
        }
        if (dice.flip()) {
            calculator.ctSupervision(dice.seconds(0, 10));
        }
        dice.sometimes(() -> calculator.twoSlopes(
                degrees(dice.count(10, 30)), perUnit(dice.number(1, 12)), degrees(dice.count(20, 45))));
        return calculator;
    }

    @Override
    public Settings calculate(Dice dice, Overrides overrides) {
        return differential(dice).with(overrides).calculate();
    }
}

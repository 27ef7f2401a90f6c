package io.github.relaysettings.mir.common;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.worksheet.Formulas.SQRT3;
import static io.github.relaysettings.worksheet.Formulas.constant;
import static io.github.relaysettings.worksheet.Formulas.number;

import io.github.relaysettings.equipment.Motor;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Current;

/** A motor's rated and starting currents, from whichever nameplate values it has. */
public final class MotorCurrents {
    private MotorCurrents() {}

    /** Lists the nameplate values that the two currents lack. */
    public static void check(Problems problems, Motor motor) {
        if (!hasRated(motor)) {
            problems.required("ratedCurrent", null, "give it, or both powerFactor and efficiency");
        }
        if (motor.startingRatio().isEmpty()) {
            problems.required("startingRatio", null, "the starting current over the rated one");
        }
    }

    public static boolean hasRated(Motor motor) {
        return motor.ratedCurrent().isPresent()
                || (motor.powerFactor().isPresent() && motor.efficiency().isPresent());
    }

    public static Current rated(Motor motor) {
        return motor.ratedCurrent()
                .orElseGet(() -> amperes(fromPower(
                                constant(motor.ratedPower()),
                                constant(motor.ratedVoltage()),
                                number(motor.powerFactor().orElseThrow()),
                                number(motor.efficiency().orElseThrow()))
                        .value()));
    }

    /** P/(√3·U·cos φ·η). */
    public static Formula fromPower(Formula power, Formula voltage, Formula powerFactor, Formula efficiency) {
        return power.over(SQRT3.times(voltage).times(powerFactor).times(efficiency));
    }
}

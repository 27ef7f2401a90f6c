package io.github.relaysettings.mr801;

import static io.github.relaysettings.mr801.Mr801MotorDifferential.DC_OFFSET_FACTOR;
import static io.github.relaysettings.mr801.Mr801MotorDifferential.TRANSFER_VOLTAGE_FACTOR;
import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.KILOVOLT;
import static io.github.relaysettings.quantity.Unit.OHM;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.worksheet.Formulas.SQRT3;

import io.github.relaysettings.equipment.Motor;
import io.github.relaysettings.fault.common.AverageVoltages;
import io.github.relaysettings.fault.common.VoltageClass;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Impedance;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.Optional;
import java.util.OptionalDouble;

/** Section 1: the motor's rated current, and its largest one for each way of starting. */
final class MotorCurrents {

    private final Worksheet sheet;
    private final Motor motor;
    private final Variable rated;

    /** The motor must have passed {@link #check}. */
    MotorCurrents(Worksheet sheet, Motor motor) {
        this.sheet = sheet;
        this.motor = motor;
        rated = motor.ratedCurrent()
                .map(given -> sheet.input("rated-current", given))
                .orElseGet(() -> sheet.figure(
                        "rated-current",
                        AMPERE,
                        sheet.input("rated-power", motor.ratedPower())
                                .over(SQRT3.times(sheet.input("rated-voltage", motor.ratedVoltage()))
                                        .times(sheet.input(
                                                "efficiency", motor.efficiency().orElseThrow()))
                                        .times(sheet.input(
                                                "power-factor",
                                                motor.powerFactor().orElseThrow())))));
    }

    /** Lists what the nameplate lacks, and returns the rated current if it is known. */
    static Optional<Current> check(Problems problems, Motor motor) {
        require(problems, "startingRatio", motor.startingRatio(), "from the nameplate, or else a figure from 5 to 8");
        if (motor.ratedCurrent().isPresent()) {
            return motor.ratedCurrent();
        }
        require(problems, "powerFactor", motor.powerFactor(), "give it, or ratedCurrent");
        require(problems, "efficiency", motor.efficiency(), "give it, or ratedCurrent");
        if (motor.powerFactor().isEmpty() || motor.efficiency().isEmpty()) {
            return Optional.empty();
        }
        double apparent = motor.ratedPower().inWatts()
                / (motor.powerFactor().getAsDouble() * motor.efficiency().getAsDouble());
        return Optional.of(
                amperes(apparent / (Math.sqrt(3) * motor.ratedVoltage().inVolts())));
    }

    Variable rated() {
        return rated;
    }

    Formula directStart() {
        return sheet.input("starting-ratio", motor.startingRatio().orElseThrow())
                .times(rated);
    }

    Formula selfStart() {
        return sheet.coefficient(TRANSFER_VOLTAGE_FACTOR)
                .times(sheet.coefficient(DC_OFFSET_FACTOR))
                .times(namedDirectStart());
    }

    Formula reactorStart(Impedance reactor, Current maxFault) {
        var voltage = sheet.input("rated-voltage", motor.ratedVoltage());
        Voltage nominal =
                VoltageClass.of(motor.ratedVoltage()).map(VoltageClass::nominal).orElse(motor.ratedVoltage());
        var grid = sheet.let(
                "grid-reactance",
                OHM,
                sheet.input("average-voltage", AverageVoltages.of(nominal), KILOVOLT)
                        .over(SQRT3.times(sheet.input("max-fault", maxFault))));
        var own = sheet.let("motor-reactance", OHM, voltage.over(SQRT3.times(namedDirectStart())));
        return voltage.over(SQRT3.times(grid.plus(own).plus(sheet.input("reactor", reactor))));
    }

    private Variable namedDirectStart() {
        return sheet.let("direct-start", AMPERE, directStart());
    }

    private static void require(Problems problems, String field, OptionalDouble value, String what) {
        if (value.isEmpty()) {
            problems.required(field, null, what);
        }
    }
}

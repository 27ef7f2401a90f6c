package io.github.relaysettings.mir.feeder;

import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.Motor;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.mir.common.MotorCurrents;
import org.jspecify.annotations.Nullable;

/**
 * The cut-off, the delayed stage and the overload stage of a motor (ТО, МТЗ и ЗП электродвигателя), by tables МТЗ.1 and МТЗ.2
 * and card МТЗ.22.
 *
 * <p>The motor needs its rated current (or its power factor and efficiency), its starting ratio and its start time. With a
 * {@link #selfStartFactor} below the starting ratio the delayed stage would trip at every start, and a check says so.
 */
public final class MotorOvercurrent extends FeederOvercurrent<MotorOvercurrent, MotorOvercurrentSettings> {
    final Motor motor;

    @Nullable
    FaultCurrents terminalFault;

    boolean blockedDuringStart;

    /** The same as {@code Mir.motorOvercurrent(motor)}. */
    public MotorOvercurrent(Motor motor) {
        super("Motor", Problems.given("Motor overcurrent", "motor", motor).name(), motor.ratedVoltage());
        this.motor = motor;
    }

    /** A fault on the motor's terminals. Its minimum proves sensitivity. */
    public MotorOvercurrent terminalFault(FaultCurrents fault) {
        terminalFault = fault;
        return this;
    }

    /** Declares that the scheme blocks the delayed stage while the motor starts. To lower its pickup, give {@link #selfStartFactor} too. */
    public MotorOvercurrent blockedDuringStart() {
        blockedDuringStart = true;
        return this;
    }

    @Override
    public MotorOvercurrentSettings calculate() {
        var problems = problems();
        MotorCurrents.check(problems, motor);
        problems.required("startTime", motor.startTime().orElse(null), "the overload stage must outlast a start");
        FeederInputs.faultsFit(
                problems,
                MotorCurrents.hasRated(motor) ? MotorCurrents.rated(motor) : null,
                "terminalFault",
                terminalFault);
        problems.throwIfAny();
        return new MotorTable(this).calculate();
    }
}

package io.github.relaysettings.mir.feeder;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kiloamperes;

import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.mir.common.OvercurrentInputs;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.worksheet.Inputs;
import org.jspecify.annotations.Nullable;

/**
 * The stepped overcurrent protection of a line fed from one end (ТО, ТОВ и МТЗ линии), by tables МТЗ.1–МТЗ.3 and card МТЗ.27.
 *
 * <p>It needs {@link #farEndFault} and what the line feeds. A cut-off that misses its Kч even at the relay protects next to
 * nothing, so it is left out of service with a warning; {@link #instantaneous} forces either way.
 */
public final class LineOvercurrent extends RadialOvercurrent<LineOvercurrent, LineOvercurrentSettings> {
    @Nullable
    FaultCurrents terminalFault;

    @Nullable
    FaultCurrents farEndFault;

    @Nullable
    Boolean instantaneous;

    @Nullable
    Current permissibleCurrent;

    boolean delayedInstantaneous;

    /** The same as {@code Mir.lineOvercurrent(line)}. */
    public LineOvercurrent(Line line) {
        this(Problems.given("Line overcurrent", "line", line).name(), line.ratedVoltage());
    }

    /** The same as {@code Mir.lineOvercurrent(name, ratedVoltage)}: the fault currents say all that matters of the line. */
    public LineOvercurrent(String name, Voltage ratedVoltage) {
        super("Line", name, ratedVoltage, true);
    }

    /** A fault at the relay. Its <b>maximum</b> proves that the cut-off is worth having. */
    public LineOvercurrent terminalFault(FaultCurrents fault) {
        terminalFault = fault;
        return this;
    }

    /** A fault at the far end. The cut-off and an inverse-time stage require its maximum; its minimum proves sensitivity in the main zone. */
    public LineOvercurrent farEndFault(FaultCurrents fault) {
        farEndFault = fault;
        return this;
    }

    /** Keeps the cut-off in service whatever its sensitivity, as accepting its pickup does, or leaves it out. */
    public LineOvercurrent instantaneous(boolean inService) {
        instantaneous = inService;
        return this;
    }

    /** Adds a delayed cut-off (ТОВ), graded against the cut-offs below; off by default. */
    public LineOvercurrent delayedInstantaneous(boolean inService) {
        delayedInstantaneous = inService;
        return this;
    }

    /** Adds an overload stage (ЗП) that signals above the current that the line may carry for ever. */
    public LineOvercurrent overload(Current permissible) {
        permissibleCurrent = Problems.given(owner(), "overload", permissible);
        return this;
    }

    @Override
    public LineOvercurrentSettings calculate() {
        var problems = problems(voltage);
        requireSomethingBehind(problems);
        if (!Boolean.FALSE.equals(instantaneous)) {
            Inputs.requiredMaximum(
                    problems, "farEndFault", farEndFault, "the cut-off is set above it; or use instantaneous(false)");
        } else if (!curve.isDefinite()) {
            Inputs.requiredMaximum(problems, "farEndFault", farEndFault, "an inverse-time stage is graded up to it");
        }
        OvercurrentInputs.fallsWithDistance(problems, "farEndFault", farEndFault, terminalFault);
        FeederInputs.faultsFit(problems, maxLoad, "terminalFault", terminalFault);
        FeederInputs.faultsFit(problems, maxLoad, "farEndFault", farEndFault);
        problems.between("overload", permissibleCurrent, amperes(1), kiloamperes(100));
        backupFaults.forEach(place -> Inputs.backupBeyond(problems, place, "farEndFault.maxThreePhase", farEndFault));
        problems.throwIfAny();
        return new LineTable(this).calculate();
    }
}

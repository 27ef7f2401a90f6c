package io.github.relaysettings.mir.feeder;

import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.mir.common.OvercurrentInputs;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.worksheet.Inputs;
import org.jspecify.annotations.Nullable;

/**
 * The relay on the high-voltage side of a 6–10/0.4 kV transformer (ТО, МТЗ и ЗП трансформатора), by tables МТЗ.1–МТЗ.3 and
 * cards МТЗ.23 and МТЗ.24.
 *
 * <p>It needs {@link #lvBusFault}. Give the low-voltage breaker with {@code downstream}, in amperes on its own side.
 */
public final class DistributionTransformerOvercurrent
        extends RadialOvercurrent<DistributionTransformerOvercurrent, DistributionTransformerOvercurrentSettings> {
    final Transformer transformer;

    @Nullable
    FaultCurrents terminalFault;

    @Nullable
    FaultCurrents lvBusFault;

    /** The same as {@code Mir.distributionTransformerOvercurrent(transformer)}. */
    public DistributionTransformerOvercurrent(Transformer transformer) {
        super(
                "Transformer",
                Problems.given("Transformer overcurrent", "transformer", transformer)
                        .name(),
                transformer.hvVoltage(),
                true);
        this.transformer = transformer;
    }

    /** A fault on the high-voltage terminals. Its minimum proves the sensitivity of the cut-off. */
    public DistributionTransformerOvercurrent terminalFault(FaultCurrents atHv) {
        terminalFault = atHv;
        return this;
    }

    /**
     * A fault on the low-voltage bus, <b>referred to the high-voltage side</b>. Its maximum is required; its minimum proves the
     * sensitivity of the delayed stage.
     */
    public DistributionTransformerOvercurrent lvBusFault(FaultCurrents atHv) {
        lvBusFault = atHv;
        return this;
    }

    @Override
    public DistributionTransformerOvercurrentSettings calculate() {
        var problems = problems(transformer.lvVoltage());
        Current rated = transformer.hvRatedCurrent();
        Inputs.requiredMaximum(problems, "lvBusFault", lvBusFault, "a fault on the LV bus, referred to the HV side");
        Inputs.throughFaultFits(problems, "lvBusFault", lvBusFault, transformer, rated);
        OvercurrentInputs.fallsWithDistance(problems, "lvBusFault", lvBusFault, terminalFault);
        backupFaults.forEach(place -> Inputs.throughFaultFits(problems, "backupFault", place, transformer, rated));
        Inputs.faultFits(problems, "terminalFault", terminalFault, rated);
        Inputs.loadFits(problems, "maxLoad", maxLoad, rated);
        backupFaults.forEach(place -> Inputs.backupBeyond(problems, place, "lvBusFault.maxThreePhase", lvBusFault));
        problems.throwIfAny();
        return new DistributionTransformerTable(this).calculate();
    }
}

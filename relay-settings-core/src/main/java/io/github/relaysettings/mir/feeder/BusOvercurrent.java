package io.github.relaysettings.mir.feeder;

import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.stage.OvercurrentStage;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.worksheet.Inputs;
import io.github.relaysettings.worksheet.Sensitivity;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The delayed cut-off and the delayed stage of a bus section or an incomer (ТОВ и МТЗ СВ, ВВ), by tables МТЗ.1 and МТЗ.3 and
 * cards МТЗ.25, МТЗ.26 and МТЗ.28.
 *
 * <p>It needs what the bus feeds. The delayed cut-off is left out, with a note, unless every relay below has a cut-off.
 */
public final class BusOvercurrent extends RadialOvercurrent<BusOvercurrent, BusOvercurrentSettings> {
    private final boolean incomer;
    private @Nullable FaultCurrents busFault;
    private boolean delayedInstantaneous = true;

    private BusOvercurrent(String name, Voltage ratedVoltage, boolean incomer) {
        super(incomer ? "Incomer" : "Bus section", name, ratedVoltage, false);
        this.incomer = incomer;
    }

    /** The same as {@code Mir.busSectionOvercurrent(name, ratedVoltage)}. */
    public static BusOvercurrent busSection(String name, Voltage ratedVoltage) {
        return new BusOvercurrent(name, ratedVoltage, false);
    }

    /** The same as {@code Mir.incomerOvercurrent(name, ratedVoltage)}. */
    public static BusOvercurrent incomer(String name, Voltage ratedVoltage) {
        return new BusOvercurrent(name, ratedVoltage, true);
    }

    /** A fault on the bus that the breaker feeds. Its minimum proves sensitivity; an inverse-time stage requires its maximum. */
    public BusOvercurrent busFault(FaultCurrents fault) {
        busFault = fault;
        return this;
    }

    /** Whether there is a delayed cut-off (ТОВ), as there is by default. */
    public BusOvercurrent delayedInstantaneous(boolean inService) {
        delayedInstantaneous = inService;
        return this;
    }

    @Override
    public BusOvercurrentSettings calculate() {
        var problems = problems(voltage);
        requireSomethingBehind(problems);
        FeederInputs.faultsFit(problems, maxLoad, "busFault", busFault);
        if (!curve.isDefinite()) {
            Inputs.requiredMaximum(problems, "busFault", busFault, "an inverse-time stage is graded up to it");
        }
        backupFaults.forEach(place -> Inputs.backupBeyond(problems, place, "busFault.maxThreePhase", busFault));
        problems.throwIfAny();

        FeederSheet relay = incomer
                ? open("title.incomer", "МТЗ.1, МТЗ.3, МТЗ.26", "МТЗ.1", "МТЗ.26")
                : open("title.bus-section", "МТЗ.1, МТЗ.3, МТЗ.25", "МТЗ.1", "МТЗ.25");
        var rows = new GradedRows(this, relay, relay.largest("bus-max-fault", busFault));
        Optional<OvercurrentStage> cutOff = delayedInstantaneous ? rows.delayedInstantaneous() : Optional.empty();
        var delayed = rows.delayed();
        relay.delayed(delayed, rows.seesInrush(delayed));
        var control = rows.voltageControl(voltage);

        var fault = Sensitivity.leastCurrent(
                relay.sheet.cite(Mru.table(incomer ? "МТЗ.17" : "МТЗ.14")), "bus-fault", busFault);
        String input = "busFault.minTwoPhase";
        var cutOffSensitivity = cutOff.map(stage -> rows.delayedInstantaneousSensitivity(stage, fault, input));
        var sensitivity = rows.mainZone(fault, input, delayed);
        var backupSensitivity = relay.backupZone(backupFaults, delayed);
        return new BusOvercurrentSettings(
                cutOff,
                delayed,
                control,
                relay.secondHarmonic(),
                relay.resetRatio,
                relay.resetTime,
                cutOffSensitivity,
                sensitivity,
                backupSensitivity,
                rows.asDownstream(),
                rows.finish(control, voltage));
    }
}

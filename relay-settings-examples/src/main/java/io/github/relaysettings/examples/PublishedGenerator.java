package io.github.relaysettings.examples;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.megawatts;
import static io.github.relaysettings.quantity.Units.percent;
import static io.github.relaysettings.quantity.Units.seconds;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.Generator;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.mir.Mir;
import io.github.relaysettings.mir.generator.GeneratorActivePower;
import io.github.relaysettings.mir.generator.GeneratorDifferential;
import io.github.relaysettings.mir.generator.GeneratorLossOfExcitation;
import io.github.relaysettings.mir.generator.GeneratorOvercurrent;
import io.github.relaysettings.mir.generator.GeneratorReactivePower;

/** The 6 MW, 6.3 kV steam-turbine generator of АПДЛ.650309 МРУ, tables ЗМ.12–ЗМ.21. */
public final class PublishedGenerator {
    /** The example gives the class of its CTs but no ratio; this one suits the rated 687 A. */
    private static final CT PHASE_CT = CT.class10P(1000, 5);

    private static final VT BUS_VT = VT.of(kilovolts(6));
    private static final FaultCurrents EXTERNAL_FAULT =
            FaultCurrents.builder().maxThreePhase(amperes(2276)).build();
    private static final FaultCurrents INTERNAL_FAULT =
            FaultCurrents.builder().minTwoPhase(amperes(2200)).build();

    private PublishedGenerator() {}

    /** The machine of table ЗМ.12. */
    public static Generator generator() {
        return Generator.builder()
                .name("G1")
                .ratedPower(megawatts(6))
                .ratedVoltage(kilovolts(6.3))
                .powerFactor(0.8)
                .xd(percent(200))
                .xdTransient(percent(20))
                .primeMover(Generator.PrimeMover.STEAM_TURBINE)
                .build();
    }

    /** 87M, for which the example rules out out-of-step running (ЗМ.13). */
    public static GeneratorDifferential differential() {
        return Mir.generatorDifferential(generator())
                .terminalCT(PHASE_CT)
                .neutralCT(PHASE_CT)
                .externalFault(EXTERNAL_FAULT)
                .internalFault(INTERNAL_FAULT)
                .withoutOutOfStep();
    }

    /** 50/51, whose cut-off the example does set above a swing (ЗМ.14–ЗМ.16). */
    public static GeneratorOvercurrent overcurrent() {
        return Mir.generatorOvercurrent(generator())
                .ct(PHASE_CT)
                .vt(BUS_VT)
                .externalFault(EXTERNAL_FAULT)
                .internalFault(INTERNAL_FAULT)
                .outOfStepCurrent(amperes(3076))
                .backupFault(FaultCurrents.builder().minTwoPhase(amperes(1820)).build())
                .backupFaultVoltage(kilovolts(1))
                .backupFaultNegativeSequenceVoltage(kilovolts(1.32))
                .downstreamDelay(seconds(0.65));
    }

    /** 32P with both stages towards the machine (ЗМ.19). */
    public static GeneratorActivePower activePower() {
        return Mir.generatorActivePower(generator()).permittedMotoringTime(seconds(20));
    }

    /** 32Q (ЗМ.20). */
    public static GeneratorReactivePower reactivePower() {
        return Mir.generatorReactivePower(generator());
    }

    /** 40, for which the example has no permitted out-of-step time (ЗМ.21). */
    public static GeneratorLossOfExcitation lossOfExcitation() {
        return Mir.generatorLossOfExcitation(generator()).ct(PHASE_CT).vt(BUS_VT);
    }
}

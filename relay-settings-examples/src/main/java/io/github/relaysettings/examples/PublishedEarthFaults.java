package io.github.relaysettings.examples;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.megawatts;
import static io.github.relaysettings.quantity.Units.milliamperes;

import io.github.relaysettings.equipment.Generator;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.mir.Mir;
import io.github.relaysettings.mir.earthfault.EarthFault;
import io.github.relaysettings.mir.earthfault.GeneratorEarthFault;
import io.github.relaysettings.mir.earthfault.ResidualCT;
import io.github.relaysettings.mir.earthfault.ResidualOvervoltage;

/** The earth-fault examples of АПДЛ.650309 МРУ: tables ЗМ.17, ЗМ.18 and ЗОЗЗ.5–ЗОЗЗ.9. */
public final class PublishedEarthFaults {
    private PublishedEarthFaults() {}

    /** 51N of the generator, with the inputs of table ЗМ.17, which rates it at 6 kV where the other tables have 6.3 kV. */
    public static GeneratorEarthFault generator() {
        var generator = Generator.builder()
                .name("G1")
                .ratedPower(megawatts(6))
                .ratedVoltage(kilovolts(6))
                .powerFactor(0.8)
                .build();
        return Mir.generatorEarthFault(generator)
                .ct(ResidualCT.coreBalance(25))
                .cableCapacitiveCurrent(amperes(0.05))
                .primaryUnbalance(milliamperes(70))
                .internalFault(amperes(4.5));
    }

    /** 51N of the 200 kW motor, with the inputs of table ЗОЗЗ.5. */
    public static EarthFault motor() {
        return Mir.earthFault("M1")
                .ct(ResidualCT.coreBalance(25))
                .capacitiveCurrent(amperes(0.1))
                .primaryUnbalance(milliamperes(30))
                .internalFault(amperes(4))
                .withoutDownstream();
    }

    /** 51N of the 400 kVA transformer, with the inputs of table ЗОЗЗ.7, which has no measured unbalance. */
    public static EarthFault transformer() {
        return Mir.earthFault("T3")
                .ct(ResidualCT.coreBalance(30))
                .capacitiveCurrent(amperes(0.05))
                .internalFault(amperes(3.9))
                .withoutDownstream();
    }

    /** 59N of the 6 kV busbar, as in table ЗОЗЗ.9. */
    public static ResidualOvervoltage busbar() {
        return Mir.residualOvervoltage("6 kV bus").vt(VT.of(kilovolts(6)));
    }
}

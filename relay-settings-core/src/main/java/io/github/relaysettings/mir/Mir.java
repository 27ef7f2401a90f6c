package io.github.relaysettings.mir;

import io.github.relaysettings.equipment.Generator;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.mir.generator.GeneratorActivePower;
import io.github.relaysettings.mir.generator.GeneratorDifferential;
import io.github.relaysettings.mir.generator.GeneratorLossOfExcitation;
import io.github.relaysettings.mir.generator.GeneratorOvercurrent;
import io.github.relaysettings.mir.generator.GeneratorReactivePower;
import io.github.relaysettings.mir.transformer.TransformerDifferential;
import io.github.relaysettings.mir.transformer.TransformerOvercurrent;

/** The calculators for МИР relays at 6–35 kV, one per table of АПДЛ.650309 МРУ (24.03.2023). */
public final class Mir {
    private Mir() {}

    /** 87T, the differential protection of a transformer (ДЗТ): table ЗТ.1. */
    public static TransformerDifferential transformerDifferential(Transformer transformer) {
        return new TransformerDifferential(transformer);
    }

    /** 50/51 on both sides of a step-down transformer (ТО, МТЗ ВН, МТЗ НН): tables ЗТ.2 and ЗТ.3. */
    public static TransformerOvercurrent transformerOvercurrent(Transformer transformer) {
        return new TransformerOvercurrent(transformer);
    }

    /** 32P, the directional active-power protection of a generator (ЗАМ), by tables ЗМ.8 and ЗМ.9 and card ЗМ.24. */
    public static GeneratorActivePower generatorActivePower(Generator generator) {
        return new GeneratorActivePower(generator);
    }

    /** 87M, the differential protection of a generator (ДЗМ), by table ЗМ.1 and card ЗМ.22. */
    public static GeneratorDifferential generatorDifferential(Generator generator) {
        return new GeneratorDifferential(generator);
    }

    /** 40, the loss-of-excitation protection of a generator (ЗПВ), by table ЗМ.11 and card ЗМ.26. */
    public static GeneratorLossOfExcitation generatorLossOfExcitation(Generator generator) {
        return new GeneratorLossOfExcitation(generator);
    }

    /** 50/51 of a generator (ТО, МТЗ), by tables ЗМ.2 and ЗМ.3 and card ЗМ.23. Both stages have a definite time. */
    public static GeneratorOvercurrent generatorOvercurrent(Generator generator) {
        return new GeneratorOvercurrent(generator);
    }

    /** 32Q, the directional reactive-power protection of a generator (ЗРМ), by table ЗМ.10 and card ЗМ.25. It detects the reactive power that an underexcited machine draws, and needs nothing but the nameplate. */
    public static GeneratorReactivePower generatorReactivePower(Generator generator) {
        return new GeneratorReactivePower(generator);
    }
}

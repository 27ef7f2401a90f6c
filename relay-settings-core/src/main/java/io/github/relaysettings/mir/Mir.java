package io.github.relaysettings.mir;

import io.github.relaysettings.equipment.Transformer;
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
}

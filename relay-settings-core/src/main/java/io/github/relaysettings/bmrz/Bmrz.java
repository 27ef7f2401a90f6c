package io.github.relaysettings.bmrz;

import io.github.relaysettings.equipment.Transformer;

/** The calculators for БМРЗ-ТД relays. They rest on a secondary source: hold the result against the relay's manual. */
public final class Bmrz {
    private Bmrz() {}

    /** 87T, the differential protection of a two-winding transformer (ДТО, ДЗТ), with the choice of input converters. */
    public static BmrzTransformerDifferential transformerDifferential(Transformer transformer) {
        return new BmrzTransformerDifferential(transformer);
    }
}

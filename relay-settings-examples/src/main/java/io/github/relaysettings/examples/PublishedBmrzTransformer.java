package io.github.relaysettings.examples;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.megavoltAmperes;
import static io.github.relaysettings.quantity.Units.percent;

import io.github.relaysettings.bmrz.Bmrz;
import io.github.relaysettings.bmrz.BmrzTransformerDifferential;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Source;
import io.github.relaysettings.equipment.TapChanger;
import io.github.relaysettings.equipment.Transformer;

/** The 10 MVA, 115/6.6 kV transformer of the thesis on the ЖЭТЗ substation, with a БМРЗ-ТД relay. */
public final class PublishedBmrzTransformer {
    private PublishedBmrzTransformer() {}

    /** The transformer, with its on-load tap changer. */
    public static Transformer transformer() {
        return Transformer.builder()
                .name("T1")
                .ratedPower(megavoltAmperes(10))
                .hvVoltage(kilovolts(115))
                .lvVoltage(kilovolts(6.6))
                .uk(percent(10.5))
                .tapChanger(TapChanger.builder()
                        .positions(19)
                        .step(percent(1.78))
                        .ukAtLowestTap(percent(10))
                        .ukAtHighestTap(percent(11))
                        .build())
                .build();
    }

    /** The 110 kV grid. */
    public static Source grid() {
        return Source.builder()
                .name("Grid")
                .voltage(kilovolts(115))
                .maxFaultCurrent(amperes(5300))
                .minFaultCurrent(amperes(3500))
                .build();
    }

    /** 87T, with the inputs of section 5. */
    public static BmrzTransformerDifferential differential() {
        return Bmrz.transformerDifferential(transformer())
                .source(grid())
                .hvCT(CT.class10P(150, 5))
                .lvCT(CT.class10P(2000, 5));
    }
}

package io.github.relaysettings.examples;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.megavoltAmperes;
import static io.github.relaysettings.quantity.Units.percent;
import static io.github.relaysettings.quantity.Units.seconds;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.TapChanger;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.mir.Mir;
import io.github.relaysettings.mir.transformer.TransformerDifferential;
import io.github.relaysettings.mir.transformer.TransformerOvercurrent;
import io.github.relaysettings.quantity.Voltage;

/** The 6.3 MVA, 35/6 kV transformer of АПДЛ.650309 МРУ, tables ЗТ.4–ЗТ.9. */
public final class PublishedTransformer {
    private static final CT HV_CT = CT.class10P(150, 5);
    private static final CT LV_CT = CT.class10P(1000, 5);
    private static final FaultCurrents LV_BUS_FAULT = FaultCurrents.builder()
            .maxThreePhase(amperes(1300))
            .minTwoPhase(amperes(620))
            .build();

    private PublishedTransformer() {}

    /** 87T, with the inputs of table ЗТ.4. */
    public static TransformerDifferential differential() {
        return Mir.transformerDifferential(ratedAt(kilovolts(35)))
                .hvCT(HV_CT)
                .lvCT(LV_CT)
                .lvBusFault(LV_BUS_FAULT)
                .maxLoad(amperes(70));
    }

    /** 50/51, with the inputs of table ЗТ.6, which rates the same transformer at 37 kV and loads it more. */
    public static TransformerOvercurrent overcurrent() {
        return Mir.transformerOvercurrent(ratedAt(kilovolts(37)))
                .hvCT(HV_CT)
                .lvCT(LV_CT)
                .vt(VT.of(kilovolts(6)))
                .terminalFault(least(1900))
                .lvBusFault(LV_BUS_FAULT, least(5900))
                .backupFault(least(400), least(4000))
                .maxLoad(amperes(150))
                .lvMaxLoad(amperes(1000))
                .downstreamDelay(seconds(1.25));
    }

    private static Transformer ratedAt(Voltage hv) {
        return Transformer.builder()
                .name("T1")
                .ratedPower(megavoltAmperes(6.3))
                .hvVoltage(hv)
                .lvVoltage(kilovolts(6.3))
                .tapChanger(TapChanger.range(percent(12)))
                .build();
    }

    private static FaultCurrents least(double twoPhaseAmperes) {
        return FaultCurrents.builder().minTwoPhase(amperes(twoPhaseAmperes)).build();
    }
}

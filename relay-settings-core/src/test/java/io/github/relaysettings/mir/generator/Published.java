package io.github.relaysettings.mir.generator;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.megawatts;
import static io.github.relaysettings.quantity.Units.percent;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.Generator;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.result.SettingCard;

/** The generator of АПДЛ.650309 МРУ, table ЗМ.12, and what its tests share. */
final class Published {
    static final Generator G1 = Generator.builder()
            .name("G1")
            .ratedPower(megawatts(6))
            .ratedVoltage(kilovolts(6.3))
            .powerFactor(0.8)
            .xd(percent(200))
            .xdTransient(percent(20))
            .primeMover(Generator.PrimeMover.STEAM_TURBINE)
            .build();
    static final CT CT_1000 = CT.class10P(1000, 5);
    static final VT VT_6 = VT.of(kilovolts(6));

    private Published() {}

    static Generator ratedAt(double megawatts) {
        return G1.toBuilder().ratedPower(megawatts(megawatts)).build();
    }

    static FaultCurrents largest(double threePhase) {
        return FaultCurrents.builder().maxThreePhase(amperes(threePhase)).build();
    }

    static FaultCurrents least(double twoPhase) {
        return FaultCurrents.builder().minTwoPhase(amperes(twoPhase)).build();
    }

    /** The card as text, with its padding removed. */
    static String text(SettingCard card) {
        return card.toString().replaceAll(" +", " ");
    }
}

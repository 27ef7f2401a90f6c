package io.github.relaysettings.fault;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.megavoltAmperes;
import static io.github.relaysettings.quantity.Units.percent;

import io.github.relaysettings.equipment.Source;
import io.github.relaysettings.equipment.TapChanger;
import io.github.relaysettings.equipment.Transformer;

/** The transformer and the grid of the БМРЗ-ТД thesis. */
public final class ThesisSubstation {
    public static final Source GRID = Source.builder()
            .name("Grid")
            .voltage(kilovolts(115))
            .maxFaultCurrent(amperes(5300))
            .minFaultCurrent(amperes(3500))
            .build();
    public static final TapChanger TAPS = TapChanger.builder()
            .positions(19)
            .step(percent(1.78))
            .ukAtLowestTap(percent(10))
            .ukAtHighestTap(percent(11))
            .build();
    public static final Transformer T1 = Transformer.builder()
            .name("T1")
            .ratedPower(megavoltAmperes(10))
            .hvVoltage(kilovolts(115))
            .lvVoltage(kilovolts(6.6))
            .uk(percent(10.5))
            .tapChanger(TAPS)
            .build();

    private ThesisSubstation() {}

    public static Transformer with(TapChanger.Builder taps) {
        return T1.toBuilder().tapChanger(taps.build()).build();
    }

    public static Source grid(double maxAmperes, double minAmperes) {
        return GRID.toBuilder()
                .maxFaultCurrent(amperes(maxAmperes))
                .minFaultCurrent(amperes(minAmperes))
                .build();
    }
}

package io.github.relaysettings.ekra.selector;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.quantity.Units.kilometers;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.ohms;
import static io.github.relaysettings.quantity.Units.ohmsPerKilometer;
import static io.github.relaysettings.testing.Expect.figure;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.result.Plot;

/** A 500 kV line with 2.5 primary ohms per secondary one, and measurements on it. */
final class Selectors {
    static final MeasuredImpedance FAR_END = z("far end", 20, 90);
    static final MeasuredImpedance HEALTHY = z("healthy", 120, 40);
    static final MeasuredImpedance HEALTHY_BOTH = HEALTHY.at(0.5, ohms(200), ohms(50));
    static final MeasuredImpedance RESISTIVE = z("resistive", 110, 80);

    private Selectors() {}

    static MeasuredImpedance z(String name, double r, double x) {
        return MeasuredImpedance.of(name, ohms(r), ohms(x));
    }

    static Line line(double kilometers) {
        return Line.builder()
                .name("L1")
                .ratedVoltage(kilovolts(500))
                .length(kilometers(kilometers))
                .r1(ohmsPerKilometer(0.03))
                .x1(ohmsPerKilometer(0.31))
                .build();
    }

    static PhaseSelector bare(double kilometers) {
        return new PhaseSelector(line(kilometers))
                .ct(CT.class10P(2000, 1))
                .vt(VT.of(kilovolts(500)))
                .maxLoad(amperes(1000), degrees(20));
    }

    static PhaseSelector selector() {
        return bare(300).mustOperate(FAR_END);
    }

    static void at(Plot.Point point, String r, String x) {
        figure(point.x(), r);
        figure(point.y(), x);
    }
}

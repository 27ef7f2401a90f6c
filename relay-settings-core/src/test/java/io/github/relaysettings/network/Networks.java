package io.github.relaysettings.network;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.celsius;
import static io.github.relaysettings.quantity.Units.kilometers;
import static io.github.relaysettings.quantity.Units.kilovoltAmperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.kilowatts;
import static io.github.relaysettings.quantity.Units.megavoltAmperes;
import static io.github.relaysettings.quantity.Units.ohmsPerKilometer;
import static io.github.relaysettings.quantity.Units.percent;
import static io.github.relaysettings.quantity.Units.volts;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.equipment.Source;
import io.github.relaysettings.equipment.Transformer;

/** Networks and their parts for tests. */
public final class Networks {
    public static final Source GRID = Source.builder()
            .name("Grid")
            .voltage(kilovolts(110))
            .maxFaultCurrent(amperes(18370.24))
            .minFaultCurrent(amperes(10497.28))
            .rOverXAtMax(0.1)
            .rOverXAtMin(0.15)
            .build();
    public static final Source GRID_10 = Source.builder()
            .name("Grid")
            .voltage(kilovolts(10))
            .maxFaultCurrent(amperes(8000))
            .minFaultCurrent(amperes(5000))
            .build();
    public static final Transformer T1 = Transformer.builder()
            .name("T1")
            .ratedPower(megavoltAmperes(25))
            .hvVoltage(kilovolts(115))
            .lvVoltage(kilovolts(11))
            .uk(percent(10.5))
            .loadLoss(kilowatts(120))
            .build();
    public static final Transformer T2 = Transformer.builder()
            .name("T2")
            .ratedPower(kilovoltAmperes(1000))
            .hvVoltage(kilovolts(10))
            .lvVoltage(volts(400))
            .uk(percent(6))
            .loadLoss(kilowatts(10.8))
            .build();

    private Networks() {}

    public static Line cable(String name, double km, double r, double x, double endCelsius) {
        return Line.builder()
                .name(name)
                .ratedVoltage(kilovolts(10))
                .length(kilometers(km))
                .r1(ohmsPerKilometer(r))
                .x1(ohmsPerKilometer(x))
                .endTemperature(celsius(endCelsius))
                .build();
    }

    public static Line cable(String name) {
        return cable(name, 1, 0.2, 0.08, 160);
    }

    /** 110/10 kV with three cables in a row, a load at the end of each and a relay at its head. */
    public static Network.Builder threeCables() {
        return Network.builder()
                .bus("Q", kilovolts(110))
                .bus("A", kilovolts(10))
                .bus("B", kilovolts(10))
                .bus("C", kilovolts(10))
                .bus("D", kilovolts(10))
                .source("Q", GRID)
                .transformer("Q", "A", T1)
                .line("A", "B", cable("W1", 2.4, 0.125, 0.075, 160))
                .line("B", "C", cable("W2", 1.8, 0.206, 0.079, 160))
                .line("C", "D", cable("W3", 1.2, 0.443, 0.086, 250))
                .load("B", amperes(80))
                .load("C", amperes(60))
                .load("D", amperes(50))
                .relay("K1", "W1", CT.class10P(600, 5))
                .relay("K2", "W2", CT.class10P(400, 5))
                .relay("K3", "W3", CT.class10P(300, 5));
    }

    /** Buses B0 to Bn in a row, joined by a metre of cable each, W1 to Wn. */
    public static Network.Builder chain(int lines) {
        var builder = Network.builder().bus("B0", kilovolts(10)).source("B0", GRID_10);
        for (int i = 1; i <= lines; i++) {
            builder.bus("B" + i, kilovolts(10)).line("B" + (i - 1), "B" + i, cable("W" + i, 0.001, 0.02, 0.02, 20));
        }
        return builder;
    }
}

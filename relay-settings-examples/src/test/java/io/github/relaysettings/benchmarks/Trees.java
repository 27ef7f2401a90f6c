package io.github.relaysettings.benchmarks;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.celsius;
import static io.github.relaysettings.quantity.Units.kiloamperes;
import static io.github.relaysettings.quantity.Units.kilometers;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.ohmsPerKilometer;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.equipment.Source;
import io.github.relaysettings.network.Network;

/** 20 kV networks in which each bus feeds three more and a small load, with a relay on every line. */
final class Trees {
    private Trees() {}

    static Network ofBuses(int buses) {
        var grid = Source.builder()
                .name("Grid")
                .voltage(kilovolts(20))
                .maxFaultCurrent(kiloamperes(16))
                .minFaultCurrent(kiloamperes(12))
                .build();
        var network = Network.builder().bus("B0", kilovolts(20)).source("B0", grid);
        CT ct = CT.class10P(600, 5);
        for (int i = 1; i < buses; i++) {
            Line line = Line.builder()
                    .name("W" + i)
                    .ratedVoltage(kilovolts(20))
                    .length(kilometers(0.5 + i % 7 * 0.1))
                    .r1(ohmsPerKilometer(0.161))
                    .x1(ohmsPerKilometer(0.117))
                    .endTemperature(celsius(160))
                    .build();
            network.bus("B" + i, kilovolts(20))
                    .line("B" + (i - 1) / 3, "B" + i, line)
                    .load("B" + i, amperes(900.0 / buses))
                    .relay("K" + i, "W" + i, ct);
        }
        return network.build();
    }
}

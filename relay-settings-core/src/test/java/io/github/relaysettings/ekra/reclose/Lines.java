package io.github.relaysettings.ekra.reclose;

import static io.github.relaysettings.quantity.Units.kilometers;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.ohmsPerKilometer;

import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.result.Settings;

/** The lines and card look-ups of the reclose tests. */
final class Lines {
    private Lines() {}

    static Line line(double kilovolts, double kilometers) {
        return Line.builder()
                .name("L1")
                .ratedVoltage(kilovolts(kilovolts))
                .length(kilometers(kilometers))
                .r1(ohmsPerKilometer(0.03))
                .x1(ohmsPerKilometer(0.31))
                .build();
    }

    /** The position of the card's option whose English name starts so. */
    static String option(Settings result, String name) {
        return result.cards().get(0).rows().stream()
                .filter(row -> row.name().toString().startsWith(name))
                .findFirst()
                .orElseThrow()
                .option()
                .orElseThrow()
                .toString();
    }
}

package io.github.relaysettings.ekra.reclose;

import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.quantity.Length;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The figures of sections 9 and 10 that depend on a line's nominal voltage. */
enum VoltageClass {
    KV_330(330, OptionalDouble.of(0.1), 0.2, new FastReclose(0.3, 0.25, 0.4), new FastReclose(0.4, 0.3, 0.5)),
    KV_500(500, OptionalDouble.of(0.13), 0.3, new FastReclose(0.4, 0.35, 0.45), new FastReclose(0.5, 0.4, 0.6)),
    KV_750(750, OptionalDouble.of(0.185), 0.35, new FastReclose(0.5, 0.4, 0.6), new FastReclose(0.6, 0.5, 0.7)),
    KV_1150(1150, OptionalDouble.empty(), 0.4, new FastReclose(0.6, 0.5, 0.65), new FastReclose(0.7, 0.6, 0.8));

    private static final double SHORT_LINE_KILOMETERS = 100;

    /** A cell of table 10-2 with its band from table 10-1, in seconds. */
    record FastReclose(double recommended, double least, double most) {}

    private final double kilovolts;
    private final OptionalDouble arcAmperesPerKilometer;
    private final double deionizationSeconds;

    @SuppressWarnings("ImmutableEnumChecker") // A record of numbers.
    private final FastReclose shortLine;

    @SuppressWarnings("ImmutableEnumChecker") // A record of numbers.
    private final FastReclose longLine;

    VoltageClass(
            double kilovolts,
            OptionalDouble arcAmperesPerKilometer,
            double deionizationSeconds,
            FastReclose shortLine,
            FastReclose longLine) {
        this.kilovolts = kilovolts;
        this.arcAmperesPerKilometer = arcAmperesPerKilometer;
        this.deionizationSeconds = deionizationSeconds;
        this.shortLine = shortLine;
        this.longLine = longLine;
    }

    static Optional<VoltageClass> of(Line line) {
        return Stream.of(values())
                .filter(known -> known.kilovolts == line.ratedVoltage().inKilovolts())
                .findFirst();
    }

    /** (9-8)–(9-10), which stop at 750 kV. */
    static OptionalDouble arcAmperesPerKilometer(Line line) {
        return of(line).map(known -> known.arcAmperesPerKilometer).orElse(OptionalDouble.empty());
    }

    double deionizationSeconds() {
        return deionizationSeconds;
    }

    FastReclose fastReclose(Length length) {
        return length.inKilometers() <= SHORT_LINE_KILOMETERS ? shortLine : longLine;
    }
}

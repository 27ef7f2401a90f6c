package io.github.relaysettings.equipment;

import static io.github.relaysettings.quantity.Units.kiloamperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.volts;

import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Voltage;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Limits that several kinds of equipment share. They catch a slip of the unit and exclude nothing real. */
final class Plausible {
    static final Current LARGEST_FAULT = kiloamperes(500);

    private static final Voltage LOWEST_VOLTAGE = volts(100);
    private static final Voltage HIGHEST_VOLTAGE = kilovolts(1200);

    private Plausible() {}

    static void voltage(Problems problems, String field, @Nullable Voltage value) {
        problems.required(field, value);
        problems.between(field, value, LOWEST_VOLTAGE, HIGHEST_VOLTAGE);
    }

    static void uk(Problems problems, String field, Optional<Ratio> value) {
        problems.percentBetween(field, value.orElse(null), 1, 60);
    }

    static void fault(Problems problems, String field, Optional<Current> value) {
        if (value.isPresent()) {
            problems.positive(field, value.get());
            problems.check(
                    value.get().compareTo(LARGEST_FAULT) <= 0,
                    field,
                    value.get(),
                    "must not exceed 500 kA; are these amperes given as kiloamperes?");
        }
    }
}

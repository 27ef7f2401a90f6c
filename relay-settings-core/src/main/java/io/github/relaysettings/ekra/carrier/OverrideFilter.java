package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.ekra.carrier.CarrierKeys.FILTER;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.quantity.Quantity;
import io.github.relaysettings.quantity.Unit;
import io.github.relaysettings.result.SettingKey;
import java.util.Optional;
import java.util.function.Predicate;

/** Shares the line's overrides out among its sheets, since a sheet reports any that it has no use for. */
final class OverrideFilter {
    private OverrideFilter() {}

    /** The accepted values whose ids pass the test, with no coefficients. */
    static Overrides acceptedOnly(Overrides all, Predicate<String> id) {
        Overrides kept = Overrides.none();
        for (var entry : all.accepted().entrySet()) {
            if (id.test(entry.getKey())) {
                kept = kept.and(accepted(
                        entry.getKey(),
                        entry.getValue().unit(),
                        entry.getValue().inBaseUnit()));
            }
        }
        return kept;
    }

    private static <Q extends Quantity<Q>> Overrides accepted(String id, Unit<Q> unit, double value) {
        // Overrides keep a key's id and unit only, so any symbol will do.
        return Overrides.none()
                .accept(new SettingKey<>(id, FILTER.symbol(), unit, Optional.empty()), unit.ofBase(value));
    }
}

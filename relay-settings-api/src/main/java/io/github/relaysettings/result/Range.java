package io.github.relaysettings.result;

import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.internal.print.Wording;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.quantity.Unit;
import java.util.Locale;
import java.util.Optional;

/**
 * The values that a relay can be set to, or the band that a methodology allows. Both ends belong to it.
 *
 * @param min the least value
 * @param max the greatest value; empty if there is no upper limit
 * @param step the step of a relay's range; empty for a band
 */
public record Range(Amount min, Optional<Amount> max, Optional<Amount> step) {
    /** A band, in the given unit. */
    public static Range of(double min, double max, Unit<?> unit) {
        return new Range(amount(min, unit), Optional.of(amount(max, unit)), Optional.empty());
    }

    /** A relay's range, in the given unit. */
    public static Range of(double min, double max, double step, Unit<?> unit) {
        return new Range(amount(min, unit), Optional.of(amount(max, unit)), Optional.of(amount(step, unit)));
    }

    /** A band with no upper limit, in the given unit. */
    public static Range from(double min, Unit<?> unit) {
        return new Range(amount(min, unit), Optional.empty(), Optional.empty());
    }

    /** Whether the amount lies between the ends, on a step or not. */
    public boolean contains(Amount amount) {
        return Decimals.atLeast(amount.inBaseUnit(), min.inBaseUnit())
                && (max.isEmpty()
                        || Decimals.atMost(amount.inBaseUnit(), max.get().inBaseUnit()));
    }

    /** The range as a card prints it: {@code 2–20 p.u., step 0.01 p.u.} */
    public String text(Locale locale) {
        return new Wording(locale).range(this);
    }

    @Override
    public String toString() {
        return text(Locale.ROOT);
    }

    private static Amount amount(double value, Unit<?> unit) {
        return new Amount(unit.toBase(value), unit);
    }
}

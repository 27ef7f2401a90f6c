package io.github.relaysettings.quantity;

import io.github.relaysettings.internal.Numeral;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.internal.print.Figures;
import java.util.Locale;

/**
 * A figure of a result together with the unit in which it is shown.
 *
 * @param inBaseUnit the value in the base unit (see {@link Unit})
 * @param unit the unit to show it in
 */
public record Amount(double inBaseUnit, Unit<?> unit) {
    /** Refuses NaN and the infinities. */
    public Amount {
        if (!Double.isFinite(inBaseUnit)) {
            throw Problems.single("Amount", "value", inBaseUnit, "must be a finite number");
        }
        inBaseUnit += 0.0;
    }

    /** The quantity, shown in the given unit. */
    public static <Q extends Quantity<Q>> Amount of(Q quantity, Unit<Q> unit) {
        return new Amount(quantity.inBaseUnit(), unit);
    }

    /** The quantity, shown in its usual unit. */
    public static Amount of(Quantity<?> quantity) {
        return new Amount(quantity.inBaseUnit(), quantity.unit());
    }

    /** The value in {@link #unit()}. */
    public double value() {
        return unit.fromBase(inBaseUnit);
    }

    /** The value and unit as a note prints them: {@code 8.26 p.u.}, or {@code 8,26 о.е.} in Russian. */
    public String text(Locale locale) {
        return Figures.text(this, Numeral.DIGITS, locale);
    }

    @Override
    public String toString() {
        return text(Locale.ROOT);
    }
}

package io.github.relaysettings.quantity;

import io.github.relaysettings.internal.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * A finite value with a dimension.
 *
 * @param <Q> the kind of quantity itself
 */
public abstract class Quantity<Q extends Quantity<Q>> implements Comparable<Q> {
    final double base;

    Quantity(double base) {
        // Adding zero turns −0.0 into 0.0, so that the two are equal.
        this.base = base + 0.0;
    }

    /** The unit in which an engineer would write this value. */
    public abstract Unit<Q> unit();

    /** The value in the given unit. */
    public final double in(Unit<Q> unit) {
        return unit.fromBase(base);
    }

    /** The value in the base unit of its kind (see {@link Unit}). */
    public final double inBaseUnit() {
        return base;
    }

    /** The sum of this and another. */
    public final Q plus(Q other) {
        return unit().ofBase(Decimals.tidy(base + other.inBaseUnit()));
    }

    /** This less another. */
    public final Q minus(Q other) {
        return unit().ofBase(Decimals.tidy(base - other.inBaseUnit()));
    }

    /** This scaled by a factor. */
    public final Q times(double factor) {
        return unit().ofBase(Decimals.tidy(base * factor));
    }

    @Override
    public final int compareTo(Q other) {
        return Double.compare(base, other.inBaseUnit());
    }

    @Override
    @SuppressWarnings("EqualsGetClass") // Every subclass is final, and a different class is a different dimension.
    public final boolean equals(@Nullable Object other) {
        return other instanceof Quantity<?> that && getClass() == that.getClass() && base == that.base;
    }

    @Override
    public final int hashCode() {
        return Double.hashCode(base);
    }

    /** The value and its unit in English, such as {@code 6.3 kV}. */
    @Override
    public final String toString() {
        return new Amount(base, unit()).toString();
    }
}

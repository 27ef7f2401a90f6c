package io.github.relaysettings.calculator;

import io.github.relaysettings.InvalidInputException;
import io.github.relaysettings.quantity.Quantity;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.result.Settings;

/**
 * A fluent builder for one methodology table. Give it the inputs, then call {@link #calculate()} as often as you like.
 * Each method changes this calculator and returns it, so one calculator belongs to one thread; its results can be shared.
 *
 * <p>Only the library's own calculators extend this class.
 *
 * @param <C> the calculator itself
 * @param <S> its result
 */
public abstract class Calculator<C extends Calculator<C, S>, S extends Settings> {
    private Overrides overrides = Overrides.none();

    /** For the library's calculators. */
    protected Calculator() {}

    /**
     * Puts in the engineer's own value (принятая уставка). It is held against every condition and used in later
     * formulas. Accepting every value audits a relay in service.
     */
    public final <Q extends Quantity<Q>> C accept(SettingKey<Q> key, Q value) {
        overrides = overrides.accept(key, value);
        return self();
    }

    /** Overrides a coefficient that has a unit. Outside the source's band it is used and flagged. */
    public final <Q extends Quantity<Q>> C coefficient(Coefficient<Q> key, Q value) {
        overrides = overrides.coefficient(key, value);
        return self();
    }

    /** Overrides a coefficient that is a plain number. Outside the source's band it is used and flagged. */
    public final C coefficient(Coefficient<Ratio> key, double value) {
        overrides = overrides.coefficient(key, value);
        return self();
    }

    /** Adds a prepared set of accepted values and coefficients, such as a company's standard. */
    public final C with(Overrides more) {
        overrides = overrides.and(more);
        return self();
    }

    /**
     * Calculates the settings. One that cannot be met is a failed check in the result.
     *
     * @throws InvalidInputException listing everything that is missing or impossible in the input
     */
    public abstract S calculate();

    /** What the user has accepted and overridden so far. */
    protected final Overrides overrides() {
        return overrides;
    }

    @SuppressWarnings("unchecked") // C is the subclass itself.
    private C self() {
        return (C) this;
    }

    @Override
    public String toString() {
        return getClass().getSimpleName() + " calculator: give its inputs, then call calculate()";
    }
}

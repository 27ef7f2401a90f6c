package io.github.relaysettings.formula;

import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.quantity.Unit;
import java.util.Optional;

/**
 * A named value: an input, a coefficient, an accepted setting or an intermediate result.
 *
 * @param symbol how it is written and what it is called
 * @param value the value in base units
 * @param unit the unit that it is shown in
 * @param definition the formula that gave it; empty for a value that was given
 */
public record Variable(Symbol symbol, double value, Unit<?> unit, Optional<Formula> definition) implements Formula {
    /** The value with its unit. */
    public Amount amount() {
        return new Amount(value, unit);
    }

    @Override
    public String toString() {
        return symbol + " = " + amount();
    }
}

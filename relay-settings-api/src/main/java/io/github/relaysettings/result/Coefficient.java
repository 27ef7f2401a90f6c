package io.github.relaysettings.result;

import io.github.relaysettings.formula.Symbol;
import io.github.relaysettings.quantity.Quantity;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Unit;

/**
 * Names one coefficient of a calculator. Calculators publish theirs as constants, for {@code coefficient}.
 *
 * @param <Q> the kind of quantity; {@link Ratio} for a plain number
 * @param id stable across releases
 * @param symbol its symbol and name
 * @param unit the unit that it is shown in
 * @param defaultValue what is used unless the user overrides it; its Javadoc says if inputs can change this
 * @param band what the source allows; a value outside it is used and flagged
 */
public record Coefficient<Q extends Quantity<Q>>(String id, Symbol symbol, Unit<Q> unit, Q defaultValue, Range band) {
    @Override
    public String toString() {
        return id;
    }
}

package io.github.relaysettings.formula;

import io.github.relaysettings.quantity.Unit;
import java.util.Locale;

/**
 * A figure that stands in a formula as itself: the 2 of a half-sum, or 10°.
 *
 * @param value the figure in base units
 * @param unit the unit that it is shown in when it stands alone
 */
public record Constant(double value, Unit<?> unit) implements Formula {
    @Override
    public String toString() {
        return symbolic(Locale.ROOT);
    }
}

package io.github.relaysettings.formula;

import io.github.relaysettings.internal.print.PlainNotation;
import io.github.relaysettings.quantity.Unit;
import java.util.List;
import java.util.Locale;

/** An expression over named values. It is evaluated in base units (see {@link Unit}), so angles are in degrees. */
public sealed interface Formula permits Constant, Variable, Operation {
    /** The value in base units. */
    double value();

    /** The formula in symbols: {@code Kотс·Iнб}. */
    default String symbolic(Locale locale) {
        return new PlainNotation(locale).symbolic(this);
    }

    /** The formula with figures, in base units, in place of its symbols: {@code 1,5·5,5041}. */
    default String substituted(Locale locale) {
        return new PlainNotation(locale).substituted(this);
    }

    /** This + other. */
    default Formula plus(Formula other) {
        return new Operation(Operator.ADD, List.of(this, other));
    }

    /** This − other. */
    default Formula minus(Formula other) {
        return new Operation(Operator.SUBTRACT, List.of(this, other));
    }

    /** This · other. */
    default Formula times(Formula other) {
        return new Operation(Operator.MULTIPLY, List.of(this, other));
    }

    /** This / other. */
    default Formula over(Formula other) {
        return new Operation(Operator.DIVIDE, List.of(this, other));
    }
}

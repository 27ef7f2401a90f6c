package io.github.relaysettings.worksheet;

import io.github.relaysettings.formula.Constant;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Operation;
import io.github.relaysettings.formula.Operator;
import io.github.relaysettings.quantity.Quantity;
import io.github.relaysettings.quantity.Unit;
import java.util.List;

/** The figures and functions that tables are written with. Import them statically. */
public final class Formulas {
    public static final Formula ONE = number(1);
    public static final Formula TWO = number(2);
    public static final Formula THREE = number(3);
    public static final Formula SQRT3 = sqrt(THREE);
    public static final Formula PI = new Operation(Operator.PI, List.of());

    private Formulas() {}

    public static Formula number(double value) {
        return new Constant(value, Unit.NUMBER);
    }

    public static Formula constant(Quantity<?> value) {
        return new Constant(value.inBaseUnit(), value.unit());
    }

    /** The sum of any number of terms, as one flat node. */
    public static Formula sum(List<? extends Formula> terms) {
        return terms.isEmpty() ? number(0) : many(Operator.ADD, terms);
    }

    public static Formula max(Formula... values) {
        return max(List.of(values));
    }

    public static Formula max(List<? extends Formula> values) {
        return many(Operator.MAX, values);
    }

    public static Formula min(Formula... values) {
        return min(List.of(values));
    }

    public static Formula min(List<? extends Formula> values) {
        return many(Operator.MIN, values);
    }

    public static Formula power(Formula base, Formula exponent) {
        return new Operation(Operator.POWER, List.of(base, exponent));
    }

    public static Formula squared(Formula x) {
        return power(x, TWO);
    }

    /** √(x² + y²). */
    public static Formula hypot(Formula x, Formula y) {
        return sqrt(squared(x).plus(squared(y)));
    }

    public static Formula negate(Formula x) {
        return new Operation(Operator.NEGATE, List.of(x));
    }

    public static Formula sqrt(Formula x) {
        return new Operation(Operator.SQRT, List.of(x));
    }

    public static Formula abs(Formula x) {
        return new Operation(Operator.ABS, List.of(x));
    }

    public static Formula sin(Formula x) {
        return new Operation(Operator.SIN, List.of(x));
    }

    public static Formula cos(Formula x) {
        return new Operation(Operator.COS, List.of(x));
    }

    public static Formula tan(Formula x) {
        return new Operation(Operator.TAN, List.of(x));
    }

    public static Formula asin(Formula x) {
        return new Operation(Operator.ASIN, List.of(x));
    }

    public static Formula acos(Formula x) {
        return new Operation(Operator.ACOS, List.of(x));
    }

    public static Formula atan(Formula x) {
        return new Operation(Operator.ATAN, List.of(x));
    }

    public static Formula ln(Formula x) {
        return new Operation(Operator.LN, List.of(x));
    }

    public static Formula exp(Formula x) {
        return new Operation(Operator.EXP, List.of(x));
    }

    private static Formula many(Operator operator, List<? extends Formula> operands) {
        return operands.size() == 1 ? operands.get(0) : new Operation(operator, List.copyOf(operands));
    }
}

package io.github.relaysettings.curve;

import io.github.relaysettings.formula.Constant;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Operation;
import io.github.relaysettings.formula.Operator;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.quantity.Unit;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The time of a curve at a multiplier of one, against the multiple of the pickup. Each shape gives it as a formula for
 * notes and as a double for searches; the two do the same operations in the same order, so they agree to the last bit.
 */
sealed interface Shape {
    double at(double multiple);

    Formula at(Formula multiple);

    private static Formula figure(double value) {
        return new Constant(value, Unit.NUMBER);
    }

    private static Formula raised(Formula base, double exponent) {
        return exponent == 1 ? base : new Operation(Operator.POWER, List.of(base, figure(exponent)));
    }

    private static double raised(double base, double exponent) {
        return exponent == 1 ? base : exponent == 2 ? base * base : StrictMath.pow(base, exponent);
    }

    /** Adds a signed term, so that a note shows "− 0.418/x" and not "+ (−0.418)/x". */
    private static Formula withTerm(Formula sum, double coefficient, UnaryOperator<Formula> term) {
        if (coefficient == 0) {
            return sum;
        }
        Formula size = term.apply(figure(Math.abs(coefficient)));
        return coefficient > 0 ? sum.plus(size) : sum.minus(size);
    }

    record Definite() implements Shape {
        @Override
        public double at(double multiple) {
            return 1;
        }

        @Override
        public Formula at(Formula multiple) {
            return figure(1);
        }
    }

    record Power(double a, double p, double b) implements Shape {
        @Override
        public double at(double multiple) {
            return a / (raised(multiple, p) - 1) + b;
        }

        @Override
        public Formula at(Formula multiple) {
            return withTerm(figure(a).over(raised(multiple, p).minus(figure(1))), b, term -> term);
        }
    }

    record Iac(double a, double b, double c, double d, double e) implements Shape {
        @Override
        public double at(double multiple) {
            double x = multiple - c;
            return a + b / x + d / raised(x, 2) + e / raised(x, 3);
        }

        @Override
        public Formula at(Formula multiple) {
            Formula x = withTerm(multiple, -c, term -> term);
            Formula sum = withTerm(figure(a), b, term -> term.over(x));
            sum = withTerm(sum, d, term -> term.over(raised(x, 2)));
            return withTerm(sum, e, term -> term.over(raised(x, 3)));
        }
    }

    record Ri(double a, double b) implements Shape {
        @Override
        public double at(double multiple) {
            return 1 / (a - b / multiple);
        }

        @Override
        public Formula at(Formula multiple) {
            return figure(1).over(figure(a).minus(figure(b).over(multiple)));
        }
    }

    record Hyperbola(double c) implements Shape {
        @Override
        public double at(double multiple) {
            return 1 / (multiple - c);
        }

        @Override
        public Formula at(Formula multiple) {
            return figure(1).over(withTerm(multiple, -c, term -> term));
        }
    }

    /** A user's formula, kept as a tree over a stand-in for the multiple, so that equal formulas are equal curves. */
    record Own(Formula tree, Variable standIn) implements Shape {
        @Override
        public double at(double multiple) {
            return at(figure(multiple)).value();
        }

        @Override
        public Formula at(Formula multiple) {
            return replaced(tree, multiple);
        }

        private Formula replaced(Formula node, Formula multiple) {
            if (node instanceof Operation operation) {
                return new Operation(
                        operation.operator(),
                        operation.operands().stream()
                                .map(operand -> replaced(operand, multiple))
                                .toList());
            }
            return node.equals(standIn) ? multiple : node;
        }
    }
}

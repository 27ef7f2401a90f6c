package io.github.relaysettings.formula;

import io.github.relaysettings.internal.Problems;
import java.util.List;
import java.util.Locale;

/**
 * An operator applied to operands.
 *
 * @param operator what is done
 * @param operands what it is done to, in order
 */
public record Operation(Operator operator, List<Formula> operands) implements Formula {
    /** Copies the operands and checks their number. */
    public Operation {
        operands = List.copyOf(operands);
        if (!operator.takes(operands.size())) {
            throw Problems.single("Operation " + operator, "operands", operands.size(), "is the wrong number");
        }
    }

    @Override
    public double value() {
        if (operands.isEmpty()) {
            return operator.apply(0);
        }
        double value = operands.get(0).value();
        if (operands.size() == 1) {
            return operator.apply(value);
        }
        for (int i = 1; i < operands.size(); i++) {
            value = operator.apply(value, operands.get(i).value());
        }
        return value;
    }

    @Override
    public String toString() {
        return symbolic(Locale.ROOT);
    }
}

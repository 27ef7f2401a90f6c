package io.github.relaysettings.internal.print;

import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Operation;
import io.github.relaysettings.formula.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the intermediate values that a formula needs, so that a note works each out once, before its first use. */
public final class Definitions {
    private final Set<Variable> shown = new HashSet<>();

    /** The defined variables in the formula that no earlier call returned, each after those that it needs. */
    public List<Variable> newIn(Formula formula) {
        var found = new ArrayList<Variable>();
        collect(formula, found);
        return found;
    }

    private void collect(Formula formula, List<Variable> found) {
        if (formula instanceof Operation operation) {
            operation.operands().forEach(operand -> collect(operand, found));
        } else if (formula instanceof Variable variable && variable.definition().isPresent() && shown.add(variable)) {
            collect(variable.definition().get(), found);
            found.add(variable);
        }
    }
}

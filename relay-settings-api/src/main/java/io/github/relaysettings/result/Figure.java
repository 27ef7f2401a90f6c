package io.github.relaysettings.result;

import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.text.Message;

/**
 * A result that is not set in a relay, such as a base current or a fault current.
 *
 * @param id stable across releases
 * @param variable its symbol, value and formula
 * @param source the table or formula that it comes from
 */
public record Figure(String id, Variable variable, Message source) implements Step {
    @Override
    public String toString() {
        return variable.toString();
    }
}

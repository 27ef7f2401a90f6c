package io.github.relaysettings.result;

import io.github.relaysettings.formula.Variable;

/**
 * A coefficient as one calculation used it.
 *
 * @param id the id of its {@link Coefficient}
 * @param variable its symbol and value
 * @param band what the source allows for these inputs
 * @param overridden whether the user gave the value
 */
public record UsedCoefficient(String id, Variable variable, Range band, boolean overridden) {}

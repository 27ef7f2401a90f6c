package io.github.relaysettings.result;

import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.print.Explanation;
import io.github.relaysettings.internal.print.Summary;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.quantity.Quantity;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A value for the relay (уставка) with its proof.
 *
 * @param <Q> the kind of quantity
 * @param key which setting this is
 * @param value what the relay is to hold; currents, voltages and impedances are primary unless its key says otherwise
 * @param conditions everything that bounds it, the relay's range included
 * @param governing the condition that decides the library's own choice
 * @param accepted whether the value is the engineer's own, given through {@code accept}
 * @param calculated the library's own choice; the same as the value unless that was accepted
 */
public record Setting<Q extends Quantity<Q>>(
        SettingKey<Q> key, Q value, List<Condition> conditions, Condition governing, boolean accepted, Q calculated)
        implements Step {
    /** Copies the conditions. */
    public Setting {
        conditions = List.copyOf(conditions);
    }

    @Override
    public String id() {
        return key.id();
    }

    /** The value in the unit that it is set in. */
    public Amount amount() {
        return Amount.of(value, key.unit());
    }

    /** The value as later formulas use it. */
    public Variable variable() {
        return new Variable(key.symbol(), value.inBaseUnit(), key.unit(), Optional.empty());
    }

    /** The relay's range and step, where they are known. */
    public Optional<Range> range() {
        return conditions.stream()
                .filter(condition -> condition.relation() == Relation.WITHIN)
                .flatMap(condition -> condition.range().stream())
                .findFirst();
    }

    /** The worst verdict among the conditions. */
    public Verdict verdict() {
        Verdict worst = Verdict.PASSED;
        for (Condition condition : conditions) {
            if (condition.verdict().compareTo(worst) > 0) {
                worst = condition.verdict();
            }
        }
        return worst;
    }

    /** This setting's part of the calculation note, in Russian for a Russian locale and otherwise in English. */
    public String explain(Locale locale) {
        return Explanation.of(this, locale);
    }

    @Override
    public String toString() {
        return Summary.of(this, Locale.ROOT);
    }
}

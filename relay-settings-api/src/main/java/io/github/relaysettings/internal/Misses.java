package io.github.relaysettings.internal;

import io.github.relaysettings.formula.Constant;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.print.Wording;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Condition;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Relation;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.UsedCoefficient;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns what a setting or a coefficient misses into checks, so that one list holds all that needs attention. */
public final class Misses {
    private Misses() {}

    /** A check for each condition that the setting does not plainly meet. */
    public static List<Check> of(Setting<?> setting, String subject) {
        var checks = new ArrayList<Check>();
        List<Condition> conditions = setting.conditions();
        for (int i = 0; i < conditions.size(); i++) {
            Condition condition = conditions.get(i);
            if (condition.verdict() != Verdict.PASSED) {
                checks.add(new Check(
                        setting.id() + "." + name(conditions, i),
                        subject,
                        Wording.TEXTS.message("miss", setting.key().symbol().name(), condition.reason()),
                        comparison(setting.variable(), condition),
                        condition.verdict(),
                        condition.source(),
                        condition.remark()));
            }
        }
        return checks;
    }

    /** The warning for a coefficient outside its band. */
    public static Check of(UsedCoefficient coefficient, String subject, Message source) {
        Variable value = coefficient.variable();
        return new Check(
                coefficient.id() + ".band",
                subject,
                value.symbol().name(),
                beyond(value, coefficient.band()),
                Verdict.WARNING,
                source,
                Optional.of(Wording.TEXTS.message("outside-band", coefficient.band())));
    }

    private static String name(List<Condition> conditions, int index) {
        String key = conditions.get(index).reason().key();
        long earlier = conditions.subList(0, index).stream()
                .filter(other -> other.reason().key().equals(key))
                .count();
        return key.substring(key.lastIndexOf('.') + 1) + (earlier == 0 ? "" : "-" + (earlier + 1));
    }

    private static Optional<Check.Comparison> comparison(Variable value, Condition condition) {
        var outside = condition.range().flatMap(range -> beyond(value, range));
        if (outside.isPresent()) {
            return outside;
        }
        Relation relation = condition.relation() == Relation.RECOMMENDED ? Relation.EQUAL : condition.relation();
        return condition.formula().map(formula -> new Check.Comparison(value, relation, formula));
    }

    private static Optional<Check.Comparison> beyond(Variable value, Range range) {
        if (range.contains(value.amount())) {
            return Optional.empty();
        }
        boolean below = value.value() < range.min().inBaseUnit();
        Amount end = below ? range.min() : range.max().orElseThrow();
        return Optional.of(new Check.Comparison(
                value, below ? Relation.AT_LEAST : Relation.AT_MOST, new Constant(end.inBaseUnit(), end.unit())));
    }
}

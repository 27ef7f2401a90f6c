package io.github.relaysettings.worksheet;

import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.quantity.Unit;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.Relation;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.text.Message;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One check being written. {@code atLeast}, {@code atMost}, {@code holds} or {@code notEvaluated} records it. */
public final class CheckDraft {
    private final Worksheet sheet;
    private final String key;
    private String id;
    private Message title;
    private Verdict ifMissed = Verdict.FAILED;
    private @Nullable Variable actual;
    private @Nullable String absentInput;
    private @Nullable Message advice;

    CheckDraft(Worksheet sheet, String key) {
        this.sheet = sheet;
        this.key = key;
        this.id = sheet.id(key);
        this.title = sheet.text(key);
    }

    /** For a check made once per element: the suffix keeps its id unique, and the arguments go into its title. Call it first. */
    public CheckDraft each(String idSuffix, Object... titleArguments) {
        id = id + "." + idSuffix;
        title = title.with(titleArguments);
        return this;
    }

    /** The checked figure, a plain number such as a sensitivity, under the key's symbol. */
    public CheckDraft of(Formula formula) {
        return of(Unit.NUMBER, formula);
    }

    public CheckDraft of(Unit<?> unit, Formula formula) {
        return ofValue(sheet.let(sheet.symbol(key).named(title), unit, formula));
    }

    /** A figure that needs optional data: without it the check is not evaluated and names the input method. */
    public CheckDraft of(Optional<? extends Formula> formula, String input) {
        return of(Unit.NUMBER, formula, input);
    }

    public CheckDraft of(Unit<?> unit, Optional<? extends Formula> formula, String input) {
        absentInput = input;
        return formula.isPresent() ? of(unit, formula.get()) : this;
    }

    /** The checked figure, under its own symbol. */
    public CheckDraft ofValue(Variable variable) {
        actual = variable;
        return this;
    }

    /** Missing it is a warning, not a failure. */
    public CheckDraft advisory() {
        return advisory(true);
    }

    public CheckDraft advisory(boolean advisory) {
        ifMissed = advisory ? Verdict.WARNING : Verdict.FAILED;
        return this;
    }

    /** What the source advises when it is missed. */
    public CheckDraft otherwise(String advice, Object... arguments) {
        this.advice = sheet.text(advice, arguments);
        return this;
    }

    public Check atLeast(Coefficient<?> threshold) {
        return atLeast(sheet.coefficient(threshold));
    }

    public Check atLeast(Formula required) {
        return compare(Relation.AT_LEAST, required);
    }

    public Check atMost(Formula required) {
        return compare(Relation.AT_MOST, required);
    }

    /** A yes or no, for a rule that is not one comparison. */
    public Check holds(boolean holds) {
        return judged(Optional.empty(), holds);
    }

    /** Absent data, named as the input method that takes it. */
    public Check notEvaluated(String input) {
        return notEvaluated(sheet.text("missing", input));
    }

    public Check notEvaluated(Message why) {
        return sheet.add(new Check(
                id, sheet.subject(), title, Optional.empty(), Verdict.NOT_EVALUATED, sheet.source(), Optional.of(why)));
    }

    private Check compare(Relation relation, Formula required) {
        if (actual == null) {
            return notEvaluated(Objects.requireNonNull(absentInput, "a check needs its figure"));
        }
        double limit = sheet.finite(actual.symbol(), required);
        boolean holds = relation == Relation.AT_LEAST
                ? Decimals.atLeast(actual.value(), limit)
                : Decimals.atMost(actual.value(), limit);
        return judged(Optional.of(new Check.Comparison(actual, relation, required)), holds);
    }

    private Check judged(Optional<Check.Comparison> comparison, boolean holds) {
        return sheet.add(new Check(
                id,
                sheet.subject(),
                title,
                comparison,
                holds ? Verdict.PASSED : ifMissed,
                sheet.source(),
                Optional.ofNullable(holds ? null : advice)));
    }
}

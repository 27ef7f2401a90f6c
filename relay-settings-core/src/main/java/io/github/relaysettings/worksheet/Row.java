package io.github.relaysettings.worksheet;

import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.result.Condition;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Relation;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.text.Message;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A row of a table while its setting is being chosen. Figures are in base units. */
final class Row {
    /** An equal value that the engineer has rounded by no more than this share is a warning, not a failure. */
    private static final double ROUNDING_BY_HAND = 0.01;

    private static final Optional<Message> BEYOND_RANGE = Optional.of(Keys.COMMON.message("range.beyond"));
    private static final Optional<Message> OFF_STEP = Optional.of(Keys.COMMON.message("range.off-step"));
    private static final Optional<Message> MOVED = Optional.of(Keys.COMMON.message("range.moved"));

    final Message reason;
    final Relation relation;
    final @Nullable Formula formula;
    final double figure;
    final @Nullable Range range;
    Message source;
    boolean advisory;

    /** The absent data of a row that cannot be evaluated, or else the advice for when it is missed. */
    @Nullable
    Message remark;

    Row(
            Message reason,
            Relation relation,
            @Nullable Formula formula,
            double figure,
            @Nullable Range range,
            Message source) {
        this.reason = reason;
        this.relation = relation;
        this.formula = formula;
        this.figure = figure;
        this.range = range;
        this.source = source;
    }

    boolean isEvaluated() {
        return formula != null || range != null;
    }

    boolean isBound() {
        return isEvaluated() && (relation == Relation.AT_LEAST || relation == Relation.AT_MOST);
    }

    boolean isTarget() {
        return isEvaluated() && (relation == Relation.EQUAL || relation == Relation.RECOMMENDED);
    }

    /** Holds the value against this row. */
    Condition judge(Amount value, double step, boolean placedByRange) {
        if (!isEvaluated()) {
            return condition(Verdict.NOT_EVALUATED, Optional.ofNullable(remark));
        }
        double actual = value.inBaseUnit();
        if (isTarget() && placedByRange && !isNearest(actual, step)) {
            return condition(Verdict.WARNING, MOVED);
        }
        return switch (relation) {
            case AT_LEAST -> outcome(Decimals.atLeast(actual, figure), advisory);
            case AT_MOST -> outcome(Decimals.atMost(actual, figure), advisory);
            case EQUAL ->
                outcome(
                        isNearest(actual, step),
                        advisory || Math.abs(actual - figure) <= ROUNDING_BY_HAND * Math.abs(figure));
            case RECOMMENDED -> outcome(isNearest(actual, step) || (range != null && range.contains(value)), true);
            case WITHIN -> judgeRange(value, Objects.requireNonNull(range));
        };
    }

    private Condition judgeRange(Amount value, Range limits) {
        if (!limits.contains(value)) {
            return condition(Verdict.FAILED, remark == null ? BEYOND_RANGE : Optional.of(remark));
        }
        double actual = value.inBaseUnit();
        boolean onStep = limits.step().isEmpty()
                || Decimals.same(
                        Decimals.roundNearest(actual, limits.step().get().inBaseUnit()), actual);
        return onStep ? outcome(true, false) : condition(Verdict.FAILED, OFF_STEP);
    }

    private boolean isNearest(double actual, double step) {
        return Decimals.atLeast(actual, figure - step / 2) && Decimals.atMost(actual, figure + step / 2);
    }

    private Condition outcome(boolean holds, boolean onlyWarns) {
        if (holds) {
            return condition(Verdict.PASSED, Optional.empty());
        }
        return condition(onlyWarns ? Verdict.WARNING : Verdict.FAILED, Optional.ofNullable(remark));
    }

    private Condition condition(Verdict verdict, Optional<Message> why) {
        return new Condition(
                reason, relation, Optional.ofNullable(formula), Optional.ofNullable(range), source, verdict, why);
    }
}

package io.github.relaysettings.worksheet;

import io.github.relaysettings.formula.Constant;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.quantity.Quantity;
import io.github.relaysettings.result.Condition;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Relation;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The rows of one setting, written as the table has them and ended by {@link #choose()}. */
public final class SettingDraft<Q extends Quantity<Q>> {
    private static final Message RANGE = Keys.COMMON.message("range");

    private final Worksheet sheet;
    private final SettingKey<Q> key;
    private final List<Row> rows = new ArrayList<>(4);
    private double step;

    SettingDraft(Worksheet sheet, SettingKey<Q> key) {
        this.sheet = sheet;
        this.key = key;
    }

    public SettingDraft<Q> atLeast(String reason, Formula bound) {
        return atLeast(sheet.text(reason), bound);
    }

    public SettingDraft<Q> atLeast(Message reason, Formula bound) {
        return row(reason, Relation.AT_LEAST, bound, null);
    }

    /** A bound that needs optional data: without it the row is not evaluated and names the input method. */
    public SettingDraft<Q> atLeast(String reason, Optional<? extends Formula> bound, String input) {
        return bound.isPresent() ? atLeast(reason, bound.get()) : lacking(reason, Relation.AT_LEAST, input);
    }

    public SettingDraft<Q> atMost(String reason, Formula bound) {
        return atMost(sheet.text(reason), bound);
    }

    public SettingDraft<Q> atMost(Message reason, Formula bound) {
        return row(reason, Relation.AT_MOST, bound, null);
    }

    /** A bound that needs optional data: without it the row is not evaluated and names the input method. */
    public SettingDraft<Q> atMost(String reason, Optional<? extends Formula> bound, String input) {
        return bound.isPresent() ? atMost(reason, bound.get()) : lacking(reason, Relation.AT_MOST, input);
    }

    /** A value with no safe side, set to the nearest step. */
    public SettingDraft<Q> equalTo(String reason, Formula value) {
        return row(sheet.text(reason), Relation.EQUAL, value, null);
    }

    /** A recommended value, in the setting's unit; any other is a warning. */
    public SettingDraft<Q> recommended(String reason, double value) {
        return recommended(reason, figure(value));
    }

    public SettingDraft<Q> recommended(String reason, Formula value) {
        return row(sheet.text(reason), Relation.RECOMMENDED, value, null);
    }

    /** A default inside a recommended band, all in the setting's unit; outside the band is a warning. */
    public SettingDraft<Q> recommended(String reason, double value, double min, double max) {
        return recommended(reason, figure(value), Range.of(min, max, key.unit()));
    }

    public SettingDraft<Q> recommended(String reason, Formula value, Range band) {
        return row(sheet.text(reason), Relation.RECOMMENDED, value, band);
    }

    /** Makes the last row advisory: it is met if the required rows allow, and missing it is a warning. */
    public SettingDraft<Q> advisory() {
        last().advisory = true;
        return this;
    }

    /** What the source advises when the last row is missed. */
    public SettingDraft<Q> otherwise(String advice, Object... arguments) {
        if (last().isEvaluated()) {
            last().remark = sheet.text(advice, arguments);
        }
        return this;
    }

    /** The source of the last row, where it is not the sheet's current one. */
    public SettingDraft<Q> citing(Message source) {
        last().source = source;
        return this;
    }

    /** The relay's range. If it has no step, give {@link #step} too. */
    public SettingDraft<Q> range(Range range) {
        rows.add(new Row(RANGE, Relation.WITHIN, null, 0, range, sheet.rangeSource()));
        range.step().ifPresent(amount -> step = amount.inBaseUnit());
        return this;
    }

    /** A range that is not known, with the reason. Give {@link #step} too. */
    public SettingDraft<Q> rangeUnknown(Message why) {
        rows.add(new Row(RANGE, Relation.WITHIN, null, 0, null, sheet.rangeSource()));
        last().remark = why;
        return this;
    }

    /** The step to round to, in the setting's unit, where the source gives none. An accepted value may be off it. */
    public SettingDraft<Q> step(double step) {
        this.step = key.unit().toBase(step);
        return this;
    }

    /** As {@link #step}, in base units, for a step whose last digits a change of unit would lose. */
    public SettingDraft<Q> baseStep(double step) {
        this.step = step;
        return this;
    }

    /** Takes the equal or recommended value if there is one, and otherwise the tightest bound on the first bound's side. */
    public Setting<Q> choose() {
        return choose(null);
    }

    /** As {@link #choose()}, with the upper bounds leading whatever their place. */
    public Setting<Q> chooseHighest() {
        return choose(Relation.AT_MOST);
    }

    /** As {@link #choose()}, with the lower bounds leading whatever their place. */
    public Setting<Q> chooseLowest() {
        return choose(Relation.AT_LEAST);
    }

    /** What {@link #choose()} would calculate from the rows so far, in base units. It records nothing. */
    public double preview() {
        return chosen(null).value();
    }

    private Setting<Q> choose(@Nullable Relation leadingSide) {
        Choice.Chosen chosen = chosen(leadingSide);
        Amount accepted = sheet.accepted(key);
        Amount value = accepted != null ? accepted : new Amount(chosen.value(), key.unit());
        boolean placedByRange =
                chosen.governing().relation == Relation.WITHIN && Decimals.same(value.inBaseUnit(), chosen.value());
        var conditions = new Condition[rows.size()];
        for (int i = 0; i < conditions.length; i++) {
            conditions[i] = rows.get(i).judge(value, step, placedByRange);
        }
        Q calculated = key.unit().ofBase(chosen.value());
        return sheet.add(new Setting<>(
                key,
                accepted == null ? calculated : key.unit().ofBase(accepted.inBaseUnit()),
                List.of(conditions),
                conditions[rows.indexOf(chosen.governing())],
                accepted != null,
                calculated));
    }

    private Choice.Chosen chosen(@Nullable Relation leadingSide) {
        if (step <= 0) {
            throw new IllegalStateException(key + " needs a range or a step");
        }
        for (Row row : rows) {
            if (row.isEvaluated()) {
                return Choice.of(rows, step, leadingSide);
            }
        }
        throw Problems.single(
                sheet.subject(),
                key.symbol().name() + " " + key.symbol(),
                "none",
                "cannot be chosen: the data for each of its conditions is absent or zero");
    }

    private Formula figure(double value) {
        return new Constant(key.unit().toBase(value), key.unit());
    }

    private SettingDraft<Q> row(Message reason, Relation relation, Formula formula, @Nullable Range band) {
        rows.add(new Row(reason, relation, formula, sheet.finite(key.symbol(), formula), band, sheet.source()));
        return this;
    }

    private SettingDraft<Q> lacking(String reason, Relation relation, String input) {
        rows.add(new Row(sheet.text(reason), relation, null, 0, null, sheet.source()));
        last().remark = sheet.text("missing", input);
        return this;
    }

    private Row last() {
        return rows.get(rows.size() - 1);
    }
}

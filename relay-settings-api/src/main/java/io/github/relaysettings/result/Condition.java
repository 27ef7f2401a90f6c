package io.github.relaysettings.result;

import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.text.Message;
import java.util.Optional;

/**
 * One row of a methodology table (расчётное условие), or the relay's range, held against a setting's value.
 *
 * @param reason what the row ensures
 * @param relation how the setting must stand to the formula or range
 * @param formula the bound, or the equal or recommended value; empty for a range, and when data is absent
 * @param range the recommended band or the relay's range
 * @param source the table or formula that it comes from
 * @param verdict how the setting's value meets it
 * @param remark the absent data, or why it is missed and what to do
 */
public record Condition(
        Message reason,
        Relation relation,
        Optional<Formula> formula,
        Optional<Range> range,
        Message source,
        Verdict verdict,
        Optional<Message> remark) {
    @Override
    public String toString() {
        return reason + ": " + verdict;
    }
}

package io.github.relaysettings.mir.generator;

import io.github.relaysettings.equipment.Generator;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.worksheet.SettingDraft;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What is known of out-of-step running (асинхронный режим, качания): its current, that it cannot happen, or nothing.
 *
 * @param current its largest current, if known
 * @param possible false if the engineer has ruled it out
 */
record OutOfStep(@Nullable Current current, boolean possible) {
    static final String INPUT = "outOfStepCurrent";
    static final OutOfStep UNKNOWN = new OutOfStep(null, true);
    static final OutOfStep IMPOSSIBLE = new OutOfStep(null, false);

    void check(Problems problems, Generator generator) {
        Current rated = generator.ratedCurrent();
        if (current != null && current.inAmperes() < rated.inAmperes() / 2) {
            problems.add(
                    INPUT,
                    current,
                    "is far below the rated current of " + rated + "; are these kiloamperes given as amperes?");
        }
        Machine.checkContribution(problems, INPUT, current, generator);
    }

    /** Lists it among the inputs of the sheet, and returns the current if it is known. */
    Optional<Variable> enter(Worksheet sheet) {
        if (!possible) {
            sheet.given("given.no-out-of-step");
        }
        return Optional.ofNullable(current).map(known -> sheet.input("out-of-step-current", known));
    }

    /** Adds the row of this mode, unless it is ruled out. Without a bound the row is not evaluated. */
    void addRow(SettingDraft<?> rows, String reason, Optional<? extends Formula> bound) {
        if (possible) {
            rows.atLeast(reason, bound, INPUT);
        }
    }
}

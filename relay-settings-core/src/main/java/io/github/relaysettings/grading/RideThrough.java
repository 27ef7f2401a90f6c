package io.github.relaysettings.grading;

import static io.github.relaysettings.grading.TimeOvercurrent.LOAD_MARGIN;
import static io.github.relaysettings.grading.TimeOvercurrent.RESET_RATIO;
import static io.github.relaysettings.grading.TimeOvercurrent.RIDE_THROUGH_MARGIN;
import static io.github.relaysettings.quantity.Unit.SECOND;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.worksheet.Formulas.max;
import static io.github.relaysettings.worksheet.Formulas.sum;

import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.curve.CurvePoint;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Symbol;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Quantity;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.worksheet.SettingDraft;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The time that a stage needs to outlast a self-start. A relay trips when the sum of dt/(T·f(M)) reaches 1, so T must
 * exceed the sum of dt/f(M).
 */
final class RideThrough {
    /** The sum over a self-start of more steps is given by its value alone. */
    private static final int MOST_STEPS_SHOWN = 8;

    private final Worksheet sheet;
    private final SelfStart selfStart;
    private final Curve curve;

    RideThrough(Worksheet sheet, SelfStart selfStart, Curve curve) {
        this.sheet = sheet;
        this.selfStart = selfStart;
        this.curve = curve;
        sheet.given(
                selfStart.recorded ? "given.self-start.recorded" : "given.self-start",
                selfStart.duration(),
                selfStart.peak());
        sheet.note("note.ride-through");
    }

    Variable peak() {
        return sheet.input("self-start-peak", selfStart.peak());
    }

    /** A recording that stops early would make the self-start look shorter than it is. */
    void checkRecording(Variable pickup) {
        if (selfStart.recorded) {
            Current last = selfStart.steps.get(selfStart.steps.size() - 1).current();
            sheet.check("record-complete")
                    .otherwise("record-complete.advice", last)
                    .holds(Decimals.atMost(
                            last.inAmperes(), sheet.coefficient(RESET_RATIO).value() * pickup.value()));
        }
    }

    /**
     * The stage does not reset between an external fault and the self-start that follows, so what grading asks of it
     * and what the self-start does are added.
     */
    void addRow(SettingDraft<Time> rows, Variable pickup, List<Formula> graded) {
        Optional<Variable> travel = travel(pickup);
        if (travel.isEmpty()) {
            sheet.note("note.no-travel");
            return;
        }
        Formula own = sheet.coefficient(RIDE_THROUGH_MARGIN).times(travel.get());
        if (graded.isEmpty()) {
            rows.atLeast("outlasts-self-start", own);
        } else {
            rows.atLeast(
                    "outlasts-fault-and-self-start",
                    sheet.let("fault-travel", SECOND, max(graded)).plus(own));
        }
        rows.citing(Paper.OWN_RULE);
    }

    private Optional<Variable> travel(Variable pickup) {
        Variable margin = sheet.coefficient(LOAD_MARGIN);
        double resetRatio = sheet.coefficient(RESET_RATIO).value();
        var terms = new ArrayList<Formula>();
        for (int i = 0; i < selfStart.steps.size(); i++) {
            CurvePoint step = selfStart.steps.get(i);
            Variable duration = term("step.duration", i, step.time());
            Formula current = margin.times(term("step.current", i, step.current()));
            if (Stages.trips(curve, current, pickup)) {
                terms.add(curve.multiplier(duration, current, pickup));
            } else if (curve.tripsAt(1) && !Decimals.atMost(current.value(), resetRatio * pickup.value())) {
                // Between the reset current and the pickup a timer that has started runs on.
                terms.add(curve.multiplier(duration, pickup, pickup));
            }
        }
        if (terms.isEmpty()) {
            return Optional.empty();
        }
        Variable travel = sheet.let("self-start-travel", SECOND, sum(terms));
        if (isShown()) {
            return Optional.of(travel);
        }
        sheet.note("note.many-steps", terms.size());
        return Optional.of(sheet.figure("self-start-travel", Paper.found(travel.symbol(), seconds(travel.value()))));
    }

    private Variable term(String key, int step, Quantity<?> value) {
        Symbol symbol = sheet.symbol(key).at(selfStart.steps.size() == 1 ? "" : String.valueOf(step + 1));
        return isShown() ? sheet.input(symbol, value) : Paper.found(symbol, value);
    }

    private boolean isShown() {
        return selfStart.steps.size() <= MOST_STEPS_SHOWN;
    }
}

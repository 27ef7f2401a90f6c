package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.TAP_LOAD_ASYMMETRY;
import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.NUMBER;
import static io.github.relaysettings.worksheet.Formulas.ONE;
import static io.github.relaysettings.worksheet.Formulas.SQRT3;

import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** kотв: how many times one end's current can exceed another's in an external fault. */
final class BranchFactor {
    private BranchFactor() {}

    /** Of the phase currents, (6-3) and (6-4); empty where it is 1. */
    static Optional<Variable> ofPhaseCurrent(LineSheets line, EndSheet end, Variable remoteBlocking) {
        return of(
                line,
                end,
                "il",
                end.given.phaseSplit,
                () -> SQRT3.times(tapLoad(line, end)).over(remoteBlocking));
    }

    /** Of the negative-sequence currents, (6-8)–(6-10) and (8-4); empty where it is 1. */
    static Optional<Variable> ofNegativeSequence(LineSheets line, EndSheet end, Variable remoteBlocking) {
        if (line.data.isTapped() && line.cabinet == Cabinet.DIRECTIONAL) {
            line.top.note("note.tap-load-asymmetry");
        }
        return of(
                line,
                end,
                "i2",
                end.given.i2Split,
                () -> end.k(TAP_LOAD_ASYMMETRY).times(tapLoad(line, end)).over(remoteBlocking));
    }

    /** What three or more fed ends alone make of the phase currents, (6-4). */
    static Variable ofPhaseSplit(LineSheets line, EndSheet end) {
        return end.sheet.let("il-split", NUMBER, ofFedEnds(line, end, "il", end.given.phaseSplit));
    }

    /** What three or more fed ends alone make of the negative-sequence currents, (6-9). */
    static Variable ofI2Split(LineSheets line, EndSheet end) {
        return end.sheet.let("i2-split", NUMBER, ofFedEnds(line, end, "i2", end.given.i2Split));
    }

    static Formula times(Optional<Variable> factor, Formula value) {
        return factor.isPresent() ? factor.get().times(value) : value;
    }

    private static Optional<Variable> of(
            LineSheets line, EndSheet end, String element, LineEnd.@Nullable Split split, Supplier<Formula> taps) {
        boolean multiEnded = line.data.isMultiEnded();
        if (line.cabinet == Cabinet.EHV_PHASE_COMPARISON || !(multiEnded || line.data.isTapped())) {
            return Optional.empty();
        }
        Formula factor = multiEnded ? ofFedEnds(line, end, element, split) : ONE;
        if (line.data.isTapped()) {
            factor = factor.plus(taps.get());
            if (multiEnded) {
                line.top.note("note.taps-and-fed-ends");
            }
        }
        return Optional.of(end.sheet.let(element + "-branch", NUMBER, factor));
    }

    private static Formula ofFedEnds(LineSheets line, EndSheet end, String element, LineEnd.@Nullable Split split) {
        if (split != null) {
            return end.sheet
                    .input(element + "-split.own", split.own())
                    .over(end.sheet.input(element + "-split.others", split.others()));
        }
        if (end.given.neverLargestCurrent) {
            end.sheet.note("note.never-largest");
            return ONE;
        }
        end.sheet.note("note.limiting-branch");
        return line.top.input("fed-ends", line.ends.size()).minus(ONE);
    }

    private static Variable tapLoad(LineSheets line, EndSheet end) {
        return end.sheet.let(
                "taps-load", AMPERE, line.overTaps("tap-load", tap -> Objects.requireNonNull(tap.maxLoad)));
    }
}

package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.FILTER_MARGIN;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.MIN_KEYING_SENSITIVITY;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.BLOCKING_ANGLE;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.FILTER;
import static io.github.relaysettings.ekra.carrier.CarrierKeys.I2_BLOCKING;
import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.NUMBER;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.worksheet.Formulas.abs;
import static io.github.relaysettings.worksheet.Formulas.constant;
import static io.github.relaysettings.worksheet.Formulas.min;
import static io.github.relaysettings.worksheet.Formulas.number;

import io.github.relaysettings.ekra.carrier.SequenceFault.Kind;
import io.github.relaysettings.ekra.carrier.SequenceFault.Part;
import io.github.relaysettings.ekra.common.Sto;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.quantity.Angle;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.SettingDraft;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Keying (манипуляция) and the comparison of phases: clauses 6.6, 6.7, 7.6 and 7.7. */
final class Keying {
    private static final double LEAST_FILTER = 6;
    private static final double FILTER_STEP = 2;
    private static final double GREATEST_FILTER = 10;

    private Keying() {}

    static Setting<Ratio> setFilter(LineSheets line) {
        boolean loaded = line.data.faultsIncludeLoad;
        line.top.given(loaded ? "given.with-load" : "given.without-load");
        Message formula = loaded ? line.cabinet.cite("6-22", "7-20") : line.cabinet.cite("6-21", "7-19");
        SettingDraft<Ratio> draft = line.top.cite(formula).setting(FILTER);
        for (EndSheet end : line.ends) {
            end.sheet.cite(formula);
            for (Kind kind : List.of(Kind.TWO_PHASE_TO_EARTH, Kind.SINGLE_PHASE)) {
                String key = "filter-need." + kind.key;
                Optional<Variable> need = sequenceRatio(line, end, kind)
                        .map(ratio -> end.marked(end.sheet.figure(
                                key, NUMBER, end.k(FILTER_MARGIN).times(ratio))));
                String input = "end(" + end.name + ").farEndFault (" + kind.method
                        + (loaded || kind != Kind.SINGLE_PHASE ? ": i1, i2)" : ": i2)");
                draft.atLeast("filter." + kind.key, need, input)
                        .otherwise(loaded ? "filter.exhausted" : "filter.advice");
            }
        }
        line.top.cite(line.cabinet.cite("6.6.3", "7.6.3"));
        draft.atLeast("filter.least", number(LEAST_FILTER))
                .advisory()
                .range(range(line, FILTER))
                .step(FILTER_STEP);
        // The standard knows no K above 10: the filter stays there, and the row that asks for more fails.
        Setting<Ratio> filter = draft.preview() > GREATEST_FILTER ? draft.chooseHighest() : draft.choose();
        line.ends.forEach(end -> check(line, end, filter.variable()));
        return filter;
    }

    static Setting<Angle> setBlockingAngle(LineSheets line) {
        double length = line.data.line.length().inKilometers();
        SettingDraft<Angle> draft = line.top
                .cite(Sto.table(line.cabinet == Cabinet.PHASE_COMPARISON ? "6-2" : "7-1"))
                .setting(BLOCKING_ANGLE)
                .atLeast("blocking-angle.length", constant(degrees(length >= 150 ? 65 : length >= 60 ? 60 : 50)));
        if (line.data.unlikeRelays) {
            draft.atLeast("blocking-angle.unlike", constant(degrees(65))).citing(line.cabinet.cite("6.7", "7.7"));
        }
        return draft.range(range(line, BLOCKING_ANGLE)).step(1).choose();
    }

    private static Range range(LineSheets line, SettingKey<?> key) {
        return line.ends.get(0).relay.primaryRange(key);
    }

    /** The greatest I1/I2 in this kind of fault, with the load in I1. */
    private static Optional<Formula> sequenceRatio(LineSheets line, EndSheet end, Kind kind) {
        if (line.data.faultsIncludeLoad) {
            return FaultStudy.greatest(
                    end.faults.with(kind, Part.I2, Part.I1),
                    fault -> fault.get(Part.I1).over(fault.get(Part.I2)));
        }
        return kind == Kind.SINGLE_PHASE
                ? FaultStudy.greatest(end.faults.with(kind, Part.I2), fault -> line.load.over(fault.get(Part.I2)))
                : FaultStudy.greatest(
                        end.faults.with(kind, Part.I2, Part.I1),
                        fault -> fault.get(Part.I1).plus(line.load).over(fault.get(Part.I2)));
    }

    private static void check(LineSheets line, EndSheet end, Variable filter) {
        Variable start = end.value(I2_BLOCKING);
        var twoPhases = end.faults.with(Kind.TWO_PHASE_TO_EARTH, Part.I2, Part.I1);
        var onePhase = end.faults.with(Kind.SINGLE_PHASE, Part.I2);
        Optional<Formula> unsymmetrical = Optional.empty();
        if (!twoPhases.isEmpty() && !onePhase.isEmpty()) {
            var outputs = new ArrayList<Formula>();
            twoPhases.forEach(fault ->
                    outputs.add(abs(fault.get(Part.I2).minus(fault.get(Part.I1).over(filter)))));
            onePhase.forEach(fault -> outputs.add(abs(fault.get(Part.I2).minus(line.maxLoad.over(filter)))));
            unsymmetrical = Optional.of(min(outputs).over(start));
        }
        end.cite("6-23", "7-21")
                .check("unsymmetrical-keying")
                .of(
                        unsymmetrical,
                        onePhase.isEmpty() ? "farEndFault (singlePhase: i2)" : "farEndFault (twoPhaseToEarth: i1, i2)")
                .otherwise("keying.advice")
                .atLeast(MIN_KEYING_SENSITIVITY);
        Optional<Variable> threePhase = end.faults.least(
                "i1-least", AMPERE, end.faults.with(Kind.THREE_PHASE, Part.I1), fault -> fault.get(Part.I1));
        end.cite("6-24", "7-22")
                .check("symmetrical-keying")
                .of(threePhase.map(current -> current.over(filter.times(start))), "farEndFault (threePhase: i1)")
                .otherwise("keying.advice")
                .atLeast(MIN_KEYING_SENSITIVITY);
    }
}

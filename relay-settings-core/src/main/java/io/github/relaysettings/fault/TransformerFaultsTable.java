package io.github.relaysettings.fault;

import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.ohms;
import static io.github.relaysettings.quantity.Units.volts;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.Source;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.fault.common.FedTransformer;
import io.github.relaysettings.fault.common.Thesis;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.worksheet.Keys;
import io.github.relaysettings.worksheet.Worksheet;

/** Section 4 of the БМРЗ-ТД thesis: a fault behind a transformer at its middle and extreme taps. */
final class TransformerFaultsTable {
    private static final Keys KEYS =
            new Keys("fault.behind-transformer", TransformerFaultsTable.class, FedTransformer.TEXTS);

    private TransformerFaultsTable() {}

    /** What {@code Faults.behind} returns. */
    static TransformerFaults calculate(Transformer transformer, Source source) {
        var problems = new Problems(
                "Transformer",
                Problems.given("Faults", "transformer", transformer).name());
        FedTransformer.check(problems, transformer, source);
        problems.throwIfAny();

        var sheet = new Worksheet(KEYS, transformer.name(), Thesis.method("4"), Overrides.none());
        var fed = new FedTransformer(sheet, transformer, source);
        if (transformer.tapChanger().isPresent()) {
            side(
                    sheet.cite(Thesis.formulas("(1)–(5)")),
                    "hv",
                    ".middle",
                    fed.middle().hvMax(),
                    fed.middle().hvMin());
            side(
                    sheet.cite(Thesis.formulas("(6), (7)")),
                    "lv",
                    ".middle",
                    fed.middle().lvMax(),
                    fed.middle().lvMin());
            sheet.cite(Thesis.formulas("(8)–(15)"));
        } else {
            sheet.cite(Thesis.formulas("(1)–(7)"));
        }
        var hv = side(sheet, "hv", "", fed.hvMax(), fed.hvMin());
        var lv = side(sheet, "lv", "", fed.lvMax(), fed.lvMin());
        sheet.note("note.two-phase");
        return new TransformerFaults(hv, lv, tap(fed.lowest()), tap(fed.middle()), tap(fed.highest()), sheet.finish());
    }

    private static FaultCurrents side(Worksheet sheet, String side, String tap, Variable max, Variable min) {
        sheet.figure(side + "-max" + tap, max);
        sheet.figure(side + "-min" + tap, min);
        sheet.figure(side + "-two-phase" + tap, AMPERE, FedTransformer.twoPhase(min));
        return currents(max, min);
    }

    private static TransformerFaults.Tap tap(FedTransformer.Tap tap) {
        return new TransformerFaults.Tap(
                volts(tap.voltage().value()),
                ohms(tap.reactance().value()),
                currents(tap.hvMax(), tap.hvMin()),
                currents(tap.lvMax(), tap.lvMin()));
    }

    private static FaultCurrents currents(Variable max, Variable min) {
        return FaultCurrents.builder()
                .maxThreePhase(amperes(max.value()))
                .minThreePhase(amperes(min.value()))
                .minTwoPhase(amperes(FedTransformer.twoPhase(min).value()))
                .build();
    }
}

package io.github.relaysettings.mir.transformer;

import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.NEGATIVE_SEQUENCE_FACTOR;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.NEGATIVE_SEQUENCE_VOLTAGE;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.RECOVERY_VOLTAGE_FACTOR;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.SELF_START_VOLTAGE_FACTOR;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.UNDERVOLTAGE;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.VOLTAGE_MARGIN;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.VOLTAGE_RESET_RATIO;
import static io.github.relaysettings.quantity.Unit.VOLT;

import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.stage.VoltageControl;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.Optional;

/** The voltage elements of table ЗТ.3, on the low-voltage bus. */
final class VoltageElements {
    private VoltageElements() {}

    static VoltageControl set(Worksheet sheet, Variable lvVoltage, VT vt) {
        sheet.cite(Mru.table("ЗТ.3")).citeRanges(Mru.table("ЗТ.12"));
        var vtRating = sheet.input("vt-voltage", vt.primary());
        var margin = sheet.coefficient(VOLTAGE_MARGIN);
        var recovery = sheet.let(
                "recovery-voltage",
                VOLT,
                sheet.coefficient(RECOVERY_VOLTAGE_FACTOR).times(lvVoltage));
        var selfStart = sheet.let(
                "self-start-voltage",
                VOLT,
                sheet.coefficient(SELF_START_VOLTAGE_FACTOR).times(lvVoltage));
        var resets = sheet.let(
                "primary-undervoltage", VOLT, recovery.over(margin.times(sheet.coefficient(VOLTAGE_RESET_RATIO))));
        var ridesThrough = sheet.let("primary-undervoltage", VOLT, selfStart.over(margin));
        var undervoltage = sheet.setting(UNDERVOLTAGE)
                .atMost("undervoltage.resets", resets.over(vtRating))
                .atMost("undervoltage.self-start", ridesThrough.over(vtRating))
                .range(Mru.UNDERVOLTAGE_RANGE)
                .choose();
        var unbalance = sheet.let(
                "primary-negative-sequence",
                VOLT,
                sheet.coefficient(NEGATIVE_SEQUENCE_FACTOR).times(lvVoltage));
        var negativeSequence = sheet.setting(NEGATIVE_SEQUENCE_VOLTAGE)
                .atLeast("negative-sequence-voltage.unbalance", unbalance.over(vtRating))
                .step(1)
                .choose();
        sheet.citeRanges(OvercurrentTable.CARD).note("note.voltage-sensitivity");
        return new VoltageControl(undervoltage, Optional.of(negativeSequence));
    }
}

package io.github.relaysettings.mir.transformer;

import static io.github.relaysettings.quantity.Unit.AMPERE;

import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.mir.common.LowestTap;
import io.github.relaysettings.worksheet.Worksheet;

/** The terms of the nameplate that the overcurrent rows use. */
record Windings(Variable hvRatedCurrent, Variable lvVoltage, Variable hvVoltage, Formula lowestHvVoltage) {
    static Windings of(Worksheet sheet, Transformer transformer) {
        var rated = sheet.let("hv-rated-current", AMPERE, Nameplate.hvRatedCurrent(sheet, transformer));
        var lv = sheet.input("lv-voltage", transformer.lvVoltage());
        var hv = Nameplate.hvVoltage(sheet, transformer);
        return new Windings(rated, lv, hv, LowestTap.voltage(hv, Nameplate.regulation(sheet, transformer)));
    }

    /** The most high-voltage amperes per low-voltage one. */
    Formula ratio() {
        return lvVoltage.over(lowestHvVoltage);
    }
}

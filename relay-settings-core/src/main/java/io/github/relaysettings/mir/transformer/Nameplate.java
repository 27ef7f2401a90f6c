package io.github.relaysettings.mir.transformer;

import static io.github.relaysettings.quantity.Units.perUnit;
import static io.github.relaysettings.worksheet.Formulas.SQRT3;

import io.github.relaysettings.equipment.TapChanger;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Catalog;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.worksheet.Keys;
import io.github.relaysettings.worksheet.Worksheet;

/** A transformer's nameplate as the two tables' sheets show it. */
final class Nameplate {
    static final Catalog TEXTS = Keys.catalog("mir.transformer", Nameplate.class, Mru.TEXTS);

    private Nameplate() {}

    /** S/(√3·U) on the high-voltage side. */
    static Formula hvRatedCurrent(Worksheet sheet, Transformer transformer) {
        return sheet.input("rated-power", transformer.ratedPower()).over(SQRT3.times(hvVoltage(sheet, transformer)));
    }

    static Variable hvVoltage(Worksheet sheet, Transformer transformer) {
        return sheet.input("hv-voltage", transformer.hvVoltage());
    }

    static Variable regulation(Worksheet sheet, Transformer transformer) {
        if (transformer.tapChanger().isEmpty()) {
            sheet.note("note.no-tap-changer");
        }
        return sheet.input(
                "regulation",
                transformer.tapChanger().map(TapChanger::regulation).orElse(perUnit(0)));
    }
}

package io.github.relaysettings.mr801;

import static io.github.relaysettings.quantity.Unit.PER_UNIT;
import static io.github.relaysettings.quantity.Units.perUnit;
import static io.github.relaysettings.worksheet.Formulas.ONE;
import static io.github.relaysettings.worksheet.Formulas.tan;

import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.result.DifferentialCharacteristic;
import io.github.relaysettings.worksheet.Worksheet;

/** Section 6. A fault fed from one side is both the differential and the restraint current, and KЧ depends on where it lands. */
record TerminalSensitivity(
        Worksheet sheet, DifferentialCharacteristic characteristic, Variable start, Slopes slopes, Variable highSet) {

    /** KЧ for this fault, in per unit. */
    Formula at(Variable fault) {
        Ratio restraint = perUnit(fault.value());
        if (characteristic.restrainedPickup(restraint).compareTo(characteristic.highSet()) > 0) {
            sheet.note("note.branch.high-set");
            return fault.over(highSet);
        }
        if (restraint.compareTo(characteristic.segments().get(0).knee()) <= 0) {
            sheet.note("note.branch.flat");
            return fault.over(start);
        }
        Formula slope = tan(slopes.secondSlope().variable());
        if (isOneLineThroughOrigin(slope)) {
            sheet.note(
                    "note.branch.slope",
                    sheet.let("high-set-restraint", PER_UNIT, highSet.over(slope))
                            .amount());
            return ONE.over(slope);
        }
        sheet.note("note.branch.own-slopes");
        return fault.over(sheet.let("pickup-at-fault", PER_UNIT, slopes.pickup(start, fault)));
    }

    /** What the printed 1/tg f2 assumes, to within the rounding of the knee. */
    private boolean isOneLineThroughOrigin(Formula slope) {
        double offset = Math.abs(slopes.secondKnee().value().inPerUnit() - start.value() / slope.value());
        return !slopes.hasFirstSegment() && Decimals.atMost(offset, DifferentialTable.STEP / 2);
    }
}

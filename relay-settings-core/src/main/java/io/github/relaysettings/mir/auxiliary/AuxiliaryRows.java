package io.github.relaysettings.mir.auxiliary;

import static io.github.relaysettings.quantity.Unit.PERCENT;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.internal.Catalog;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.mir.common.AwaitedRelays;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.common.VoltageInput;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Unit;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.worksheet.Inputs;
import io.github.relaysettings.worksheet.Keys;
import io.github.relaysettings.worksheet.Worksheet;

/** The texts and rows that recur in this package's tables. */
final class AuxiliaryRows {
    static final Catalog TEXTS =
            Keys.catalog("mir.auxiliary", AuxiliaryRows.class, Mru.TEXTS, AwaitedRelays.TEXTS, VoltageInput.TEXTS);

    private AuxiliaryRows() {}

    static Problems problems(String kind, String name, Overrides overrides) {
        var problems = Inputs.problems(kind, name, overrides);
        problems.requiredName();
        return problems;
    }

    /** A sheet whose rows cite the table and whose ranges cite the card. */
    static Worksheet sheet(Keys keys, String name, String table, String card, Overrides overrides) {
        return new Worksheet(keys, name, Mru.method(table + ", " + card), overrides)
                .cite(Mru.table(table))
                .citeRanges(Mru.table(card));
    }

    /** A coefficient's band, scaled to that of the setting that is this multiple of the base. */
    static Range bandOf(Coefficient<Ratio> factor, Formula base, Unit<?> unit) {
        Range band = factor.band();
        return Range.of(
                unit.fromBase(band.min().inBaseUnit() * base.value()),
                unit.fromBase(band.max().orElseThrow().inBaseUnit() * base.value()),
                unit);
    }

    /** The voltage below which a frequency function is blocked. */
    static Setting<Ratio> blockingVoltage(Worksheet sheet, SettingKey<Ratio> key) {
        return sheet.setting(key)
                .recommended("blocking-voltage.too-low", 35, 20, 50)
                .range(Range.of(20, 90, 1, PERCENT))
                .choose();
    }
}

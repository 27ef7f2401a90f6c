package io.github.relaysettings.mir.earthfault;

import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.DEGREE;
import static io.github.relaysettings.quantity.Unit.MILLIAMPERE;
import static io.github.relaysettings.quantity.Unit.PERCENT;
import static io.github.relaysettings.quantity.Unit.VOLT;
import static io.github.relaysettings.quantity.Units.percent;
import static io.github.relaysettings.worksheet.Formulas.constant;

import io.github.relaysettings.equipment.Generator;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.internal.Catalog;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.mir.common.AwaitedRelays;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.common.VoltageInput;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.quantity.Angle;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.Inputs;
import io.github.relaysettings.worksheet.Keys;
import io.github.relaysettings.worksheet.SettingDraft;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The keys and rows that recur in the earth-fault tables. */
final class EarthFaultRows {
    static final Catalog TEXTS =
            Keys.catalog("mir.earth-fault", EarthFaultRows.class, Mru.TEXTS, AwaitedRelays.TEXTS, VoltageInput.TEXTS);
    static final Message CURRENT_CARD = Mru.table("ЗОЗЗ.10");
    static final Message VOLTAGE_CARD = Mru.table("ЗОЗЗ.12");
    private static final Range VOLTAGE_RANGE = Range.of(2, 200, 1, PERCENT);

    private static final Amount CORE_BALANCE_STEP = new Amount(0.1, AMPERE);

    private EarthFaultRows() {}

    static Coefficient<Ratio> capacitiveMarginKey(Keys keys) {
        return keys.coefficient("capacitive-margin", 1.2, 1.2, 1.3);
    }

    static Coefficient<Ratio> unbalanceMarginKey(Keys keys) {
        return keys.coefficient("unbalance-margin", 2, 1.5, 2);
    }

    static Coefficient<Current> leastSecondaryKey(Keys keys) {
        return keys.coefficient("least-secondary", MILLIAMPERE, 50, Range.from(50, MILLIAMPERE));
    }

    static Coefficient<Current> statorLimitKey(Keys keys) {
        return keys.coefficient("stator-limit", AMPERE, 5, Range.of(0, 5, AMPERE));
    }

    /** The source offers 7 V for want of a measurement, so any measured value is within it. */
    static Coefficient<Voltage> unbalanceVoltageKey(Keys keys) {
        return keys.coefficient("unbalance-voltage", VOLT, 7, Range.from(0, VOLT));
    }

    static Coefficient<Angle> zoneKey(Keys keys) {
        return keys.coefficient("zone-half-width", DEGREE, 90, Range.of(0, 90, DEGREE));
    }

    static SettingDraft<Current> clearOwnCurrent(
            Worksheet sheet,
            SettingDraft<Current> rows,
            Coefficient<Ratio> margin,
            Coefficient<Ratio> surge,
            Formula own) {
        return rows.atLeast(
                "pickup.capacitive",
                sheet.coefficient(margin).times(sheet.coefficient(surge)).times(own));
    }

    /** Ends the rows of a pickup with what the relay can measure through this CT. */
    static Setting<Current> choosePickup(
            Worksheet sheet, SettingDraft<Current> rows, ResidualCT ct, Coefficient<Current> leastSecondary) {
        sheet.given("given.ct", ct.describe());
        if (!ct.isCoreBalance()) {
            return Mru.choosePickup(rows, ct.phaseCT().orElseThrow(), "ct");
        }
        sheet.note("note.core-balance-range");
        Formula least = sheet.input("ct-ratio", ct.ratio()).times(sheet.coefficient(leastSecondary));
        return rows.atLeast("pickup.measurable", least)
                .range(new Range(new Amount(least.value(), AMPERE), Optional.empty(), Optional.of(CORE_BALANCE_STEP)))
                .citing(sheet.text("cite.see-notes"))
                .choose();
    }

    static SettingDraft<Ratio> clearUnbalanceVoltage(
            Worksheet sheet, SettingKey<Ratio> key, Coefficient<Ratio> margin, Coefficient<Voltage> unbalance, VT vt) {
        return sheet.setting(key)
                .atLeast(
                        "voltage-pickup.unbalance",
                        sheet.coefficient(margin)
                                .times(sheet.coefficient(unbalance))
                                .over(sheet.input("vt-secondary", vt.secondary())));
    }

    /** Ends the rows of a 3U0 pickup. The range runs to twice what a solid earth fault gives, so it proves nothing. */
    static Setting<Ratio> chooseVoltage(Worksheet sheet, SettingDraft<Ratio> rows) {
        return rows.atMost("voltage-pickup.reached", constant(percent(99)))
                .citing(sheet.text("cite.added"))
                .range(VOLTAGE_RANGE)
                .chooseLowest();
    }

    static Setting<Time> gradedDelay(
            Worksheet sheet, SettingKey<Time> key, AwaitedRelays downstream, Coefficient<Time> margin) {
        return AwaitedRelays.outlastTransients(downstream.rows(sheet, sheet.setting(key), margin))
                .range(Mru.DELAY_RANGE)
                .choose();
    }

    static void checkGeneratorVT(Problems problems, @Nullable VT vt, Generator generator) {
        problems.required(
                "vt", vt, "the unbalance is in secondary volts, and the pickup in per cent of the VT's rating");
        Inputs.vtFits(problems, "vt", vt, generator.ratedVoltage());
    }
}

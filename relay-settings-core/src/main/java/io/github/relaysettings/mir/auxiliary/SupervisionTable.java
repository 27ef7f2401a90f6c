package io.github.relaysettings.mir.auxiliary;

import static io.github.relaysettings.mir.auxiliary.CircuitSupervision.CT_DELAY;
import static io.github.relaysettings.mir.auxiliary.CircuitSupervision.GRADING_MARGIN;
import static io.github.relaysettings.mir.auxiliary.CircuitSupervision.KEYS;
import static io.github.relaysettings.mir.auxiliary.CircuitSupervision.LOAD_FACTOR;
import static io.github.relaysettings.mir.auxiliary.CircuitSupervision.MCB_DELAY;
import static io.github.relaysettings.mir.auxiliary.CircuitSupervision.MCB_RESET_TIME;
import static io.github.relaysettings.mir.auxiliary.CircuitSupervision.NEGATIVE_SEQUENCE_CURRENT;
import static io.github.relaysettings.mir.auxiliary.CircuitSupervision.NEGATIVE_SEQUENCE_VOLTAGE;
import static io.github.relaysettings.mir.auxiliary.CircuitSupervision.RESET_RATIO;
import static io.github.relaysettings.mir.auxiliary.CircuitSupervision.RESIDUAL_VOLTAGE;
import static io.github.relaysettings.mir.auxiliary.CircuitSupervision.UNBALANCE_FACTOR;
import static io.github.relaysettings.mir.auxiliary.CircuitSupervision.UNBALANCE_MARGIN;
import static io.github.relaysettings.mir.auxiliary.CircuitSupervision.VT_DELAY;
import static io.github.relaysettings.mir.auxiliary.CircuitSupervision.VT_RESET_TIME;
import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.PERCENT;
import static io.github.relaysettings.quantity.Unit.SECOND;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.mir.common.AwaitedRelays;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.worksheet.Instruments;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Table ТТ/ТН 1 row by row. */
final class SupervisionTable {
    static final Range TIME_RANGE = Range.of(0, 300, 0.001, SECOND);

    private final Worksheet sheet;
    private final SupervisionCard card;

    SupervisionTable(String name, SupervisionCard card, Overrides overrides) {
        this.card = card;
        sheet = AuxiliaryRows.sheet(KEYS, name, "ТТ/ТН 1", "ТТ/ТН 4", overrides);
        sheet.given("given.ct", Instruments.describe(card.ct()));
        card.voltage().describe(sheet);
    }

    CircuitSupervisionSettings calculate(Current maxLoad, @Nullable Current systemUnbalance, AwaitedRelays awaited) {
        var ctDelay = awaited.rows(
                        sheet,
                        AwaitedRelays.outlastTransients(sheet.setting(CT_DELAY)).advisory(),
                        GRADING_MARGIN)
                .recommended("ct-delay.usual", 5, 5, 10)
                .range(TIME_RANGE)
                .choose();
        var negativeSequence = voltage(NEGATIVE_SEQUENCE_VOLTAGE, Range.of(15, 60, 1, PERCENT));
        var residual = voltage(RESIDUAL_VOLTAGE, Range.of(2, 200, 1, PERCENT));
        var current = current(sheet.input("max-load", maxLoad), systemUnbalance);
        sheet.note("note.ranges");
        var elements = new SupervisionCard.Elements(
                ctDelay,
                negativeSequence,
                residual,
                current,
                atOnce(VT_DELAY),
                Mru.resetTime(sheet, VT_RESET_TIME, TIME_RANGE),
                atOnce(MCB_DELAY),
                Mru.resetTime(sheet, MCB_RESET_TIME, TIME_RANGE));
        SupervisionCard design = card;
        sheet.cards(() -> List.of(design.of(elements)));
        return new CircuitSupervisionSettings(
                ctDelay,
                negativeSequence,
                residual,
                current,
                elements.vtDelay(),
                elements.vtResetTime(),
                elements.mcbDelay(),
                elements.mcbResetTime(),
                sheet.finish());
    }

    private Setting<Ratio> voltage(SettingKey<Ratio> key, Range range) {
        return sheet.setting(key)
                .recommended("voltage.unbalance", 10, 7, 15)
                .range(range)
                .choose();
    }

    private Setting<Ratio> current(Variable load, @Nullable Current systemUnbalance) {
        var rating = sheet.input("ct-current", card.ct().primary());
        Formula unbalance = sheet.let(
                "measuring-unbalance",
                AMPERE,
                sheet.coefficient(UNBALANCE_FACTOR).times(load));
        if (systemUnbalance != null) {
            unbalance = unbalance.plus(sheet.input("system-unbalance", systemUnbalance));
        }
        var bound = sheet.figure(
                "least-current",
                AMPERE,
                sheet.coefficient(UNBALANCE_MARGIN)
                        .over(sheet.coefficient(RESET_RATIO))
                        .times(unbalance));
        var rows = sheet.setting(NEGATIVE_SEQUENCE_CURRENT).atLeast("current.unbalance", bound.over(rating));
        if (systemUnbalance == null) {
            rows.atLeast("current.asymmetry", Optional.empty(), "systemUnbalance");
        }
        return rows.recommended(
                        "current.usual",
                        sheet.coefficient(LOAD_FACTOR).times(load).over(rating),
                        AuxiliaryRows.bandOf(LOAD_FACTOR, load.over(rating), PERCENT))
                .range(Range.of(10, 500, 1, PERCENT))
                .choose();
    }

    private Setting<Time> atOnce(SettingKey<Time> key) {
        return sheet.setting(key)
                .recommended("blocks-at-once", 0)
                .range(TIME_RANGE)
                .choose();
    }
}

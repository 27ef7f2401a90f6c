package io.github.relaysettings.mir.feeder;

import static io.github.relaysettings.mir.feeder.FeederOvercurrent.INRUSH_FACTOR;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.SELF_START_FACTOR;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.START_MARGIN;
import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.NUMBER;
import static io.github.relaysettings.worksheet.Formulas.SQRT3;

import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.mir.common.LowestTap;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.stage.OvercurrentStage;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.Sensitivity;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.Optional;

/** Tables МТЗ.1–МТЗ.3 for a distribution transformer, as МТЗ.7–МТЗ.11 apply them. */
final class DistributionTransformerTable {
    private static final Range SELF_START_BAND = Range.of(1.5, 2.9, NUMBER);
    private static final double UNKNOWN_LOAD_SELF_START = 2.9;
    private static final double LEAST_CUT_OFF_SENSITIVITY = 1.5;
    private static final Message INRUSH = Mru.table("ЗТ.2");

    private final DistributionTransformerOvercurrent given;
    private final FeederSheet relay;
    private final Worksheet sheet;
    private final Variable rated;
    private final Optional<Variable> maxFault;
    private final GradedRows rows;

    DistributionTransformerTable(DistributionTransformerOvercurrent given) {
        this.given = given;
        String card = given.curve.isDefinite() ? "МТЗ.23" : "МТЗ.24";
        relay = given.open("title.transformer", "МТЗ.1–МТЗ.3, " + card, "МТЗ.1", card);
        sheet = relay.sheet;
        Transformer transformer = given.transformer;
        var hv = sheet.input("hv-voltage", transformer.hvVoltage());
        rated = sheet.let(
                "rated-current",
                AMPERE,
                sheet.input("rated-power", transformer.ratedPower()).over(SQRT3.times(hv)));
        // A low-voltage current shows largest at the lowest tap.
        Formula lowestHv = transformer
                .tapChanger()
                .map(taps -> LowestTap.voltage(hv, sheet.input("regulation", taps.regulation())))
                .orElse(hv);
        maxFault = relay.largest("lv-bus-max-fault", given.lvBusFault);
        rows = new GradedRows(
                given,
                relay,
                maxFault,
                given.maxLoad == null ? rated : sheet.input("max-load", given.maxLoad),
                sheet.input("lv-voltage", transformer.lvVoltage()).over(lowestHv),
                sheet.coefficient(SELF_START_FACTOR, UNKNOWN_LOAD_SELF_START, SELF_START_BAND));
    }

    DistributionTransformerOvercurrentSettings calculate() {
        var cutOff = relay.cutOffBeyond(maxFault);
        if (!given.harmonicBlocking) {
            cutOff.atLeast("instantaneous-pickup.inrush", inrush()).citing(INRUSH);
        }
        var instantaneous = relay.instantaneous(rows.clearingTheLoad(cutOff, START_MARGIN), given.harmonicBlocking);
        var delayed = delayed();
        var leastFault = Sensitivity.leastCurrent(sheet, "lv-bus-fault", given.lvBusFault);
        var overload = rows.overload(rated, delayed, leastFault, true);
        var control = rows.voltageControl(given.transformer.lvVoltage());

        sheet.cite(Mru.table("МТЗ.7"));
        var instantaneousSensitivity = relay.cutOffSensitivity(
                Sensitivity.leastCurrent(sheet, "terminal-fault", given.terminalFault),
                "terminalFault.minTwoPhase",
                instantaneous.pickup().variable(),
                LEAST_CUT_OFF_SENSITIVITY,
                false,
                "instantaneous-sensitivity.main");
        sheet.cite(Mru.table(given.curve.isDefinite() ? "МТЗ.8" : "МТЗ.11"));
        var sensitivity = rows.mainZone(leastFault, "lvBusFault.minTwoPhase", delayed);
        var backupSensitivity = relay.backupZone(given.backupFaults, delayed);
        return new DistributionTransformerOvercurrentSettings(
                instantaneous,
                delayed,
                overload,
                control,
                relay.secondHarmonic(),
                relay.resetRatio,
                relay.resetTime,
                instantaneousSensitivity,
                sensitivity,
                backupSensitivity,
                rows.asDownstream(),
                rows.finish(control, given.transformer.lvVoltage()));
    }

    /** Table МТЗ.1 blocks every fast stage and card МТЗ.23 does not; they agree if one set above the inrush needs no blocking. */
    private OvercurrentStage delayed() {
        OvercurrentStage stage = rows.delayed();
        Formula inrush = inrush();
        boolean fast = !FeederSheet.outlastsInrush(stage, Optional.of(inrush));
        boolean blocked = given.harmonicBlocking
                && fast
                && !Decimals.atLeast(stage.pickup().value().inAmperes(), inrush.value());
        if (fast && !blocked) {
            sheet.cite(INRUSH)
                    .check("clears-inrush")
                    .ofValue(stage.pickup().variable())
                    .advisory()
                    .otherwise("clears-inrush.advice")
                    .atLeast(inrush);
        }
        return relay.delayed(stage, blocked);
    }

    private Formula inrush() {
        return sheet.coefficient(INRUSH_FACTOR).times(rated);
    }
}

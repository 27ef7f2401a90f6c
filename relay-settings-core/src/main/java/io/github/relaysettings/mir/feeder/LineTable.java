package io.github.relaysettings.mir.feeder;

import static io.github.relaysettings.mir.feeder.FeederOvercurrent.INSTANTANEOUS_PICKUP;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.START_MARGIN;
import static io.github.relaysettings.quantity.Unit.AMPERE;

import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.stage.OvercurrentStage;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.Sensitivity;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.Optional;

/** Tables МТЗ.1–МТЗ.3 for a line, as МТЗ.18 and МТЗ.19 apply them. */
final class LineTable {
    static final double LEAST_CUT_OFF_SENSITIVITY = 1.2;
    private static final Message SENSITIVITY = Mru.table("МТЗ.19");

    private final LineOvercurrent given;
    private final FeederSheet relay;
    private final Worksheet sheet;
    private final Optional<Variable> maxFault;
    private final GradedRows rows;

    private record CutOff(Optional<OvercurrentStage> stage, Optional<Check> sensitivity) {}

    LineTable(LineOvercurrent given) {
        this.given = given;
        relay = given.open("title.line", "МТЗ.1–МТЗ.3, МТЗ.27", "МТЗ.1", "МТЗ.27");
        sheet = relay.sheet;
        maxFault = relay.largest("far-end-max-fault", given.farEndFault);
        rows = new GradedRows(given, relay, maxFault);
    }

    LineOvercurrentSettings calculate() {
        CutOff cutOff =
                Boolean.FALSE.equals(given.instantaneous) ? new CutOff(Optional.empty(), Optional.empty()) : cutOff();
        Optional<OvercurrentStage> delayedInstantaneous =
                given.delayedInstantaneous ? rows.delayedInstantaneous() : Optional.empty();
        var delayed = rows.delayed();
        relay.delayed(delayed, rows.seesInrush(delayed));
        var fault = Sensitivity.leastCurrent(sheet, "far-end-fault", given.farEndFault);
        var overload = Optional.ofNullable(given.permissibleCurrent)
                .map(current -> rows.overload(sheet.input("permissible-current", current), delayed, fault, false));
        var control = rows.voltageControl(given.voltage);

        sheet.cite(SENSITIVITY);

        String input = "farEndFault.minTwoPhase";
        var delayedInstantaneousSensitivity =
                delayedInstantaneous.map(stage -> rows.delayedInstantaneousSensitivity(stage, fault, input));
        var sensitivity = rows.mainZone(fault, input, delayed);
        var backupSensitivity = relay.backupZone(given.backupFaults, delayed);
        return new LineOvercurrentSettings(
                cutOff.stage(),
                delayedInstantaneous,
                delayed,
                overload,
                control,
                relay.secondHarmonic(),
                relay.resetRatio,
                relay.resetTime,
                cutOff.sensitivity(),
                delayedInstantaneousSensitivity,
                sensitivity,
                backupSensitivity,
                rows.asDownstream(),
                rows.finish(control, given.voltage));
    }

    private CutOff cutOff() {
        var draft = rows.clearingTheLoad(relay.cutOffBeyond(maxFault), START_MARGIN);
        var fault = relay.largest("terminal-max-fault", given.terminalFault);
        double pickup = draft.step(1).preview();
        boolean forced = given.instantaneous != null || sheet.isAccepted(INSTANTANEOUS_PICKUP);
        if (!forced
                && fault.isPresent()
                && !Decimals.atLeast(
                        fault.get().value() / pickup,
                        relay.leastCutOffSensitivity(LEAST_CUT_OFF_SENSITIVITY).value())) {
            var least = new Variable(sheet.symbol("least-cut-off"), pickup, AMPERE, Optional.empty());
            sheet.note("note.cut-off-out", least);
            return new CutOff(
                    Optional.empty(), Optional.of(sensitivity(fault, least, "instantaneous-sensitivity.left-out")));
        }
        var stage = relay.instantaneous(draft, given.harmonicBlocking);
        return new CutOff(
                Optional.of(stage),
                Optional.of(sensitivity(fault, stage.pickup().variable(), "instantaneous-sensitivity.short-reach")));
    }

    private Check sensitivity(Optional<Variable> fault, Variable pickup, String advice) {
        sheet.cite(SENSITIVITY).note("note.cut-off-current");
        return relay.cutOffSensitivity(
                fault, "terminalFault.maxThreePhase", pickup, LEAST_CUT_OFF_SENSITIVITY, true, advice);
    }
}

package io.github.relaysettings.mir.feeder;

import static io.github.relaysettings.mir.feeder.FeederOvercurrent.ANGLE;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.COORDINATION_MARGIN;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.DELAYED_PICKUP;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.REVERSE_FAULT_MARGIN;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.REVERSE_LOAD_MARGIN;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.SELF_START_FACTOR;
import static io.github.relaysettings.quantity.Unit.DEGREE;
import static io.github.relaysettings.quantity.Unit.NUMBER;
import static io.github.relaysettings.quantity.Unit.SECOND;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.worksheet.Formulas.atan;
import static io.github.relaysettings.worksheet.Formulas.constant;

import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.mir.common.DelayedTiming;
import io.github.relaysettings.mir.common.DownstreamLoads;
import io.github.relaysettings.mir.common.DownstreamStages;
import io.github.relaysettings.mir.common.FedBus;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.stage.CarriedLoad;
import io.github.relaysettings.mir.stage.OvercurrentStage;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.worksheet.Sensitivity;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.Objects;
import java.util.Optional;

/** Table МТЗН.1 row by row, and the test of direction that follows МТЗН.3. */
final class DirectionalTable {
    private static final Range ANGLE_RANGE = Range.of(0, 180, 1, DEGREE);

    private final DirectionalOvercurrent given;
    private final FeederSheet relay;
    private final Worksheet sheet;
    private final FedBus bus;
    private final Variable factor;
    private final Variable load;
    private final Optional<Variable> reverseLoad;

    DirectionalTable(DirectionalOvercurrent given) {
        this.given = given;
        relay = given.open("title.directional", "МТЗН.1, МТЗН.3, МТЗН.4", "МТЗН.1", "МТЗН.4");
        sheet = relay.sheet;
        bus = new FedBus(
                new DownstreamStages(sheet, given.feeders),
                relay.largest("far-end-max-fault", given.farEndFault),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
        factor = sheet.coefficient(SELF_START_FACTOR);
        load = sheet.input("load-ahead", Objects.requireNonNull(given.maxLoad));
        reverseLoad = Optional.ofNullable(given.reverseLoad).map(current -> sheet.input("reverse-load", current));
    }

    DirectionalOvercurrentSettings calculate() {
        var angle = sheet.setting(ANGLE)
                .equalTo("angle.line", lineAngle())
                .range(ANGLE_RANGE)
                .choose();
        var instantaneous = relay.instantaneous(relay.cutOffBeyond(bus.maxFault()), given.harmonicBlocking);
        var delayed = delayed();

        sheet.cite(Mru.table("МТЗН.2"));
        var atRelay = relay.largest("terminal-max-fault", given.terminalFault);
        var instantaneousSensitivity = relay.cutOffSensitivity(
                atRelay,
                "terminalFault.maxThreePhase",
                instantaneous.pickup().variable(),
                LineTable.LEAST_CUT_OFF_SENSITIVITY,
                true,
                "instantaneous-sensitivity.short-reach");
        var sensitivity = relay.mainZone(
                Sensitivity.leastCurrent(sheet, "far-end-fault", given.farEndFault),
                "farEndFault.minTwoPhase",
                delayed,
                "sensitivity.advice");
        var backupSensitivity = relay.backupZone(given.backupFaults, delayed);

        sheet.cite(Mru.table("МТЗН.3"));
        Optional<Variable> reverse = relay.largest("reverse-fault", given.reverseFault);
        boolean cutOffNeedsDirection = cutOffNeedsDirection(instantaneous, reverse.or(() -> atRelay));
        boolean delayedNeedsDirection = delayedNeedsDirection(delayed, reverse);

        relay.chart(bus, given.voltage);

        FeederCard card = relay.card();
        var logic = given.tripLogic;
        sheet.cards(() -> card.directional(angle, logic));
        // Motors beyond the far end still start through this line.
        Current startRise = new DownstreamLoads(sheet, given.feeders).total().largestStartRise();
        var carried = DownstreamLoads.plain(load.value(), factor.value())
                .plus(new CarriedLoad(amperes(0), amperes(0), amperes(0), startRise));
        return new DirectionalOvercurrentSettings(
                instantaneous,
                delayed,
                angle,
                cutOffNeedsDirection,
                delayedNeedsDirection,
                relay.secondHarmonic(),
                relay.resetRatio,
                relay.resetTime,
                instantaneousSensitivity,
                sensitivity,
                backupSensitivity,
                relay.asDownstream(carried),
                sheet.finish());
    }

    private Formula lineAngle() {
        if (given.lineAngle != null) {
            return sheet.input("line-angle", given.lineAngle);
        }
        Line line = Objects.requireNonNull(given.line);
        var reactance = sheet.input("reactance", line.x1());
        var resistance = sheet.input("resistance", line.r1());
        return resistance.value() == 0
                ? constant(degrees(90))
                : sheet.let("line-angle", DEGREE, atan(reactance.over(resistance)));
    }

    private OvercurrentStage delayed() {
        var rows = sheet.setting(DELAYED_PICKUP)
                .atLeast("resets-in-self-start", relay.resetsAt(factor.times(load)))
                .atLeast("delayed-pickup.reverse-load", reverseLoad.map(relay::resetsAt), "reverseLoad");
        bus.below()
                .gradePickup(
                        rows,
                        "delayed-pickup.graded",
                        given.curve,
                        bus.load(),
                        current -> sheet.coefficient(COORDINATION_MARGIN).times(current));
        var stage = relay.timed(relay.pickup(rows), bus, given.gradingMargin, relay.timeRows());
        return relay.delayed(stage, given.harmonicBlocking && !FeederSheet.outlastsInrush(stage, bus.maxFault()));
    }

    /** Needing direction is an answer and no fault of a directional relay, so these are figures and notes, not checks. */
    private boolean cutOffNeedsDirection(OvercurrentStage stage, Optional<Variable> reverse) {
        if (reverse.isEmpty()) {
            sheet.check("instantaneous-direction").notEvaluated("reverseFault.maxThreePhase");
            return true;
        }
        var margin = sheet.figure(
                "reverse-fault-ratio", NUMBER, stage.pickup().variable().over(reverse.get()));
        var least = sheet.coefficient(REVERSE_FAULT_MARGIN);
        boolean needed = !Decimals.atLeast(margin.value(), least.value());
        if (!needed && given.reverseFault == null) {
            // The far end may be the stronger, so what the relay's own bus feeds cannot show that direction is
            // needless.
            sheet.check("instantaneous-direction").notEvaluated("reverseFault.maxThreePhase");
            return true;
        }
        sheet.note(needed ? "note.cut-off-directional" : "note.cut-off-plain", margin, least.value());
        return needed;
    }

    private boolean delayedNeedsDirection(OvercurrentStage stage, Optional<Variable> reverse) {
        if (reverseLoad.isEmpty() || given.reverseDelay == null || (reverse.isEmpty() && !given.curve.isDefinite())) {
            sheet.check("delayed-direction")
                    .notEvaluated(
                            reverseLoad.isEmpty()
                                    ? "reverseLoad"
                                    : given.reverseDelay == null ? "reverseDelay" : "reverseFault.maxThreePhase");
            return true;
        }
        var time = DelayedTiming.timeAt(
                sheet,
                "time-at-reverse-fault",
                stage,
                reverse.orElse(stage.pickup().variable()));
        var margin = sheet.figure(
                "reverse-load-ratio",
                NUMBER,
                stage.pickup().variable().times(relay.resetRatio.variable()).over(factor.times(reverseLoad.get())));
        var lead = sheet.figure(
                "reverse-time-margin", SECOND, time.minus(sheet.input("reverse-delay", given.reverseDelay)));
        var least = sheet.coefficient(REVERSE_LOAD_MARGIN);
        var step = relay.gradingMargin(given.gradingMargin);
        boolean needed =
                !Decimals.atLeast(margin.value(), least.value()) || !Decimals.atLeast(lead.value(), step.value());
        sheet.note(
                needed ? "note.delayed-directional" : "note.delayed-plain", margin, least.value(), lead, step.amount());
        return needed;
    }
}

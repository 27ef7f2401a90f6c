package io.github.relaysettings.mir.feeder;

import static io.github.relaysettings.mir.feeder.FeederOvercurrent.CONTINUOUS_CURRENT_FACTOR;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.DELAYED_PICKUP;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.INSTANTANEOUS_PICKUP;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.OVERLOAD_DELAY;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.OVERLOAD_MARGIN;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.OVERLOAD_PICKUP;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.SELF_START_FACTOR;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.START_MARGIN;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.START_TIME_MARGIN;
import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.NUMBER;

import io.github.relaysettings.equipment.Motor;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.mir.common.DelayedTiming;
import io.github.relaysettings.mir.common.DownstreamStages;
import io.github.relaysettings.mir.common.FedBus;
import io.github.relaysettings.mir.common.MotorCurrents;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.stage.Downstream;
import io.github.relaysettings.mir.stage.GradingMargin;
import io.github.relaysettings.mir.stage.OvercurrentStage;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.worksheet.Sensitivity;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.List;
import java.util.Optional;

/** Tables МТЗ.1 and МТЗ.2 for a motor, as МТЗ.4–МТЗ.6 apply them. */
final class MotorTable {
    private static final double LEAST_CUT_OFF_SENSITIVITY = 2;

    private final MotorOvercurrent given;
    private final FeederSheet relay;
    private final Worksheet sheet;
    private final Variable rated;
    private final Variable startingRatio;
    private final Variable startTime;

    MotorTable(MotorOvercurrent given) {
        this.given = given;
        relay = given.open("title.motor", "МТЗ.1, МТЗ.2, МТЗ.22", "МТЗ.1", "МТЗ.22");
        sheet = relay.sheet;
        Motor motor = given.motor;
        rated = motor.ratedCurrent().isPresent()
                ? sheet.input("rated-current", motor.ratedCurrent().get())
                : sheet.let(
                        "rated-current",
                        AMPERE,
                        MotorCurrents.fromPower(
                                sheet.input("shaft-power", motor.ratedPower()),
                                        sheet.input("network-voltage", motor.ratedVoltage()),
                                sheet.input("power-factor", motor.powerFactor().orElseThrow()),
                                        sheet.input(
                                                "efficiency", motor.efficiency().orElseThrow())));
        startingRatio = sheet.input("starting-ratio", motor.startingRatio().orElseThrow());
        startTime = sheet.input("start-time", motor.startTime().orElseThrow());
    }

    MotorOvercurrentSettings calculate() {
        var instantaneous = relay.instantaneous(
                sheet.setting(INSTANTANEOUS_PICKUP)
                        .atLeast(
                                "instantaneous-pickup.own-start",
                                sheet.coefficient(START_MARGIN)
                                        .times(startingRatio)
                                        .times(rated)),
                false);
        // The cut-off takes over above its pickup, so that is the largest current that the delayed stage times.
        var bus = new FedBus(
                new DownstreamStages(sheet, List.of()),
                Optional.of(instantaneous.pickup().variable()),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
        var delayed = delayed(bus);
        var overload = overload();

        sheet.cite(Mru.table("МТЗ.4"));
        var fault = Sensitivity.leastCurrent(sheet, "terminal-fault", given.terminalFault);
        String input = "terminalFault.minTwoPhase";
        var instantaneousSensitivity = relay.cutOffSensitivity(
                fault,
                input,
                instantaneous.pickup().variable(),
                LEAST_CUT_OFF_SENSITIVITY,
                false,
                "instantaneous-sensitivity.main");
        var sensitivity = relay.mainZone(fault, input, delayed, "sensitivity.motor");
        var start = ridesThroughStart(delayed);

        relay.chart(
                new FedBus(
                        bus.below(),
                        relay.largest("terminal-max-fault", given.terminalFault),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty()),
                given.voltage);
        FeederCard card = relay.card();
        sheet.cards(() -> card.plain(Optional.empty(), null));
        return new MotorOvercurrentSettings(
                instantaneous,
                delayed,
                overload,
                relay.resetRatio,
                relay.resetTime,
                instantaneousSensitivity,
                sensitivity,
                start,
                relay.asDownstream(Downstream.of(given.motor).load()),
                sheet.finish());
    }

    private OvercurrentStage delayed(FedBus bus) {
        var factor = sheet.coefficient(SELF_START_FACTOR, startingRatio.value(), Range.from(1, NUMBER));
        var pickup = relay.pickup(
                sheet.setting(DELAYED_PICKUP).atLeast("resets-in-self-start", relay.resetsAt(factor.times(rated))));
        var rows = relay.timeRows();
        if (!given.curve.isDefinite()
                && !given.blockedDuringStart
                && !Decimals.atLeast(pickup.value().inAmperes(), start().value())) {
            rows.atLeast(
                            "outlasts-start",
                            DelayedTiming.toLast(
                                    sheet.coefficient(START_TIME_MARGIN).times(startTime),
                                    given.curve,
                                    start(),
                                    pickup.variable()))
                    .citing(Mru.table("МТЗ.2"));
        }
        return relay.delayed(relay.timed(pickup, bus, GradingMargin.DIGITAL_RELAYS, rows), false);
    }

    private Formula start() {
        return startingRatio.times(rated);
    }

    private OvercurrentStage overload() {
        var pickup = relay.pickup(sheet.cite(Mru.table("МТЗ.2"))
                .setting(OVERLOAD_PICKUP)
                .atLeast(
                        "overload-pickup.continuous",
                        sheet.coefficient(CONTINUOUS_CURRENT_FACTOR)
                                .times(sheet.coefficient(OVERLOAD_MARGIN))
                                .times(rated)
                                .over(relay.resetRatio.variable())));
        var delay = sheet.setting(OVERLOAD_DELAY)
                .atLeast("outlasts-start", sheet.coefficient(START_TIME_MARGIN).times(startTime))
                .range(Mru.DELAY_RANGE)
                .choose();
        return relay.overload(new OvercurrentStage(pickup, delay), true);
    }

    /** The worked example sets a stage that trips at every start, and the tables have nothing that would catch it. */
    private Check ridesThroughStart(OvercurrentStage delayed) {
        sheet.cite(Mru.table("МТЗ.5")).note("note.start-check");
        var check = sheet.check("rides-through-start").otherwise("rides-through-start.advice");
        if (given.blockedDuringStart) {
            sheet.given("given.blocked-during-start");
            return check.holds(true);
        }
        Variable delay = DelayedTiming.timeAt(sheet, "time-at-start", delayed, start());
        return Decimals.atMost(delay.value(), startTime.value())
                ? check.ofValue(delayed.pickup().variable()).atLeast(start())
                : check.ofValue(delay).atLeast(startTime);
    }
}

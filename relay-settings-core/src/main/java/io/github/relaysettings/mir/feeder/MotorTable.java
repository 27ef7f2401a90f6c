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
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.mir.common.DownstreamStages;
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
        var delayed = delayed();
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

    private OvercurrentStage delayed() {
        var factor = sheet.coefficient(SELF_START_FACTOR, startingRatio.value(), Range.from(1, NUMBER));
        var pickup = relay.pickup(
                sheet.setting(DELAYED_PICKUP).atLeast("resets-in-self-start", relay.resetsAt(factor.times(rated))));
        var delay = relay.delay(new DownstreamStages(sheet, List.of()), GradingMargin.DIGITAL_RELAYS);
        return relay.delayed(new OvercurrentStage(pickup, delay), false);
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
                .atLeast(
                        "overload-delay.start",
                        sheet.coefficient(START_TIME_MARGIN).times(startTime))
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
        Variable delay = delayed.delay().variable();
        return Decimals.atMost(delay.value(), startTime.value())
                ? check.ofValue(delayed.pickup().variable()).atLeast(startingRatio.times(rated))
                : check.ofValue(delay).atLeast(startTime);
    }
}

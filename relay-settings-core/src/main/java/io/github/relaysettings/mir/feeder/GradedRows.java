package io.github.relaysettings.mir.feeder;

import static io.github.relaysettings.mir.feeder.FeederOvercurrent.COORDINATION_MARGIN;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.DELAYED_INSTANTANEOUS_DELAY;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.DELAYED_INSTANTANEOUS_MARGIN;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.DELAYED_INSTANTANEOUS_PICKUP;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.DELAYED_INSTANTANEOUS_START_MARGIN;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.DELAYED_PICKUP;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.MIN_DELAYED_INSTANTANEOUS_SENSITIVITY;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.MIN_VOLTAGE_SENSITIVITY;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.NEGATIVE_SEQUENCE_FACTOR;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.NEGATIVE_SEQUENCE_VOLTAGE;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.OVERLOAD_DELAY;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.OVERLOAD_MARGIN;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.OVERLOAD_PICKUP;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.SELF_START_FACTOR;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.SELF_START_VOLTAGE_FACTOR;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.UNDERVOLTAGE;

import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.mir.common.DelayedTiming;
import io.github.relaysettings.mir.common.DownstreamStages;
import io.github.relaysettings.mir.common.FedBus;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.stage.Downstream;
import io.github.relaysettings.mir.stage.OvercurrentStage;
import io.github.relaysettings.mir.stage.VoltageControl;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.Instruments;
import io.github.relaysettings.worksheet.SettingDraft;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tables МТЗ.1–МТЗ.3 for a relay that has something behind it. */
final class GradedRows {
    private static final Message OVERLOAD = Mru.table("МТЗ.2");
    private static final Message CONTROL = Mru.table("МТЗ.3");

    private final RadialOvercurrent<?, ?> given;
    private final FeederSheet relay;
    private final Worksheet sheet;
    private final DownstreamStages below;
    private final FeederLoad load;
    private final FedBus bus;

    /** The rows of a relay on the same voltage level as its feeders. */
    GradedRows(RadialOvercurrent<?, ?> given, FeederSheet relay, Optional<Variable> maxFault) {
        this(
                given,
                relay,
                maxFault,
                given.maxLoad == null ? null : relay.sheet.input("max-load", given.maxLoad),
                null,
                relay.sheet.coefficient(SELF_START_FACTOR));
    }

    /** The largest fault is that on the far bus, as the relay sees it; the last arguments are those of {@link FeederLoad}. */
    GradedRows(
            RadialOvercurrent<?, ?> given,
            FeederSheet relay,
            Optional<Variable> maxFault,
            @Nullable Formula whole,
            @Nullable Formula ratio,
            Variable factor) {
        this.given = given;
        this.relay = relay;
        sheet = relay.sheet;
        List<Downstream> feeders = given.feeders();
        below = new DownstreamStages(sheet, feeders);
        load = new FeederLoad(sheet, given, feeders, whole, ratio, factor);
        boolean carriesRest = below.isOneWithoutLoad();
        if (carriesRest && load.hasRest()) {
            sheet.note("note.one-feeder");
        }
        bus = new FedBus(
                below,
                maxFault,
                load.ratio(),
                below.isEmpty() ? Optional.empty() : load.onBus(!carriesRest),
                Optional.empty());
    }

    /** Adds to a cut-off the rows that the load asks for. */
    SettingDraft<Current> clearingTheLoad(SettingDraft<Current> rows, Coefficient<Ratio> startMargin) {
        load.motorStart()
                .ifPresent(start -> rows.atLeast(
                        "motor-start", sheet.coefficient(startMargin).times(start)));
        // The table starts one motor only. Behind many feeders that leaves a cut-off below the self-start, or even the
        // load.
        load.selfStart()
                .map(relay::resetsAt)
                .filter(bound -> bound.value() > rows.step(1).preview())
                .ifPresent(bound -> {
                    rows.atLeast("resets-in-self-start", bound);
                    sheet.note("note.cut-off-self-start");
                });
        return rows;
    }

    /** The delayed cut-off, unless there is nothing that it could be selective with. */
    Optional<OvercurrentStage> delayedInstantaneous() {
        if (below.isEmpty()) {
            sheet.note("note.no-relay-below");
            return Optional.empty();
        }
        Optional<String> slow = below.withoutCutOff();
        if (slow.isPresent()) {
            sheet.note("note.no-cut-off-below", slow.get());
            return Optional.empty();
        }
        var rows = sheet.cite(relay.table)
                .setting(DELAYED_INSTANTANEOUS_PICKUP)
                .atLeast(
                        "delayed-instantaneous-pickup.graded",
                        sheet.coefficient(DELAYED_INSTANTANEOUS_MARGIN).times(below.cutOffPickup()));
        var pickup = relay.pickup(clearingTheLoad(rows, DELAYED_INSTANTANEOUS_START_MARGIN));
        var delay = sheet.setting(DELAYED_INSTANTANEOUS_DELAY)
                .atLeast(
                        "delayed-instantaneous-delay.graded",
                        below.cutOffDelay().plus(relay.gradingMargin(given.gradingMargin)))
                .range(Mru.DELAY_RANGE)
                .choose();
        // The table leaves out the load of the other feeders here, though it counts it for the delayed stage.
        sheet.check("clears-cut-offs-under-load")
                .ofValue(pickup.variable())
                .advisory()
                .otherwise("clears-cut-offs-under-load.advice")
                .atLeast(below.cutOffInflow(bus.load()));
        var stage = new OvercurrentStage(pickup, delay);
        return Optional.of(relay.delayedInstantaneous(stage, seesInrush(stage)));
    }

    Check delayedInstantaneousSensitivity(OvercurrentStage stage, Optional<Formula> fault, String input) {
        return sheet.check("delayed-instantaneous-sensitivity")
                .of(fault.map(current -> current.over(stage.pickup().variable())), input)
                .advisory()
                .otherwise("delayed-instantaneous-sensitivity.advice")
                .atLeast(MIN_DELAYED_INSTANTANEOUS_SENSITIVITY);
    }

    /** The delayed stage; the caller enters it on the card. */
    OvercurrentStage delayed() {
        var rows = sheet.cite(relay.table).setting(DELAYED_PICKUP);
        if (given.vt == null) {
            rows.atLeast("resets-in-self-start", load.selfStart().map(relay::resetsAt), "maxLoad");
        } else {
            rows.atLeast("resets-under-load", load.running().map(relay::resetsAt), "maxLoad");
            sheet.note("note.controlled-pickup");
        }
        below.gradePickup(
                rows,
                "delayed-pickup.graded",
                relay.curve,
                bus.load(),
                current -> sheet.coefficient(COORDINATION_MARGIN).times(load.atRelay(current)));
        return relay.timed(relay.pickup(rows), bus, given.gradingMargin, relay.timeRows());
    }

    /** Whether the second harmonic must block this stage. */
    boolean seesInrush(OvercurrentStage stage) {
        return given.harmonicBlocking && !FeederSheet.outlastsInrush(stage, bus.maxFault());
    }

    /** An overload stage that signals once the delayed stage has had its time at the least fault of its zone. */
    OvercurrentStage overload(
            Formula permissible, OvercurrentStage delayed, Optional<Formula> leastFault, boolean transformer) {
        var longest = DelayedTiming.timeAt(
                sheet,
                "time-at-least-fault",
                delayed,
                leastFault.orElse(delayed.pickup().variable()));
        var pickup = relay.pickup(sheet.cite(OVERLOAD)
                .setting(OVERLOAD_PICKUP)
                .atLeast(
                        "overload-pickup.resets",
                        sheet.coefficient(OVERLOAD_MARGIN).times(permissible).over(relay.resetRatio.variable())));
        var delay = sheet.setting(OVERLOAD_DELAY)
                .atLeast("overload-delay.graded", longest.plus(relay.gradingMargin(given.gradingMargin)));
        if (transformer) {
            delay.recommended("overload-delay.thermal", 9);
        }
        return relay.overload(
                new OvercurrentStage(pickup, delay.range(Mru.DELAY_RANGE).choose()), false);
    }

    /** The voltage elements, if the engineer asked for them, with their sensitivity. */
    Optional<VoltageControl> voltageControl(Voltage busVoltage) {
        VT vt = given.vt;
        if (vt == null) {
            return Optional.empty();
        }
        sheet.cite(CONTROL).citeRanges(Mru.table("ЗТ.12")).given("given.vt", Instruments.describe(vt));
        var rated = sheet.input("network-voltage", given.measuredVoltage(vt, busVoltage));
        var vtRating = sheet.input("vt-voltage", vt.primary());
        var undervoltage = sheet.setting(UNDERVOLTAGE)
                .atMost(
                        "undervoltage.self-start",
                        sheet.coefficient(SELF_START_VOLTAGE_FACTOR)
                                .times(rated)
                                .over(vtRating))
                .range(Mru.UNDERVOLTAGE_RANGE)
                .choose();
        var negativeSequence = sheet.setting(NEGATIVE_SEQUENCE_VOLTAGE)
                .atLeast(
                        "negative-sequence-voltage.unbalance",
                        sheet.coefficient(NEGATIVE_SEQUENCE_FACTOR).times(rated).over(vtRating))
                .step(1)
                .choose();
        voltageSensitivity(
                "undervoltage-sensitivity",
                "faultVoltage",
                Optional.ofNullable(given.residualVoltage)
                        .map(residual -> undervoltage
                                .variable()
                                .times(vtRating)
                                .over(sheet.input("residual-voltage", residual))));
        voltageSensitivity(
                "negative-sequence-sensitivity",
                "faultNegativeSequenceVoltage",
                Optional.ofNullable(given.negativeSequenceVoltage)
                        .map(least -> sheet.input("fault-negative-sequence", least)
                                .over(negativeSequence.variable().times(vtRating))));
        return Optional.of(new VoltageControl(undervoltage, Optional.of(negativeSequence)));
    }

    Check mainZone(Optional<Formula> fault, String input, OvercurrentStage delayed) {
        boolean byLoad = delayed.pickup().governing().reason().equals(sheet.text("resets-in-self-start"));
        return relay.mainZone(fault, input, delayed, byLoad ? "sensitivity.use-control" : "sensitivity.advice");
    }

    Downstream asDownstream() {
        return relay.asDownstream(load.carried());
    }

    Calculation finish(Optional<VoltageControl> control, Voltage busVoltage) {
        relay.chart(bus, busVoltage);
        FeederCard card = relay.card();
        VT vt = given.vt;
        sheet.cards(() -> card.plain(control, vt));
        return sheet.finish();
    }

    private void voltageSensitivity(String key, String input, Optional<Formula> figure) {
        sheet.check(key)
                .of(figure, input)
                .otherwise("voltage-sensitivity.advice")
                .atLeast(MIN_VOLTAGE_SENSITIVITY);
    }
}

package io.github.relaysettings.mir.generator;

import static io.github.relaysettings.mir.generator.GeneratorOvercurrent.COORDINATION_MARGIN;
import static io.github.relaysettings.mir.generator.GeneratorOvercurrent.DELAYED_DELAY;
import static io.github.relaysettings.mir.generator.GeneratorOvercurrent.DELAYED_PICKUP;
import static io.github.relaysettings.mir.generator.GeneratorOvercurrent.GRADING_MARGIN;
import static io.github.relaysettings.mir.generator.GeneratorOvercurrent.INSTANTANEOUS_DELAY;
import static io.github.relaysettings.mir.generator.GeneratorOvercurrent.INSTANTANEOUS_MARGIN;
import static io.github.relaysettings.mir.generator.GeneratorOvercurrent.INSTANTANEOUS_PICKUP;
import static io.github.relaysettings.mir.generator.GeneratorOvercurrent.KEYS;
import static io.github.relaysettings.mir.generator.GeneratorOvercurrent.LOAD_MARGIN;
import static io.github.relaysettings.mir.generator.GeneratorOvercurrent.MIN_BACKUP_SENSITIVITY;
import static io.github.relaysettings.mir.generator.GeneratorOvercurrent.MIN_INSTANTANEOUS_SENSITIVITY;
import static io.github.relaysettings.mir.generator.GeneratorOvercurrent.MIN_SENSITIVITY;
import static io.github.relaysettings.mir.generator.GeneratorOvercurrent.OUT_OF_STEP_MARGIN;
import static io.github.relaysettings.mir.generator.GeneratorOvercurrent.RESET_RATIO;
import static io.github.relaysettings.mir.generator.GeneratorOvercurrent.RESET_TIME;
import static io.github.relaysettings.mir.generator.GeneratorOvercurrent.SURE_MULTIPLE;
import static io.github.relaysettings.mir.generator.GeneratorOvercurrent.TIME_MULTIPLIER;
import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.worksheet.Formulas.sum;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.Generator;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.mir.common.DelayedTiming;
import io.github.relaysettings.mir.common.DownstreamLoads;
import io.github.relaysettings.mir.common.DownstreamStages;
import io.github.relaysettings.mir.common.FedBus;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.common.OvercurrentCard;
import io.github.relaysettings.mir.common.SelectivityChart;
import io.github.relaysettings.mir.stage.Downstream;
import io.github.relaysettings.mir.stage.GradingMargin;
import io.github.relaysettings.mir.stage.OvercurrentStage;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.CardDraft;
import io.github.relaysettings.worksheet.CheckDraft;
import io.github.relaysettings.worksheet.Instruments;
import io.github.relaysettings.worksheet.Sensitivity;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Table ЗМ.2 row by row, the sensitivity of its current elements (ЗМ.16), and card ЗМ.23. */
final class OvercurrentTable {
    private static final Message TABLE = Mru.table("ЗМ.2");
    private static final Message CARD = Mru.table("ЗМ.23");
    private static final String INTERNAL_FAULT = "internalFault.minTwoPhase";

    record Given(
            Generator generator,
            @Nullable CT ct,
            FaultCurrents externalFault,
            @Nullable FaultCurrents internalFault,
            @Nullable FaultCurrents backupFault,
            OutOfStep outOfStep,
            @Nullable Time downstreamDelay,
            List<Downstream> feeders,
            Curve curve,
            GradingMargin gradingMargin,
            boolean mainProtection,
            VoltageTable.Given voltages) {}

    private final Given given;
    private final Worksheet sheet;

    OvercurrentTable(Given given, Overrides overrides) {
        this.given = given;
        Message method = Mru.method(given.voltages().controlled() ? "ЗМ.2, ЗМ.3, ЗМ.23" : "ЗМ.2, ЗМ.23");
        sheet = new Worksheet(KEYS, given.generator().name(), method, overrides)
                .cite(TABLE)
                .citeRanges(CARD);
        Optional.ofNullable(given.ct()).ifPresent(ct -> sheet.given("given.ct", Instruments.describe(ct)));
        sheet.given(given.mainProtection() ? "given.no-87m" : "given.has-87m");
    }

    GeneratorOvercurrentSettings calculate() {
        var resetRatio = Mru.resetRatio(sheet, RESET_RATIO);
        var resetTime = Mru.resetTime(sheet, RESET_TIME, Mru.RESET_TIME_RANGE);
        var instantaneous = new OvercurrentStage(instantaneousPickup(), Mru.noDelay(sheet, INSTANTANEOUS_DELAY));
        FedBus bus = bus();
        var delayed = timed(delayedPickup(resetRatio.variable(), bus), bus);
        var voltages = new VoltageTable(given.voltages(), sheet).calculate();

        sheet.cite(Mru.table("ЗМ.16"));
        var internal = Sensitivity.leastCurrent(sheet, "min-fault", given.internalFault());
        var instantaneousSensitivity = sensitivity("instantaneous-sensitivity", internal, instantaneous, INTERNAL_FAULT)
                .advisory(!given.mainProtection())
                .otherwise(
                        given.mainProtection()
                                ? "instantaneous-sensitivity.needs-87m"
                                : "instantaneous-sensitivity.has-87m")
                .atLeast(MIN_INSTANTANEOUS_SENSITIVITY);
        var sensitivity =
                sensitivity("sensitivity", internal, delayed, INTERNAL_FAULT).atLeast(MIN_SENSITIVITY);
        var backup = Sensitivity.leastCurrent(sheet, "backup-fault", given.backupFault());
        var backupSensitivity = sensitivity("backup-sensitivity", backup, delayed, "backupFault.minTwoPhase")
                .advisory()
                .atLeast(MIN_BACKUP_SENSITIVITY);

        CT ct = given.ct();
        sheet.cards(() -> {
            CardDraft card = Mru.card(KEYS.texts(), "card.overcurrent", CARD);
            var rows = new OvercurrentCard(card, resetRatio, resetTime);
            card.section("card.stage", 1);
            rows.stage(instantaneous, ct, false, null);
            card.section("card.stage", 2);
            rows.stage(delayed, ct, voltages.control().isPresent(), null);
            card.section("card.stage", 3).flag("card.stage-on", false);
            return Stream.concat(Stream.of(card.build()), voltages.card().stream())
                    .toList();
        });
        Generator generator = given.generator();
        var own = Downstream.named(generator.name())
                .at(generator.ratedVoltage())
                .instantaneous(instantaneous)
                .delayed(delayed);
        sheet.plots(SelectivityChart.of(KEYS.texts(), own, Map.of(), bus, generator.ratedVoltage()));
        return new GeneratorOvercurrentSettings(
                instantaneous,
                delayed,
                voltages.control(),
                resetRatio,
                resetTime,
                instantaneousSensitivity,
                sensitivity,
                backupSensitivity,
                voltages.undervoltageSensitivity(),
                voltages.negativeSequenceSensitivity(),
                own.characteristic().orElseThrow(),
                sheet.finish());
    }

    private Setting<Current> instantaneousPickup() {
        var rows = sheet.setting(INSTANTANEOUS_PICKUP)
                .atLeast(
                        "instantaneous-pickup.external-fault",
                        sheet.coefficient(INSTANTANEOUS_MARGIN)
                                .times(Machine.externalFault(sheet, given.externalFault())));
        given.outOfStep()
                .addRow(
                        rows,
                        "instantaneous-pickup.out-of-step",
                        given.outOfStep()
                                .enter(sheet)
                                .map(current ->
                                        sheet.coefficient(OUT_OF_STEP_MARGIN).times(current)));
        return Mru.choosePickup(rows, given.ct(), "ct");
    }

    private FedBus bus() {
        List<Formula> loads = new DownstreamLoads(sheet, given.feeders()).running();
        return new FedBus(
                new DownstreamStages(sheet, given.feeders()),
                Optional.of(Machine.externalFault(sheet, given.externalFault())),
                Optional.empty(),
                loads.isEmpty() ? Optional.empty() : Optional.of(sum(loads)),
                Optional.ofNullable(given.downstreamDelay()).map(delay -> sheet.input("downstream-delay", delay)));
    }

    private Setting<Current> delayedPickup(Variable resetRatio, FedBus bus) {
        var rated = sheet.let("rated-current", AMPERE, Machine.ratedCurrent(sheet, given.generator()));
        var rows = sheet.setting(DELAYED_PICKUP)
                .atLeast(
                        "delayed-pickup.rated-current",
                        sheet.coefficient(LOAD_MARGIN).times(rated).over(resetRatio));
        if (!bus.below().isEmpty()) {
            sheet.cite(Mru.table("МТЗ.1")).note("note.graded-by-current");
            bus.below()
                    .gradePickup(
                            rows,
                            "delayed-pickup.graded",
                            given.curve(),
                            bus.load(),
                            current -> sheet.coefficient(COORDINATION_MARGIN).times(current));
        }
        return Mru.choosePickup(rows, given.ct(), "ct");
    }

    private OvercurrentStage timed(Setting<Current> pickup, FedBus bus) {
        boolean definite = given.curve().isDefinite();
        if (!definite) {
            sheet.note("note.inverse-time");
        }
        var rows = definite
                ? sheet.cite(TABLE).setting(DELAYED_DELAY)
                : sheet.cite(Mru.table("МТЗ.10")).setting(TIME_MULTIPLIER);
        var timing = new DelayedTiming(sheet, given.curve(), pickup, bus);
        if (!timing.graded(rows, "delayed-delay.graded", this::gradingMargin)) {
            rows.atLeast("no-relay-below", timing.toLast(gradingMargin()));
        }
        return timing.choose(rows);
    }

    private Variable gradingMargin() {
        return Mru.gradingMargin(sheet, GRADING_MARGIN, given.gradingMargin());
    }

    private CheckDraft sensitivity(String key, Optional<Formula> fault, OvercurrentStage stage, String input) {
        return sheet.check(key)
                .of(fault.map(current -> current.over(DelayedTiming.sureCurrent(sheet, stage, SURE_MULTIPLE))), input);
    }
}

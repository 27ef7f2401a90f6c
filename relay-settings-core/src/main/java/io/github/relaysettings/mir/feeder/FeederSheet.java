package io.github.relaysettings.mir.feeder;

import static io.github.relaysettings.mir.feeder.FeederOvercurrent.DELAYED_DELAY;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.GRADING_MARGIN;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.INSTANTANEOUS_DELAY;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.INSTANTANEOUS_MARGIN;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.INSTANTANEOUS_PICKUP;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.KEYS;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.LOAD_MARGIN;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.MIN_BACKUP_SENSITIVITY;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.MIN_INSTANTANEOUS_SENSITIVITY;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.MIN_SENSITIVITY;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.RESET_RATIO;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.RESET_TIME;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.SECOND_HARMONIC;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.SURE_MULTIPLE;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.TIME_MULTIPLIER;
import static io.github.relaysettings.mir.feeder.FeederOvercurrent.TRANSIENT_TIME;
import static io.github.relaysettings.quantity.Unit.NUMBER;
import static io.github.relaysettings.quantity.Units.amperes;

import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.mir.common.DelayedTiming;
import io.github.relaysettings.mir.common.FedBus;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.common.SelectivityChart;
import io.github.relaysettings.mir.stage.CarriedLoad;
import io.github.relaysettings.mir.stage.Downstream;
import io.github.relaysettings.mir.stage.GradingMargin;
import io.github.relaysettings.mir.stage.OvercurrentStage;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.CheckDraft;
import io.github.relaysettings.worksheet.Instruments;
import io.github.relaysettings.worksheet.Sensitivity;
import io.github.relaysettings.worksheet.SettingDraft;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One relay being set: the rows that every feeder has, and its stages in the order of its card. */
final class FeederSheet {
    /** A stage faster than this, in seconds, does not outlast an inrush. */
    private static final double INRUSH_TIME = 0.5;

    final Worksheet sheet;
    final @Nullable CT ct;
    final Curve curve;
    final Message table;
    final Setting<Ratio> resetRatio;
    final Setting<Time> resetTime;
    private final Message card;
    private final List<FeederCard.Entry> entries = new ArrayList<>(4);
    private Downstream seenFromAbove;
    private @Nullable Setting<Ratio> secondHarmonic;

    FeederSheet(Worksheet sheet, Downstream identity, @Nullable CT ct, Curve curve, Message table, Message card) {
        this.sheet = sheet.cite(table).citeRanges(card);
        this.seenFromAbove = identity;
        this.ct = ct;
        this.curve = curve;
        this.table = table;
        this.card = card;
        if (ct != null) {
            sheet.given("given.ct", Instruments.describe(ct));
        }
        resetRatio = Mru.resetRatio(sheet, RESET_RATIO);
        resetTime = Mru.resetTime(sheet, RESET_TIME, Mru.RESET_TIME_RANGE);
    }

    /** Whether the stage waits out an inrush that is no larger than this current; only an inverse-time stage needs it. */
    static boolean outlastsInrush(OvercurrentStage stage, Optional<? extends Formula> current) {
        Optional<Time> time = stage.curve().isDefinite()
                ? Optional.of(stage.delay().value())
                : stage.characteristic()
                        .earliest(amperes(current.orElseThrow().value()))
                        .time();
        return time.isEmpty() || Decimals.atLeast(time.get().inSeconds(), INRUSH_TIME);
    }

    /** The largest three-phase current of a fault, if it is given. */
    Optional<Variable> largest(String key, @Nullable FaultCurrents fault) {
        return Optional.ofNullable(fault)
                .flatMap(FaultCurrents::maxThreePhase)
                .map(current -> sheet.input(key, current));
    }

    Setting<Current> pickup(SettingDraft<Current> rows) {
        return Mru.choosePickup(rows, ct, "ct");
    }

    /** Kотс·I/Kв: the pickup at which a stage resets while this current flows. */
    Formula resetsAt(Formula current) {
        return sheet.coefficient(LOAD_MARGIN).times(current).over(resetRatio.variable());
    }

    /** The rows of a cut-off, starting with the largest fault at the end of its zone. */
    SettingDraft<Current> cutOffBeyond(Optional<? extends Formula> fault) {
        return sheet.cite(table)
                .setting(INSTANTANEOUS_PICKUP)
                .atLeast(
                        "instantaneous-pickup.zone-end",
                        sheet.coefficient(INSTANTANEOUS_MARGIN).times(fault.orElseThrow()));
    }

    OvercurrentStage instantaneous(SettingDraft<Current> rows, boolean blocked) {
        var stage = new OvercurrentStage(pickup(rows), Mru.noDelay(sheet, INSTANTANEOUS_DELAY));
        seenFromAbove = seenFromAbove.instantaneous(stage);
        return enter(FeederCard.Role.INSTANTANEOUS, stage, blocked);
    }

    OvercurrentStage delayedInstantaneous(OvercurrentStage stage, boolean blocked) {
        seenFromAbove = seenFromAbove.delayedInstantaneous(stage);
        return enter(FeederCard.Role.DELAYED_INSTANTANEOUS, stage, blocked);
    }

    OvercurrentStage delayed(OvercurrentStage stage, boolean blocked) {
        seenFromAbove = seenFromAbove.delayed(stage);
        return enter(FeederCard.Role.DELAYED, stage, blocked);
    }

    OvercurrentStage overload(OvercurrentStage stage, boolean mayTrip) {
        return enter(mayTrip ? FeederCard.Role.OVERLOAD : FeederCard.Role.OVERLOAD_ALARM, stage, false);
    }

    /** The rows of the delayed stage's delay, or of its multiplier. */
    SettingDraft<Time> timeRows() {
        return curve.isDefinite()
                ? sheet.cite(table).setting(DELAYED_DELAY)
                : sheet.cite(Mru.table("МТЗ.10")).setting(TIME_MULTIPLIER);
    }

    /** Times the delayed stage: Δt after the devices on the bus, and never below the floor. */
    OvercurrentStage timed(Setting<Current> pickup, FedBus bus, GradingMargin margin, SettingDraft<Time> rows) {
        var timing = new DelayedTiming(sheet, curve, pickup, bus);
        boolean graded = timing.graded(rows, "delayed-delay.graded", () -> gradingMargin(margin));
        if (!graded || !curve.isDefinite()) {
            rows.atLeast(
                            curve.isDefinite() ? "delayed-delay.transients" : "time-multiplier.transients",
                            timing.toLast(sheet.coefficient(TRANSIENT_TIME)))
                    .citing(table);
        }
        return timing.choose(rows);
    }

    /** Charts the stages entered so far over the devices on the bus. */
    void chart(FedBus bus, Voltage busVoltage) {
        sheet.plots(SelectivityChart.of(KEYS.texts(), seenFromAbove, Map.of(), bus, busVoltage));
    }

    Variable gradingMargin(GradingMargin margin) {
        return Mru.gradingMargin(sheet, GRADING_MARGIN, margin);
    }

    /** Kч of the cut-off, with the least that this kind of feeder needs. */
    Check cutOffSensitivity(
            Optional<? extends Formula> fault,
            String input,
            Formula pickup,
            double least,
            boolean advisory,
            String advice) {
        return sheet.check("instantaneous-sensitivity")
                .of(fault.map(current -> current.over(pickup)), input)
                .advisory(advisory)
                .otherwise(advice)
                .atLeast(leastCutOffSensitivity(least));
    }

    Variable leastCutOffSensitivity(double least) {
        return sheet.coefficient(MIN_INSTANTANEOUS_SENSITIVITY, least, Range.from(least, NUMBER));
    }

    Check mainZone(Optional<Formula> fault, String input, OvercurrentStage delayed, String advice) {
        return zone("sensitivity", fault, input, delayed).otherwise(advice).atLeast(MIN_SENSITIVITY);
    }

    /** Kч at the least of the places; one without a minimum leaves the zone unproved. */
    Check backupZone(List<FaultCurrents> places, OvercurrentStage delayed) {
        var currents = new ArrayList<Formula>();
        for (FaultCurrents place : places) {
            Sensitivity.leastCurrent(sheet, "backup-fault", place).ifPresent(currents::add);
        }
        Optional<Formula> least = currents.size() < places.size()
                ? Optional.empty()
                : currents.stream().min(Comparator.comparingDouble(Formula::value));
        if (places.size() > 1 && least.isPresent()) {
            sheet.note("note.least-backup", places.size());
        }
        return zone("backup-sensitivity", least, "backupFault.minTwoPhase", delayed)
                .advisory()
                .otherwise("backup-sensitivity.advice")
                .atLeast(MIN_BACKUP_SENSITIVITY);
    }

    Optional<Setting<Ratio>> secondHarmonic() {
        return Optional.ofNullable(secondHarmonic);
    }

    Downstream asDownstream(CarriedLoad load) {
        return seenFromAbove.load(load);
    }

    /** The stages entered so far, for the cards. */
    FeederCard card() {
        return new FeederCard(card, ct, resetRatio, resetTime, List.copyOf(entries));
    }

    private CheckDraft zone(String key, Optional<Formula> fault, String input, OvercurrentStage delayed) {
        return sheet.check(key)
                .of(
                        fault.map(current -> current.over(DelayedTiming.sureCurrent(sheet, delayed, SURE_MULTIPLE))),
                        input);
    }

    private OvercurrentStage enter(FeederCard.Role role, OvercurrentStage stage, boolean blocked) {
        if (blocked && secondHarmonic == null) {
            secondHarmonic = Mru.secondHarmonic(sheet.cite(table), SECOND_HARMONIC);
        }
        entries.add(new FeederCard.Entry(role, stage, blocked ? secondHarmonic : null));
        return stage;
    }
}

package io.github.relaysettings.mir.transformer;

import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.COORDINATION_MARGIN;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.DELAYED_PICKUP;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.DOWNSTREAM_MARGIN;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.INRUSH_FACTOR;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.INSTANTANEOUS_DELAY;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.INSTANTANEOUS_MARGIN;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.INSTANTANEOUS_PICKUP;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.KEYS;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.LOAD_MARGIN;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.LV_PICKUP;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.MIN_BACKUP_SENSITIVITY;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.MIN_INSTANTANEOUS_SENSITIVITY;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.MIN_SENSITIVITY;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.NEGATIVE_SEQUENCE_FACTOR;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.NEGATIVE_SEQUENCE_VOLTAGE;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.RECOVERY_VOLTAGE_FACTOR;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.RESET_RATIO;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.RESET_TIME;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.SECOND_HARMONIC;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.SELF_START_FACTOR;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.SELF_START_VOLTAGE_FACTOR;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.SURE_MULTIPLE;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.TAP_CURRENT_FACTOR;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.UNDERVOLTAGE;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.VOLTAGE_MARGIN;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.VOLTAGE_RESET_RATIO;
import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.VOLT;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.worksheet.Formulas.ONE;
import static io.github.relaysettings.worksheet.Formulas.constant;
import static io.github.relaysettings.worksheet.Formulas.max;
import static io.github.relaysettings.worksheet.Formulas.sum;
import static java.util.Objects.requireNonNull;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.mir.common.DelayedTiming;
import io.github.relaysettings.mir.common.DownstreamLoads;
import io.github.relaysettings.mir.common.DownstreamStages;
import io.github.relaysettings.mir.common.FedBus;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.common.OvercurrentCard;
import io.github.relaysettings.mir.common.SelectivityChart;
import io.github.relaysettings.mir.common.VoltageControlCard;
import io.github.relaysettings.mir.stage.CarriedLoad;
import io.github.relaysettings.mir.stage.Downstream;
import io.github.relaysettings.mir.stage.GradingMargin;
import io.github.relaysettings.mir.stage.OvercurrentStage;
import io.github.relaysettings.mir.stage.VoltageControl;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.SettingCard;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.CardDraft;
import io.github.relaysettings.worksheet.CheckDraft;
import io.github.relaysettings.worksheet.Instruments;
import io.github.relaysettings.worksheet.Sensitivity;
import io.github.relaysettings.worksheet.SettingDraft;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tables ЗТ.2 (plain stages) and ЗТ.3 (with voltage control) row by row, and their cards. */
final class OvercurrentTable {
    private static final Message PLAIN = Mru.table("ЗТ.2");
    private static final Message CONTROLLED = Mru.table("ЗТ.3");
    private static final Message FEEDERS = Mru.table("МТЗ.1");
    private static final Message CARD = Mru.table("ЗТ.11");

    /** A stage faster than this, in seconds, does not outlast the inrush. */
    private static final double INRUSH_TIME = 0.5;

    /** What is known on one side of the transformer, in that side's amperes. */
    record Side(
            @Nullable CT ct,
            @Nullable Current maxLoad,
            @Nullable FaultCurrents busFault,
            @Nullable FaultCurrents backupFault) {}

    record Given(
            Transformer transformer,
            Side hv,
            Side lv,
            @Nullable VT vt,
            @Nullable FaultCurrents terminalFault,
            @Nullable Time downstreamDelay,
            List<Downstream> feeders,
            Curve curve,
            GradingMargin gradingMargin,
            boolean harmonicBlocking,
            boolean mainProtection) {}

    private final Given given;
    private final boolean controlled;
    private final Worksheet sheet;
    private final Variable ratedCurrent;
    private final Variable lvVoltage;
    private final DownstreamStages below;
    private final DownstreamLoads loads;
    private final Variable maxFault;

    /** The high voltage at the lowest tap, where a low-voltage current shows largest on the other side. */
    private final Formula lowestHvVoltage;

    OvercurrentTable(Given given, boolean controlled, Overrides overrides) {
        this.given = given;
        this.controlled = controlled;
        Transformer transformer = given.transformer();
        Message method = Mru.method(controlled ? "ЗТ.2, ЗТ.3, ЗТ.11, ЗТ.12" : "ЗТ.2, ЗТ.11");
        sheet = new Worksheet(KEYS, transformer.name(), method, overrides)
                .cite(PLAIN)
                .citeRanges(CARD);
        ratedCurrent = sheet.let("hv-rated-current", AMPERE, Nameplate.hvRatedCurrent(sheet, transformer));
        lvVoltage = sheet.input("lv-voltage", transformer.lvVoltage());
        lowestHvVoltage =
                Nameplate.hvVoltage(sheet, transformer).times(ONE.minus(Nameplate.regulation(sheet, transformer)));
        below = new DownstreamStages(sheet, given.feeders());
        loads = new DownstreamLoads(sheet, given.feeders());
        maxFault = sheet.input(
                "max-fault",
                requireNonNull(given.hv().busFault()).maxThreePhase().orElseThrow());
        Optional.ofNullable(given.hv().ct()).ifPresent(ct -> sheet.given("given.hv-ct", Instruments.describe(ct)));
        Optional.ofNullable(given.lv().ct()).ifPresent(ct -> sheet.given("given.lv-ct", Instruments.describe(ct)));
        Optional.ofNullable(given.vt()).ifPresent(vt -> sheet.given("given.vt", Instruments.describe(vt)));
    }

    /** Calculates; the checks are those that the plain stages missed, if that is why voltage control is on. */
    TransformerOvercurrentSettings calculate(List<Check> missedByPlainStages) {
        noteWhyControlled(missedByPlainStages);
        var resetRatio = Mru.resetRatio(sheet, RESET_RATIO);
        var resetTime = Mru.resetTime(sheet, RESET_TIME, Mru.RESET_TIME_RANGE);
        var secondHarmonic =
                Optional.ofNullable(given.harmonicBlocking() ? Mru.secondHarmonic(sheet, SECOND_HARMONIC) : null);
        var instantaneous = new OvercurrentStage(instantaneousPickup(), Mru.noDelay(sheet, INSTANTANEOUS_DELAY));

        var control = Optional.ofNullable(controlled ? voltageControl(requireNonNull(given.vt())) : null);
        var lvLoad = lvLoad();
        var lvBus = lvBus(lvLoad);
        var lvPickup = lvPickup(resetRatio.variable(), lvLoad, lvBus);
        var timing = new DelayedTimes(sheet, given.curve(), given.gradingMargin());
        var lvDelayed = timing.lv(lvPickup, lvBus);
        var lvSecondDelay = timing.lvSecond(lvDelayed, lvBus);
        var hvPickup = hvPickup(resetRatio.variable(), lvPickup);
        var lvSide = Downstream.named(
                        given.transformer().name() + ", " + given.transformer().lvVoltage())
                .delayed(lvDelayed);
        var ratio = Optional.of(lvVoltage.over(lowestHvVoltage));
        var delayed = timing.hv(
                hvPickup,
                lvDelayed,
                new FedBus(
                        new DownstreamStages(sheet, List.of(lvSide)),
                        Optional.of(maxFault),
                        ratio,
                        Optional.empty(),
                        Optional.empty()));
        var fastest = DelayedTiming.timeAt(sheet, "time-at-max-fault", delayed, maxFault);
        if (!given.harmonicBlocking()) {
            sheet.cite(PLAIN)
                    .check("outlasts-inrush")
                    .ofValue(fastest)
                    .advisory()
                    .otherwise("outlasts-inrush.advice")
                    .atLeast(constant(seconds(INRUSH_TIME)));
        }

        var instantaneousSensitivity = instantaneousSensitivity(instantaneous.pickup());
        sheet.cite(Mru.table(controlled ? "ЗТ.9" : "ЗТ.6"));
        var busFault = Sensitivity.leastCurrent(sheet, "min-fault", given.hv().busFault());
        var backupFault =
                Sensitivity.leastCurrent(sheet, "backup-fault", given.hv().backupFault());
        var sensitivity = mainZone("sensitivity", busFault, delayed);
        var backupSensitivity = backupZone("backup-sensitivity", backupFault, delayed);
        var lvSensitivity =
                mainZone("lv-sensitivity", atLv("lv-min-fault", given.lv().busFault(), busFault), lvDelayed);
        var lvBackupSensitivity = backupZone(
                "lv-backup-sensitivity", atLv("lv-backup-fault", given.lv().backupFault(), backupFault), lvDelayed);

        var stages = new Stages(
                instantaneous,
                delayed,
                lvDelayed,
                lvSecondDelay,
                control,
                secondHarmonic,
                !Decimals.atLeast(fastest.value(), INRUSH_TIME));
        var instruments = new InstrumentSet(given.hv().ct(), given.lv().ct(), given.vt());
        sheet.cards(() -> stages.cards(instruments, resetRatio, resetTime));
        var hvSide = Downstream.named(given.transformer().name())
                .at(given.transformer().hvVoltage())
                .instantaneous(instantaneous)
                .delayed(delayed);
        sheet.plots(SelectivityChart.of(
                KEYS.texts(),
                hvSide,
                List.of(lvSide),
                new FedBus(below, Optional.of(maxFault), ratio, Optional.empty(), Optional.empty()),
                given.transformer().lvVoltage()));
        return new TransformerOvercurrentSettings(
                instantaneous,
                stages.delayed(),
                stages.lvDelayed(),
                lvSecondDelay,
                control,
                secondHarmonic,
                resetRatio,
                resetTime,
                instantaneousSensitivity,
                sensitivity,
                backupSensitivity,
                lvSensitivity,
                lvBackupSensitivity,
                hvSide.load(carried(lvLoad)),
                sheet.finish());
    }

    private void noteWhyControlled(List<Check> missed) {
        if (!missed.isEmpty()) {
            sheet.note(
                    "note.why-controlled",
                    missed.stream()
                            .map(check -> sheet.text("note.missed", check.title(), check.actual(), check.required()))
                            .toList());
        } else if (controlled) {
            sheet.note("note.control-chosen");
        }
    }

    private Setting<Current> instantaneousPickup() {

        var rows = sheet.setting(INSTANTANEOUS_PICKUP)
                .atLeast(
                        "instantaneous-pickup.lv-fault",
                        sheet.coefficient(INSTANTANEOUS_MARGIN).times(maxFault));
        if (!given.harmonicBlocking()) {
            rows.atLeast(
                    "instantaneous-pickup.inrush",
                    sheet.coefficient(INRUSH_FACTOR).times(ratedCurrent));
        }
        return Mru.choosePickup(rows, given.hv().ct(), "hvCT");
    }

    private VoltageControl voltageControl(VT vt) {
        sheet.cite(CONTROLLED).citeRanges(Mru.table("ЗТ.12"));
        var vtRating = sheet.input("vt-voltage", vt.primary());
        var margin = sheet.coefficient(VOLTAGE_MARGIN);
        var recovery = sheet.let(
                "recovery-voltage",
                VOLT,
                sheet.coefficient(RECOVERY_VOLTAGE_FACTOR).times(lvVoltage));
        var selfStart = sheet.let(
                "self-start-voltage",
                VOLT,
                sheet.coefficient(SELF_START_VOLTAGE_FACTOR).times(lvVoltage));
        var resets = sheet.let(
                "primary-undervoltage", VOLT, recovery.over(margin.times(sheet.coefficient(VOLTAGE_RESET_RATIO))));
        var ridesThrough = sheet.let("primary-undervoltage", VOLT, selfStart.over(margin));
        var undervoltage = sheet.setting(UNDERVOLTAGE)
                .atMost("undervoltage.resets", resets.over(vtRating))
                .atMost("undervoltage.self-start", ridesThrough.over(vtRating))
                .range(Mru.UNDERVOLTAGE_RANGE)
                .choose();
        var unbalance = sheet.let(
                "primary-negative-sequence",
                VOLT,
                sheet.coefficient(NEGATIVE_SEQUENCE_FACTOR).times(lvVoltage));
        var negativeSequence = sheet.setting(NEGATIVE_SEQUENCE_VOLTAGE)
                .atLeast("negative-sequence-voltage.unbalance", unbalance.over(vtRating))
                .step(1)
                .choose();
        sheet.citeRanges(CARD).note("note.voltage-sensitivity");
        return new VoltageControl(undervoltage, negativeSequence);
    }

    /** The given load, or the feeders' sum if that is larger. */
    private Formula lvLoad() {
        var candidates = new ArrayList<Formula>();
        Optional.ofNullable(given.lv().maxLoad()).ifPresent(load -> candidates.add(sheet.input("lv-max-load", load)));
        List<Formula> feeders = loads.running();
        if (!feeders.isEmpty()) {
            candidates.add(sheet.let("bus-load", AMPERE, sum(feeders)));
        }
        return max(candidates);
    }

    private Setting<Current> lvPickup(Variable resetRatio, Formula load, FedBus bus) {
        Formula factor = loadFactor().over(resetRatio);
        var rows = sheet.setting(LV_PICKUP);
        double known = loads.total().running().inAmperes();
        // Feeders bring their own self-start, so Kзап is for a load that they do not account for.
        if (controlled || given.lv().maxLoad() != null) {
            rows.atLeast(controlled ? "resets-under-load" : "resets-in-self-start", factor.times(load));
        }
        if (!controlled && known > 0) {
            var selfStart = sheet.let("self-start", AMPERE, sum(loads.selfStart()));
            rows.atLeast(
                            "lv-pickup.feeders",
                            sheet.coefficient(LOAD_MARGIN).over(resetRatio).times(selfStart))
                    .citing(FEEDERS);
        }
        sheet.cite(FEEDERS);
        below.gradePickup(
                rows,
                "lv-pickup.graded",
                given.curve(),
                bus.load(),
                current -> sheet.coefficient(DOWNSTREAM_MARGIN).times(current));
        return Mru.choosePickup(rows, given.lv().ct(), "lvCT");
    }

    /** The low-voltage bus as its own stage sees it. One relay of unknown load is taken to carry all that is not given separately. */
    private FedBus lvBus(Formula load) {
        Optional<Formula> largest = Optional.empty();
        if (!given.curve().isDefinite()) {
            largest = Optional.of(Optional.ofNullable(given.lv().busFault())
                    .flatMap(FaultCurrents::maxThreePhase)
                    .map(current -> sheet.input("lv-max-fault", current))
                    .orElseGet(() -> sheet.let(
                            "lv-max-fault",
                            AMPERE,
                            maxFault.times(lowestHvVoltage).over(lvVoltage))));
        }
        return new FedBus(
                below,
                largest,
                Optional.empty(),
                Optional.of(below.isOneWithoutLoad() ? sum(loads.running()) : load),
                Optional.ofNullable(given.downstreamDelay()).map(delay -> sheet.input("downstream-delay", delay)));
    }

    /** The load on the high-voltage side, for the relay above. */
    private CarriedLoad carried(Formula lvLoad) {
        double ratio = lvVoltage.over(lowestHvVoltage).value();
        CarriedLoad known = loads.total().times(ratio);
        Current hvLoad = given.hv().maxLoad();
        double whole = Math.max(lvLoad.value() * ratio, hvLoad == null ? 0 : hvLoad.inAmperes());
        return known.plus(DownstreamLoads.ofTransformer(
                Math.max(0, whole - known.running().inAmperes()),
                sheet.coefficient(SELF_START_FACTOR).value()));
    }

    private Setting<Current> hvPickup(Variable resetRatio, Setting<Current> lvPickup) {
        Formula load = ratedCurrent;
        if (given.hv().maxLoad() != null) {
            load = max(ratedCurrent, sheet.input("hv-max-load", given.hv().maxLoad()));
            sheet.note("note.larger-load");
        }
        var rows = resetsUnderLoad(
                        DELAYED_PICKUP,
                        loadFactor()
                                .times(sheet.coefficient(TAP_CURRENT_FACTOR))
                                .over(resetRatio)
                                .times(load))
                .atLeast(
                        "delayed-pickup.graded",
                        sheet.coefficient(COORDINATION_MARGIN)
                                .times(lvPickup.variable())
                                .times(lvVoltage.over(lowestHvVoltage)));
        return Mru.choosePickup(rows, given.hv().ct(), "hvCT");
    }

    /** With voltage control a self-start cannot release the stage, so its pickup need clear only the load. */
    private Formula loadFactor() {
        sheet.cite(controlled ? CONTROLLED : PLAIN);
        var margin = sheet.coefficient(LOAD_MARGIN);
        // Read either way: under voltage control it has still decided that the plain stages will not do.
        var selfStart = sheet.coefficient(SELF_START_FACTOR);
        return controlled ? margin : margin.times(selfStart);
    }

    private SettingDraft<Current> resetsUnderLoad(SettingKey<Current> key, Formula bound) {
        return sheet.setting(key).atLeast(controlled ? "resets-under-load" : "resets-in-self-start", bound);
    }

    private Check instantaneousSensitivity(Setting<Current> pickup) {
        var fault = Sensitivity.leastCurrent(sheet, "terminal-fault", given.terminalFault());
        return sheet.cite(Mru.table("ЗТ.6"))
                .check("instantaneous-sensitivity")
                .of(fault.map(current -> current.over(pickup.variable())), "terminalFault.minTwoPhase")
                .advisory(!given.mainProtection())
                .otherwise(
                        given.mainProtection()
                                ? "instantaneous-sensitivity.needs-87t"
                                : "instantaneous-sensitivity.has-87t")
                .atLeast(MIN_INSTANTANEOUS_SENSITIVITY);
    }

    private Optional<Formula> atLv(String key, @Nullable FaultCurrents measured, Optional<Formula> atHv) {
        return Sensitivity.leastCurrent(sheet, key, measured)
                .or(() -> atHv.map(current -> {
                    sheet.note("note.referred-to-lv");
                    return sheet.let(key, AMPERE, current.times(lowestHvVoltage).over(lvVoltage));
                }));
    }

    private Check mainZone(String key, Optional<Formula> fault, OvercurrentStage stage) {
        return zone(key, fault, stage, "lvBusFault.minTwoPhase").atLeast(MIN_SENSITIVITY);
    }

    private Check backupZone(String key, Optional<Formula> fault, OvercurrentStage stage) {
        return zone(key, fault, stage, "backupFault.minTwoPhase").advisory().atLeast(MIN_BACKUP_SENSITIVITY);
    }

    private CheckDraft zone(String key, Optional<Formula> fault, OvercurrentStage stage, String input) {
        String advice = controlled
                ? "sensitivity.beyond-control"
                : given.vt() == null ? "sensitivity.give-vt" : "sensitivity.use-control";
        return sheet.check(key)
                .of(fault.map(current -> current.over(DelayedTiming.sureCurrent(sheet, stage, SURE_MULTIPLE))), input)
                .otherwise(advice);
    }

    private record InstrumentSet(
            @Nullable CT hvCT, @Nullable CT lvCT, @Nullable VT vt) {}

    private record Stages(
            OvercurrentStage instantaneous,
            OvercurrentStage delayed,
            OvercurrentStage lvDelayed,
            Setting<Time> lvSecondDelay,
            Optional<VoltageControl> control,
            Optional<Setting<Ratio>> secondHarmonic,
            boolean seesInrush) {
        List<SettingCard> cards(InstrumentSet given, Setting<Ratio> resetRatio, Setting<Time> resetTime) {
            CardDraft card = Mru.card(KEYS.texts(), "card.overcurrent", CARD);
            var rows = new OvercurrentCard(card, resetRatio, resetTime);
            boolean controlled = control.isPresent();

            card.section("card.hv-stage-1");
            rows.stage(instantaneous, given.hvCT(), false, secondHarmonic.orElse(null));
            card.section("card.hv-stage-2");
            rows.stage(delayed, given.hvCT(), controlled, seesInrush ? secondHarmonic.orElse(null) : null);
            card.section("card.lv-stage-1");
            rows.stage(lvDelayed, given.lvCT(), controlled, null);
            card.section("card.lv-stage-2");
            rows.stage(
                    new OvercurrentStage(lvDelayed.pickup(), lvSecondDelay, lvDelayed.curve()),
                    given.lvCT(),
                    controlled,
                    null);
            var cards = new ArrayList<>(List.of(card.build()));
            control.ifPresent(elements -> cards.add(VoltageControlCard.of(
                    KEYS.texts(), elements, requireNonNull(given.vt()), "card.hv-stage-1", "card.lv-stage-1")));
            return cards;
        }
    }
}

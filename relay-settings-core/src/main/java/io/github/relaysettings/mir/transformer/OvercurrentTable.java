package io.github.relaysettings.mir.transformer;

import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.COORDINATION_MARGIN;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.DELAYED_DELAY;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.DELAYED_PICKUP;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.GRADING_MARGIN;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.INRUSH_FACTOR;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.INSTANTANEOUS_DELAY;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.INSTANTANEOUS_MARGIN;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.INSTANTANEOUS_PICKUP;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.KEYS;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.LOAD_MARGIN;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.LV_DELAY;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.LV_PICKUP;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.LV_SECOND_DELAY;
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
import static java.util.Objects.requireNonNull;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.common.OvercurrentCard;
import io.github.relaysettings.mir.common.VoltageControlCard;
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
            Time downstreamDelay,
            GradingMargin gradingMargin,
            boolean harmonicBlocking,
            boolean mainProtection) {}

    private final Given given;
    private final boolean controlled;
    private final Worksheet sheet;
    private final Variable ratedCurrent;
    private final Variable lvVoltage;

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
        var lvPickup = lvPickup(resetRatio.variable());
        var lvDelay = delay(LV_DELAY, "lv-delay.graded", sheet.input("downstream-delay", given.downstreamDelay()));
        var lvSecondDelay = delay(LV_SECOND_DELAY, "lv-second-delay.graded", lvDelay.variable());
        var hvPickup = hvPickup(resetRatio.variable(), lvPickup);
        var hvDelay = delay(DELAYED_DELAY, "delayed-delay.graded", lvDelay.variable());
        if (!given.harmonicBlocking()) {
            sheet.check("outlasts-inrush")
                    .ofValue(hvDelay.variable())
                    .advisory()
                    .otherwise("outlasts-inrush.advice")
                    .atLeast(constant(seconds(INRUSH_TIME)));
        }

        var instantaneousSensitivity = instantaneousSensitivity(instantaneous.pickup());
        sheet.cite(Mru.table(controlled ? "ЗТ.9" : "ЗТ.6"));
        var busFault = Sensitivity.leastCurrent(sheet, "min-fault", given.hv().busFault());
        var backupFault =
                Sensitivity.leastCurrent(sheet, "backup-fault", given.hv().backupFault());
        var sensitivity = mainZone("sensitivity", busFault, hvPickup);
        var backupSensitivity = backupZone("backup-sensitivity", backupFault, hvPickup);
        var lvSensitivity =
                mainZone("lv-sensitivity", atLv("lv-min-fault", given.lv().busFault(), busFault), lvPickup);
        var lvBackupSensitivity = backupZone(
                "lv-backup-sensitivity", atLv("lv-backup-fault", given.lv().backupFault(), backupFault), lvPickup);

        var stages = new Stages(
                instantaneous,
                new OvercurrentStage(hvPickup, hvDelay),
                new OvercurrentStage(lvPickup, lvDelay),
                lvSecondDelay,
                control,
                secondHarmonic);
        Given inputs = given;
        sheet.cards(() -> stages.cards(inputs, resetRatio, resetTime));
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
        var maxFault = sheet.input(
                "max-fault",
                requireNonNull(given.hv().busFault()).maxThreePhase().orElseThrow());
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

    private Setting<Current> lvPickup(Variable resetRatio) {
        var load = sheet.input("lv-max-load", requireNonNull(given.lv().maxLoad()));
        return Mru.choosePickup(
                resetsUnderLoad(LV_PICKUP, loadFactor().over(resetRatio).times(load)),
                given.lv().ct(),
                "lvCT");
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

    private Setting<Time> delay(SettingKey<Time> key, String reason, Variable previous) {
        return sheet.cite(PLAIN)
                .setting(key)
                .atLeast(reason, previous.plus(Mru.gradingMargin(sheet, GRADING_MARGIN, given.gradingMargin())))
                .range(Mru.DELAY_RANGE)
                .choose();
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

    private Check mainZone(String key, Optional<Formula> fault, Setting<Current> pickup) {
        return zone(key, fault, pickup, "lvBusFault.minTwoPhase").atLeast(MIN_SENSITIVITY);
    }

    private Check backupZone(String key, Optional<Formula> fault, Setting<Current> pickup) {
        return zone(key, fault, pickup, "backupFault.minTwoPhase").advisory().atLeast(MIN_BACKUP_SENSITIVITY);
    }

    private CheckDraft zone(String key, Optional<Formula> fault, Setting<Current> pickup, String input) {
        String advice = controlled
                ? "sensitivity.beyond-control"
                : given.vt() == null ? "sensitivity.give-vt" : "sensitivity.use-control";
        return sheet.check(key)
                .of(fault.map(current -> current.over(pickup.variable())), input)
                .otherwise(advice);
    }

    private record Stages(
            OvercurrentStage instantaneous,
            OvercurrentStage delayed,
            OvercurrentStage lvDelayed,
            Setting<Time> lvSecondDelay,
            Optional<VoltageControl> control,
            Optional<Setting<Ratio>> secondHarmonic) {
        List<SettingCard> cards(Given given, Setting<Ratio> resetRatio, Setting<Time> resetTime) {
            CardDraft card = Mru.card(KEYS.texts(), "card.overcurrent", CARD);
            var rows = new OvercurrentCard(card, resetRatio, resetTime);
            boolean controlled = control.isPresent();
            boolean seesInrush = !Decimals.atLeast(delayed.delay().value().inSeconds(), INRUSH_TIME);
            card.section("card.hv-stage-1");
            rows.stage(instantaneous, given.hv().ct(), false, secondHarmonic.orElse(null));
            card.section("card.hv-stage-2");
            rows.stage(delayed, given.hv().ct(), controlled, seesInrush ? secondHarmonic.orElse(null) : null);
            card.section("card.lv-stage-1");
            rows.stage(lvDelayed, given.lv().ct(), controlled, null);
            card.section("card.lv-stage-2");
            rows.stage(
                    new OvercurrentStage(lvDelayed.pickup(), lvSecondDelay),
                    given.lv().ct(),
                    controlled,
                    null);
            var cards = new ArrayList<>(List.of(card.build()));
            control.ifPresent(elements -> cards.add(VoltageControlCard.of(
                    KEYS.texts(), elements, requireNonNull(given.vt()), "card.hv-stage-1", "card.lv-stage-1")));
            return cards;
        }
    }
}

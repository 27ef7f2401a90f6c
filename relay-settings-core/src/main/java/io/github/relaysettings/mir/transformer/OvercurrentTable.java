package io.github.relaysettings.mir.transformer;

import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.INRUSH_FACTOR;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.INSTANTANEOUS_DELAY;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.INSTANTANEOUS_MARGIN;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.INSTANTANEOUS_PICKUP;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.KEYS;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.RESET_RATIO;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.RESET_TIME;
import static io.github.relaysettings.mir.transformer.TransformerOvercurrent.SECOND_HARMONIC;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.worksheet.Formulas.constant;
import static java.util.Objects.requireNonNull;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.mir.common.DelayedTiming;
import io.github.relaysettings.mir.common.DownstreamStages;
import io.github.relaysettings.mir.common.FedBus;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.common.SelectivityChart;
import io.github.relaysettings.mir.stage.Downstream;
import io.github.relaysettings.mir.stage.GradingMargin;
import io.github.relaysettings.mir.stage.OvercurrentStage;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.Instruments;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tables ЗТ.2 (plain stages) and ЗТ.3 (with voltage control) in the order of the sheet, and the cut-off. */
final class OvercurrentTable {
    private static final Message PLAIN = Mru.table("ЗТ.2");
    static final Message CARD = Mru.table("ЗТ.11");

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
    private final Windings windings;
    private final Variable maxFault;

    OvercurrentTable(Given given, boolean controlled, Overrides overrides) {
        this.given = given;
        this.controlled = controlled;
        Transformer transformer = given.transformer();
        Message method = Mru.method(controlled ? "ЗТ.2, ЗТ.3, ЗТ.11, ЗТ.12" : "ЗТ.2, ЗТ.11");
        sheet = new Worksheet(KEYS, transformer.name(), method, overrides)
                .cite(PLAIN)
                .citeRanges(CARD);
        windings = Windings.of(sheet, transformer);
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

        var control = Optional.ofNullable(
                controlled ? VoltageElements.set(sheet, windings.lvVoltage(), requireNonNull(given.vt())) : null);
        var pickups = new DelayedPickups(sheet, given, controlled, windings, resetRatio.variable());
        var lvBus = pickups.lvBus(maxFault);
        var lvPickup = pickups.lv(lvBus);
        var timing = new DelayedTimes(sheet, given.curve(), given.gradingMargin());
        var lvDelayed = timing.lv(lvPickup, lvBus);
        var lvSecondDelay = timing.lvSecond(lvDelayed, lvBus);
        var hvPickup = pickups.hv(lvPickup);
        var lvSide = Downstream.named(given.transformer().name()).delayed(lvDelayed);
        var lvLabel = sheet.text(
                "lv-stage", given.transformer().name(), given.transformer().lvVoltage());
        var ratio = Optional.of(windings.ratio());
        var delayed = timing.hv(
                hvPickup,
                lvDelayed,
                new FedBus(
                        DownstreamStages.ownStage(sheet, lvSide, lvLabel),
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

        var sensitivity =
                new OvercurrentSensitivity(sheet, given, controlled, windings).check(instantaneous, delayed, lvDelayed);

        var cards = new OvercurrentCards(
                given.hv().ct(), given.lv().ct(), given.vt(), control, secondHarmonic, resetRatio, resetTime);
        boolean seesInrush = !Decimals.atLeast(fastest.value(), INRUSH_TIME);
        sheet.cards(() -> cards.of(instantaneous, delayed, seesInrush, lvDelayed, lvSecondDelay));
        var hvSide = Downstream.named(given.transformer().name())
                .at(given.transformer().hvVoltage())
                .instantaneous(instantaneous)
                .delayed(delayed);
        sheet.plots(SelectivityChart.of(
                KEYS.texts(),
                hvSide,
                Map.of(lvLabel, lvSide),
                new FedBus(lvBus.below(), Optional.of(maxFault), ratio, Optional.empty(), Optional.empty()),
                given.transformer().lvVoltage()));
        return new TransformerOvercurrentSettings(
                instantaneous,
                delayed,
                lvDelayed,
                lvSecondDelay,
                control,
                secondHarmonic,
                resetRatio,
                resetTime,
                sensitivity.instantaneous(),
                sensitivity.main(),
                sensitivity.backup(),
                sensitivity.lvMain(),
                sensitivity.lvBackup(),
                hvSide.load(pickups.carried()),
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
                    sheet.coefficient(INRUSH_FACTOR).times(windings.hvRatedCurrent()));
        }
        return Mru.choosePickup(rows, given.hv().ct(), "hvCT");
    }
}

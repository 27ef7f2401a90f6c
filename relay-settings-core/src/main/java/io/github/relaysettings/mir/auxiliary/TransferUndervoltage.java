package io.github.relaysettings.mir.auxiliary;

import static io.github.relaysettings.quantity.Unit.PERCENT;
import static io.github.relaysettings.quantity.Unit.SECOND;

import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.mir.common.AwaitedRelays;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.common.VoltageInput;
import io.github.relaysettings.mir.stage.GradingMargin;
import io.github.relaysettings.mir.stage.OvercurrentSettings;
import io.github.relaysettings.mir.stage.Stage;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.worksheet.Inputs;
import io.github.relaysettings.worksheet.Keys;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * 27 on an incomer, which starts the automatic transfer (ЗМН, пуск АВР), by table ЗМН.1 and card ЗМН.5.
 *
 * <p>It needs the delay of the relays to wait for, and a {@link #vt} if a voltage is given.
 */
public final class TransferUndervoltage extends VoltageCalculator<TransferUndervoltage, TransferUndervoltageSettings> {
    private static final Keys KEYS = Mru.keys("transfer-undervoltage", TransferUndervoltage.class, AuxiliaryRows.TEXTS);

    /** The pickup (UЗМН), as a share of the VT's rating: 25 % (25–40 %), or less if a dip calls for it. */
    public static final SettingKey<Ratio> PICKUP = KEYS.setting("pickup", PERCENT, "PTUV.StrVal");

    /** The delay (tЗМН). */
    public static final SettingKey<Time> DELAY = KEYS.setting("delay", SECOND, "PTUV.OpDlTmms");

    /** Kотс against the voltage left in an external fault: 1.2. */
    public static final Coefficient<Ratio> FAULT_MARGIN = KEYS.coefficient("fault-margin", 1.2);

    /** Kотс against the voltage during self-start: 1.2. */
    public static final Coefficient<Ratio> SELF_START_MARGIN = KEYS.coefficient("self-start-margin", 1.2);

    /** The time allowed beyond the other automation (tзап): 3.5 s (2.5–3.5 s). */
    public static final Coefficient<Time> AUTOMATION_MARGIN =
            KEYS.coefficient("automation-margin", SECOND, 3.5, Range.of(2.5, 3.5, SECOND));

    /** Δt; its default and band follow {@link #gradingMargin}. */
    public static final Coefficient<Time> GRADING_MARGIN = Mru.gradingMarginKey(KEYS);

    private final AwaitedRelays awaited = new AwaitedRelays();
    private @Nullable Voltage faultVoltage;
    private @Nullable Voltage selfStartVoltage;
    private @Nullable Time automationTime;
    private boolean withoutAutomation;
    private boolean phaseVoltage;

    /** The same as {@code Mir.transferUndervoltage(busbar)}; results and errors call the busbar by this name. */
    public TransferUndervoltage(String busbar) {
        super("Transfer undervoltage", busbar);
    }

    /**
     * The least voltage left on the busbar (Uост.КЗ), primary and line to line, in the external faults that the pickup must ride
     * through, such as those behind a reactor or a transformer. Nearer faults are ridden through by the delay.
     */
    public TransferUndervoltage faultVoltage(Voltage least) {
        faultVoltage = least;
        return this;
    }

    /** The least voltage on the busbar while the motors self-start (Uсам), primary and line to line. */
    public TransferUndervoltage selfStartVoltage(Voltage least) {
        selfStartVoltage = least;
        return this;
    }

    /** The relays whose delayed stages are waited for, <b>on the supply side too</b>. Each call adds to those given before. */
    public TransferUndervoltage downstream(OvercurrentSettings... relays) {
        AwaitedRelays.given("Busbar " + name(), relays).forEach(relay -> awaited.add(relay, relay.delayed()));
        return this;
    }

    /** The longest delay of the relays, <b>on the supply side too</b>, whose faults take the voltage below the pickup. */
    public TransferUndervoltage downstreamDelay(Time delay) {
        awaited.plainDelay(delay);
        return this;
    }

    /** What the delay is graded against; digital relays by default. */
    public TransferUndervoltage gradingMargin(GradingMargin kind) {
        awaited.margin(kind);
        return this;
    }

    /** How long the reclosing, transfer or splitting automation nearer the source takes to restore supply (tавт). */
    public TransferUndervoltage automationTime(Time time) {
        automationTime = time;
        return this;
    }

    /** There is no other automation to wait for. */
    public TransferUndervoltage withoutAutomation() {
        withoutAutomation = true;
        return this;
    }

    /** The relay measures phase voltages; by default it measures them line to line. */
    public TransferUndervoltage phaseVoltage() {
        phaseVoltage = true;
        return this;
    }

    @Override
    public TransferUndervoltageSettings calculate() {
        validate();
        var sheet = sheet(KEYS, "ЗМН.1", "ЗМН.5");
        var pickup = sheet.setting(PICKUP)
                .atMost("pickup.fault", below(sheet, "fault-voltage", faultVoltage, FAULT_MARGIN), "faultVoltage")
                .atMost(
                        "pickup.self-start",
                        below(sheet, "self-start-voltage", selfStartVoltage, SELF_START_MARGIN),
                        "selfStartVoltage")
                .recommended("pickup.supply-lost", 25, 25, 40)
                .range(Mru.UNDERVOLTAGE_RANGE)
                .choose();
        var delay = awaited.rows(sheet, sheet.setting(DELAY), GRADING_MARGIN);
        if (withoutAutomation) {
            sheet.given("given.no-automation");
        } else {
            delay.atLeast(
                    "delay.automation",
                    Optional.ofNullable(automationTime)
                            .map(time ->
                                    sheet.input("automation-time", time).plus(sheet.coefficient(AUTOMATION_MARGIN))),
                    "automationTime");
        }
        var stage = new Stage<>(pickup, delay.range(Mru.DELAY_RANGE).choose());
        VoltageInput input = input();
        boolean phase = phaseVoltage;
        sheet.cards(() -> List.of(VoltageCards.voltage("card.undervoltage", "ЗМН.5", input, phase, List.of(stage))));
        return new TransferUndervoltageSettings(stage, sheet.finish());
    }

    private Optional<Formula> below(Worksheet sheet, String key, @Nullable Voltage dip, Coefficient<Ratio> margin) {
        return Optional.ofNullable(dip)
                .map(voltage -> sheet.input(key, voltage)
                        .over(sheet.coefficient(margin)
                                .times(sheet.input(
                                        "vt-voltage",
                                        Objects.requireNonNull(input().vt()).primary()))));
    }

    private static void checkDip(Problems problems, String field, @Nullable Voltage dip, VT vt) {
        if (dip != null) {
            double share = dip.inVolts() / vt.primary().inVolts();
            problems.check(
                    share >= 0.02 && share <= 1.2,
                    field,
                    dip,
                    "must be a primary voltage from 2 % to 120 % of " + vt.primary()
                            + "; a dip to nothing is ridden through by the delay, not by the pickup");
        }
    }

    private void validate() {
        var problems = problems("Busbar");
        VT vt = input().vt();
        if (faultVoltage != null || selfStartVoltage != null) {
            problems.required("vt", vt, "the pickup is set in per cent of the VT's rating");
        }
        if (vt != null) {
            checkDip(problems, "faultVoltage", faultVoltage, vt);
            checkDip(problems, "selfStartVoltage", selfStartVoltage, vt);
        }
        problems.check(
                !awaited.isEmpty(),
                "downstreamDelay",
                null,
                "is required, or else downstream: the longest delay of the relays whose faults take the voltage down");
        awaited.check(problems);
        Inputs.delay(problems, "automationTime", automationTime);
        problems.check(
                !withoutAutomation || automationTime == null,
                "withoutAutomation",
                "declared",
                "contradicts automationTime");
        problems.throwIfAny();
    }
}

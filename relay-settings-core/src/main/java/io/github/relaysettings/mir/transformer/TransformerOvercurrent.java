package io.github.relaysettings.mir.transformer;

import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.NUMBER;
import static io.github.relaysettings.quantity.Unit.PERCENT;
import static io.github.relaysettings.quantity.Unit.SECOND;

import io.github.relaysettings.calculator.Calculator;
import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.mir.common.DelayedTiming;
import io.github.relaysettings.mir.common.DownstreamStages;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.common.OvercurrentInputs;
import io.github.relaysettings.mir.stage.Downstream;
import io.github.relaysettings.mir.stage.GradingMargin;
import io.github.relaysettings.mir.stage.OvercurrentSettings;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.worksheet.Inputs;
import io.github.relaysettings.worksheet.Keys;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * 50/51 on both sides of a step-down transformer (ТО, МТЗ ВН, МТЗ НН), by tables ЗТ.2 and ЗТ.3 and cards ЗТ.11 and ЗТ.12.
 *
 * <p>It needs {@link #lvBusFault}, and either the relays on the low-voltage bus ({@link #downstream(OvercurrentSettings...)}) or
 * {@link #lvMaxLoad} and {@link #downstreamDelay}. When the plain delayed stages miss a
 * sensitivity and a {@link #vt} is given, it goes over to voltage control and says why in a note; {@link #voltageControl}
 * forces either way.
 */
public final class TransformerOvercurrent extends Calculator<TransformerOvercurrent, TransformerOvercurrentSettings> {
    static final Keys KEYS =
            Mru.keys("transformer-overcurrent", TransformerOvercurrent.class, Nameplate.TEXTS, DownstreamStages.TEXTS);

    /** The reset ratio of the current elements (Kв). */
    public static final SettingKey<Ratio> RESET_RATIO = KEYS.setting("reset-ratio", NUMBER);

    /** The reset time (tвозвр). */
    public static final SettingKey<Time> RESET_TIME = KEYS.setting("reset-time", SECOND, "PTOC.RsDlTmms");

    /** The share of second harmonic that blocks the fast high-voltage stages during inrush (IH2). */
    public static final SettingKey<Ratio> SECOND_HARMONIC = KEYS.setting("second-harmonic", PERCENT, "PHAR.PhStr");

    /** The pickup of the high-voltage cut-off (IТО ВН). */
    public static final SettingKey<Current> INSTANTANEOUS_PICKUP =
            KEYS.setting("instantaneous-pickup", AMPERE, "PIOC.StrVal");

    /** The delay of the high-voltage cut-off (tТО ВН). */
    public static final SettingKey<Time> INSTANTANEOUS_DELAY = KEYS.setting("instantaneous-delay", SECOND);

    /** The pickup of the low-voltage stage (IМТЗ НН), in amperes on that side. */
    public static final SettingKey<Current> LV_PICKUP = KEYS.setting("lv-pickup", AMPERE, "PTOC.StrVal");

    /** The first delay of the low-voltage stage, which trips the low-voltage breaker. */
    public static final SettingKey<Time> LV_DELAY = KEYS.setting("lv-delay", SECOND, "PTOC.OpDlTmms");

    /** The second delay of the low-voltage stage, which trips the high-voltage breaker. */
    public static final SettingKey<Time> LV_SECOND_DELAY = KEYS.setting("lv-second-delay", SECOND, "PTOC.OpDlTmms");

    /** The pickup of the delayed high-voltage stage (IМТЗ ВН). */
    public static final SettingKey<Current> DELAYED_PICKUP = KEYS.setting("delayed-pickup", AMPERE, "PTOC.StrVal");

    /** The delay of the delayed high-voltage stage (tМТЗ ВН). */
    public static final SettingKey<Time> DELAYED_DELAY = KEYS.setting("delayed-delay", SECOND, "PTOC.OpDlTmms");

    /** The time multiplier of an inverse-time low-voltage stage, which trips the low-voltage breaker. */
    public static final SettingKey<Time> LV_TIME_MULTIPLIER = KEYS.setting("lv-time-multiplier", SECOND, "PTOC.TmMult");

    /** Its second time multiplier, which trips the high-voltage breaker. */
    public static final SettingKey<Time> LV_SECOND_TIME_MULTIPLIER =
            KEYS.setting("lv-second-time-multiplier", SECOND, "PTOC.TmMult");

    /** The time multiplier of an inverse-time high-voltage stage. */
    public static final SettingKey<Time> TIME_MULTIPLIER = KEYS.setting("time-multiplier", SECOND, "PTOC.TmMult");

    /** The undervoltage element (Uс.з), as a share of the VT's rating. Accepting it turns voltage control on. */
    public static final SettingKey<Ratio> UNDERVOLTAGE = KEYS.setting("undervoltage", PERCENT, "PTUV.StrVal");

    /** The U2 element (U2с.з), as a share of the VT's rating. Accepting it turns voltage control on. */
    public static final SettingKey<Ratio> NEGATIVE_SEQUENCE_VOLTAGE =
            KEYS.setting("negative-sequence-voltage", PERCENT, "PTOV.StrVal");

    /** Kотс of the cut-off: 1.2. */
    public static final Coefficient<Ratio> INSTANTANEOUS_MARGIN = KEYS.coefficient("instantaneous-margin", 1.2);

    /** The inrush current over the rated one (Kбр): 5. */
    public static final Coefficient<Ratio> INRUSH_FACTOR = KEYS.coefficient("inrush-factor", 5);

    /** Kотс of the delayed stages against the load: 1.2. */
    public static final Coefficient<Ratio> LOAD_MARGIN = KEYS.coefficient("load-margin", 1.2);

    /** The self-starting current over the load current (Kзап): 3, as in the worked example. */
    public static final Coefficient<Ratio> SELF_START_FACTOR =
            KEYS.coefficient("self-start-factor", NUMBER, 3, Range.from(1, NUMBER));

    /** The rise of the high-voltage current as the taps move (Kпер): 1.05. */
    public static final Coefficient<Ratio> TAP_CURRENT_FACTOR = KEYS.coefficient("tap-current-factor", 1.05);

    /** Kотс of the high-voltage stage against the low-voltage one: 1.2. */
    public static final Coefficient<Ratio> COORDINATION_MARGIN = KEYS.coefficient("coordination-margin", 1.2);

    /** Kотс of the low-voltage stage against the relays on its bus: 1.1, as in table МТЗ.1. */
    public static final Coefficient<Ratio> LV_COORDINATION_MARGIN = KEYS.coefficient("lv-coordination-margin", 1.1);

    /** The multiple of its pickup at which the Kч of an inverse-time stage is judged: 1.1. */
    public static final Coefficient<Ratio> SURE_MULTIPLE = DelayedTiming.sureMultipleKey(KEYS);

    /** Δt; its default and band follow {@link #gradingMargin}. */
    public static final Coefficient<Time> GRADING_MARGIN = Mru.gradingMarginKey(KEYS);

    /** Kотс of the undervoltage element: 1.2. */
    public static final Coefficient<Ratio> VOLTAGE_MARGIN = KEYS.coefficient("voltage-margin", 1.2);

    /** The reset ratio of the undervoltage element: 1.05. */
    public static final Coefficient<Ratio> VOLTAGE_RESET_RATIO = KEYS.coefficient("voltage-reset-ratio", 1.05);

    /** The bus voltage once an external fault is cleared, over the rated one: 0.9 (0.85–0.9). */
    public static final Coefficient<Ratio> RECOVERY_VOLTAGE_FACTOR =
            KEYS.coefficient("recovery-voltage-factor", 0.9, 0.85, 0.9);

    /** The bus voltage while stalled motors start, over the rated one: 0.7. */
    public static final Coefficient<Ratio> SELF_START_VOLTAGE_FACTOR =
            KEYS.coefficient("self-start-voltage-factor", 0.7);

    /** The U2 that the element must clear under load, over the rated voltage: 0.06 or more. */
    public static final Coefficient<Ratio> NEGATIVE_SEQUENCE_FACTOR = KEYS.threshold("negative-sequence-factor", 0.06);

    /** The least Kч of the cut-off: 1.5. */
    public static final Coefficient<Ratio> MIN_INSTANTANEOUS_SENSITIVITY =
            KEYS.threshold("min-instantaneous-sensitivity", 1.5);

    /** The least Kч in the main zone: 1.5. */
    public static final Coefficient<Ratio> MIN_SENSITIVITY = KEYS.threshold("min-sensitivity", 1.5);

    /** The least Kч in the backup zone: 1.2. */
    public static final Coefficient<Ratio> MIN_BACKUP_SENSITIVITY = KEYS.threshold("min-backup-sensitivity", 1.2);

    private final Transformer transformer;
    private final List<Downstream> feeders = new ArrayList<>();
    private @Nullable CT hvCT;
    private @Nullable CT lvCT;
    private @Nullable VT vt;
    private @Nullable FaultCurrents terminalFault;
    private @Nullable FaultCurrents lvBusFault;
    private @Nullable FaultCurrents lvBusFaultAtLv;
    private @Nullable FaultCurrents backupFault;
    private @Nullable FaultCurrents backupFaultAtLv;
    private @Nullable Current maxLoad;
    private @Nullable Current lvMaxLoad;
    private @Nullable Time downstreamDelay;
    private @Nullable Boolean voltageControl;
    private GradingMargin gradingMargin = GradingMargin.DIGITAL_RELAYS;
    private Curve curve = Curve.DEFINITE_TIME;
    private boolean harmonicBlocking = true;
    private boolean mainProtection;

    /** The same as {@code Mir.transformerOvercurrent(transformer)}. */
    public TransformerOvercurrent(Transformer transformer) {
        this.transformer = Problems.given("Transformer overcurrent", "transformer", transformer);
    }

    /** The CT on the high-voltage side. Without it the range of that side's pickups is not evaluated. */
    public TransformerOvercurrent hvCT(CT ct) {
        hvCT = ct;
        return this;
    }

    /** The CT on the low-voltage side. Without it the range of that side's pickup is not evaluated. */
    public TransformerOvercurrent lvCT(CT ct) {
        lvCT = ct;
        return this;
    }

    /** The VT on the low-voltage bus. Without it there can be no voltage control. */
    public TransformerOvercurrent vt(VT vt) {
        this.vt = vt;
        return this;
    }

    /** A fault on the high-voltage terminals. Its minimum proves the sensitivity of the cut-off. */
    public TransformerOvercurrent terminalFault(FaultCurrents atHv) {
        terminalFault = atHv;
        return this;
    }

    /**
     * A fault on the low-voltage bus, <b>referred to the high-voltage side</b>. Its maximum is required; its minimum proves
     * sensitivity in the main zone. The low-voltage stage is checked with that minimum referred by the ratio at the lowest
     * tap, which is cautious; {@link #lvBusFault(FaultCurrents, FaultCurrents)} takes the true figure.
     */
    public TransformerOvercurrent lvBusFault(FaultCurrents atHv) {
        lvBusFault = atHv;
        lvBusFaultAtLv = null;
        return this;
    }

    /** A fault on the low-voltage bus, as the relay on each side sees it. */
    public TransformerOvercurrent lvBusFault(FaultCurrents atHv, FaultCurrents atLv) {
        lvBusFault = atHv;
        lvBusFaultAtLv = atLv;
        return this;
    }

    /** The least fault in the backup zone (зона дальнего резервирования), <b>referred to the high-voltage side</b>. */
    public TransformerOvercurrent backupFault(FaultCurrents atHv) {
        backupFault = atHv;
        backupFaultAtLv = null;
        return this;
    }

    /** The least fault in the backup zone, as the relay on each side sees it. */
    public TransformerOvercurrent backupFault(FaultCurrents atHv, FaultCurrents atLv) {
        backupFault = atHv;
        backupFaultAtLv = atLv;
        return this;
    }

    /** The largest load current <b>on the high-voltage side</b>. It counts where it exceeds the rated current. */
    public TransformerOvercurrent maxLoad(Current atHv) {
        maxLoad = atHv;
        return this;
    }

    /** The largest load current <b>on the low-voltage side</b>. By default, the sum of the feeders given as downstream;
     * what they leave of it self-starts by {@link #selfStartFactor}, together with them. */
    public TransformerOvercurrent lvMaxLoad(Current atLv) {
        lvMaxLoad = atLv;
        return this;
    }

    /** The self-starting current over the load current (Kзап): short for overriding {@link #SELF_START_FACTOR}. */
    public TransformerOvercurrent selfStartFactor(double factor) {
        return coefficient(SELF_START_FACTOR, factor);
    }

    /** The longest delay of the relays fed from the low-voltage bus, usually the bus section's, for those not given as downstream. */
    public TransformerOvercurrent downstreamDelay(Time delay) {
        downstreamDelay = delay;
        return this;
    }

    /**
     * Adds relays on the low-voltage bus, with all the load and the motors behind them. The low-voltage stage is graded
     * against them by time and by current.
     */
    public TransformerOvercurrent downstream(OvercurrentSettings... relays) {
        feeders.addAll(DownstreamStages.of("Transformer " + transformer.name(), relays));
        return this;
    }

    /** Adds feeders of the low-voltage bus given by their figures, in amperes <b>on that side</b>. */
    public TransformerOvercurrent downstream(Downstream... given) {
        feeders.addAll(DownstreamStages.of("Transformer " + transformer.name(), given));
        return this;
    }

    /** Adds fuses or breakers given by their curves, in amperes on the bus that they are on. */
    public TransformerOvercurrent downstream(Characteristic... devices) {
        feeders.addAll(DownstreamStages.of("Transformer " + transformer.name(), devices));
        return this;
    }

    /**
     * The curve of the delayed stages on both sides (тип ХВВ); definite time by default. Inverse-time stages get the least
     * multipliers that keep the grading margin at every current up to the largest fault on the low-voltage bus.
     */
    public TransformerOvercurrent curve(Curve curve) {
        this.curve = Problems.given("Transformer " + transformer.name(), "curve", curve);
        return this;
    }

    /** What the delays are graded against; digital relays by default. */
    public TransformerOvercurrent gradingMargin(GradingMargin kind) {
        gradingMargin = Problems.given("Transformer " + transformer.name(), "gradingMargin", kind);
        return this;
    }

    /** Whether the second harmonic blocks the cut-off, as it does by default. If not, its pickup clears the inrush. */
    public TransformerOvercurrent harmonicBlocking(boolean on) {
        harmonicBlocking = on;
        return this;
    }

    /** Forces voltage control (пуск по напряжению) on or off, whatever the sensitivity of the plain stages. */
    public TransformerOvercurrent voltageControl(boolean on) {
        voltageControl = on;
        return this;
    }

    /** The transformer has no 87T, so the cut-off is its main protection and fails, not warns, when it is insensitive. */
    public TransformerOvercurrent withoutDifferential() {
        mainProtection = true;
        return this;
    }

    @Override
    public TransformerOvercurrentSettings calculate() {
        OvercurrentTable.Given given = validated();
        if (voltageControl != null || acceptsVoltageElement()) {
            return new OvercurrentTable(given, !Boolean.FALSE.equals(voltageControl), overrides()).calculate(List.of());
        }
        // The need is judged on the calculated pickups: voltage control cannot cure one that was accepted too high.
        List<Check> missed = vt == null
                ? List.of()
                : missedSensitivity(
                        new OvercurrentTable(given, false, overrides().coefficientsOnly()).calculate(List.of()));
        return new OvercurrentTable(given, !missed.isEmpty(), overrides()).calculate(missed);
    }

    private static List<Check> missedSensitivity(TransformerOvercurrentSettings plain) {
        return Stream.of(
                        plain.sensitivity(),
                        plain.backupSensitivity(),
                        plain.lvSensitivity(),
                        plain.lvBackupSensitivity())
                .filter(check -> check.verdict() == Verdict.FAILED || check.verdict() == Verdict.WARNING)
                .toList();
    }

    private boolean acceptsVoltageElement() {
        return overrides().accepted().containsKey(UNDERVOLTAGE.id())
                || overrides().accepted().containsKey(NEGATIVE_SEQUENCE_VOLTAGE.id());
    }

    private OvercurrentTable.Given validated() {
        var problems = Inputs.problems("Transformer", transformer.name(), overrides());
        Current hvRated = transformer.hvRatedCurrent();
        Current lvRated = transformer.lvRatedCurrent();
        Inputs.ctsNotSwapped(problems, transformer, hvCT, lvCT);
        OvercurrentInputs.selfStartFactor(problems, overrides(), SELF_START_FACTOR);
        if (voltageControl == null ? acceptsVoltageElement() : voltageControl) {
            problems.required("vt", vt, "voltage control is set in per cent of the VT's rating");
        }
        Inputs.vtFits(problems, "vt", vt, transformer.lvVoltage());
        Inputs.faultFits(problems, "terminalFault", terminalFault, hvRated);
        Inputs.requiredMaximum(problems, "lvBusFault", lvBusFault, "a fault on the LV bus, referred to the HV side");
        checkThroughFault(problems, "lvBusFault", lvBusFault, lvBusFaultAtLv);
        checkThroughFault(problems, "backupFault", backupFault, backupFaultAtLv);
        OvercurrentInputs.fallsWithDistance(problems, "lvBusFault", lvBusFault, terminalFault);
        Inputs.backupBeyond(problems, backupFault, "lvBusFault.maxThreePhase", lvBusFault);
        Inputs.loadFits(problems, "maxLoad", maxLoad, hvRated);
        feeders.forEach(feeder -> DownstreamStages.checkLevel(problems, "downstream", feeder, transformer.lvVoltage()));
        if (feeders.stream().allMatch(feeder -> feeder.load().running().inAmperes() == 0)) {
            problems.required("lvMaxLoad", lvMaxLoad, "the largest load current on the LV side");
        }
        Inputs.loadFits(problems, "lvMaxLoad", lvMaxLoad, lvRated);
        if (feeders.isEmpty()) {
            problems.required(
                    "downstreamDelay",
                    downstreamDelay,
                    "the longest delay of the relays on the LV bus; or give them as downstream");
        }
        Inputs.delay(problems, "downstreamDelay", downstreamDelay);
        problems.throwIfAny();
        return new OvercurrentTable.Given(
                transformer,
                new OvercurrentTable.Side(hvCT, maxLoad, lvBusFault, backupFault),
                new OvercurrentTable.Side(lvCT, lvMaxLoad, lvBusFaultAtLv, backupFaultAtLv),
                vt,
                terminalFault,
                downstreamDelay,
                List.copyOf(feeders),
                curve,
                gradingMargin,
                harmonicBlocking,
                mainProtection);
    }

    private void checkThroughFault(
            Problems problems, String field, @Nullable FaultCurrents atHv, @Nullable FaultCurrents atLv) {
        Inputs.throughFaultFits(problems, field, atHv, transformer, transformer.hvRatedCurrent());
        Inputs.throughFaultFits(problems, field + "(atLv)", atLv, transformer, transformer.lvRatedCurrent());
        boolean stepsDown =
                transformer.hvVoltage().compareTo(transformer.lvVoltage().times(1.5)) > 0;
        if (stepsDown && atHv != null && atLv != null) {
            problems.notAbove(
                    field + ".minTwoPhase",
                    atHv.minTwoPhase().orElse(null),
                    "the same current on the LV side",
                    atLv.minTwoPhase().orElse(null));
            problems.notAbove(
                    field + ".minThreePhase",
                    atHv.minThreePhase().orElse(null),
                    "the same current on the LV side",
                    atLv.minThreePhase().orElse(null));
        }
    }
}

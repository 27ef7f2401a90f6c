package io.github.relaysettings.mir.generator;

import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.NUMBER;
import static io.github.relaysettings.quantity.Unit.PERCENT;
import static io.github.relaysettings.quantity.Unit.SECOND;
import static java.util.Objects.requireNonNull;

import io.github.relaysettings.calculator.Calculator;
import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.Generator;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.mir.common.DelayedTiming;
import io.github.relaysettings.mir.common.DownstreamStages;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.stage.Downstream;
import io.github.relaysettings.mir.stage.GradingMargin;
import io.github.relaysettings.mir.stage.OvercurrentSettings;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.worksheet.Inputs;
import io.github.relaysettings.worksheet.Keys;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * 50/51 of a generator (ТО, МТЗ), by tables ЗМ.2 and ЗМ.3 and card ЗМ.23. Both stages have a definite time, unless
 * {@link #curve} says otherwise.
 *
 * <p>It needs {@link #externalFault}, {@link #downstream(OvercurrentSettings...) downstream} or {@link #downstreamDelay}
 * and, above 1 MW, {@link #vt}: the rating decides which
 * voltage elements {@linkplain Release release} the delayed stage. Currents are primary, at the generator's voltage.
 */
public final class GeneratorOvercurrent extends Calculator<GeneratorOvercurrent, GeneratorOvercurrentSettings> {
    static final Keys KEYS =
            Mru.keys("generator-overcurrent", GeneratorOvercurrent.class, Machine.TEXTS, DownstreamStages.TEXTS);

    /** The reset ratio of the current elements (Kв). */
    public static final SettingKey<Ratio> RESET_RATIO = KEYS.setting("reset-ratio", NUMBER);
    /** The reset time (tвозвр). */
    public static final SettingKey<Time> RESET_TIME = KEYS.setting("reset-time", SECOND, "PTOC.RsDlTmms");
    /** The pickup of the cut-off (IТО). */
    public static final SettingKey<Current> INSTANTANEOUS_PICKUP =
            KEYS.setting("instantaneous-pickup", AMPERE, "PIOC.StrVal");
    /** The delay of the cut-off (tТО). */
    public static final SettingKey<Time> INSTANTANEOUS_DELAY = KEYS.setting("instantaneous-delay", SECOND);
    /** The pickup of the delayed stage (IМТЗ). */
    public static final SettingKey<Current> DELAYED_PICKUP = KEYS.setting("delayed-pickup", AMPERE, "PTOC.StrVal");
    /** The delay of the delayed stage (tМТЗ). */
    public static final SettingKey<Time> DELAYED_DELAY = KEYS.setting("delayed-delay", SECOND, "PTOC.OpDlTmms");
    /** The time multiplier of an inverse-time delayed stage, in place of {@link #DELAYED_DELAY}. */
    public static final SettingKey<Time> TIME_MULTIPLIER = KEYS.setting("time-multiplier", SECOND, "PTOC.TmMult");

    /** The undervoltage element (Uс.з), as a share of the VT's rating. */
    public static final SettingKey<Ratio> UNDERVOLTAGE = KEYS.setting("undervoltage", PERCENT, "PTUV.StrVal");
    /** The U2 element (U2с.з), as a share of the VT's rating. */
    public static final SettingKey<Ratio> NEGATIVE_SEQUENCE_VOLTAGE =
            KEYS.setting("negative-sequence-voltage", PERCENT, "PTOV.StrVal");

    /** Kотс of the cut-off against an external fault: 1.3 (1.2–1.3). */
    public static final Coefficient<Ratio> INSTANTANEOUS_MARGIN =
            KEYS.coefficient("instantaneous-margin", 1.3, 1.2, 1.3);
    /** Kотс of the cut-off against a swing: 1.3. */
    public static final Coefficient<Ratio> OUT_OF_STEP_MARGIN = KEYS.coefficient("out-of-step-margin", 1.3);
    /** Kотс of the delayed stage against the rated current: 1.1. */
    public static final Coefficient<Ratio> LOAD_MARGIN = KEYS.coefficient("load-margin", 1.1);
    /** Kотс of the delayed stage against the relays on the bus: 1.1, as in table МТЗ.1. */
    public static final Coefficient<Ratio> COORDINATION_MARGIN = KEYS.coefficient("coordination-margin", 1.1);

    /** The multiple of its pickup at which the Kч of an inverse-time stage is judged: 1.1. */
    public static final Coefficient<Ratio> SURE_MULTIPLE = DelayedTiming.sureMultipleKey(KEYS);

    /** Δt; its default and band follow {@link #gradingMargin}. */
    public static final Coefficient<Time> GRADING_MARGIN = Mru.gradingMarginKey(KEYS);
    /** The undervoltage pickup that rides through out-of-step running, over the rated voltage: 0.5 (0.5–0.6). */
    public static final Coefficient<Ratio> OUT_OF_STEP_VOLTAGE_FACTOR =
            KEYS.coefficient("out-of-step-voltage-factor", 0.5, 0.5, 0.6);
    /** The undervoltage pickup that rides through a self-start, over the rated voltage: 0.6 (0.6–0.7). */
    public static final Coefficient<Ratio> SELF_START_VOLTAGE_FACTOR =
            KEYS.coefficient("self-start-voltage-factor", 0.6, 0.6, 0.7);
    /** The U2 that the element must clear under load, over the rated voltage: 0.1 (0.07–0.1). */
    public static final Coefficient<Ratio> NEGATIVE_SEQUENCE_FACTOR =
            KEYS.coefficient("negative-sequence-factor", 0.1, 0.07, 0.1);
    /** The least Kч of the cut-off: 2. */
    public static final Coefficient<Ratio> MIN_INSTANTANEOUS_SENSITIVITY =
            KEYS.threshold("min-instantaneous-sensitivity", 2);
    /** The least Kч of the delayed stage at an internal fault: 1.5. */
    public static final Coefficient<Ratio> MIN_SENSITIVITY = KEYS.threshold("min-sensitivity", 1.5);
    /** The least Kч of the delayed stage in the backup zone: 1.2. */
    public static final Coefficient<Ratio> MIN_BACKUP_SENSITIVITY = KEYS.threshold("min-backup-sensitivity", 1.2);
    /** The least Kч of the voltage elements in the backup zone: 1.2. */
    public static final Coefficient<Ratio> MIN_VOLTAGE_SENSITIVITY = KEYS.threshold("min-voltage-sensitivity", 1.2);

    /** Which voltage elements release the delayed stage (пуск по напряжению). */
    public enum Release {
        /** None: the current alone trips. The method's choice up to 1 MW. */
        NONE,
        /** Undervoltage or U2 (комбинированный пуск). The method's choice above 1 MW and up to 30 MW. */
        COMBINED,
        /** Undervoltage alone. The method's choice above 30 MW, where function 46 covers unbalanced faults. */
        UNDERVOLTAGE_ONLY
    }

    private final Generator generator;
    private final List<Downstream> feeders = new ArrayList<>();
    private @Nullable CT ct;
    private @Nullable VT vt;
    private @Nullable FaultCurrents externalFault;
    private @Nullable FaultCurrents internalFault;
    private @Nullable FaultCurrents backupFault;
    private @Nullable Voltage backupFaultVoltage;
    private @Nullable Voltage backupFaultNegativeSequenceVoltage;
    private @Nullable Time downstreamDelay;
    private OutOfStep outOfStep = OutOfStep.UNKNOWN;
    private GradingMargin gradingMargin = GradingMargin.DIGITAL_RELAYS;
    private Curve curve = Curve.DEFINITE_TIME;
    private Release release;
    private boolean mainProtection;
    private boolean negativeSequenceProtection;

    /** The same as {@code Mir.generatorOvercurrent(generator)}. */
    public GeneratorOvercurrent(Generator generator) {
        this.generator = Problems.given("Generator overcurrent", "generator", generator);
        release = VoltageTable.releaseFor(generator);
        mainProtection = Machine.isSmall(generator);
    }

    /** The CT. Without it the range of the pickups is not evaluated. */
    public GeneratorOvercurrent ct(CT ct) {
        this.ct = ct;
        return this;
    }

    /** The VT on the generator's bus. Required for voltage control. */
    public GeneratorOvercurrent vt(VT vt) {
        this.vt = vt;
        return this;
    }

    /** A fault at the end of the protected section: <b>the generator's own share</b>. Its maximum is required. */
    public GeneratorOvercurrent externalFault(FaultCurrents fromGenerator) {
        externalFault = fromGenerator;
        return this;
    }

    /** A fault in the generator, as this relay sees it. Its minimum proves the sensitivity of both stages. */
    public GeneratorOvercurrent internalFault(FaultCurrents throughRelay) {
        internalFault = throughRelay;
        return this;
    }

    /** The least fault in the backup zone (зона дальнего резервирования): <b>the generator's own share</b>. */
    public GeneratorOvercurrent backupFault(FaultCurrents fromGenerator) {
        backupFault = fromGenerator;
        return this;
    }

    /** The highest primary line-to-line voltage that a fault in the backup zone leaves on the bus (Uл). */
    public GeneratorOvercurrent backupFaultVoltage(Voltage lineToLine) {
        backupFaultVoltage = lineToLine;
        return this;
    }

    /** The least primary U2 on the bus at a two-phase fault in the backup zone, on the same line-to-line scale as the VT's rating. */
    public GeneratorOvercurrent backupFaultNegativeSequenceVoltage(Voltage least) {
        backupFaultNegativeSequenceVoltage = least;
        return this;
    }

    /** The largest stator current in a swing or out-of-step running (IАР). Without it that row is not evaluated. */
    public GeneratorOvercurrent outOfStepCurrent(Current largest) {
        outOfStep = new OutOfStep(largest, true);
        return this;
    }

    /** The generator cannot swing or fall out of step, so that row of the cut-off does not apply. */
    public GeneratorOvercurrent withoutOutOfStep() {
        outOfStep = OutOfStep.IMPOSSIBLE;
        return this;
    }

    /** The longest delay of the overcurrent relays that the generator feeds, to grade by time alone. Required without {@code downstream}. */
    public GeneratorOvercurrent downstreamDelay(Time delay) {
        downstreamDelay = delay;
        return this;
    }

    /** Adds relays on the generator's bus, with the load behind them. The delayed stage is graded against them by time and by current. */
    public GeneratorOvercurrent downstream(OvercurrentSettings... relays) {
        feeders.addAll(DownstreamStages.of("Generator " + generator.name(), relays));
        return this;
    }

    /** Adds feeders of the generator's bus given by their figures, in amperes on that bus. */
    public GeneratorOvercurrent downstream(Downstream... given) {
        feeders.addAll(DownstreamStages.of("Generator " + generator.name(), given));
        return this;
    }

    /** Adds fuses or breakers given by their curves, in amperes on the bus that they are on. */
    public GeneratorOvercurrent downstream(Characteristic... devices) {
        feeders.addAll(DownstreamStages.of("Generator " + generator.name(), devices));
        return this;
    }

    /**
     * The curve of the delayed stage (тип ХВВ); definite time by default, as table ЗМ.2 prescribes. An inverse-time stage gets
     * the least multiplier that keeps the grading margin at every current up to the maximum of {@link #externalFault}.
     */
    public GeneratorOvercurrent curve(Curve curve) {
        this.curve = Problems.given("Generator " + generator.name(), "curve", curve);
        return this;
    }

    /** What the delay is graded against; digital relays by default. */
    public GeneratorOvercurrent gradingMargin(GradingMargin kind) {
        gradingMargin = Problems.given("Generator " + generator.name(), "gradingMargin", kind);
        return this;
    }

    /** Chooses the voltage elements. Any but those that the rating calls for is a warning. */
    public GeneratorOvercurrent voltageControl(Release release) {
        this.release = Problems.given("Generator " + generator.name(), "voltageControl", release);
        return this;
    }

    /** The generator has 87M, as is assumed above 1 MW, so an insensitive cut-off is only a warning. */
    public GeneratorOvercurrent withDifferential() {
        mainProtection = false;
        return this;
    }

    /** The generator has no 87M, as is assumed up to 1 MW, so the cut-off is its main protection and fails when insensitive. */
    public GeneratorOvercurrent withoutDifferential() {
        mainProtection = true;
        return this;
    }

    /** The generator has negative-sequence overcurrent protection (46). Above 30 MW its absence is a warning. */
    public GeneratorOvercurrent withNegativeSequenceProtection() {
        negativeSequenceProtection = true;
        return this;
    }

    @Override
    public GeneratorOvercurrentSettings calculate() {
        var problems = Inputs.problems("Generator", generator.name(), overrides());
        Inputs.ctFits(problems, "ct", ct, generator.ratedCurrent());
        if (release != Release.NONE) {
            problems.required("vt", vt, "voltage control is set in per cent of the VT's rating");
        }
        Inputs.vtFits(problems, "vt", vt, generator.ratedVoltage());
        Machine.checkFaults(problems, generator, externalFault, internalFault);
        checkBackupZone(problems);
        outOfStep.check(problems, generator);
        feeders.forEach(
                feeder -> DownstreamStages.checkLevel(problems, "downstream", feeder, generator.ratedVoltage()));
        if (feeders.stream().noneMatch(DownstreamStages::hasStage)) {
            problems.required(
                    "downstreamDelay",
                    downstreamDelay,
                    "the longest delay of the relays that the generator feeds; or give them as downstream");
        }
        Inputs.delay(problems, "downstreamDelay", downstreamDelay);
        problems.throwIfAny();
        var voltages = new VoltageTable.Given(
                generator,
                release,
                vt,
                backupFaultVoltage,
                backupFaultNegativeSequenceVoltage,
                negativeSequenceProtection);
        var given = new OvercurrentTable.Given(
                generator,
                ct,
                requireNonNull(externalFault),
                internalFault,
                backupFault,
                outOfStep,
                downstreamDelay,
                List.copyOf(feeders),
                curve,
                gradingMargin,
                mainProtection,
                voltages);
        return new OvercurrentTable(given, overrides()).calculate();
    }

    private void checkBackupZone(Problems problems) {
        Inputs.faultFits(problems, "backupFault", backupFault, generator.ratedCurrent());
        Inputs.backupBeyond(problems, backupFault, "externalFault.maxThreePhase", externalFault);
        Voltage rated = generator.ratedVoltage();
        problems.between("backupFaultVoltage", backupFaultVoltage, rated.times(0.002), rated.times(1.1));
        problems.between(
                "backupFaultNegativeSequenceVoltage", backupFaultNegativeSequenceVoltage, rated.times(0.002), rated);
    }
}

package io.github.relaysettings.mir.generator;

import static io.github.relaysettings.quantity.Unit.DEGREE;
import static io.github.relaysettings.quantity.Unit.PER_UNIT;
import static io.github.relaysettings.quantity.Unit.SECOND;
import static java.util.Objects.requireNonNull;

import io.github.relaysettings.calculator.Calculator;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.Generator;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.quantity.Angle;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.worksheet.Inputs;
import io.github.relaysettings.worksheet.Keys;
import org.jspecify.annotations.Nullable;

/**
 * 87M, the differential protection of a generator (ДЗМ), by table ЗМ.1 and card ЗМ.22.
 *
 * <p>It needs {@link #terminalCT}, {@link #neutralCT} and {@link #externalFault}. Currents are primary, at the generator's
 * voltage. Settings in per unit stand on its rated current.
 */
public final class GeneratorDifferential extends Calculator<GeneratorDifferential, GeneratorDifferentialSettings> {
    static final Keys KEYS = Mru.keys("generator-differential", GeneratorDifferential.class, Machine.TEXTS);

    /** The pickup of the unrestrained stage (дифференциальная отсечка, Iотс). */
    public static final SettingKey<Ratio> HIGH_SET = KEYS.setting("high-set", PER_UNIT, "PDIF.HiSet");
    /** The delay of the unrestrained stage (tотс). */
    public static final SettingKey<Time> HIGH_SET_DELAY = KEYS.setting("high-set-delay", SECOND);
    /** The restraint current at which the first slope starts (IТ1). */
    public static final SettingKey<Ratio> FIRST_KNEE = KEYS.setting("first-knee", PER_UNIT);
    /** The pickup of the restrained stage below the first knee (Iд1). */
    public static final SettingKey<Ratio> START_PICKUP = KEYS.setting("start-pickup", PER_UNIT, "PDIF.LoSet");
    /** The angle of the first slope (α1). */
    public static final SettingKey<Angle> ALPHA1 = KEYS.setting("alpha1", DEGREE);
    /** The restraint current at which the second slope starts (IТ2). */
    public static final SettingKey<Ratio> SECOND_KNEE = KEYS.setting("second-knee", PER_UNIT);
    /** The angle of the second slope (α2). */
    public static final SettingKey<Angle> ALPHA2 = KEYS.setting("alpha2", DEGREE);
    /** The delay of the restrained stage (tДЗМ). */
    public static final SettingKey<Time> RESTRAINED_DELAY = KEYS.setting("restrained-delay", SECOND, "PDIF.MinOpTmms");
    /** The reset time (tвозвр). */
    public static final SettingKey<Time> RESET_TIME = KEYS.setting("reset-time", SECOND, "PDIF.RsDlTmms");

    /** Kотс of the high set: 1.5. */
    public static final Coefficient<Ratio> HIGH_SET_MARGIN = KEYS.coefficient("high-set-margin", 1.5);
    /** Kпер of the high set at an external fault: 3. */
    public static final Coefficient<Ratio> HIGH_SET_TRANSIENT_FACTOR = KEYS.coefficient("high-set-transient-factor", 3);
    /** Kпер of the high set in out-of-step running: 2. */
    public static final Coefficient<Ratio> OUT_OF_STEP_TRANSIENT_FACTOR =
            KEYS.coefficient("out-of-step-transient-factor", 2);
    /** Kотс of the start pickup: 1.5 (1.2–1.5). */
    public static final Coefficient<Ratio> START_PICKUP_MARGIN = KEYS.coefficient("start-pickup-margin", 1.5, 1.2, 1.5);
    /** Kпер of the start pickup: 1. */
    public static final Coefficient<Ratio> START_PICKUP_TRANSIENT_FACTOR =
            KEYS.coefficient("start-pickup-transient-factor", 1);
    /** Kпер of α1: 2–2.5 for like CTs and 2.5–3 for unlike ones; the lower end, or the upper with {@link #mixedConnections()}. */
    public static final Coefficient<Ratio> TRANSIENT_FACTOR = KEYS.coefficient("transient-factor", 2, 2, 2.5);
    /** Kодн: 0.5 for like CTs with equal burdens, otherwise 1. */
    public static final Coefficient<Ratio> CT_LIKENESS_FACTOR = KEYS.coefficient("ct-likeness-factor", 0.5);
    /** The error of the relay's digital matching (Δfвыр): 0.02. */
    public static final Coefficient<Ratio> MATCHING_ERROR = KEYS.coefficient("matching-error", 0.02);
    /** Kотс of α1: 1.1. */
    public static final Coefficient<Ratio> ALPHA1_MARGIN = KEYS.coefficient("alpha1-margin", 1.1);
    /** The least Kч of the restrained stage: 2. */
    public static final Coefficient<Ratio> MIN_SENSITIVITY = KEYS.threshold("min-sensitivity", 2);
    /** The least Kч of the high set: 2. */
    public static final Coefficient<Ratio> MIN_HIGH_SET_SENSITIVITY = KEYS.threshold("min-high-set-sensitivity", 2);

    private final Generator generator;
    private @Nullable CT terminalCT;
    private @Nullable CT neutralCT;
    private @Nullable FaultCurrents externalFault;
    private @Nullable FaultCurrents internalFault;
    private OutOfStep outOfStep = OutOfStep.UNKNOWN;
    private boolean unlikeCTs;
    private boolean unequalBurdens;
    private boolean mixedConnections;

    /** The same as {@code Mir.generatorDifferential(generator)}. */
    public GeneratorDifferential(Generator generator) {
        this.generator = Problems.given("Generator differential", "generator", generator);
    }

    /** The CT at the terminals (со стороны выводов). Required. */
    public GeneratorDifferential terminalCT(CT ct) {
        terminalCT = ct;
        return this;
    }

    /** The CT at the neutral point (со стороны нулевой точки). Required. */
    public GeneratorDifferential neutralCT(CT ct) {
        neutralCT = ct;
        return this;
    }

    /** A fault outside the zone: <b>the generator's own share</b>, which flows through both CTs. Its maximum is required. */
    public GeneratorDifferential externalFault(FaultCurrents fromGenerator) {
        externalFault = fromGenerator;
        return this;
    }

    /** A fault inside the zone. Its minimum proves the sensitivity of both stages. */
    public GeneratorDifferential internalFault(FaultCurrents fault) {
        internalFault = fault;
        return this;
    }

    /** The largest stator current in out-of-step running (IАР). Without it those rows are not evaluated. */
    public GeneratorDifferential outOfStepCurrent(Current largest) {
        outOfStep = new OutOfStep(largest, true);
        return this;
    }

    /** The generator cannot fall out of step, as when it never runs in parallel, so those rows do not apply. */
    public GeneratorDifferential withoutOutOfStep() {
        outOfStep = OutOfStep.IMPOSSIBLE;
        return this;
    }

    /** The CTs differ in kind (разнотипные ТТ). CTs of different ratio or class count as unlike without this. */
    public GeneratorDifferential unlikeCTs() {
        unlikeCTs = true;
        return this;
    }

    /** The CTs carry unequal burdens, so their errors do not cancel even if they are alike. */
    public GeneratorDifferential unequalBurdens() {
        unequalBurdens = true;
        return this;
    }

    /** One set of CTs is in star and the other in delta. Their burdens then count as unequal too. */
    public GeneratorDifferential mixedConnections() {
        mixedConnections = true;
        return this;
    }

    @Override
    public GeneratorDifferentialSettings calculate() {
        var problems = Inputs.problems("Generator", generator.name(), overrides());
        problems.required("terminalCT", terminalCT);
        problems.required("neutralCT", neutralCT);
        Inputs.ctFits(problems, "terminalCT", terminalCT, generator.ratedCurrent());
        Inputs.ctFits(problems, "neutralCT", neutralCT, generator.ratedCurrent());
        Machine.checkFaults(problems, generator, externalFault, internalFault);
        outOfStep.check(problems, generator);
        problems.throwIfAny();
        var cts = new CTPair(
                requireNonNull(terminalCT), requireNonNull(neutralCT), unlikeCTs, unequalBurdens, mixedConnections);
        var given =
                new DifferentialTable.Given(generator, cts, requireNonNull(externalFault), internalFault, outOfStep);
        return new DifferentialTable(given, overrides()).calculate();
    }
}

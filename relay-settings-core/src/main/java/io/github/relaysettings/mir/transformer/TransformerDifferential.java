package io.github.relaysettings.mir.transformer;

import static io.github.relaysettings.quantity.Unit.DEGREE;
import static io.github.relaysettings.quantity.Unit.PERCENT;
import static io.github.relaysettings.quantity.Unit.PER_UNIT;
import static io.github.relaysettings.quantity.Unit.SECOND;
import static java.util.Objects.requireNonNull;

import io.github.relaysettings.calculator.Calculator;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.Transformer;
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
 * 87T, the differential protection of a transformer (ДЗТ), by table ЗТ.1 and card ЗТ.10.
 *
 * <p>It needs {@link #hvCT}, {@link #lvCT} and {@link #lvBusFault}. Settings in per unit stand on the rated current of
 * the high-voltage winding.
 */
public final class TransformerDifferential
        extends Calculator<TransformerDifferential, TransformerDifferentialSettings> {
    static final Keys KEYS = Mru.keys("transformer-differential", TransformerDifferential.class, Nameplate.TEXTS);

    /** The share of second harmonic that blocks the protection during inrush (IH2). */
    public static final SettingKey<Ratio> SECOND_HARMONIC = KEYS.setting("second-harmonic", PERCENT, "PHAR.PhStr");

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

    /** The delay of the restrained stage (tДЗТ). */
    public static final SettingKey<Time> RESTRAINED_DELAY = KEYS.setting("restrained-delay", SECOND, "PDIF.MinOpTmms");

    /** The reset time (tвозвр). */
    public static final SettingKey<Time> RESET_TIME = KEYS.setting("reset-time", SECOND, "PDIF.RsDlTmms");

    /** Kотс of the high set: 1.5. */
    public static final Coefficient<Ratio> HIGH_SET_MARGIN = KEYS.coefficient("high-set-margin", 1.5);

    /** Kпер of the high set: 3. */
    public static final Coefficient<Ratio> HIGH_SET_TRANSIENT_FACTOR = KEYS.coefficient("high-set-transient-factor", 3);

    /** Kотс of the start pickup: 1.1, up to 1.3 for a standby transformer or one with unsynchronised transfer. */
    public static final Coefficient<Ratio> START_PICKUP_MARGIN = KEYS.coefficient("start-pickup-margin", 1.1, 1.1, 1.3);

    /** Kпер of the start pickup and α1: 2 (1.5–2.5), or 2.5 (2–3) with {@link #unlikeCTs()}; the upper end with {@link #mixedConnections()}. */
    public static final Coefficient<Ratio> TRANSIENT_FACTOR = KEYS.coefficient("transient-factor", 2, 1.5, 2.5);

    /** Kодн: 1 for a transformer. */
    public static final Coefficient<Ratio> CT_LIKENESS_FACTOR = KEYS.coefficient("ct-likeness-factor", 1);

    /** The error of the relay's digital matching (Δfвыр): 0.02. */
    public static final Coefficient<Ratio> MATCHING_ERROR = KEYS.coefficient("matching-error", 0.02);

    /** Kотс of α1: 1.1. */
    public static final Coefficient<Ratio> ALPHA1_MARGIN = KEYS.coefficient("alpha1-margin", 1.1);

    /** Kотс of the second knee: 1.1. */
    public static final Coefficient<Ratio> SECOND_KNEE_MARGIN = KEYS.coefficient("second-knee-margin", 1.1);

    /** Kпред.нагр: 2 for a distribution transformer; 1.8 suits a medium one and 1.5 a large one. */
    public static final Coefficient<Ratio> OVERLOAD_FACTOR = KEYS.coefficient("overload-factor", 2, 1.5, 2);

    /** The least Kч of the restrained stage: 2. */
    public static final Coefficient<Ratio> MIN_SENSITIVITY = KEYS.threshold("min-sensitivity", 2);

    private final Transformer transformer;
    private @Nullable CT hvCT;
    private @Nullable CT lvCT;
    private @Nullable FaultCurrents lvBusFault;
    private @Nullable Current maxLoad;
    private boolean unlikeCTs;
    private boolean mixedConnections;

    /** The same as {@code Mir.transformerDifferential(transformer)}. */
    public TransformerDifferential(Transformer transformer) {
        this.transformer = Problems.given("Transformer differential", "transformer", transformer);
    }

    /** The CT on the high-voltage side. Required. */
    public TransformerDifferential hvCT(CT ct) {
        hvCT = ct;
        return this;
    }

    /** The CT on the low-voltage side. Required. */
    public TransformerDifferential lvCT(CT ct) {
        lvCT = ct;
        return this;
    }

    /**
     * A fault on the low-voltage bus, <b>referred to the high-voltage side</b>. Its maximum is required: it is the largest
     * through-fault. Its minimum proves sensitivity.
     */
    public TransformerDifferential lvBusFault(FaultCurrents atHv) {
        lvBusFault = atHv;
        return this;
    }

    /** The largest load current <b>on the high-voltage side</b>. Without it the second knee is the recommended 2 p.u. */
    public TransformerDifferential maxLoad(Current atHv) {
        maxLoad = atHv;
        return this;
    }

    /** The two CTs differ in kind (разнотипные ТТ): one is in a bushing and the other stands apart. */
    public TransformerDifferential unlikeCTs() {
        unlikeCTs = true;
        return this;
    }

    /** One set of CTs is in star and the other in delta, so Kпер is at the upper end of its band. */
    public TransformerDifferential mixedConnections() {
        mixedConnections = true;
        return this;
    }

    @Override
    public TransformerDifferentialSettings calculate() {
        var problems = Inputs.problems("Transformer", transformer.name(), overrides());
        Inputs.differentialCTs(problems, transformer, hvCT, lvCT);
        Inputs.requiredMaximum(problems, "lvBusFault", lvBusFault, "a fault on the LV bus, referred to the HV side");
        Inputs.throughFaultFits(problems, "lvBusFault", lvBusFault, transformer, transformer.hvRatedCurrent());
        Inputs.loadFits(problems, "maxLoad", maxLoad, transformer.hvRatedCurrent());
        problems.throwIfAny();
        var given = new DifferentialTable.Given(
                transformer,
                requireNonNull(hvCT),
                requireNonNull(lvCT),
                requireNonNull(lvBusFault),
                maxLoad,
                unlikeCTs,
                mixedConnections);
        return new DifferentialTable(given, overrides()).calculate();
    }
}

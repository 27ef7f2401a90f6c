package io.github.relaysettings.mir.feeder;

import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.DEGREE;
import static io.github.relaysettings.quantity.Unit.NUMBER;
import static io.github.relaysettings.quantity.Unit.PERCENT;
import static io.github.relaysettings.quantity.Unit.SECOND;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.volts;

import io.github.relaysettings.calculator.Calculator;
import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.mir.common.DelayedTiming;
import io.github.relaysettings.mir.common.DownstreamStages;
import io.github.relaysettings.mir.common.Mru;
import io.github.relaysettings.mir.common.OvercurrentInputs;
import io.github.relaysettings.mir.stage.Downstream;
import io.github.relaysettings.mir.stage.OvercurrentSettings;
import io.github.relaysettings.quantity.Angle;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.worksheet.Inputs;
import io.github.relaysettings.worksheet.Keys;
import io.github.relaysettings.worksheet.Worksheet;
import org.jspecify.annotations.Nullable;

/**
 * What all feeder overcurrent calculators share, their keys included: one set of overrides suits any of them. A key that a
 * calculator has no use for gives a warning. Currents are primary amperes at the relay unless a method says otherwise.
 *
 * @param <C> the calculator itself
 * @param <S> its result
 */
public abstract class FeederOvercurrent<C extends FeederOvercurrent<C, S>, S extends OvercurrentSettings>
        extends Calculator<C, S> {
    static final Keys KEYS = Mru.keys("feeder-overcurrent", FeederOvercurrent.class, DownstreamStages.TEXTS);

    /** The reset ratio of the current elements (Kв). */
    public static final SettingKey<Ratio> RESET_RATIO = KEYS.setting("reset-ratio", NUMBER);

    /** The reset time (tвозвр). */
    public static final SettingKey<Time> RESET_TIME = KEYS.setting("reset-time", SECOND, "PTOC.RsDlTmms");

    /** The share of second harmonic that blocks the fast stages during inrush (IH2). */
    public static final SettingKey<Ratio> SECOND_HARMONIC = KEYS.setting("second-harmonic", PERCENT, "PHAR.PhStr");

    /** The pickup of the cut-off (IТО). */
    public static final SettingKey<Current> INSTANTANEOUS_PICKUP =
            KEYS.setting("instantaneous-pickup", AMPERE, "PIOC.StrVal");

    /** The delay of the cut-off (tТО). */
    public static final SettingKey<Time> INSTANTANEOUS_DELAY = KEYS.setting("instantaneous-delay", SECOND);

    /** The pickup of the delayed cut-off (IТОВ). */
    public static final SettingKey<Current> DELAYED_INSTANTANEOUS_PICKUP =
            KEYS.setting("delayed-instantaneous-pickup", AMPERE, "PTOC.StrVal");

    /** The delay of the delayed cut-off (tТОВ). */
    public static final SettingKey<Time> DELAYED_INSTANTANEOUS_DELAY =
            KEYS.setting("delayed-instantaneous-delay", SECOND, "PTOC.OpDlTmms");

    /** The pickup of the delayed stage (IМТЗ). */
    public static final SettingKey<Current> DELAYED_PICKUP = KEYS.setting("delayed-pickup", AMPERE, "PTOC.StrVal");

    /** The delay of a definite-time delayed stage (tМТЗ). */
    public static final SettingKey<Time> DELAYED_DELAY = KEYS.setting("delayed-delay", SECOND, "PTOC.OpDlTmms");

    /** The time multiplier of an inverse-time delayed stage (T). */
    public static final SettingKey<Time> TIME_MULTIPLIER = KEYS.setting("time-multiplier", SECOND, "PTOC.TmMult");

    /** The pickup of the overload stage (IЗП). */
    public static final SettingKey<Current> OVERLOAD_PICKUP = KEYS.setting("overload-pickup", AMPERE, "PTOC.StrVal");

    /** The delay of the overload stage (tЗП). */
    public static final SettingKey<Time> OVERLOAD_DELAY = KEYS.setting("overload-delay", SECOND, "PTOC.OpDlTmms");

    /** The undervoltage element (Uс.з), as a share of the VT's rating. */
    public static final SettingKey<Ratio> UNDERVOLTAGE = KEYS.setting("undervoltage", PERCENT, "PTUV.StrVal");

    /** The U2 element (U2с.з), as a share of the VT's rating. */
    public static final SettingKey<Ratio> NEGATIVE_SEQUENCE_VOLTAGE =
            KEYS.setting("negative-sequence-voltage", PERCENT, "PTOV.StrVal");

    /** The angle of greatest sensitivity of a directional relay (φмч). */
    public static final SettingKey<Angle> ANGLE = KEYS.setting("angle", DEGREE, "RDIR.ChrAng");

    /** Kотс of the cut-off against a fault at the end of its zone: 1.3 (1.2–1.3). */
    public static final Coefficient<Ratio> INSTANTANEOUS_MARGIN =
            KEYS.coefficient("instantaneous-margin", 1.3, 1.2, 1.3);

    /** Kотс of the cut-off against a motor's start: 1.5 (1.5–2). */
    public static final Coefficient<Ratio> START_MARGIN = KEYS.coefficient("start-margin", 1.5, 1.5, 2);

    /** Kотс of the delayed cut-off against the cut-offs below: 1.1. */
    public static final Coefficient<Ratio> DELAYED_INSTANTANEOUS_MARGIN =
            KEYS.coefficient("delayed-instantaneous-margin", 1.1);

    /** Kотс of the delayed cut-off against a motor's start: 1.5. */
    public static final Coefficient<Ratio> DELAYED_INSTANTANEOUS_START_MARGIN =
            KEYS.coefficient("delayed-instantaneous-start-margin", 1.5);

    /** Kотс of the delayed stage against the load: 1.1. */
    public static final Coefficient<Ratio> LOAD_MARGIN = KEYS.coefficient("load-margin", 1.1);

    /**
     * The self-starting current over the running one (Kзап). For a line or a bus it is 1.5; the table gives 1.1–1.5 without
     * high-voltage motors and leaves a higher one to calculation. For a transformer it is 2.9, that of an unknown load
     * (1.5–2.9). For a motor it is the starting ratio.
     */
    public static final Coefficient<Ratio> SELF_START_FACTOR =
            KEYS.coefficient("self-start-factor", NUMBER, 1.5, Range.from(1.1, NUMBER));

    /** Kотс of the delayed stage against those below: 1.1. */
    public static final Coefficient<Ratio> COORDINATION_MARGIN = KEYS.coefficient("coordination-margin", 1.1);

    /** Δt; its default and band follow {@code gradingMargin}. */
    public static final Coefficient<Time> GRADING_MARGIN = Mru.gradingMarginKey(KEYS);

    /** The least delay of a delayed stage with nothing to wait for: 0.1 s. */
    public static final Coefficient<Time> TRANSIENT_TIME =
            KEYS.coefficient("transient-time", SECOND, 0.1, Range.from(0.1, SECOND));

    /** The multiple of its pickup at which the Kч of an inverse-time stage is judged: 1.1. */
    public static final Coefficient<Ratio> SURE_MULTIPLE = DelayedTiming.sureMultipleKey(KEYS);

    /** A transformer's inrush current over the rated one (Kбр): 5, as in table ЗТ.2. */
    public static final Coefficient<Ratio> INRUSH_FACTOR = KEYS.coefficient("inrush-factor", 5);

    /** Kотс of the overload stage: 1.1. */
    public static final Coefficient<Ratio> OVERLOAD_MARGIN = KEYS.coefficient("overload-margin", 1.1);

    /** The current that a motor may carry for ever, over the rated one: 1.1. */
    public static final Coefficient<Ratio> CONTINUOUS_CURRENT_FACTOR =
            KEYS.coefficient("continuous-current-factor", 1.1);

    /** A motor's overload delay over its start time: 1.5. */
    public static final Coefficient<Ratio> START_TIME_MARGIN = KEYS.coefficient("start-time-margin", 1.5);

    /** The voltage while stalled motors start, over the rated one: 0.6 (0.6–0.7). */
    public static final Coefficient<Ratio> SELF_START_VOLTAGE_FACTOR =
            KEYS.coefficient("self-start-voltage-factor", 0.6, 0.6, 0.7);

    /** The U2 that the element must clear under load, over the rated voltage: 0.06 (0.06–0.07). */
    public static final Coefficient<Ratio> NEGATIVE_SEQUENCE_FACTOR =
            KEYS.coefficient("negative-sequence-factor", 0.06, 0.06, 0.07);

    /** The margin over a fault behind the relay that lets a cut-off do without direction: 1.3. */
    public static final Coefficient<Ratio> REVERSE_FAULT_MARGIN = KEYS.threshold("reverse-fault-margin", 1.3);

    /** The margin over a self-start towards the bus that lets a delayed stage do without direction: 1.2. */
    public static final Coefficient<Ratio> REVERSE_LOAD_MARGIN = KEYS.threshold("reverse-load-margin", 1.2);

    /** The least Kч of the cut-off: 1.2 for a line, 1.5 for a transformer, 2 for a motor. */
    public static final Coefficient<Ratio> MIN_INSTANTANEOUS_SENSITIVITY =
            KEYS.threshold("min-instantaneous-sensitivity", 1.2);

    /** The least Kч of the delayed cut-off: 1.5. */
    public static final Coefficient<Ratio> MIN_DELAYED_INSTANTANEOUS_SENSITIVITY =
            KEYS.threshold("min-delayed-instantaneous-sensitivity", 1.5);

    /** The least Kч of the delayed stage in the main zone: 1.5. */
    public static final Coefficient<Ratio> MIN_SENSITIVITY = KEYS.threshold("min-sensitivity", 1.5);

    /** The least Kч of the delayed stage in the backup zone: 1.2. */
    public static final Coefficient<Ratio> MIN_BACKUP_SENSITIVITY = KEYS.threshold("min-backup-sensitivity", 1.2);

    /** The least Kч of the voltage elements: 1.2. */
    public static final Coefficient<Ratio> MIN_VOLTAGE_SENSITIVITY = KEYS.threshold("min-voltage-sensitivity", 1.2);

    final String kind;
    final String name;
    final Voltage voltage;

    @Nullable
    CT ct;

    Curve curve = Curve.DEFINITE_TIME;

    FeederOvercurrent(String kind, String name, Voltage voltage) {
        var problems = new Problems(kind, name);
        problems.requiredName();
        problems.required("ratedVoltage", voltage);
        problems.between("ratedVoltage", voltage, volts(100), kilovolts(1200));
        problems.throwIfAny();
        this.kind = kind;
        this.name = name;
        this.voltage = voltage;
    }

    /** The CT. Without it the range of the pickups is not evaluated. */
    public final C ct(CT ct) {
        this.ct = ct;
        return me();
    }

    /**
     * The self-starting current over the running one (Kзап): short for overriding {@link #SELF_START_FACTOR}. It applies to
     * the load given to this calculator; what comes from {@code downstream} brings its own.
     */
    public final C selfStartFactor(double factor) {
        return coefficient(SELF_START_FACTOR, factor);
    }

    /**
     * The curve of the delayed stage (тип ХВВ); definite time by default. An inverse-time stage gets the least {@link
     * #TIME_MULTIPLIER} that keeps the grading margin at every current up to the largest fault at the end of its zone.
     */
    public final C curve(Curve curve) {
        this.curve = Problems.given(owner(), "curve", curve);
        return me();
    }

    @SuppressWarnings("unchecked") // C is the subclass itself.
    final C me() {
        return (C) this;
    }

    final String owner() {
        return kind + " " + name;
    }

    final Problems problems() {
        var problems = Inputs.problems(kind, name, overrides());
        OvercurrentInputs.selfStartFactor(problems, overrides(), SELF_START_FACTOR);
        return problems;
    }

    final boolean overrides(Coefficient<?> key) {
        return overrides().coefficients().containsKey(key.id());
    }

    /** Opens the sheet; the title is a key of the bundles. */
    final FeederSheet open(String title, String tables, String table, String card) {
        var sheet = new Worksheet(KEYS, name, Mru.method(tables), overrides());
        sheet.title(sheet.text(title));
        return new FeederSheet(sheet, Downstream.named(name).at(voltage), ct, curve, Mru.table(table), Mru.table(card));
    }
}

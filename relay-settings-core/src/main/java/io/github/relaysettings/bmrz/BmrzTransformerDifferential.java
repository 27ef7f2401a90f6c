package io.github.relaysettings.bmrz;

import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.NUMBER;
import static io.github.relaysettings.quantity.Unit.PER_UNIT;
import static io.github.relaysettings.quantity.Unit.SECOND;
import static java.util.Objects.requireNonNull;

import io.github.relaysettings.calculator.Calculator;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Source;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.fault.common.FedTransformer;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.SettingKey;
import io.github.relaysettings.worksheet.Inputs;
import io.github.relaysettings.worksheet.Keys;
import org.jspecify.annotations.Nullable;

/**
 * 87T in a БМРЗ-ТД relay (ДТО, ДЗТ), by section 5 of a thesis that applies the vendor's method. That is a secondary
 * source with many slips; the result notes how each one is read.
 *
 * <p>It needs {@link #source}, {@link #hvCT} and {@link #lvCT}, and works out the fault currents itself. So the
 * transformer needs its uk, and a tap changer needs its step and the uk of both extreme taps. Settings in per unit stand
 * on the rated current of the high-voltage winding.
 */
public final class BmrzTransformerDifferential
        extends Calculator<BmrzTransformerDifferential, BmrzTransformerDifferentialSettings> {
    static final Keys KEYS =
            new Keys("bmrz.transformer-differential", BmrzTransformerDifferential.class, FedTransformer.TEXTS);

    /** The rating of the input converter (ПТН) on the high-voltage side, in secondary amperes: 0.5, 1, 2.5 or 5. */
    public static final SettingKey<Current> HV_CONVERTER = KEYS.setting("hv-converter", AMPERE);

    /** The rating of the input converter (ПТН) on the low-voltage side, in secondary amperes: 0.5, 1, 2.5 or 5. */
    public static final SettingKey<Current> LV_CONVERTER = KEYS.setting("lv-converter", AMPERE);

    /** The pickup of the unrestrained stage (IДТО). */
    public static final SettingKey<Ratio> HIGH_SET = KEYS.setting("high-set", PER_UNIT, "PDIF.HiSet");

    /** The start pickup of the coarse group (IДЗТ нач). */
    public static final SettingKey<Ratio> START_PICKUP = KEYS.setting("start-pickup", PER_UNIT, "PDIF.LoSet");

    /** The slope of the coarse group from 0.5 to 1.5 p.u. of restraint (KТОРМ2). */
    public static final SettingKey<Ratio> SLOPE2 = KEYS.setting("slope2", NUMBER);

    /** The slope of the coarse group above 1.5 p.u. of restraint (KТОРМ3). */
    public static final SettingKey<Ratio> SLOPE3 = KEYS.setting("slope3", NUMBER);

    /** The start pickup of the sensitive group (IДЗТ нач ч). */
    public static final SettingKey<Ratio> SENSITIVE_START_PICKUP = KEYS.setting("sensitive-start-pickup", PER_UNIT);

    /** The slope of the sensitive group from 0.5 to 1.5 p.u. of restraint (KТОРМ2ч). */
    public static final SettingKey<Ratio> SENSITIVE_SLOPE2 = KEYS.setting("sensitive-slope2", NUMBER);

    /** The slope of the sensitive group above 1.5 p.u. of restraint (KТОРМ3ч). */
    public static final SettingKey<Ratio> SENSITIVE_SLOPE3 = KEYS.setting("sensitive-slope3", NUMBER);

    /** The level of the unbalance alarm, as a multiple of the coarse start pickup (KНБ). */
    public static final SettingKey<Ratio> UNBALANCE_ALARM = KEYS.setting("unbalance-alarm", NUMBER);

    /** The level that blocks the restrained stage during inrush (KИПБ). */
    public static final SettingKey<Ratio> INRUSH_BLOCKING = KEYS.setting("inrush-blocking", PER_UNIT);

    /** How long one phase's inrush may block the others (TПБ). */
    public static final SettingKey<Time> CROSS_BLOCKING_TIME = KEYS.setting("cross-blocking-time", SECOND);

    /** kпер in the choice of a converter: 2. */
    public static final Coefficient<Ratio> CONVERTER_TRANSIENT_FACTOR =
            KEYS.coefficient("converter-transient-factor", 2);

    /** How many times a 0.5 or 1 A converter's rating may exceed the secondary current at rated load: 3. */
    public static final Coefficient<Ratio> SMALL_CONVERTER_FACTOR = KEYS.coefficient("small-converter-factor", 3);

    /** How many times a 2.5 or 5 A converter's rating may exceed the secondary current at rated load: 6. */
    public static final Coefficient<Ratio> LARGE_CONVERTER_FACTOR = KEYS.coefficient("large-converter-factor", 6);

    /** The high set that clears the magnetising inrush, in per unit: 4. */
    public static final Coefficient<Ratio> INRUSH_FACTOR = KEYS.coefficient("inrush-factor", 4);

    /** kпер of the unbalance: 2.5. */
    public static final Coefficient<Ratio> TRANSIENT_FACTOR = KEYS.coefficient("transient-factor", 2.5);

    /** kодн: 1. */
    public static final Coefficient<Ratio> CT_LIKENESS_FACTOR = KEYS.coefficient("ct-likeness-factor", 1);

    /** The composite error of the CTs (ε): 0.1, whatever their class. */
    public static final Coefficient<Ratio> CT_ERROR = KEYS.coefficient("ct-error", 0.1);

    /** The error of the relay's digital matching (γ): 0.05. */
    public static final Coefficient<Ratio> MATCHING_ERROR = KEYS.coefficient("matching-error", 0.05);

    /**
     * The tap error that is left in the sensitive group (Uрег): three tap steps, and at least 0.05. No more than the whole
     * tap range is used.
     */
    public static final Coefficient<Ratio> SENSITIVE_TAP_ERROR =
            KEYS.coefficient("sensitive-tap-error", NUMBER, 0.05, Range.from(0.05, NUMBER));

    /** kотс at the largest external fault, for the high set and KТОРМ3: 1.2. */
    public static final Coefficient<Ratio> HIGH_SET_MARGIN = KEYS.coefficient("high-set-margin", 1.2);

    /** kотс of the start pickup: 1.5. */
    public static final Coefficient<Ratio> START_PICKUP_MARGIN = KEYS.coefficient("start-pickup-margin", 1.5);

    /** kотс of KТОРМ2: 1.2. */
    public static final Coefficient<Ratio> SLOPE2_MARGIN = KEYS.coefficient("slope2-margin", 1.2);

    /** kотс of the unbalance alarm: 1.1. */
    public static final Coefficient<Ratio> UNBALANCE_ALARM_MARGIN = KEYS.coefficient("unbalance-alarm-margin", 1.1);

    /** The least kч of the restrained stage: 2. */
    public static final Coefficient<Ratio> MIN_SENSITIVITY = KEYS.threshold("min-sensitivity", 2);

    private final Transformer transformer;
    private @Nullable Source source;
    private @Nullable CT hvCT;
    private @Nullable CT lvCT;
    private boolean largeTransformer;

    BmrzTransformerDifferential(Transformer transformer) {
        this.transformer = Problems.given("БМРЗ-ТД differential", "transformer", transformer);
    }

    /** The grid, by its fault currents <b>on the high-voltage bus</b>. Required. */
    public BmrzTransformerDifferential source(Source source) {
        this.source = source;
        return this;
    }

    /** The CT on the high-voltage side. Required. */
    public BmrzTransformerDifferential hvCT(CT ct) {
        hvCT = ct;
        return this;
    }

    /** The CT on the low-voltage side. Required. */
    public BmrzTransformerDifferential lvCT(CT ct) {
        lvCT = ct;
        return this;
    }

    /** Cross-blocking lasts 2 s, not the 1 s of a small or medium transformer. The source draws no line between them. */
    public BmrzTransformerDifferential largeTransformer() {
        largeTransformer = true;
        return this;
    }

    @Override
    public BmrzTransformerDifferentialSettings calculate() {
        var problems = Inputs.problems("Transformer", transformer.name(), overrides());
        FedTransformer.check(problems, transformer, source);
        if (!overrides().coefficients().containsKey(SENSITIVE_TAP_ERROR.id())) {
            transformer
                    .tapChanger()
                    .ifPresent(taps -> problems.required(
                            "tapChanger.step",
                            taps.step().orElse(null),
                            "the sensitive group allows for three steps; give it, or override SENSITIVE_TAP_ERROR"));
        }
        Inputs.differentialCTs(problems, transformer, hvCT, lvCT);
        Converter.checkAccepted(problems, overrides(), HV_CONVERTER);
        Converter.checkAccepted(problems, overrides(), LV_CONVERTER);
        checkFraction(problems, CT_ERROR);
        checkFraction(problems, MATCHING_ERROR);
        checkFraction(problems, SENSITIVE_TAP_ERROR);
        problems.throwIfAny();
        var given = new DifferentialTable.Given(
                transformer, requireNonNull(source), requireNonNull(hvCT), requireNonNull(lvCT), largeTransformer);
        return new DifferentialTable(given, overrides()).calculate();
    }

    private void checkFraction(Problems problems, Coefficient<Ratio> key) {
        Amount given = overrides().coefficients().get(key.id());
        if (given != null && given.inBaseUnit() > 0) {
            problems.between(key.id(), given.inBaseUnit(), 0, 0.5);
        }
    }
}

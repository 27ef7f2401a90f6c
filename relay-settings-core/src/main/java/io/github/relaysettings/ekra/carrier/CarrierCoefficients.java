package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.quantity.Unit.AMPERE;

import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.Range;

/**
 * The coefficients of the three carrier cabinets, for {@code coefficient}: on the calculator for every end, or on a
 * {@link LineEnd} for that end alone.
 */
public final class CarrierCoefficients {
    /** Kотс of Iл бл: 1.3. */
    public static final Coefficient<Ratio> IL_BLOCKING_MARGIN = Carrier.KEYS.coefficient("il-blocking-margin", 1.3);

    /** Kотс of Iл от: 1.3. */
    public static final Coefficient<Ratio> IL_TRIPPING_MARGIN = Carrier.KEYS.coefficient("il-tripping-margin", 1.3);

    /** The least ratio of a tripping element to the blocking one beside it: 1.05. */
    public static final Coefficient<Ratio> OWN_BLOCKING_MARGIN = Carrier.KEYS.threshold("own-blocking-margin", 1.05);

    /** Kотс of I2 бл: 1.3. */
    public static final Coefficient<Ratio> I2_BLOCKING_MARGIN = Carrier.KEYS.coefficient("i2-blocking-margin", 1.3);

    /** Kвозв of I2 бл: 0.9, or 0.95 on ШЭ 2710 581. */
    public static final Coefficient<Ratio> I2_RESET_RATIO = Carrier.KEYS.coefficient("i2-reset-ratio", 0.9);

    /** The CT's error in the negative-sequence unbalance (ε1): 0.03. */
    public static final Coefficient<Ratio> CT_ERROR = Carrier.KEYS.coefficient("ct-error", 0.03);

    /** The VT's error in the negative-sequence unbalance (ε1): 0.03. */
    public static final Coefficient<Ratio> VT_ERROR = Carrier.KEYS.coefficient("vt-error", 0.03);

    /** How a sequence filter depends on frequency (kf): 0.23. */
    public static final Coefficient<Ratio> FREQUENCY_FACTOR = Carrier.KEYS.coefficient("frequency-factor", 0.23);

    /** Df in the unbalance current: 0.03, or 0.04 on ШЭ 2607 031. */
    public static final Coefficient<Ratio> I2_FREQUENCY_DEVIATION =
            Carrier.KEYS.coefficient("i2-frequency-deviation", 0.03);

    /** Df in the unbalance voltage: 0.03. */
    public static final Coefficient<Ratio> U2_FREQUENCY_DEVIATION =
            Carrier.KEYS.coefficient("u2-frequency-deviation", 0.03);

    /** The tuning error of a sequence filter (Dф): 0.005. */
    public static final Coefficient<Ratio> FILTER_ERROR = Carrier.KEYS.coefficient("filter-error", 0.005);

    /** The negative-sequence share of the line's load current (k2 несим): 0.02. */
    public static final Coefficient<Ratio> I2_ASYMMETRY = Carrier.KEYS.coefficient("i2-asymmetry", 0.02);

    /** The negative-sequence share of the working voltage (k2 несим): 0.02. */
    public static final Coefficient<Ratio> U2_ASYMMETRY = Carrier.KEYS.coefficient("u2-asymmetry", 0.02);

    /** The negative-sequence share of the taps' load: 0.02. */
    public static final Coefficient<Ratio> TAP_LOAD_ASYMMETRY = Carrier.KEYS.coefficient("tap-load-asymmetry", 0.02);

    /** Kотс of I2 от: 2; ШЭ 2607 081 allows 1.5–2, except at an end that never carries the largest current. */
    public static final Coefficient<Ratio> I2_TRIPPING_MARGIN = Carrier.KEYS.coefficient("i2-tripping-margin", 2);

    /** Kотс from the charging current: 2. */
    public static final Coefficient<Ratio> CHARGING_MARGIN = Carrier.KEYS.coefficient("charging-margin", 2);

    /**
     * The negative-sequence charging current <b>of one kilometre</b>: 0.13 A at 220 kV and 0.26 A at 330 kV, the
     * figures for two poles closing first (0.1 and 0.22 A for one). Required at any other voltage.
     */
    public static final Coefficient<Current> CHARGING_CURRENT =
            Carrier.KEYS.coefficient("charging-current", AMPERE, 0.13, Range.of(0.1, 0.13, AMPERE));

    /** The least Kч of I2 от, which it is also coarsened to: 2. */
    public static final Coefficient<Ratio> MIN_I2_SENSITIVITY = Carrier.KEYS.threshold("min-i2-sensitivity", 2);

    /** Kотс of U2 бл: 1.5. */
    public static final Coefficient<Ratio> U2_BLOCKING_MARGIN = Carrier.KEYS.coefficient("u2-blocking-margin", 1.5);

    /** Kвозв of U2 бл: 0.9. */
    public static final Coefficient<Ratio> U2_RESET_RATIO = Carrier.KEYS.coefficient("u2-reset-ratio", 0.9);

    /** Kотс of U2 от: 1.5. */
    public static final Coefficient<Ratio> U2_TRIPPING_MARGIN = Carrier.KEYS.coefficient("u2-tripping-margin", 1.5);

    /** The least Kч of U2 от, which it is also coarsened to: 2. */
    public static final Coefficient<Ratio> MIN_U2_SENSITIVITY = Carrier.KEYS.threshold("min-u2-sensitivity", 2);

    /** DI2 бл over I2 бл: 0.7. */
    public static final Coefficient<Ratio> DI2_BLOCKING_FACTOR = Carrier.KEYS.coefficient("di2-blocking-factor", 0.7);

    /** Kотс of DI2 от: 2. */
    public static final Coefficient<Ratio> DI2_TRIPPING_MARGIN = Carrier.KEYS.coefficient("di2-tripping-margin", 2);

    /** Each DI1 element over its DI2 element: 4. */
    public static final Coefficient<Ratio> DI1_FACTOR = Carrier.KEYS.coefficient("di1-factor", 4);

    /** Kотс of the current of M0: 2. */
    public static final Coefficient<Ratio> M0_CURRENT_MARGIN = Carrier.KEYS.coefficient("m0-current-margin", 2);

    /** The CT's error at a fault behind a tap (ε): 0.1, the cautious end of 0.03–0.1. */
    public static final Coefficient<Ratio> M0_CT_ERROR = Carrier.KEYS.coefficient("m0-ct-error", 0.1, 0.03, 0.1);

    /** Kодн of M0: 1, since the ends' elements are independent. */
    public static final Coefficient<Ratio> M0_CT_LIKENESS_FACTOR = Carrier.KEYS.coefficient("m0-ct-likeness-factor", 1);

    /** The share of 3I0 in the load current: 0.02. */
    public static final Coefficient<Ratio> M0_ASYMMETRY = Carrier.KEYS.coefficient("m0-asymmetry", 0.02);

    /** Kотс of the voltage of M0: 2. */
    public static final Coefficient<Ratio> M0_VOLTAGE_MARGIN = Carrier.KEYS.coefficient("m0-voltage-margin", 2);

    /** The unbalance of 3U0 as a share of the rated voltage (kнб): 0.009. */
    public static final Coefficient<Ratio> M0_VOLTAGE_UNBALANCE =
            Carrier.KEYS.coefficient("m0-voltage-unbalance", 0.009);

    /** Kвозв of M0: 0.9. */
    public static final Coefficient<Ratio> M0_RESET_RATIO = Carrier.KEYS.coefficient("m0-reset-ratio", 0.9);

    /** The least Kч of M0, by current and by voltage: 2. */
    public static final Coefficient<Ratio> MIN_M0_SENSITIVITY = Carrier.KEYS.threshold("min-m0-sensitivity", 2);

    /** The Kч that M0 is coarsened to: 3. */
    public static final Coefficient<Ratio> M0_COARSENED_SENSITIVITY =
            Carrier.KEYS.coefficient("m0-coarsened-sensitivity", 3);

    /** How far K·I2 must outweigh I1 in the keying filter: 1.5. */
    public static final Coefficient<Ratio> FILTER_MARGIN = Carrier.KEYS.coefficient("filter-margin", 1.5);

    /** The least Kч of keying: 1.3. */
    public static final Coefficient<Ratio> MIN_KEYING_SENSITIVITY =
            Carrier.KEYS.threshold("min-keying-sensitivity", 1.3);

    /** The lowest working voltage over the rated one: 0.9. */
    public static final Coefficient<Ratio> LOWEST_VOLTAGE_FACTOR =
            Carrier.KEYS.coefficient("lowest-voltage-factor", 0.9);

    /** Kн of the resistive reach from the load: 1.6. */
    public static final Coefficient<Ratio> LOAD_MARGIN = Carrier.KEYS.coefficient("load-margin", 1.6);

    /** The margin on the resistance of a fault through an arc: 1.5. */
    public static final Coefficient<Ratio> ARC_MARGIN = Carrier.KEYS.coefficient("arc-margin", 1.5);

    /** The share of Rоткл that this resistance may take: 0.7. */
    public static final Coefficient<Ratio> ARC_SHARE = Carrier.KEYS.coefficient("arc-share", 0.7);

    /** The share of the tripping zone that a measured arc fault may take: 0.8. */
    public static final Coefficient<Ratio> MEASURED_SHARE = Carrier.KEYS.coefficient("measured-share", 0.8);

    /** The reach over the line's reactance: 2, or 1.5 from 150 km. */
    public static final Coefficient<Ratio> LINE_REACH_FACTOR = Carrier.KEYS.coefficient("line-reach-factor", 2);

    /** The reach over the reactance measured to a tap's HV bus: 1.5. */
    public static final Coefficient<Ratio> TAP_REACH_FACTOR = Carrier.KEYS.coefficient("tap-reach-factor", 1.5);

    /** Kн of the reach that stops short of a tap's LV bus: 0.85. */
    public static final Coefficient<Ratio> LV_BUS_MARGIN = Carrier.KEYS.coefficient("lv-bus-margin", 0.85);

    /** The current distribution factor to a tap (Кт): 1, with the other ends open. */
    public static final Coefficient<Ratio> TAP_DISTRIBUTION_FACTOR =
            Carrier.KEYS.coefficient("tap-distribution-factor", 1);

    /** Сb: 1.55 at 220 kV and 1.75 at 110 kV. Required for a tapped line at any other voltage. */
    public static final Coefficient<Ratio> INRUSH_FACTOR = Carrier.KEYS.coefficient("inrush-factor", 1.55);

    /** A of a transformer up to 60 MVA inclusive: 12.7. */
    public static final Coefficient<Ratio> SMALL_TRANSFORMER_A = Carrier.KEYS.coefficient("small-transformer-a", 12.7);

    /** A of a transformer above 60 MVA: 21.4. */
    public static final Coefficient<Ratio> LARGE_TRANSFORMER_A = Carrier.KEYS.coefficient("large-transformer-a", 21.4);

    /** B of a transformer: 1.35. */
    public static final Coefficient<Ratio> TRANSFORMER_B = Carrier.KEYS.coefficient("transformer-b", 1.35);

    /** A of an autotransformer up to 125 MVA inclusive: 25.7. */
    public static final Coefficient<Ratio> SMALL_AUTOTRANSFORMER_A =
            Carrier.KEYS.coefficient("small-autotransformer-a", 25.7);

    /** B of an autotransformer up to 125 MVA inclusive: 1.3. */
    public static final Coefficient<Ratio> SMALL_AUTOTRANSFORMER_B =
            Carrier.KEYS.coefficient("small-autotransformer-b", 1.3);

    /** A of an autotransformer above 125 MVA: 35. */
    public static final Coefficient<Ratio> LARGE_AUTOTRANSFORMER_A =
            Carrier.KEYS.coefficient("large-autotransformer-a", 35);

    /** B of an autotransformer above 125 MVA: 1.28. */
    public static final Coefficient<Ratio> LARGE_AUTOTRANSFORMER_B =
            Carrier.KEYS.coefficient("large-autotransformer-b", 1.28);

    /** Kотс from the unbalance of a swing: 1.5. */
    public static final Coefficient<Ratio> SWING_MARGIN = Carrier.KEYS.coefficient("swing-margin", 1.5);

    /** The negative-sequence share of the swing current (kнесим): 0.02. */
    public static final Coefficient<Ratio> SWING_ASYMMETRY = Carrier.KEYS.coefficient("swing-asymmetry", 0.02);

    /** Kотс of I2т от from I2 бл: 1, or 2 on a line with taps or a third end. */
    public static final Coefficient<Ratio> RESTRAINED_CURRENT_MARGIN =
            Carrier.KEYS.coefficient("restrained-current-margin", 1);

    /** Kотс of I2т от from U2 бл: 2. */
    public static final Coefficient<Ratio> RESTRAINED_VOLTAGE_MARGIN =
            Carrier.KEYS.coefficient("restrained-voltage-margin", 2);

    /** Кр, for an open phase on a bypass: 2. */
    public static final Coefficient<Ratio> BYPASS_FACTOR = Carrier.KEYS.coefficient("bypass-factor", 2);

    /** 3I0 of ШЭ 2607 031 over the rated current of the taps' transformers: 0.3. */
    public static final Coefficient<Ratio> I0_INRUSH_FACTOR = Carrier.KEYS.coefficient("i0-inrush-factor", 0.3);

    /** Kотс of Xбл: 2. */
    public static final Coefficient<Ratio> BLOCKING_X_MARGIN = Carrier.KEYS.coefficient("blocking-x-margin", 2);

    /** Rбл over Rоткл: 1.05. */
    public static final Coefficient<Ratio> BLOCKING_R_FACTOR = Carrier.KEYS.coefficient("blocking-r-factor", 1.05);

    private CarrierCoefficients() {}
}

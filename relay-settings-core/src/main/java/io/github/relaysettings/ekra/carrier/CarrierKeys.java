package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.DEGREE;
import static io.github.relaysettings.quantity.Unit.NUMBER;
import static io.github.relaysettings.quantity.Unit.OHM;
import static io.github.relaysettings.quantity.Unit.SECOND;
import static io.github.relaysettings.quantity.Unit.VOLT;

import io.github.relaysettings.quantity.Angle;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Impedance;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.result.SettingKey;

/**
 * The settings of the three carrier cabinets, for {@code accept}: on the calculator for every end, or on a {@link LineEnd}
 * for that end alone. Currents, voltages and impedances are <b>primary</b>.
 *
 * <p>The standard has no rule for those marked "by design". The card leaves them to the designer until a value is
 * accepted, which is then held against the relay's range.
 */
public final class CarrierKeys {
    /** The blocking start by the difference of phase currents (Iл бл), on both phase comparisons. */
    public static final SettingKey<Current> IL_BLOCKING = Carrier.KEYS.setting("il-blocking", AMPERE);

    /** The tripping start by the difference of phase currents (Iл от), on both phase comparisons. */
    public static final SettingKey<Current> IL_TRIPPING = Carrier.KEYS.setting("il-tripping", AMPERE);

    /** The blocking start by negative-sequence current (I2 бл). */
    public static final SettingKey<Current> I2_BLOCKING = Carrier.KEYS.setting("i2-blocking", AMPERE);

    /** The tripping start by negative-sequence current (I2 от). */
    public static final SettingKey<Current> I2_TRIPPING = Carrier.KEYS.setting("i2-tripping", AMPERE);

    /** The blocking start by negative-sequence phase voltage (U2 бл), on ШЭ 2710 581 and ШЭ 2607 031. */
    public static final SettingKey<Voltage> U2_BLOCKING = Carrier.KEYS.setting("u2-blocking", VOLT);

    /** The tripping start by negative-sequence phase voltage (U2 от), on ШЭ 2710 581 and ШЭ 2607 031. */
    public static final SettingKey<Voltage> U2_TRIPPING = Carrier.KEYS.setting("u2-tripping", VOLT);

    /** The share of the line that U2 is compensated for (Kкомп, Kвын ТН), on ШЭ 2710 581. */
    public static final SettingKey<Ratio> U2_COMPENSATION = Carrier.KEYS.setting("u2-compensation", NUMBER);

    /** The blocking start by a step in negative-sequence current (DI2 бл). */
    public static final SettingKey<Current> DI2_BLOCKING = Carrier.KEYS.setting("di2-blocking", AMPERE);

    /** The tripping start by a step in negative-sequence current (DI2 от). */
    public static final SettingKey<Current> DI2_TRIPPING = Carrier.KEYS.setting("di2-tripping", AMPERE);

    /** The blocking start by a step in positive-sequence current (DI1 бл). */
    public static final SettingKey<Current> DI1_BLOCKING = Carrier.KEYS.setting("di1-blocking", AMPERE);

    /** The tripping start by a step in positive-sequence current (DI1 от). */
    public static final SettingKey<Current> DI1_TRIPPING = Carrier.KEYS.setting("di1-tripping", AMPERE);

    /** The blocking start by 3I0, on ШЭ 2607 081. */
    public static final SettingKey<Current> I0_BLOCKING = Carrier.KEYS.setting("i0-blocking", AMPERE);

    /** The tripping start by 3I0, on ШЭ 2607 081. */
    public static final SettingKey<Current> I0_TRIPPING = Carrier.KEYS.setting("i0-tripping", AMPERE);

    /** The 3I0 element of ШЭ 2607 031 on a tapped line. */
    public static final SettingKey<Current> I0_PICKUP = Carrier.KEYS.setting("i0-pickup", AMPERE);

    /** 3I0 of the zero-sequence directional element (M0) of ШЭ 2607 081 on a tapped line. */
    public static final SettingKey<Current> M0_CURRENT = Carrier.KEYS.setting("m0-current", AMPERE);

    /** 3U0 of the zero-sequence directional element (M0) of ШЭ 2607 081 on a tapped line. */
    public static final SettingKey<Voltage> M0_VOLTAGE = Carrier.KEYS.setting("m0-voltage", VOLT);

    /** The restrained I2 element that blocks during swings (I2т пуск), on ШЭ 2607 031. */
    public static final SettingKey<Current> RESTRAINED_BLOCKING = Carrier.KEYS.setting("restrained-blocking", AMPERE);

    /** The restrained I2 element that trips (I2т от), on ШЭ 2607 031. */
    public static final SettingKey<Current> RESTRAINED_TRIPPING = Carrier.KEYS.setting("restrained-tripping", AMPERE);

    /** The slope of both restrained I2 elements (Kт), on ШЭ 2607 031. */
    public static final SettingKey<Ratio> RESTRAINT = Carrier.KEYS.setting("restraint", NUMBER);

    /** K of the keying filter I1 + K·I2. It is one for the line, so give it to the calculator, not to an end. */
    public static final SettingKey<Ratio> FILTER = Carrier.KEYS.setting("filter", NUMBER);

    /** The blocking angle (Фбл). It is one for the line, so give it to the calculator, not to an end. */
    public static final SettingKey<Angle> BLOCKING_ANGLE = Carrier.KEYS.setting("blocking-angle", DEGREE);

    /** The reactive reach of the tripping zone (Xоткл). */
    public static final SettingKey<Impedance> TRIPPING_X = Carrier.KEYS.setting("tripping-x", OHM);

    /** The resistive reach of the tripping zone (Rоткл). */
    public static final SettingKey<Impedance> TRIPPING_R = Carrier.KEYS.setting("tripping-r", OHM);

    /** The reactive reach of the zone that stops short of the taps: Xотв on ШЭ 2607 081. */
    public static final SettingKey<Impedance> TAP_X = Carrier.KEYS.setting("tap-x", OHM);

    /** The resistive reach of that zone (Rотв). */
    public static final SettingKey<Impedance> TAP_R = Carrier.KEYS.setting("tap-r", OHM);

    /** The reactive reach of the supplementary zone (Xдоп), on ШЭ 2607 031. */
    public static final SettingKey<Impedance> SUPPLEMENTARY_X = Carrier.KEYS.setting("supplementary-x", OHM);

    /** The resistive reach of the supplementary zone (Rдоп), on ШЭ 2607 031. */
    public static final SettingKey<Impedance> SUPPLEMENTARY_R = Carrier.KEYS.setting("supplementary-r", OHM);

    /** The reactive reach of the reverse blocking zone (Xбл), on ШЭ 2607 031. */
    public static final SettingKey<Impedance> BLOCKING_X = Carrier.KEYS.setting("blocking-x", OHM);

    /** The resistive reach of the reverse blocking zone (Rбл), on ШЭ 2607 031. */
    public static final SettingKey<Impedance> BLOCKING_R = Carrier.KEYS.setting("blocking-r", OHM);

    /** The slope of Zотв, or of all three zones of ШЭ 2607 031, from the R axis. */
    public static final SettingKey<Angle> ZONE_ANGLE = Carrier.KEYS.setting("zone-angle", DEGREE);

    /** The lower right side of the directional zone: −15° on ШЭ 2607 081, entered as 15° on ШЭ 2607 031. */
    public static final SettingKey<Angle> LOWER_RIGHT_ANGLE = Carrier.KEYS.setting("lower-right-angle", DEGREE);

    /** The lower left side of the directional zone, from the R axis. */
    public static final SettingKey<Angle> LOWER_LEFT_ANGLE = Carrier.KEYS.setting("lower-left-angle", DEGREE);

    /** By design: the operating delay of a phase comparison (tср). */
    public static final SettingKey<Time> DELAY = Carrier.KEYS.setting("delay", SECOND);

    /** By design: the turn of I1 + K·I2 (доворот), on ШЭ 2607 081. */
    public static final SettingKey<Angle> KEYING_SHIFT = Carrier.KEYS.setting("keying-shift", DEGREE);

    /** By design: the current check of breaker failure (УРОВ), on the ШЭ 2607 cabinets. */
    public static final SettingKey<Current> BREAKER_FAILURE_PICKUP =
            Carrier.KEYS.setting("breaker-failure-pickup", AMPERE);

    /** By design: the delay of breaker failure (УРОВ), on the ШЭ 2607 cabinets. */
    public static final SettingKey<Time> BREAKER_FAILURE_DELAY = Carrier.KEYS.setting("breaker-failure-delay", SECOND);

    /** By design: when the fault locator (ОМП) takes its data, on the ШЭ 2607 cabinets. */
    public static final SettingKey<Time> FAULT_LOCATOR_DELAY = Carrier.KEYS.setting("fault-locator-delay", SECOND);

    /** By design: how long the swing blocking releases Zоткл (DT1), on ШЭ 2607 031. */
    public static final SettingKey<Time> SWING_RELEASE_TIME = Carrier.KEYS.setting("swing-release-time", SECOND);

    /** By design: how long the swing blocking then holds Zоткл out (DT2), on ШЭ 2607 031. */
    public static final SettingKey<Time> SWING_BLOCK_TIME = Carrier.KEYS.setting("swing-block-time", SECOND);

    /** By design: how long tripping is accelerated after closing (DT8), on ШЭ 2607 031. */
    public static final SettingKey<Time> SWITCH_ON_TIME = Carrier.KEYS.setting("switch-on-time", SECOND);

    /** By design: the undervoltage element on the line's ШОН, on ШЭ 2607 031. The ШОН is taken as trimmed to the VT's ratio. */
    public static final SettingKey<Voltage> DEAD_LINE_VOLTAGE = Carrier.KEYS.setting("dead-line-voltage", VOLT);

    private CarrierKeys() {}
}

package io.github.relaysettings.ekra.carrier;

import java.util.Locale;

/**
 * A program switch (программная накладка ХВ) that the scheme's designer decides. Each is named for its "yes" state; the
 * card gives the cabinet's own number and position. One that is not given stands on the card as "as designed", unless it
 * has a default below. Later releases may add constants.
 */
public enum CabinetSwitch {
    /** The transmitter sends while the protection is out of service. All cabinets. */
    CARRIER_WHEN_OUT_OF_SERVICE,
    /** A tripping start is signalled. All cabinets. */
    SIGNAL_TRIPPING_START,
    /** The signal that inhibits the automatic channel test (АК) is inverted. All cabinets. */
    INVERT_CHANNEL_TEST_INHIBIT,
    /** The manual exchange of carrier signals is keyed. Both phase comparisons. */
    KEYED_SIGNAL_EXCHANGE,
    /** The VT is on the line, not on the busbars. ШЭ 2607 081 and 031. */
    VT_ON_LINE,
    /** The breaker's closed-position relay (KQC) confirms a start of breaker failure. ШЭ 2607 081 and 031. */
    BREAKER_FAILURE_CONFIRMATION,
    /** Breaker failure trips its own breaker again (УРОВ «на себя»). ШЭ 2607 081 and 031. */
    BREAKER_FAILURE_RETRIP,
    /** The line has single-pole reclose (ОАПВ). ШЭ 2607 081. */
    SINGLE_POLE_RECLOSE,
    /** The 3I0 start is in service. ШЭ 2607 081; off by default, and a warning when on. */
    ZERO_SEQUENCE_START,
    /** Keying is phased to a ДФЗ-504. ШЭ 2607 081. */
    DFZ_504_PHASING,
    /** A failure of the voltage circuits takes the protection out. ШЭ 2710 581. */
    BLOCK_ON_VT_FAILURE,
    /** The U2 start is in service. ШЭ 2710 581; on by default, and required with three ends. */
    U2_START,
    /** Only the second recloser (ОАПВ2), not both, turns a trip into a three-pole one. ШЭ 2710 581. */
    THREE_POLE_TRIP_BY_SECOND_RECLOSER,
    /** The line has shunt reactors (ШР). ШЭ 2710 581. */
    SHUNT_REACTORS,
    /** The restrained I2 element trips. ШЭ 2607 031; by default, on where U2 is not sensitive. */
    RESTRAINED_TRIP,
    /** A failure of the voltage circuits starts the transmitter. ШЭ 2607 031. */
    CARRIER_ON_VT_FAILURE,
    /** Tripping is accelerated when the breaker closes. ШЭ 2607 031. */
    SWITCH_ON_ACCELERATION,
    /** That acceleration is supervised by the line's voltage. ШЭ 2607 031. */
    ACCELERATION_VOLTAGE_CHECK,
    /** The line's voltage is checked by an external relay, not through the ШОН. ШЭ 2607 031. */
    EXTERNAL_LINE_VOLTAGE_RELAY,
    /** The swing blocking (БК) resets at once when the breaker opens. ШЭ 2607 031. */
    FAST_SWING_BLOCKING_RESET;

    String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

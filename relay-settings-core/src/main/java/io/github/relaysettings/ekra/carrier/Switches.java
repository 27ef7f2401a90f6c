package io.github.relaysettings.ekra.carrier;

import java.util.List;

/** The program switches of each cabinet: tables 6-5, 7-3 and 8-4, and appendix 1. */
final class Switches {
    // These three follow from the line's data, so they are no options.
    static final String TAPS = "taps";
    static final String TRACTION = "traction";
    static final String UNLIKE_RELAYS = "unlike-relays";

    /** In place of a position, for a switch whose positions the standard does not number. */
    static final int UNNUMBERED = -1;

    /** Switch ХВ{@code number}, which stands in position {@code yes}, 0 or 1, when its statement is true. */
    record Entry(int number, String key, int yes) {
        Entry(int number, CabinetSwitch option, int yes) {
            this(number, option.key(), yes);
        }
    }

    private static final List<Entry> PHASE_COMPARISON = List.of(
            new Entry(1, TAPS, 0),
            new Entry(2, TRACTION, 0),
            new Entry(3, CabinetSwitch.SINGLE_POLE_RECLOSE, 0),
            new Entry(4, CabinetSwitch.VT_ON_LINE, 1),
            new Entry(5, CabinetSwitch.BREAKER_FAILURE_CONFIRMATION, 0),
            new Entry(6, CabinetSwitch.BREAKER_FAILURE_RETRIP, 1),
            new Entry(7, CabinetSwitch.CARRIER_WHEN_OUT_OF_SERVICE, 1),
            new Entry(8, CabinetSwitch.SIGNAL_TRIPPING_START, 1),
            new Entry(9, CabinetSwitch.INVERT_CHANNEL_TEST_INHIBIT, 1),
            new Entry(10, CabinetSwitch.ZERO_SEQUENCE_START, 1),
            new Entry(11, UNLIKE_RELAYS, 1),
            new Entry(12, CabinetSwitch.KEYED_SIGNAL_EXCHANGE, 1),
            new Entry(13, CabinetSwitch.DFZ_504_PHASING, 1));

    private static final List<Entry> EHV_PHASE_COMPARISON = List.of(
            new Entry(1, CabinetSwitch.BLOCK_ON_VT_FAILURE, 1),
            new Entry(2, CabinetSwitch.CARRIER_WHEN_OUT_OF_SERVICE, 1),
            new Entry(3, CabinetSwitch.SIGNAL_TRIPPING_START, 1),
            new Entry(4, CabinetSwitch.U2_START, 1),
            new Entry(5, CabinetSwitch.THREE_POLE_TRIP_BY_SECOND_RECLOSER, 1),
            new Entry(6, CabinetSwitch.INVERT_CHANNEL_TEST_INHIBIT, 1),
            new Entry(7, CabinetSwitch.KEYED_SIGNAL_EXCHANGE, 1),
            new Entry(28, CabinetSwitch.SHUNT_REACTORS, UNNUMBERED));

    private static final List<Entry> DIRECTIONAL = List.of(
            new Entry(1, TAPS, 0),
            new Entry(2, CabinetSwitch.RESTRAINED_TRIP, 0),
            new Entry(3, CabinetSwitch.CARRIER_ON_VT_FAILURE, 0),
            new Entry(4, CabinetSwitch.SWITCH_ON_ACCELERATION, 0),
            new Entry(5, CabinetSwitch.ACCELERATION_VOLTAGE_CHECK, 0),
            new Entry(6, CabinetSwitch.VT_ON_LINE, 1),
            new Entry(7, CabinetSwitch.BREAKER_FAILURE_CONFIRMATION, 0),
            new Entry(8, CabinetSwitch.BREAKER_FAILURE_RETRIP, 1),
            new Entry(9, CabinetSwitch.FAST_SWING_BLOCKING_RESET, 0),
            new Entry(10, CabinetSwitch.EXTERNAL_LINE_VOLTAGE_RELAY, 1),
            new Entry(11, CabinetSwitch.CARRIER_WHEN_OUT_OF_SERVICE, 1),
            new Entry(12, TRACTION, 1),
            new Entry(13, CabinetSwitch.SIGNAL_TRIPPING_START, 1),
            new Entry(14, CabinetSwitch.INVERT_CHANNEL_TEST_INHIBIT, 1));

    private Switches() {}

    static List<Entry> of(Cabinet cabinet) {
        return switch (cabinet) {
            case PHASE_COMPARISON -> PHASE_COMPARISON;
            case EHV_PHASE_COMPARISON -> EHV_PHASE_COMPARISON;
            case DIRECTIONAL -> DIRECTIONAL;
        };
    }

    static boolean has(Cabinet cabinet, CabinetSwitch option) {
        return of(cabinet).stream().anyMatch(entry -> entry.key().equals(option.key()));
    }
}

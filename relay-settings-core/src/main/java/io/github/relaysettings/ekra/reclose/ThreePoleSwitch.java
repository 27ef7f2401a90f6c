package io.github.relaysettings.ekra.reclose;

/**
 * The logic switches of three-pole reclose in ШЭ 2710 511 (программные накладки ХВ), each named for its "on" position.
 * Side 1 (Э1) is the line; side 2 (Э2) is the busbar, an autotransformer or a second line.
 */
public enum ThreePoleSwitch {
    /** A close fault on side 1 inhibits fast and dead-line reclose. */
    CLOSE_FAULT_INHIBITS_1(false),
    /** The same for side 2. */
    CLOSE_FAULT_INHIBITS_2(false),
    /** XB03: fast reclose (УТАПВ) is in service. */
    FAST_RECLOSE(false),
    /** XB04: fast reclose of side 1 has no voltage check. */
    FAST_UNCHECKED_1(false),
    /** XB05: the same for side 2. */
    FAST_UNCHECKED_2(false),
    /** XB06: fast reclose of side 1 waits for no voltage (ОН); off, for the loss of symmetrical voltage (ОСН). */
    FAST_NEEDS_DEAD_1(true),
    /** XB07: the same for side 2. */
    FAST_NEEDS_DEAD_2(true),
    /** XB08: fast reclose of side 1 waits for carrier signal 5 from the other end. */
    FAST_NEEDS_CARRIER_1(false),
    /** XB09: the same for side 2. */
    FAST_NEEDS_CARRIER_2(false),
    /** XB10: dead-line reclose (ТАПВ-ОН) of side 1 is in service. Unless it is set, it is on when its delay is calculated. */
    DEAD_RECLOSE_1(false),
    /** XB11: dead-busbar or dead-line reclose of side 2 is in service. */
    DEAD_RECLOSE_2(false),
    /** XB12: dead-line reclose of side 1 waits for carrier signal 5 from the other end. */
    DEAD_NEEDS_CARRIER_1(false),
    /** XB13: the same for side 2. */
    DEAD_NEEDS_CARRIER_2(false),
    /** Synchronism-check reclose (ТАПВ-КС) is in service. */
    SYNCHRONISM_CHECK(false),
    /** An open breaker resets the readiness of synchronism-check reclose. */
    OPEN_BREAKER_RESETS(false);

    final boolean namedPositions;

    ThreePoleSwitch(boolean namedPositions) {
        this.namedPositions = namedPositions;
    }
}

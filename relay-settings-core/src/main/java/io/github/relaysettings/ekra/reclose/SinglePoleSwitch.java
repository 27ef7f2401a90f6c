package io.github.relaysettings.ekra.reclose;

/** The logic switches of single-pole reclose in ШЭ 2710 582 (программные накладки ХВ), each named for its "on" position. */
public enum SinglePoleSwitch {
    /** XB20: the selectors may trip on their own for a time. Unless it is set, it follows from the swing time. */
    SELECTORS_ACT_ALONE(false),
    /** XB22: the main and backup protections start the reclose independently. */
    INDEPENDENT_START(false),
    /** XB23: two reclose devices work in parallel. */
    PARALLEL_DEVICES(false),
    /** XB24: the close command is latched by arc-extinction control or by the dead time; off, by the former alone. */
    CLOSE_AFTER_DEAD_TIME(true),
    /** XB26: three-pole reclose is inhibited by ФКВ and ООФ; off, by ФКВ, the latched close command, alone. */
    INHIBIT_ON_SINGLE_POLE_TRIP(true),
    /** XB27: the 3U0 channel of the successful-close detector (ОВУВ) is blocked. */
    BLOCK_RESIDUAL_CHANNEL(false),
    /** XB29: arc-extinction control trips three poles. */
    ARC_CONTROL_TRIPS(false),
    /** XB30: this end closes first; off, second. */
    CLOSES_FIRST(true),
    /** XB31: breaker В1 closes first; off, В2. */
    FIRST_BREAKER_LEADS(true),
    /** XB32: arc-extinction control is not allowed to start. */
    INHIBIT_ARC_CONTROL(true);

    final boolean namedPositions;

    SinglePoleSwitch(boolean namedPositions) {
        this.namedPositions = namedPositions;
    }
}

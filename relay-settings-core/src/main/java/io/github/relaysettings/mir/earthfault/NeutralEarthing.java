package io.github.relaysettings.mir.earthfault;

/** How the network's neutral is earthed (режим нейтрали), which decides the angle of a directional element. */
public enum NeutralEarthing {
    /** Not earthed (изолированная). */
    ISOLATED,
    /** Earthed through a high resistance (высокоомный резистор). */
    HIGH_RESISTANCE,
    /** Earthed through a low resistance. The source gives no angle for it. */
    LOW_RESISTANCE,
    /** Earthed through an arc-suppression coil (компенсированная). The source gives no angle for it. */
    COMPENSATED
}

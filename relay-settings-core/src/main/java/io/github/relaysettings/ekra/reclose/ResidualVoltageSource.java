package io.github.relaysettings.ekra.reclose;

/** Where the cabinet takes 3U0 from. It decides how a primary 3U0 becomes a secondary one. */
public enum ResidualVoltageSource {
    /** The sum of the star voltages (от звезды): 3U0 over the VT's ratio. */
    STAR,
    /** The open delta (от треугольника), each winding rated at the VT's secondary voltage: √3 times as much. */
    OPEN_DELTA
}

package io.github.relaysettings.mir.stage;

/** The stages of a phase overcurrent relay, from the fastest; see {@link OvercurrentSettings#stage}. */
public enum StageKind {
    /** The cut-off (ТО). */
    INSTANTANEOUS,
    /** The delayed cut-off (ТОВ). */
    DELAYED_INSTANTANEOUS,
    /** The delayed stage (МТЗ); of a supply transformer, the one on its high-voltage side. */
    DELAYED,
    /** The overload stage (ЗП). */
    OVERLOAD
}

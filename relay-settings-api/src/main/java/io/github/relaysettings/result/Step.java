package io.github.relaysettings.result;

/** One entry of a calculation note, in the order of working. */
public sealed interface Step permits Setting, Figure, Check {
    /** Stable across releases, and unique within its calculation. */
    String id();
}

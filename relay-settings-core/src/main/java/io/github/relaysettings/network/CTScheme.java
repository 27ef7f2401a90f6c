package io.github.relaysettings.network;

/** How a relay's CTs are connected (схема соединения ТТ), which decides what it sees of a two-phase fault. */
public enum CTScheme {
    /** Three measured phases in star (полная звезда, or two CTs with a third relay). The default. */
    THREE_RELAYS,
    /** Two CTs and two relays (неполная звезда). Behind a Δ/Y transformer it may see only half the current. */
    TWO_RELAYS,
    /** CTs in delta (треугольник) with three relays. The secondary values on a card leave out their factor of √3. */
    DELTA
}

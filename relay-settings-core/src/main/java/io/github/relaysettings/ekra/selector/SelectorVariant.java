package io.github.relaysettings.ekra.selector;

/** The variants of sections 7.16–7.19, in the order in which they are tried. */
public enum SelectorVariant {
    /** Variant 1: the preliminary characteristics, their width set by the measurements to the right of the line. */
    PRELIMINARY,
    /** Variant 2: the width is narrowed to clear a measurement to the left of the line. */
    NARROWED,
    /** The second step of variant 2: the lower characteristic has a reduced Kум, and a width of its own. */
    REDUCED_COMPENSATION,
    /** Variant 3: the reach is raised, which moves the lower sides down, under an operating measurement. */
    SHIFTED,
    /** Variant 4: with a reduced Kум, the floor of the upper characteristic is raised over a restraining measurement. */
    RAISED_FLOOR
}

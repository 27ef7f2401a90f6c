package io.github.relaysettings.result;

/** How a value must stand to a figure or a range. */
public enum Relation {
    /** Not below the figure. */
    AT_LEAST,
    /** Not above the figure. */
    AT_MOST,
    /** The figure itself, to the nearest step. */
    EQUAL,
    /** The figure by default, and inside the range if there is one. */
    RECOMMENDED,
    /** Inside the range and on its step. */
    WITHIN
}

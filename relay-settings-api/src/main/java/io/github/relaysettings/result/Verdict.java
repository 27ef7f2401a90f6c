package io.github.relaysettings.result;

/** How a check or a condition came out. */
public enum Verdict {
    /** It holds; equality holds. */
    PASSED,
    /** Optional data is absent. The check names it. */
    NOT_EVALUATED,
    /** Something advisory is missed: a recommended band, a backup zone, a stage that is not the main protection. */
    WARNING,
    /** Something required is missed: main-zone sensitivity, selectivity, a bound, the relay's range. */
    FAILED
}

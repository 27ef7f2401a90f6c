package io.github.relaysettings.mir.stage;

import static io.github.relaysettings.quantity.Unit.SECOND;
import static io.github.relaysettings.quantity.Units.seconds;

import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Range;

/** What a stage is graded against in time, which decides the grading margin Δt (ступень селективности). */
public enum GradingMargin {
    /** Digital relays: 0.3 s. The default. */
    DIGITAL_RELAYS(0.3, 0.3),
    /** Electromechanical relays: 0.5 s. */
    ELECTROMECHANICAL_RELAYS(0.5, 0.5),
    /** Breakers that clear in 40–50 ms: 0.2 s, and no less than 0.15 s. */
    FAST_BREAKERS(0.15, 0.2);

    private final double least;
    private final double usual;

    GradingMargin(double least, double usual) {
        this.least = least;
        this.usual = usual;
    }

    /** The margin that is used unless the user overrides it. */
    public Time time() {
        return seconds(usual);
    }

    /** What the methodology allows for this kind. A longer margin is selective too, up to its longest, 0.5 s. */
    public Range band() {
        return Range.of(least, ELECTROMECHANICAL_RELAYS.usual, SECOND);
    }
}

package io.github.relaysettings.grading;

import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Settings;
import java.util.List;
import java.util.Optional;

/**
 * How two devices stand to each other. Currents are those through the downstream device, referred to the upstream one.
 *
 * @param margin the least time margin against Δt; a warning with no figures if the upstream device never picks up
 * @param tightestAt the current of that margin; empty if at no current both are known to trip
 * @param pickupOrder whether the downstream device trips wherever the upstream one does
 * @param unguarded the currents at which only the upstream one trips
 * @param coverage not evaluated if some currents could not be judged
 * @param unjudged those currents: they lie outside the points of a fuse or breaker
 * @param calculation the whole working
 */
public record SelectivitySettings(
        Check margin,
        Optional<Current> tightestAt,
        Check pickupOrder,
        List<Range> unguarded,
        Check coverage,
        List<Range> unjudged,
        Calculation calculation)
        implements Settings {
    /** Copies the ranges. */
    public SelectivitySettings {
        unguarded = List.copyOf(unguarded);
        unjudged = List.copyOf(unjudged);
    }

    @Override
    public String toString() {
        return calculation.toString();
    }
}

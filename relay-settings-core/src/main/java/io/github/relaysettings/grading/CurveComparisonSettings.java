package io.github.relaysettings.grading;

import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Settings;
import java.util.List;

/**
 * One stage on several curves. Its checks and settings are those of the recommended one.
 *
 * @param recommended the fastest that meets every condition; if none does, the fastest, and the result fails
 * @param ranking every curve as set: those that meet every condition first, and the faster before the slower
 * @param calculation the whole working
 */
public record CurveComparisonSettings(
        TimeOvercurrentSettings recommended, List<TimeOvercurrentSettings> ranking, Calculation calculation)
        implements Settings {
    /** Copies the ranking. */
    public CurveComparisonSettings {
        ranking = List.copyOf(ranking);
    }

    @Override
    public String toString() {
        return calculation.toString();
    }
}

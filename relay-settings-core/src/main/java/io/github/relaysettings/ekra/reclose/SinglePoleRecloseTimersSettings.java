package io.github.relaysettings.ekra.reclose;

import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.Settings;
import java.util.Optional;

/**
 * The timers of single-pole reclose (уставки времени ОАПВ).
 *
 * @param arcCurrent the secondary arc current that the dead time stands on: a peak value in primary amperes (Iд)
 * @param deadTime the dead time (расчётная пауза)
 * @param compensatedDeadTime the dead time with the compensating reactor; empty unless its arc current is given
 * @param threePoleTripDelay the delay after which arc-extinction control trips three poles
 * @param resetTime the time after which the latched start resets
 * @param selectorWindow for how long the selectors may trip on their own
 * @param singlePhaseBackupDelay the delay of the backup for a selector that fails at a single-phase fault
 * @param twoPhaseBackupDelay the same at a two-phase fault
 * @param readinessTime the readiness time of the breakers
 * @param calculation the whole working
 */
public record SinglePoleRecloseTimersSettings(
        Current arcCurrent,
        Setting<Time> deadTime,
        Optional<Setting<Time>> compensatedDeadTime,
        Setting<Time> threePoleTripDelay,
        Setting<Time> resetTime,
        Setting<Time> selectorWindow,
        Setting<Time> singlePhaseBackupDelay,
        Setting<Time> twoPhaseBackupDelay,
        Setting<Time> readinessTime,
        Calculation calculation)
        implements Settings {
    @Override
    public String toString() {
        return calculation.toString();
    }
}

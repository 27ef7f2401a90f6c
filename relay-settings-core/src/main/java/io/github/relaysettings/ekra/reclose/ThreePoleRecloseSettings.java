package io.github.relaysettings.ekra.reclose;

import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.Settings;
import java.util.Optional;

/**
 * The settings of three-pole reclose (уставки ТАПВ).
 *
 * @param fastDelay the delay of fast reclose (УТАПВ)
 * @param deadLineDelay the delay of dead-line reclose (ТАПВ-ОН Э1); empty without the remote protection's delay
 * @param secondSideDelay the delay that recloses a dead side 2: the busbar (АПВШ), or the second line if there is one
 * @param voltageCheck the voltage relays
 * @param synchronismCheck the synchronism check
 * @param readinessTime the readiness time of the breaker
 * @param resetTime the time after which an open breaker loses its readiness
 * @param calculation the whole working
 */
public record ThreePoleRecloseSettings(
        Setting<Time> fastDelay,
        Optional<Setting<Time>> deadLineDelay,
        Setting<Time> secondSideDelay,
        VoltageCheck voltageCheck,
        SynchronismCheck synchronismCheck,
        Setting<Time> readinessTime,
        Setting<Time> resetTime,
        Calculation calculation)
        implements Settings {
    @Override
    public String toString() {
        return calculation.toString();
    }
}

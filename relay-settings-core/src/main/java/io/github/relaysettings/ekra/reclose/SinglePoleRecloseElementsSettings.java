package io.github.relaysettings.ekra.reclose;

import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.Settings;
import java.util.Optional;

/**
 * The measuring elements of single-pole reclose (уставки измерительных органов ОАПВ). Currents and voltages are
 * primary; the card has the secondary values to enter.
 *
 * @param residualCurrent the unrestrained pickup of the 3I0 relay (Iср РТНП)
 * @param restraintSlope its restraint slope (Kт)
 * @param blockingCurrent the restraint current that blocks it (Iср БТ)
 * @param residualVoltage the pickup of the 3U0 relay (Uср РННП)
 * @param sensitivity the either-or rule of the fault-type detector: the better of its two ways, as a share of what that way needs
 * @param negativeSequenceCurrent the pickup of the I2 relay (Iср РТОП)
 * @param arcVoltagePickup the phase-voltage pickup of arc-extinction control; empty with shunt reactors or without the line's susceptances
 * @param arcBlockingCurrent the 3I0 that blocks it; empty too without the line's zero-sequence impedance
 * @param calculation the whole working
 */
public record SinglePoleRecloseElementsSettings(
        Setting<Current> residualCurrent,
        Setting<Ratio> restraintSlope,
        Setting<Current> blockingCurrent,
        Setting<Voltage> residualVoltage,
        Check sensitivity,
        Setting<Current> negativeSequenceCurrent,
        Optional<Setting<Voltage>> arcVoltagePickup,
        Optional<Setting<Current>> arcBlockingCurrent,
        Calculation calculation)
        implements Settings {
    @Override
    public String toString() {
        return calculation.toString();
    }
}

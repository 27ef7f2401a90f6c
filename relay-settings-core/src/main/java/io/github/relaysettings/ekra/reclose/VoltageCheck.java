package io.github.relaysettings.ekra.reclose;

import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.result.Setting;

/**
 * The voltage checks of three-pole reclose (контроль напряжения), the same on both sides. Every voltage is primary,
 * referred through the line's VT.
 *
 * @param liveVoltage the line-to-line U1 from which a side counts as live; it is not adjustable (Uср РН U1.1)
 * @param deadVoltage the line-to-line U1 below which it counts as dead (Uср РН U1.2)
 * @param negativeSequenceVoltage the pickup of the U2 relay
 * @param zeroSequenceVoltage the pickup of the U0 relay
 */
public record VoltageCheck(
        Voltage liveVoltage,
        Setting<Voltage> deadVoltage,
        Setting<Voltage> negativeSequenceVoltage,
        Setting<Voltage> zeroSequenceVoltage) {

    /** Whether these primary voltages show a healthy live side (КНН, НСН), by (10-4). */
    public boolean isLive(Voltage u1, Voltage u2, Voltage u0) {
        return isSymmetrical(u2, u0) && operates(u1, liveVoltage);
    }

    /** Whether these primary voltages show a dead side (КОН, ОН), by (10-5). */
    public boolean isDead(Voltage u1, Voltage u2, Voltage u0) {
        return isSymmetrical(u2, u0) && !operates(u1, deadVoltage.value());
    }

    private boolean isSymmetrical(Voltage u2, Voltage u0) {
        return !operates(u2, negativeSequenceVoltage.value()) && !operates(u0, zeroSequenceVoltage.value());
    }

    private static boolean operates(Voltage voltage, Voltage pickup) {
        return Problems.given("Voltage check", "voltage", voltage).compareTo(pickup) >= 0;
    }
}

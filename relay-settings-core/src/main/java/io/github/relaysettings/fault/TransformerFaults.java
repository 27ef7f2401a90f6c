package io.github.relaysettings.fault;

import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.quantity.Impedance;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Settings;

/**
 * The currents of a fault on the low-voltage bus of a transformer (токи КЗ за трансформатором с учётом РПН), in primary
 * amperes. Every {@link FaultCurrents} here has all three of its currents. Without a tap changer the three taps are one.
 *
 * @param hv the largest and least currents over the three taps, <b>as the high-voltage side carries them</b>
 * @param lv the largest and least currents over the three taps, <b>on the low-voltage side</b>
 * @param lowestTap the tap of the lowest voltage, which as a rule gives the largest current
 * @param middleTap the rated tap
 * @param highestTap the tap of the highest voltage, which as a rule gives the least current
 * @param calculation the whole working
 */
public record TransformerFaults(
        FaultCurrents hv, FaultCurrents lv, Tap lowestTap, Tap middleTap, Tap highestTap, Calculation calculation)
        implements Settings {

    /**
     * The fault with the tap changer in one position.
     *
     * @param voltage the voltage of the high-voltage winding; at the highest tap, no more than the cap
     * @param reactance the transformer's reactance, referred to the high-voltage side
     * @param hv the currents on the high-voltage side
     * @param lv the currents on the low-voltage side
     */
    public record Tap(Voltage voltage, Impedance reactance, FaultCurrents hv, FaultCurrents lv) {}

    @Override
    public String toString() {
        return calculation.toString();
    }
}

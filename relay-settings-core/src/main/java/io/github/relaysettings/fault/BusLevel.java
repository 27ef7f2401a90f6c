package io.github.relaysettings.fault;

/**
 * What is kept of one bus's working: enough to work the next bus, and to refer its currents.
 *
 * @param max the strongest regime
 * @param min the weakest regime
 * @param twoPhase the least two-phase current, in amperes
 */
record BusLevel(Equivalent max, Equivalent min, double twoPhase) {
    /**
     * The network as seen from the bus in one regime.
     *
     * @param r ohms at the bus's voltage
     * @param x ohms at the bus's voltage
     * @param current the three-phase current, in amperes
     * @param ratio amperes here per ampere at the source
     */
    record Equivalent(double r, double x, double current, double ratio) {}
}

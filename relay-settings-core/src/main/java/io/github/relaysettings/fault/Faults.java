package io.github.relaysettings.fault;

import io.github.relaysettings.InvalidInputException;
import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.equipment.Source;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.network.Network;
import io.github.relaysettings.network.common.Topology;

/** Calculates phase-fault currents (токи КЗ). The results explain themselves, and go straight into any calculator. */
public final class Faults {
    private Faults() {}

    /**
     * A fault on the low-voltage bus of a transformer, on either side, at the middle tap and at the extreme ones.
     *
     * @throws InvalidInputException naming each {@code uk} that the transformer or its tap changer lacks
     */
    public static TransformerFaults behind(Transformer transformer, Source source) {
        return TransformerFaultsTable.calculate(transformer, source);
    }

    /**
     * The currents at every bus by the average-voltage method (по средним номинальным напряжениям), with each tap changer
     * at its worst tap. A study uses this unless it is given other currents.
     *
     * @throws InvalidInputException naming every transformer that has no {@code uk}
     */
    public static NetworkFaults averageVoltage(Network network) {
        return new NetworkFaults(network, new AverageVoltage(topologyOf(network)));
    }

    /**
     * The currents at every bus by IEC 60909-0.
     *
     * @throws InvalidInputException naming every transformer that has no {@code uk}
     */
    public static NetworkFaults iec60909(Network network) {
        return iec60909(network, Overrides.none());
    }

    /** As {@link #iec60909(Network)}, with other voltage factors, such as {@link NetworkFaults#C_MAX}. */
    public static NetworkFaults iec60909(Network network, Overrides voltageFactors) {
        return new NetworkFaults(
                network, new Iec60909(topologyOf(network), Problems.given("Faults", "voltageFactors", voltageFactors)));
    }

    private static Topology topologyOf(Network network) {
        return Topology.of(Problems.given("Faults", "network", network));
    }
}

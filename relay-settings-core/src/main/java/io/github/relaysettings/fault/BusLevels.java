package io.github.relaysettings.fault;

import io.github.relaysettings.fault.BusLevel.Equivalent;
import io.github.relaysettings.network.common.Node;

/** The level of every bus in one array, which costs the garbage collector nothing however large the network is. */
final class BusLevels {
    private static final int PER_REGIME = 4;
    private static final int PER_BUS = 2 * PER_REGIME + 1;

    private final double[] values;

    BusLevels(int nodes) {
        values = new double[nodes * PER_BUS];
    }

    BusLevel at(Node bus) {
        int first = bus.index() * PER_BUS;
        return new BusLevel(read(first), read(first + PER_REGIME), values[first + 2 * PER_REGIME]);
    }

    void put(Node bus, BusLevel level) {
        int first = bus.index() * PER_BUS;
        write(first, level.max());
        write(first + PER_REGIME, level.min());
        values[first + 2 * PER_REGIME] = level.twoPhase();
    }

    private Equivalent read(int first) {
        return new Equivalent(values[first], values[first + 1], values[first + 2], values[first + 3]);
    }

    private void write(int first, Equivalent regime) {
        values[first] = regime.r();
        values[first + 1] = regime.x();
        values[first + 2] = regime.current();
        values[first + 3] = regime.ratio();
    }
}

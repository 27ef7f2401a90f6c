package io.github.relaysettings.network.common;

/** Lets the library's other packages reach a network's tree without a public method for it. */
public abstract class HasTopology {
    final Topology topology;

    protected HasTopology(Topology topology) {
        this.topology = topology;
    }
}

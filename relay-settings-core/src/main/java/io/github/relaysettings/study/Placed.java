package io.github.relaysettings.study;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.curve.TripTime;
import io.github.relaysettings.mir.stage.Downstream;
import io.github.relaysettings.network.CTScheme;
import io.github.relaysettings.network.common.Node;
import io.github.relaysettings.quantity.Current;

/**
 * A device as set, where it stands, in its own amperes. The LV stage of a transformer's relay is a device of its own.
 *
 * @param feeder its name, stages and load
 * @param fed the node that its element feeds
 * @param onLvSide whether it stands behind its transformer
 * @param maxFault the largest current through it
 */
record Placed(Downstream feeder, Node fed, boolean onLvSide, CTScheme scheme, Current maxFault) {
    String name() {
        return feeder.name();
    }

    Characteristic characteristic() {
        return feeder.characteristic().orElseThrow();
    }

    /** Whether the largest fault through it may start it. */
    boolean canTrip() {
        return feeder.delayed().isEmpty()
                || feeder.delayed().get().pickup().compareTo(maxFault) <= 0
                || !characteristic().earliest(maxFault).equals(TripTime.NEVER);
    }

    /** The bus whose amperes it measures. */
    Node bus() {
        return onLvSide ? fed : fed.parent();
    }
}

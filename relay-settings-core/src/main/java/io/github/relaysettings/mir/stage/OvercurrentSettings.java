package io.github.relaysettings.mir.stage;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Settings;

/** The settings of any overcurrent relay: what a relay above it, or a study of the network, needs to know. */
public interface OvercurrentSettings extends Settings {
    /** The delayed stage (МТЗ); of a transformer, the one on its high-voltage side. */
    OvercurrentStage delayed();

    /** Kч of the delayed stage in its main zone. */
    Check sensitivity();

    /** This relay and all the load behind it as the next relay towards the source sees them. */
    Downstream asDownstream();

    /** The time against the current of all the stages that clear faults; an overload stage is not among them. */
    default Characteristic characteristic() {
        return asDownstream().characteristic().orElseThrow();
    }
}

package io.github.relaysettings.mir.stage;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Settings;
import java.util.Optional;

/** The settings of any overcurrent relay: what a relay above it, or a study of the network, needs to know. */
public interface OvercurrentSettings extends Settings {
    /** The delayed stage (МТЗ); of a transformer, the one on its high-voltage side. */
    OvercurrentStage delayed();

    /** Kч of the delayed stage in its main zone. */
    Check sensitivity();

    /** Its Kч in the backup zone. Nothing lies beyond a motor, so a motor's is that at its terminals. */
    Check backupSensitivity();

    /**
     * Any stage by its kind; empty if this relay has none in service. It is for code that takes any relay, such as one from a
     * study: each record also has its stages by name.
     */
    Optional<OvercurrentStage> stage(StageKind kind);

    /** The voltage elements that release the delayed stage; empty for a plain stage, as a motor's and a directional one are. */
    default Optional<VoltageControl> voltageControl() {
        return Optional.empty();
    }

    /** This relay and all the load behind it as the next relay towards the source sees them. */
    Downstream asDownstream();

    /** The time against the current of all the stages that clear faults; an overload stage is not among them. */
    default Characteristic characteristic() {
        return asDownstream().characteristic().orElseThrow();
    }
}

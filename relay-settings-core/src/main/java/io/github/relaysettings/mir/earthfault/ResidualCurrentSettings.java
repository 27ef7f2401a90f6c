package io.github.relaysettings.mir.earthfault;

import io.github.relaysettings.mir.stage.OvercurrentStage;
import io.github.relaysettings.result.Settings;

/** The result of any earth-fault protection that measures 3I0. An upstream calculator takes it as it is. */
public interface ResidualCurrentSettings extends Settings {
    /** The pickup, as 3I0 in primary amperes, and the delay. */
    OvercurrentStage stage();
}

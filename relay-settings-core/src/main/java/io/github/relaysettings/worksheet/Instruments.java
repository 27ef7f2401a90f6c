package io.github.relaysettings.worksheet;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.text.Message;

/** Instrument transformers as a note names them. */
public final class Instruments {
    private Instruments() {}

    public static Message describe(CT ct) {
        return Keys.COMMON.message(
                "ct", ct.primary().inAmperes(), ct.secondary(), ct.accuracy().label());
    }

    public static Message describe(VT vt) {
        return Keys.COMMON.message("vt", vt.primary(), vt.secondary());
    }
}

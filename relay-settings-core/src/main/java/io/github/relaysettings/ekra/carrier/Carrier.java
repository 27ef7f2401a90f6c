package io.github.relaysettings.ekra.carrier;

import io.github.relaysettings.ekra.common.Sto;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.Keys;

/** The texts and keys that the three cabinets share. */
final class Carrier {
    static final Keys KEYS = Sto.keys("carrier", Carrier.class);

    private Carrier() {}

    static Message text(String key, Object... arguments) {
        return KEYS.texts().message(key, arguments);
    }
}

package io.github.relaysettings.ekra.common;

import io.github.relaysettings.internal.Catalog;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.Keys;
import java.util.stream.Stream;

/** The standard СТО 56947007-29.120.70.032-2009: how it is cited. */
public final class Sto {
    public static final Catalog TEXTS = Keys.catalog("ekra", Sto.class);

    private Sto() {}

    /** The keys of a calculator whose id is {@code ekra.} and the name. */
    public static Keys keys(String name, Class<?> owner, Catalog... shared) {
        return new Keys(
                "ekra." + name,
                owner,
                Stream.concat(Stream.of(TEXTS), Stream.of(shared)).toArray(Catalog[]::new));
    }

    /** A numbered formula, such as {@code 6-5}. */
    public static Message formula(String number) {
        return TEXTS.message("cite.formula", number);
    }

    public static Message table(String number) {
        return TEXTS.message("cite.table", number);
    }

    public static Message section(String number) {
        return TEXTS.message("cite.section", number);
    }

    /** The appendix with the cabinets' setting ranges. */
    public static Message ranges() {
        return TEXTS.message("cite.ranges");
    }
}

package io.github.relaysettings.fault.common;

import io.github.relaysettings.internal.Catalog;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.Keys;

/** How the thesis that applies the БМРЗ-ТД method to the 110/6 kV ЖЭТЗ substation is cited. */
public final class Thesis {
    private static final Catalog TEXTS = Keys.catalog("thesis", Thesis.class);

    private Thesis() {}

    /** Formulas by their numbers, brackets included: {@code "(37), (38)"}. */
    public static Message formulas(String numbers) {
        return TEXTS.message("cite.formulas", numbers);
    }

    public static Message section(String number) {
        return TEXTS.message("cite.section", number);
    }

    public static Message table(int number) {
        return TEXTS.message("cite.table", Integer.toString(number));
    }

    /** The heading of a note that follows this section. */
    public static Message method(String section) {
        return TEXTS.message("cite.method", section);
    }
}

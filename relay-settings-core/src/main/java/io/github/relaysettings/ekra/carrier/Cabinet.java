package io.github.relaysettings.ekra.carrier;

import io.github.relaysettings.ekra.common.Sto;
import io.github.relaysettings.text.Message;
import java.util.stream.Stream;

/** The three cabinets, and where the standard prints a rule that they share. */
enum Cabinet {
    PHASE_COMPARISON("phase-comparison", "6"),
    EHV_PHASE_COMPARISON("ehv-phase-comparison", "7"),
    DIRECTIONAL("directional-carrier", "8");

    final String id;
    private final String section;

    Cabinet(String id, String section) {
        this.id = id;
        this.section = section;
    }

    Message method() {
        return Sto.section(section);
    }

    /** Of these formulas ({@code 6-5}) and clauses ({@code 7.2.3}), the one in this cabinet's section, or else the first. */
    Message cite(String... places) {
        String place = Stream.of(places)
                .filter(each -> each.startsWith(section))
                .findFirst()
                .orElse(places[0]);
        return place.contains("-") ? Sto.formula(place) : Sto.section(place);
    }
}

package io.github.relaysettings.study;

import static io.github.relaysettings.worksheet.Formulas.ONE;
import static io.github.relaysettings.worksheet.Formulas.SQRT3;
import static io.github.relaysettings.worksheet.Formulas.TWO;
import static io.github.relaysettings.worksheet.Formulas.number;

import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.network.CTScheme;
import java.util.List;

/** What the transformers between a relay and a two-phase fault do to the pattern of its currents. */
enum Shift {
    /** Two phases carry √3/2 of the three-phase current. */
    NONE,
    /** Through Δ/Y or Y/Δ: the phases carry 1, 0.5 and 0.5 of it. A second such transformer undoes the first. */
    THIRTY_DEGREES,
    /** A transformer's connection is not given, so either may hold. */
    UNKNOWN;

    private static final Formula TWO_PHASE = SQRT3.over(TWO);
    private static final Formula HALF = number(0.5);

    static Shift of(Transformer transformer) {
        return transformer
                .connection()
                .map(connection -> switch (connection) {
                    case STAR_DELTA, DELTA_STAR -> THIRTY_DEGREES;
                    case STAR_STAR, DELTA_DELTA -> NONE;
                })
                .orElse(UNKNOWN);
    }

    Shift then(Shift other) {
        if (this == UNKNOWN || other == UNKNOWN) {
            return UNKNOWN;
        }
        return this == other ? NONE : THIRTY_DEGREES;
    }

    /** The least that the scheme measures of a two-phase fault, as a share of the three-phase current. */
    Formula leastSeen(CTScheme scheme) {
        return switch (scheme) {
            case THREE_RELAYS -> this == THIRTY_DEGREES ? ONE : TWO_PHASE;
            case TWO_RELAYS -> this == NONE ? TWO_PHASE : HALF;
            case DELTA -> this == NONE ? ONE : TWO_PHASE;
        };
    }

    /** The most that the scheme measures of it. Two relays see as much as three when the fault is in the right phases. */
    double mostSeen(CTScheme scheme) {
        return leastSeen(scheme == CTScheme.TWO_RELAYS ? CTScheme.THREE_RELAYS : scheme)
                .value();
    }

    /** What it may really be. */
    List<Shift> possible() {
        return this == UNKNOWN ? List.of(NONE, THIRTY_DEGREES) : List.of(this);
    }
}

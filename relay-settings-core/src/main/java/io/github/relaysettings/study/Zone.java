package io.github.relaysettings.study;

import io.github.relaysettings.network.CTScheme;
import io.github.relaysettings.quantity.Current;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The weakest faults of a protection zone. Which is the weakest depends on the CT scheme of whoever looks, so one is kept for
 * each shift.
 */
record Zone(List<Place> places) {
    static final Zone EMPTY = new Zone(List.of());

    /** A fault place, with its least three-phase current referred to where the zone is seen from. */
    record Place(String bus, double current, Shift shift) {
        double seenBy(CTScheme scheme) {
            return shift.leastSeen(scheme).value() * current;
        }
    }

    static Zone of(String bus, Current leastThreePhase) {
        return new Zone(List.of(new Place(bus, leastThreePhase.inAmperes(), Shift.NONE)));
    }

    Zone and(Zone other) {
        if (places.isEmpty() || other.places.isEmpty()) {
            return places.isEmpty() ? other : this;
        }
        var both = new ArrayList<>(places);
        other.places.forEach(place -> keepWeaker(both, place));
        return new Zone(both);
    }

    /** This zone from the HV side of a transformer with this many HV amperes per LV ampere. */
    Zone behind(double ratio, Shift shift) {
        var referred = new ArrayList<Place>();
        places.forEach(place -> keepWeaker(
                referred,
                new Place(place.bus(), place.current() * ratio, place.shift().then(shift))));
        return new Zone(referred);
    }

    Optional<Place> weakestFor(CTScheme scheme) {
        Place weakest = null;
        for (Place place : places) {
            if (weakest == null || place.seenBy(scheme) < weakest.seenBy(scheme)) {
                weakest = place;
            }
        }
        return Optional.ofNullable(weakest);
    }

    private static void keepWeaker(List<Place> kept, Place place) {
        for (int i = 0; i < kept.size(); i++) {
            if (kept.get(i).shift() == place.shift()) {
                if (place.current() < kept.get(i).current()) {
                    kept.set(i, place);
                }
                return;
            }
        }
        kept.add(place);
    }
}

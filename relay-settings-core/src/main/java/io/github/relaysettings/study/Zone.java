package io.github.relaysettings.study;

import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.network.CTScheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The weakest faults of a protection zone. Which is the weakest depends on the CT scheme of whoever looks, so one is kept for
 * each shift.
 */
record Zone(List<Place> places) {
    static final Zone EMPTY = new Zone(List.of());

    /**
     * The faults that show with one shift, in three-phase amperes referred to where the zone is seen from.
     *
     * @param bus where the weakest is
     * @param current the weakest
     * @param strongest the strongest
     */
    record Place(String bus, double current, double strongest, Shift shift) {
        double seenBy(CTScheme scheme) {
            return shift.leastSeen(scheme).value() * current;
        }
    }

    static Zone of(String bus, FaultCurrents fault) {
        return new Zone(List.of(new Place(
                bus,
                fault.minThreePhase().orElseThrow().inAmperes(),
                fault.maxThreePhase().orElseThrow().inAmperes(),
                Shift.NONE)));
    }

    Zone and(Zone other) {
        if (places.isEmpty() || other.places.isEmpty()) {
            return places.isEmpty() ? other : this;
        }
        var both = new ArrayList<>(places);
        other.places.forEach(place -> keepWeaker(both, place));
        return new Zone(both);
    }

    /** This zone from the HV side of a transformer with at least and at most so many HV amperes per LV ampere. */
    Zone behind(double leastRatio, double greatestRatio, Shift shift) {
        var referred = new ArrayList<Place>();
        places.forEach(place -> keepWeaker(
                referred,
                new Place(
                        place.bus(),
                        place.current() * leastRatio,
                        place.strongest() * greatestRatio,
                        place.shift().then(shift))));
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
            Place known = kept.get(i);
            if (known.shift() == place.shift()) {
                Place weaker = place.current() < known.current() ? place : known;
                kept.set(
                        i,
                        new Place(
                                weaker.bus(),
                                weaker.current(),
                                Math.max(place.strongest(), known.strongest()),
                                place.shift()));
                return;
            }
        }
        kept.add(place);
    }
}

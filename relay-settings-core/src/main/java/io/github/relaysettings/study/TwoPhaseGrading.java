package io.github.relaysettings.study;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.seconds;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.grading.common.Margin;
import io.github.relaysettings.grading.common.MarginSearch;
import io.github.relaysettings.network.CTScheme;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.result.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Grades a pair in the two-phase faults of which the upstream device measures more than the downstream one. */
final class TwoPhaseGrading {
    private TwoPhaseGrading() {}

    /**
     * Empty if there is no such fault. Failed if the upstream device is known to trip first in a bolted fault in the main zone
     * of the other, and a warning if the margin, in seconds, is not kept.
     */
    static Optional<Verdict> judge(
            Characteristic upstream, CTScheme scheme, Beyond.Guard guard, Current otherLoad, double margin) {
        if (guard.shift() == Shift.NONE && guard.scheme() == scheme) {
            return Optional.empty();
        }
        Characteristic downstream = guard.feeder().characteristic().orElseThrow();
        var verdicts = new ArrayList<Verdict>();
        for (Zone.Place place : placesOf(guard)) {
            boolean known = place.shift() != Shift.UNKNOWN && guard.shift() != Shift.UNKNOWN;
            for (Shift beyond : place.shift().possible()) {
                for (Shift between : guard.shift().possible()) {
                    double below = beyond.leastSeen(guard.scheme()).value();
                    double above = beyond.then(between).mostSeen(scheme);
                    if (above <= below) {
                        continue;
                    }
                    Current top = amperes(below * place.strongest());
                    Current bolted = amperes(below * Math.min(place.current(), place.strongest()));
                    Function<Current, Margin> from = least -> MarginSearch.against(downstream, least, top)
                            .withLoad(otherLoad)
                            .withUpstreamShare(above / below)
                            .margin(upstream);
                    // Behind a transformer the two may differ twofold, which no pair of pickups allows for.
                    if (from.apply(place.shift() == Shift.NONE ? amperes(0) : bolted)
                            .keeps(seconds(margin))) {
                        verdicts.add(Verdict.PASSED);
                    } else {
                        verdicts.add(known && !from.apply(bolted).keeps(seconds(0)) ? Verdict.FAILED : Verdict.WARNING);
                    }
                }
            }
        }
        return verdicts.stream().max(Comparator.naturalOrder());
    }

    /** Its main zone, which starts right behind it. */
    private static List<Zone.Place> placesOf(Beyond.Guard guard) {
        double nearest = guard.feeder().maxFault().orElseThrow().inAmperes();
        return guard.zone()
                .and(new Zone(List.of(new Zone.Place(guard.feeder().name(), nearest, nearest, Shift.NONE))))
                .places();
    }
}

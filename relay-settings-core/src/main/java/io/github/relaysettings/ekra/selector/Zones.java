package io.github.relaysettings.ekra.selector;

import io.github.relaysettings.internal.Decimals;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The two characteristics together: either may operate the selector. */
record Zones(Zone upper, Zone lower) {
    double depth(Sample sample) {
        return Math.max(upper.depth(sample), lower.depth(sample));
    }

    double gap(Sample sample) {
        return Math.min(upper.gap(sample), lower.gap(sample));
    }

    /** The samples that neither characteristic holds whole. */
    List<Sample> missed(List<Sample> operating) {
        return operating.stream().filter(sample -> depth(sample) < 0).toList();
    }

    List<Sample> touched(List<Sample> restraining) {
        return restraining.stream().filter(sample -> gap(sample) <= 0).toList();
    }

    /** The fewest restraining samples that a characteristic would touch if it were widened to hold this one. */
    List<Sample> inTheWay(Sample operating, List<Sample> restraining, double step) {
        return Stream.of(lower.frame(), upper.frame())
                .flatMap(frame -> operating.box(frame.plane()).stream()
                        .flatMapToDouble(box -> frame.widthToHold(box).stream())
                        .mapToObj(width -> new Zone(frame, Decimals.roundUp(width, step))))
                .map(widened -> restraining.stream()
                        .filter(sample -> widened.gap(sample) <= 0)
                        .toList())
                .min(Comparator.comparingInt(List::size))
                .orElse(List.of());
    }
}

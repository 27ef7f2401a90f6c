package io.github.relaysettings.ekra.selector;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A measurement as the search sees it.
 *
 * @param points R and X by Kум in hundredths, in primary ohms
 * @param boxes the same with their error
 */
record Sample(String name, Map<Integer, Point> points, Map<Integer, Box> boxes) {
    Optional<Box> box(int plane) {
        return Optional.ofNullable(boxes.get(plane));
    }

    Point point(int plane) {
        return Objects.requireNonNull(points.get(plane));
    }

    /** The measurement with full compensation, which every sample has. */
    Point point() {
        return point(MeasuredImpedance.FULL_COMPENSATION);
    }

    static List<String> names(List<Sample> samples) {
        return samples.stream().map(Sample::name).toList();
    }
}

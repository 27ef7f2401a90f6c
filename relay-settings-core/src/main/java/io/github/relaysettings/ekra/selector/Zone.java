package io.github.relaysettings.ekra.selector;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One of the selector's two characteristics: a convex polygon. */
final class Zone {
    private final Frame frame;
    private final List<Side> sides;
    private final List<Point> outline;

    Zone(Frame frame, double width) {
        this.frame = frame;
        double lean = frame.lean();
        sides = Stream.concat(frame.sides().stream(), Stream.of(Side.of(1, -lean, width), Side.of(-1, lean, width)))
                .toList();
        // A parallelogram deep enough for the frame to cut its bottom off.
        double top = frame.top();
        double deep = -width
                - frame.sides().stream()
                        .mapToDouble(side -> 3 * Math.abs(side.limit()))
                        .sum();
        List<Point> polygon = List.of(
                new Point(lean * top + width, top),
                new Point(lean * top - width, top),
                new Point(lean * deep - width, deep),
                new Point(lean * deep + width, deep));
        for (Side side : frame.sides()) {
            polygon = side.clip(polygon);
        }
        outline = List.copyOf(polygon);
    }

    Frame frame() {
        return frame;
    }

    /** The corners, anticlockwise; none if the floor lies above the top. */
    List<Point> outline() {
        return outline;
    }

    /** How far inside the box lies at its worst corner; negative if any of it is outside, and −∞ without a measurement. */
    double depth(Sample sample) {
        double least = Double.NEGATIVE_INFINITY;
        Optional<Box> box = sample.box(frame.plane());
        if (box.isPresent()) {
            least = Double.POSITIVE_INFINITY;
            for (Point corner : box.get().corners()) {
                for (Side side : sides) {
                    least = Math.min(least, side.depth(corner));
                }
            }
        }
        return denoised(least);
    }

    /** The widest clear strip between the box and the polygon along a side of either; not above zero if they touch. */
    double gap(Sample sample) {
        Box box = sample.box(frame.plane()).orElseThrow();
        var boxSides = List.of(
                Side.of(1, 0, box.right()),
                Side.of(-1, 0, -box.left()),
                Side.of(0, 1, box.top()),
                Side.of(0, -1, -box.bottom()));
        return denoised(Math.max(beyond(sides, box.corners()), beyond(boxSides, outline)));
    }

    private static double beyond(List<Side> sides, List<Point> points) {
        double widest = Double.NEGATIVE_INFINITY;
        for (Side side : sides) {
            double nearest = Double.POSITIVE_INFINITY;
            for (Point point : points) {
                nearest = Math.min(nearest, -side.depth(point));
            }
            widest = Math.max(widest, nearest);
        }
        return widest;
    }

    private static double denoised(double ohms) {
        return Math.abs(ohms) <= Side.NOISE ? 0 : ohms;
    }
}

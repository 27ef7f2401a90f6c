package io.github.relaysettings.ekra.selector;

import io.github.relaysettings.internal.Decimals;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * A characteristic before its width is chosen: its top and its lower sides, in ohms. The two sides that the
 * width sets are parallel to the line's impedance, at ±R from it along the R axis.
 *
 * @param plane the Kум that it measures with, in hundredths
 * @param lean R over X of the line: 1/tg φ
 */
record Frame(int plane, double lean, double top, List<Side> sides) {
    static final double LEFT_ANGLE = 115;
    static final double BOTTOM_ANGLE = -15;

    /** The lower sides of the lower characteristic meet at X = −reach/8. */
    static final double OFFSET_DIVISOR = 8;

    static Frame upper(double lean, double reach, double floor) {
        return new Frame(
                MeasuredImpedance.FULL_COMPENSATION,
                lean,
                reach,
                List.of(Side.of(0, 1, reach), Side.above(0, floor), Side.above(LEFT_ANGLE, 0)));
    }

    static Frame lower(int plane, double lean, double lowerReach, double reach) {
        double offset = -reach / OFFSET_DIVISOR;
        return new Frame(
                plane,
                lean,
                lowerReach,
                List.of(Side.of(0, 1, lowerReach), Side.above(BOTTOM_ANGLE, offset), Side.above(LEFT_ANGLE, offset)));
    }

    /** How far to the right of the line's impedance the point lies, along the R axis. */
    double aside(Point point) {
        return point.r() - lean * point.x();
    }

    /** The least width that holds the whole box; empty if none does. */
    OptionalDouble widthToHold(Box box) {
        List<Point> corners = box.corners();
        boolean inside =
                sides.stream().allMatch(side -> corners.stream().allMatch(corner -> side.depth(corner) >= -Side.NOISE));
        return inside
                ? corners.stream()
                        .mapToDouble(corner -> Math.abs(aside(corner)))
                        .max()
                : OptionalDouble.empty();
    }

    /** Where a widening characteristic first touches the sample; empty if it never does. */
    Optional<Contact> contact(Sample sample) {
        List<Point> part = sample.box(plane).orElseThrow().corners();
        for (Side side : sides) {
            part = side.clip(part);
        }
        if (part.isEmpty()) {
            return Optional.empty();
        }
        Point leftmost = Collections.min(part, Comparator.comparingDouble(this::aside));
        Point rightmost = Collections.max(part, Comparator.comparingDouble(this::aside));
        return Optional.of(
                aside(rightmost) < 0
                        ? new Contact(sample, plane, rightmost, false, -aside(rightmost))
                        : new Contact(sample, plane, leftmost, true, Math.max(0, aside(leftmost))));
    }

    /** The nearest contact on each side, leaving out samples that not even the least width clears. */
    List<Contact> nearestContacts(List<Sample> restraining, Ohms range) {
        List<Contact> contacts = restraining.stream()
                .flatMap(sample -> contact(sample).stream())
                .filter(contact -> Decimals.atLeast(range.clearBelow(contact.width()), range.min()))
                .sorted(Comparator.comparingDouble(Contact::width))
                .toList();
        return Stream.of(true, false)
                .flatMap(right -> contacts.stream()
                        .filter(contact -> contact.onRight() == right)
                        .limit(1))
                .toList();
    }
}

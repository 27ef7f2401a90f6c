package io.github.relaysettings.ekra.selector;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.quantity.Impedance;
import io.github.relaysettings.result.SettingKey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tries the variants of 7.16–7.19 in order, on the relay's steps.
 *
 * <p>Widening a characteristic never loses an operating box, so each trial takes the greatest width that clears the
 * restraining ones. That leaves Kум, the reach and the floor to choose, and only a few values of each can matter.
 */
final class Search {
    /** The figures that do not change from trial to trial. */
    record Rules(
            double lean,
            double lineReach,
            double sensitivity,
            double floorFactor,
            double criticalHeight,
            Ohms reachRange,
            Ohms range) {}

    /** A reach at which a lower side, the one at this angle, passes under an operating box. */
    record Shift(Sample sample, double angle, double reach) {}

    /** What a trial has chosen; the widths follow from it. */
    record Trial(
            SelectorVariant variant,
            List<Sample> operating,
            int plane,
            @Nullable Shift shift,
            @Nullable Sample critical,
            Zones zones) {}

    private record Reach(int plane, double value, @Nullable Shift shift) {}

    /** Tripping a healthy phase is the worse fault, so restraint counts first. Of equals, the earliest stands. */
    private final class Best {
        private final List<Sample> operating;
        private @Nullable Trial trial;
        private int touched = Integer.MAX_VALUE;
        private int missed;

        Best(List<Sample> operating) {
            this.operating = operating;
        }

        /** Keeps the better trial, and says whether it tells every box apart. */
        boolean offer(Trial next) {
            int nextMissed = next.zones().missed(operating).size();
            // Counting what is touched costs far more, and cannot improve on nothing.
            if (touched == 0 && nextMissed >= missed) {
                return false;
            }
            int nextTouched = next.zones().touched(restraining).size();
            if (nextTouched < touched || (nextTouched == touched && nextMissed < missed)) {
                trial = next;
                touched = nextTouched;
                missed = nextMissed;
            }
            return touched == 0 && missed == 0;
        }

        Trial trial() {
            return Objects.requireNonNull(trial);
        }
    }

    private final Rules rules;
    private final List<Integer> planes;
    private final List<Sample> restraining;
    private final Overrides overrides;

    /** Every floor is tried with the same lower characteristic. */
    private final Map<Frame, List<Contact>> lowerContacts = new HashMap<>();

    /** The planes are the values of Kум to try, highest first. */
    Search(Rules rules, List<Integer> planes, List<Sample> restraining, Overrides overrides) {
        this.rules = rules;
        this.planes = planes;
        this.restraining = restraining;
        this.overrides = overrides;
    }

    /** The first trial that separates the direct set, or else the cascade set, or else the one that comes nearest. */
    Trial run(List<Sample> direct, List<Sample> cascade) {
        Trial nearest = nearest(direct);
        if (cascade.isEmpty() || separates(nearest.zones(), direct)) {
            return nearest;
        }
        Trial fallback = nearest(cascade);
        return separates(fallback.zones(), cascade) ? fallback : nearest;
    }

    /** Whether the characteristics tell the two sets apart, with the reach that (7-31) asks for and the relay has. */
    boolean separates(Zones zones, List<Sample> operating) {
        double needed = sensitiveReach(operating);
        return Decimals.atLeast(zones.upper().frame().top(), needed)
                && Decimals.atMost(needed, rules.reachRange().max())
                && zones.missed(operating).isEmpty()
                && zones.touched(restraining).isEmpty();
    }

    /** The first trial that tells the boxes apart, or else the one that comes nearest. */
    private Trial nearest(List<Sample> operating) {
        List<Reach> reaches = reaches(operating);
        var best = new Best(operating);
        for (Reach reach : reaches) {
            if (best.offer(trial(operating, reach, null))) {
                return best.trial();
            }
        }
        for (Reach reach : reaches) {
            for (Sample critical : criticalSamples(reach).toList()) {
                if (best.offer(trial(operating, reach, critical))) {
                    return best.trial();
                }
            }
        }
        return best.trial();
    }

    /** The least reach in every plane, then the raised ones. */
    private List<Reach> reaches(List<Sample> operating) {
        double least = Math.max(
                Math.max(rules.lineReach(), sensitiveReach(operating)),
                rules.reachRange().min());
        double first = accepted(
                PhaseSelector.REACH, Decimals.roundUp(least, rules.range().step()));
        var reaches = new ArrayList<Reach>();
        planes.forEach(plane -> reaches.add(new Reach(plane, first, null)));
        if (!isAccepted(PhaseSelector.REACH)) {
            planes.forEach(plane -> reaches.addAll(raised(operating, plane, first)));
        }
        return reaches;
    }

    private double sensitiveReach(List<Sample> operating) {
        return rules.sensitivity()
                * operating.stream()
                        .mapToDouble(sample -> sample.point().x())
                        .max()
                        .orElseThrow();
    }

    /** (7-41): for each operating box under the lower sides, the least reach that brings them below it. */
    private List<Reach> raised(List<Sample> operating, int plane, double first) {
        return operating.stream()
                .flatMap(sample -> sample.box(plane).map(box -> shift(sample, box)).stream())
                .map(shift -> new Reach(
                        plane, Decimals.roundUp(shift.reach(), rules.range().step()), shift))
                .filter(reach -> reach.value() > first
                        && reach.value() <= rules.reachRange().max())
                .sorted(Comparator.comparingDouble(Reach::value))
                .toList();
    }

    private static Shift shift(Sample sample, Box box) {
        double angle = box.left() < 0 ? Frame.LEFT_ANGLE : Frame.BOTTOM_ANGLE;
        return new Shift(sample, angle, Frame.OFFSET_DIVISOR * (box.left() * Side.slope(angle) - box.bottom()));
    }

    /** (7-42): the restraining samples low in the upper characteristic's way, lowest first. */
    private Stream<Sample> criticalSamples(Reach reach) {
        if (reach.plane() == MeasuredImpedance.FULL_COMPENSATION || isAccepted(PhaseSelector.FLOOR)) {
            return Stream.of();
        }
        Frame upper = Frame.upper(rules.lean(), reach.value(), usualFloor(reach));
        return restraining.stream()
                .filter(sample -> upper.contact(sample).isPresent())
                .filter(sample ->
                        sample.box(upper.plane()).orElseThrow().top() < rules.criticalHeight() * reach.value())
                .sorted(Comparator.comparingDouble(sample -> sample.point().x()));
    }

    private double usualFloor(Reach reach) {
        return accepted(PhaseSelector.FLOOR, rules.range().nearest(rules.floorFactor() * reach.value()));
    }

    private Trial trial(List<Sample> operating, Reach reach, @Nullable Sample critical) {
        double floor = critical == null
                ? usualFloor(reach)
                : rules.range()
                        .clearAbove(critical.box(MeasuredImpedance.FULL_COMPENSATION)
                                .orElseThrow()
                                .top());
        double lowerReach = accepted(PhaseSelector.LOWER_REACH, rules.range().nearest(reach.value()));
        Frame upper = Frame.upper(rules.lean(), reach.value(), floor);
        Frame lower = Frame.lower(reach.plane(), rules.lean(), lowerReach, reach.value());
        List<Contact> contacts =
                lowerContacts.computeIfAbsent(lower, frame -> frame.nearestContacts(restraining, rules.range()));
        double upperWidth = widest(upper.nearestContacts(restraining, rules.range()));
        double lowerWidth = widest(contacts);

        boolean onePlane = lower.plane() == upper.plane();
        double width = accepted(PhaseSelector.WIDTH, onePlane ? Math.min(upperWidth, lowerWidth) : upperWidth);
        if (onePlane && width >= rules.range().min()) {
            lowerWidth =
                    Math.min(lowerWidth, Decimals.roundDown(width, rules.range().step()));
        }
        var zones = new Zones(new Zone(upper, width), new Zone(lower, accepted(PhaseSelector.LOWER_WIDTH, lowerWidth)));

        SelectorVariant variant;
        if (critical != null) {
            variant = SelectorVariant.RAISED_FLOOR;
        } else if (reach.shift() != null) {
            variant = SelectorVariant.SHIFTED;
        } else if (!onePlane) {
            variant = SelectorVariant.REDUCED_COMPENSATION;
        } else {
            double byRightSide =
                    widest(contacts.stream().filter(Contact::onRight).toList());
            variant = widest(contacts) < byRightSide ? SelectorVariant.NARROWED : SelectorVariant.PRELIMINARY;
        }
        return new Trial(variant, operating, reach.plane(), reach.shift(), critical, zones);
    }

    private double widest(List<Contact> contacts) {
        return contacts.stream()
                .mapToDouble(contact -> rules.range().clearBelow(contact.width()))
                .reduce(rules.range().max(), Math::min);
    }

    private boolean isAccepted(SettingKey<Impedance> key) {
        return overrides.accepted().containsKey(key.id());
    }

    private double accepted(SettingKey<Impedance> key, double otherwise) {
        Amount own = overrides.accepted().get(key.id());
        return own == null ? otherwise : own.inBaseUnit();
    }
}

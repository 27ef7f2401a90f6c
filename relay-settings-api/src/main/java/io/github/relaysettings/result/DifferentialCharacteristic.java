package io.github.relaysettings.result;

import static io.github.relaysettings.quantity.Units.perUnit;

import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.internal.Numeral;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Angle;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Phasor;
import io.github.relaysettings.quantity.Ratio;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/**
 * The operating characteristic of a differential protection (тормозная характеристика): a start pickup that rises with
 * the restraint current, and an unrestrained high set above it. Second-harmonic blocking and delays are no part of it.
 *
 * @param base the current that 1 p.u. stands for, in primary amperes
 * @param restraint how the relay forms the restraint current from the two sides
 * @param startPickup the pickup below the first knee
 * @param segments the sloped parts, by rising knee
 * @param highSet the pickup of the unrestrained stage
 */
public record DifferentialCharacteristic(
        Current base, Restraint restraint, Ratio startPickup, List<Segment> segments, Ratio highSet) {

    /** Copies the segments and checks their order. */
    public DifferentialCharacteristic {
        segments = List.copyOf(segments);
        var problems = new Problems("DifferentialCharacteristic", null);
        problems.requiredPositive("base", base);
        for (int i = 1; i < segments.size(); i++) {
            problems.notAbove(
                    "knee",
                    segments.get(i - 1).knee(),
                    "the next knee",
                    segments.get(i).knee());
        }
        problems.throwIfAny();
    }

    /** How a relay forms the restraint current from two currents that are both measured towards the equipment. */
    public enum Restraint {
        /** |I1 − I2|/2, and none when one current is under 2 % of the other, as in МИР relays. */
        VECTOR_HALF_SUM,
        /** (|I1| + |I2|)/2, as taken for БМРЗ-ТД relays. */
        HALF_SUM,
        /** |I1| + |I2|, as in МР801двг relays. */
        SUM;

        private static final double ONE_SIDED = 0.02;

        double amperes(Phasor one, Phasor other) {
            double first = one.magnitude().inAmperes();
            double second = other.magnitude().inAmperes();
            return switch (this) {
                case VECTOR_HALF_SUM ->
                    Math.min(first, second) < ONE_SIDED * Math.max(first, second)
                            ? 0
                            : one.minus(other).magnitude().inAmperes() / 2;
                case HALF_SUM -> (first + second) / 2;
                case SUM -> first + second;
            };
        }
    }

    /**
     * A sloped part, which runs from its knee to the next one.
     *
     * @param knee the restraint current at which it starts
     * @param slope the rise of the pickup per unit of restraint: the tangent of its angle
     */
    public record Segment(Ratio knee, double slope) {
        /** Refuses a slope that is not a finite number. */
        public Segment {
            if (!Double.isFinite(slope)) {
                throw Problems.single("Segment", "slope", slope, "must be a finite number");
            }
        }

        /** The segment at this angle to the restraint axis. At 90° or more it is as good as vertical. */
        public static Segment of(Ratio knee, Angle angle) {
            return new Segment(knee, StrictMath.tan(Math.toRadians(Math.min(angle.inDegrees(), 90))));
        }
    }

    /** The pickup of the restrained stage alone at this restraint current. */
    public Ratio restrainedPickup(Ratio restraintCurrent) {
        double at = magnitude("restraintCurrent", restraintCurrent);
        double pickup = startPickup.inPerUnit();
        for (int i = 0; i < segments.size(); i++) {
            double end = i + 1 < segments.size()
                    ? Math.min(at, segments.get(i + 1).knee().inPerUnit())
                    : at;
            pickup += segments.get(i).slope()
                    * Math.max(0, end - segments.get(i).knee().inPerUnit());
        }
        return perUnit(pickup);
    }

    /** The least differential current at which either stage operates at this restraint current. */
    public Ratio pickup(Ratio restraintCurrent) {
        Ratio restrained = restrainedPickup(restraintCurrent);
        return restrained.compareTo(highSet) < 0 ? restrained : highSet;
    }

    /** Whether either stage operates at these currents. A point on the characteristic operates. */
    public boolean operates(Ratio differentialCurrent, Ratio restraintCurrent) {
        return Decimals.atLeast(
                magnitude("differentialCurrent", differentialCurrent),
                pickup(restraintCurrent).inPerUnit());
    }

    /**
     * Whether either stage operates at these currents of one phase. Both are primary, measured towards the equipment,
     * and referred to the side of {@link #base()} with the vector group's shift removed. So a through current is two
     * equal phasors 180° apart.
     */
    public boolean operates(Phasor oneSide, Phasor otherSide) {
        return operates(
                perUnit(oneSide.plus(otherSide).magnitude().inAmperes() / base.inAmperes()),
                perUnit(restraint.amperes(oneSide, otherSide) / base.inAmperes()));
    }

    private static double magnitude(String field, Ratio current) {
        if (Problems.given("DifferentialCharacteristic", field, current).inPerUnit() < 0) {
            throw Problems.single("DifferentialCharacteristic", field, current, "must not be negative");
        }
        return current.inPerUnit();
    }

    @Override
    public String toString() {
        var text = new StringJoiner(", ").add("Start pickup " + startPickup);
        segments.forEach(segment ->
                text.add("slope " + Numeral.of(segment.slope()).text(Locale.ROOT) + " from " + segment.knee()));
        return text.add("high set " + highSet).add("base " + base).toString();
    }
}

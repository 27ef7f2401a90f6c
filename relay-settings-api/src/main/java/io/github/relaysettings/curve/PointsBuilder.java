package io.github.relaysettings.curve;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kiloamperes;
import static io.github.relaysettings.quantity.Units.percent;
import static io.github.relaysettings.quantity.Units.seconds;

import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.text.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the points of a fuse or a breaker. Currents are in primary amperes at the device's own voltage. */
public final class PointsBuilder {
    private static final double GREATEST_TOLERANCE_PERCENT = 60;

    private final String kind;
    private final String name;
    private final List<CurvePoint> points = new ArrayList<>();
    private Ratio currentTolerance;
    private Ratio timeTolerance = percent(0);
    private @Nullable Current noTripBelow;

    PointsBuilder(String kind, String name, Ratio currentTolerance) {
        this.kind = kind;
        this.name = name;
        this.currentTolerance = currentTolerance;
    }

    /** Adds a point of the maker's curve. Give two or more, in any order; two at one current make a step. */
    public PointsBuilder point(Current current, Time time) {
        points.add(new CurvePoint(current, time));
        return this;
    }

    /** How far the curve may lie to either side along the current axis: by default ±20 % for a fuse, 0 for a breaker. */
    public PointsBuilder currentTolerance(Ratio tolerance) {
        this.currentTolerance = tolerance;
        return this;
    }

    /** How far the curve may lie to either side along the time axis; by default 0. */
    public PointsBuilder timeTolerance(Ratio tolerance) {
        this.timeTolerance = tolerance;
        return this;
    }

    /** A current, such as the rated one, below which it never trips. Without it, all below the points is unknown. */
    public PointsBuilder noTripBelow(Current current) {
        this.noTripBelow = current;
        return this;
    }

    /** The device; it reports all that is missing or wrong at once. */
    public Characteristic build() {
        var sorted = new ArrayList<>(points);
        sorted.sort(
                Comparator.comparing(CurvePoint::current).thenComparing(CurvePoint::time, Comparator.reverseOrder()));
        var problems = new Problems(kind, name);
        problems.requiredName();
        problems.required("currentTolerance", currentTolerance);
        problems.percentBetween("currentTolerance", currentTolerance, 0, GREATEST_TOLERANCE_PERCENT);
        problems.required("timeTolerance", timeTolerance);
        problems.percentBetween("timeTolerance", timeTolerance, 0, GREATEST_TOLERANCE_PERCENT);
        problems.positive("noTripBelow", noTripBelow);
        checkPoints(problems, sorted);
        if (problems.isEmpty()) {
            problems.notAbove(
                    "noTripBelow",
                    noTripBelow,
                    "the first point less its tolerance",
                    sorted.get(0).current().times(1 - currentTolerance.inPerUnit()));
        }
        problems.throwIfAny();
        return new Characteristic(
                Message.verbatim(name), List.of(new PointStage(sorted, currentTolerance, timeTolerance, noTripBelow)));
    }

    private static void checkPoints(Problems problems, List<CurvePoint> sorted) {
        problems.check(
                sorted.stream().map(CurvePoint::current).distinct().count() >= 2,
                "points",
                sorted,
                "must be at two or more currents");
        for (int i = 0; i < sorted.size(); i++) {
            CurvePoint point = sorted.get(i);
            problems.between("point.current", point.current(), amperes(0.01), kiloamperes(500));
            problems.between("point.time", point.time(), seconds(1e-5), seconds(1e6));
            if (i > 0 && point.time().compareTo(sorted.get(i - 1).time()) > 0) {
                problems.add(
                        "point", point, "must not be slower than " + sorted.get(i - 1) + ", which is a lower current");
            }
        }
    }
}

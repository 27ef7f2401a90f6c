package io.github.relaysettings.curve;

import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The curve of a fuse or of a breaker's release, from its maker's points. It is straight between them on log-log paper
 * and unknown outside them. Two points at one current are a step, and the shorter time holds at the step itself. Made
 * by {@link Characteristic#fuse} and {@link Characteristic#breaker}.
 */
public final class PointStage implements TripStage {
    private final List<CurvePoint> points;
    private final Ratio currentTolerance;
    private final Ratio timeTolerance;
    private final @Nullable Current noTripBelow;
    private final List<CurvePoint> earliest;
    private final List<CurvePoint> latest;

    PointStage(List<CurvePoint> points, Ratio currentTolerance, Ratio timeTolerance, @Nullable Current noTripBelow) {
        this.points = List.copyOf(points);
        this.currentTolerance = currentTolerance;
        this.timeTolerance = timeTolerance;
        this.noTripBelow = noTripBelow;
        this.earliest = scaled(1 - currentTolerance.inPerUnit(), 1 - timeTolerance.inPerUnit());
        this.latest = scaled(1 + currentTolerance.inPerUnit(), 1 + timeTolerance.inPerUnit());
    }

    /** The points as given, by rising current. */
    public List<CurvePoint> points() {
        return points;
    }

    /** How far the curve may lie to either side along the current axis. */
    public Ratio currentTolerance() {
        return currentTolerance;
    }

    /** How far the curve may lie to either side along the time axis. */
    public Ratio timeTolerance() {
        return timeTolerance;
    }

    /** The current below which it is known not to trip, if one was given. */
    public Optional<Current> noTripBelow() {
        return Optional.ofNullable(noTripBelow);
    }

    /** The fast edge of the tolerance band. */
    public List<CurvePoint> earliestPoints() {
        return earliest;
    }

    /** The slow edge of the tolerance band. */
    public List<CurvePoint> latestPoints() {
        return latest;
    }

    @Override
    public TripTime earliest(Current current) {
        return along(earliest, Characteristic.amperes(current));
    }

    @Override
    public TripTime latest(Current current) {
        return along(latest, Characteristic.amperes(current));
    }

    PointStage scaled(double factor) {
        return new PointStage(
                scaled(factor, 1),
                currentTolerance,
                timeTolerance,
                noTripBelow == null ? null : noTripBelow.times(factor));
    }

    private List<CurvePoint> scaled(double current, double time) {
        return points.stream()
                .map(point -> new CurvePoint(
                        point.current().times(current), point.time().times(time)))
                .toList();
    }

    private TripTime along(List<CurvePoint> edge, double amperes) {
        if (noTripBelow != null && !Decimals.atLeast(amperes, noTripBelow.inAmperes())) {
            return TripTime.NEVER;
        }
        int at = edge.size() - 1;
        while (at >= 0 && !Decimals.atLeast(amperes, edge.get(at).current().inAmperes())) {
            at--;
        }
        if (at < 0) {
            return TripTime.UNKNOWN;
        }
        double current = edge.get(at).current().inAmperes();
        double time = edge.get(at).time().inSeconds();
        if (Decimals.same(amperes, current)) {
            return TripTime.after(time);
        }
        if (at == edge.size() - 1) {
            return TripTime.UNKNOWN;
        }
        CurvePoint next = edge.get(at + 1);
        double share = StrictMath.log(amperes / current)
                / StrictMath.log(next.current().inAmperes() / current);
        return TripTime.after(time * StrictMath.pow(next.time().inSeconds() / time, share));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PointStage that
                && points.equals(that.points)
                && currentTolerance.equals(that.currentTolerance)
                && timeTolerance.equals(that.timeTolerance)
                && Objects.equals(noTripBelow, that.noTripBelow);
    }

    @Override
    public int hashCode() {
        return Objects.hash(points, currentTolerance, timeTolerance, noTripBelow);
    }

    @Override
    public String toString() {
        return points.size() + " points from " + points.get(0) + " to " + points.get(points.size() - 1);
    }
}

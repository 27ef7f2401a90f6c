package io.github.relaysettings.grading;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kiloamperes;
import static io.github.relaysettings.quantity.Units.milliseconds;
import static io.github.relaysettings.quantity.Units.seconds;

import io.github.relaysettings.curve.CurvePoint;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Time;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The current through a relay against time while its load self-starts (самозапуск), in primary amperes at the relay.
 * It is the whole current, with the load that never stopped. Afterwards the current is no more than the largest load.
 */
public final class SelfStart {
    private static final String KIND = "Self-start";

    /** Each point is a current and how long it lasts. */
    final List<CurvePoint> steps;

    final boolean recorded;

    private SelfStart(List<CurvePoint> steps, boolean recorded) {
        this.steps = List.copyOf(steps);
        this.recorded = recorded;
    }

    /** An assumed self-start: one current for a time. Add further steps with {@link #then}. */
    public static SelfStart of(Current current, Time duration) {
        return new SelfStart(List.of(), false).then(current, duration);
    }

    /** A recorded self-start: r.m.s. currents at even intervals, each taken to last one interval. */
    public static SelfStart recorded(Time interval, List<Current> samples) {
        var problems = new Problems(KIND, null);
        checkDuration(problems, "interval", interval);
        problems.check(samples != null && !samples.isEmpty(), "samples", samples, "must have a current");
        if (samples != null) {
            for (int i = 0; i < samples.size(); i++) {
                checkCurrent(problems, "samples[" + i + "]", samples.get(i));
            }
        }
        problems.throwIfAny();
        return new SelfStart(
                Objects.requireNonNull(samples).stream()
                        .map(current -> new CurvePoint(current, interval))
                        .toList(),
                true);
    }

    /** This self-start followed by one more step. */
    public SelfStart then(Current current, Time duration) {
        var problems = new Problems(KIND, null);
        checkCurrent(problems, "current", current);
        checkDuration(problems, "duration", duration);
        problems.throwIfAny();
        var longer = new ArrayList<>(steps);
        longer.add(new CurvePoint(current, duration));
        return new SelfStart(longer, recorded);
    }

    /** The largest current. */
    public Current peak() {
        return steps.stream()
                .map(CurvePoint::current)
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** How long it lasts in all. */
    public Time duration() {
        return steps.stream().map(CurvePoint::time).reduce(Time::plus).orElseThrow();
    }

    /** The corners of its line on a chart: each current against the time since the start. */
    List<CurvePoint> outline() {
        var corners = new ArrayList<CurvePoint>();
        Time elapsed = steps.get(0).time().times(0.1);
        Time end = seconds(0);
        for (CurvePoint step : steps) {
            end = end.plus(step.time());
            corners.add(new CurvePoint(step.current(), elapsed));
            corners.add(new CurvePoint(step.current(), end));
            elapsed = end;
        }
        return corners;
    }

    private static void checkCurrent(Problems problems, String field, @Nullable Current current) {
        problems.required(field, current);
        problems.between(field, current, amperes(0), kiloamperes(500));
    }

    private static void checkDuration(Problems problems, String field, @Nullable Time duration) {
        problems.required(field, duration);
        problems.between(field, duration, milliseconds(0.1), seconds(300));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SelfStart that && steps.equals(that.steps) && recorded == that.recorded;
    }

    @Override
    public int hashCode() {
        return Objects.hash(steps, recorded);
    }

    @Override
    public String toString() {
        return "Self-start of " + duration() + ", up to " + peak();
    }
}

package io.github.relaysettings.study;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.seconds;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.curve.CurvePoint;
import io.github.relaysettings.curve.PointStage;
import io.github.relaysettings.curve.TripStage;
import io.github.relaysettings.curve.TripTime;
import io.github.relaysettings.formula.Variable;
import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.mir.stage.CarriedLoad;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.text.Message;
import io.github.relaysettings.worksheet.Worksheet;
import java.util.Optional;

/**
 * A fuse or breaker is not calculated, so it is only held against its weakest fault and its load. Outside its points its time is
 * unknown, but no time rises with the current, so the nearest point bounds it.
 */
record FixedDevice(Worksheet sheet, Characteristic device) {
    private static final Message OWN = Study.KEYS.texts().message("cite.fixed");

    void clears(Variable weakestFault) {
        Current fault = amperes(weakestFault.value());
        TripTime time = device.latest(fault);
        double atMost = timeAtMost(fault);
        var clears = sheet.cite(OWN)
                .check("clears")
                .each("fault", fault, time.describe())
                .otherwise("clears.advice");
        if (time.equals(TripTime.NEVER)) {
            clears.holds(false);
            return;
        }
        boolean trips = Double.isFinite(atMost);
        if (trips) {
            clears.holds(true);
        } else {
            clears.notEvaluated(sheet.text("outside-points"));
        }
        double limit = sheet.coefficient(Study.MAX_CLEARING_TIME).value();
        if (trips || timeAtLeast(fault) >= limit) {
            sheet.check("clears-soon")
                    .each("fault", seconds(limit))
                    .advisory()
                    .otherwise("clears.advice")
                    .holds(Decimals.atMost(atMost, limit));
        }
    }

    /** A motor's own start must be carried; the duration of any other is assumed, so missing it is a warning. */
    void carries(CarriedLoad load, Optional<Time> startTime) {
        Current running = load.running();
        if (running.inAmperes() == 0) {
            return;
        }
        TripTime atLoad = device.earliest(running);
        var carries =
                sheet.cite(OWN).check("carries").each("load", running).otherwise("carries.advice", atLoad.describe());
        if (atLoad.isKnown() || timeAtLeast(running) == 0) {
            carries.holds(atLoad.equals(TripTime.NEVER));
        } else {
            carries.notEvaluated(sheet.text("outside-points"));
        }

        Current start = load.selfStart();
        Time lasts = startTime.orElseGet(
                () -> seconds(sheet.coefficient(Study.SELF_START_TIME).value()));
        double atLeast = timeAtLeast(start);
        boolean holds = Decimals.atLeast(atLeast, lasts.inSeconds());
        var rides = sheet.check("rides-through")
                .each("start", start, lasts)
                .advisory(startTime.isEmpty())
                .otherwise("rides-through.advice");
        if (holds || device.earliest(start).isKnown() || timeAtMost(start) < lasts.inSeconds()) {
            rides.holds(holds);
        } else {
            rides.notEvaluated(sheet.text(atLeast == 0 ? "beyond-points" : "outside-points"));
        }
    }

    /** In seconds; infinite if it may never trip. */
    private double timeAtMost(Current current) {
        double time = Double.POSITIVE_INFINITY;
        for (TripStage stage : device.stages()) {
            time = Math.min(time, inSeconds(stage.latest(current)));
            if (stage instanceof PointStage curve) {
                CurvePoint last = curve.latestPoints().get(curve.latestPoints().size() - 1);
                time = current.compareTo(last.current()) > 0
                        ? Math.min(time, last.time().inSeconds())
                        : time;
            }
        }
        return time;
    }

    /** In seconds; infinite if it never trips, and zero beyond its points. */
    private double timeAtLeast(Current current) {
        double time = Double.POSITIVE_INFINITY;
        for (TripStage stage : device.stages()) {
            TripTime earliest = stage.earliest(current);
            if (!earliest.isKnown() && stage instanceof PointStage curve) {
                CurvePoint first = curve.earliestPoints().get(0);
                time = Math.min(
                        time,
                        current.compareTo(first.current()) < 0 ? first.time().inSeconds() : 0);
            } else {
                time = Math.min(time, inSeconds(earliest));
            }
        }
        return time;
    }

    private static double inSeconds(TripTime trip) {
        return trip.time().map(Time::inSeconds).orElse(Double.POSITIVE_INFINITY);
    }
}

package io.github.relaysettings.curve;

import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Time;

/**
 * A relay's stage. It trips at its pickup and above, with no tolerance: the grading margin covers a relay's errors.
 *
 * @param curve its shape
 * @param pickup in primary amperes
 * @param multiplier the time multiplier, which for definite time is the delay
 */
public record CurveStage(Curve curve, Current pickup, Time multiplier) implements TripStage {
    /** Refuses what no relay can be set to. */
    public CurveStage {
        var problems = new Problems("Stage", null);
        problems.required("curve", curve);
        problems.requiredPositive("pickup", pickup);
        if (curve != null && curve.isDefinite()) {
            problems.required("delay", multiplier);
            problems.notNegative("delay", multiplier);
        } else {
            problems.requiredPositive("multiplier", multiplier);
        }
        problems.throwIfAny();
    }

    @Override
    public TripTime earliest(Current current) {
        double multiple = Characteristic.amperes(current) / pickup.inAmperes();
        if (Decimals.same(multiple, 1)) {
            multiple = 1;
        }
        return curve.tripsAt(multiple)
                ? TripTime.after(multiplier.inSeconds() * curve.factor(multiple))
                : TripTime.NEVER;
    }

    @Override
    public TripTime latest(Current current) {
        return earliest(current);
    }

    @Override
    public String toString() {
        return curve + ", " + pickup + ", " + multiplier;
    }
}

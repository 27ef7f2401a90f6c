package io.github.relaysettings.curve;

import io.github.relaysettings.quantity.Current;

/** One stage (ступень) of a {@link Characteristic}. Currents are referred to the side that the characteristic is. */
public sealed interface TripStage permits CurveStage, PointStage {
    /** The soonest that this stage trips at a steady current. */
    TripTime earliest(Current current);

    /** The latest that this stage trips at a steady current. */
    TripTime latest(Current current);
}

package io.github.relaysettings.curve;

import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.quantity.Unit;
import io.github.relaysettings.text.Message;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a device does at some current: it trips after a time, it does not trip, or its data does not say. */
public final class TripTime {
    /** The current is below every pickup. */
    public static final TripTime NEVER = new TripTime(null, true);

    /** The current is outside the points that the device was given by. */
    public static final TripTime UNKNOWN = new TripTime(null, false);

    private final @Nullable Time time;
    private final boolean known;

    private TripTime(@Nullable Time time, boolean known) {
        this.time = time;
        this.known = known;
    }

    static TripTime after(double seconds) {
        return new TripTime(Unit.SECOND.ofBase(Decimals.tidy(seconds)), true);
    }

    /** The time; empty for {@link #NEVER} and {@link #UNKNOWN}. */
    public Optional<Time> time() {
        return Optional.ofNullable(time);
    }

    /** False only for {@link #UNKNOWN}. */
    public boolean isKnown() {
        return known;
    }

    /** The time, or in words why there is none. */
    public Message describe() {
        return time != null
                ? Message.of("curve.time", "{0}", "{0}").with(time)
                : Curve.TEXTS.message(known ? "never" : "unknown");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TripTime that && Objects.equals(time, that.time) && known == that.known;
    }

    @Override
    public int hashCode() {
        return Objects.hash(time, known);
    }

    @Override
    public String toString() {
        return describe().toString();
    }
}

package io.github.relaysettings.curve;

import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.percent;
import static io.github.relaysettings.quantity.Units.volts;

import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.text.Message;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The time-current characteristic of one device (времятоковая характеристика): all its stages together, of which the
 * fastest trips. Currents are in primary amperes at the device's own voltage until it is {@link #referred}.
 */
public final class Characteristic {
    private static final Ratio FUSE_TOLERANCE = percent(20);

    private final Message name;
    private final List<TripStage> stages;

    Characteristic(Message name, List<TripStage> stages) {
        this.name = name;
        this.stages = stages;
    }

    /** One definite-time stage; a cut-off (токовая отсечка) is one with little or no delay. */
    public static Characteristic definite(Current pickup, Time delay) {
        return inverse(Curve.DEFINITE_TIME, pickup, delay);
    }

    /** One stage on a curve. A TMS or time dial of 0.1 is {@code seconds(0.1)}. */
    public static Characteristic inverse(Curve curve, Current pickup, Time multiplier) {
        var stage = new CurveStage(curve, pickup, multiplier);
        return new Characteristic(curve.name(), List.of(stage));
    }

    /** Starts a fuse (предохранитель) from its maker's points, with a tolerance of ±20 % in current. */
    public static PointsBuilder fuse(String name) {
        return new PointsBuilder("Fuse", name, FUSE_TOLERANCE);
    }

    /** Starts a low-voltage breaker (автоматический выключатель), or any device known by points, with no tolerance. */
    public static PointsBuilder breaker(String name) {
        return new PointsBuilder("Breaker", name, percent(0));
    }

    /** This device, under its own name, with the stages of the other as well. */
    public Characteristic and(Characteristic other) {
        var all = new ArrayList<>(stages);
        all.addAll(Problems.given("Characteristic", "other", other).stages);
        return new Characteristic(name, List.copyOf(all));
    }

    /** This device under the name that notes and charts call it by. */
    public Characteristic named(String name) {
        var problems = new Problems("Characteristic", name);
        problems.requiredName();
        problems.throwIfAny();
        return new Characteristic(Message.verbatim(name), stages);
    }

    /**
     * This device as seen from the other side of a transformer: 3000 A referred from 0.4 kV to 6.3 kV is 190.5 A.
     *
     * @param from the voltage of the winding on whose side the currents now are
     * @param to the voltage of the winding to refer them to
     */
    public Characteristic referred(Voltage from, Voltage to) {
        var problems = new Problems("Characteristic", null);
        problems.required("from", from);
        problems.between("from", from, volts(100), kilovolts(1200));
        problems.required("to", to);
        problems.between("to", to, volts(100), kilovolts(1200));
        problems.throwIfAny();
        if (from.equals(to)) {
            return this;
        }
        double factor = from.inVolts() / to.inVolts();
        return new Characteristic(
                name, stages.stream().map(stage -> scaled(stage, factor)).toList());
    }

    /** Its name: the one given, or else that of its first stage's curve. */
    public Message name() {
        return name;
    }

    /** Its stages, in the order given. */
    public List<TripStage> stages() {
        return stages;
    }

    /** The soonest that it can trip at a steady current. That is unknown if it is for any stage. */
    public TripTime earliest(Current current) {
        TripTime soonest = TripTime.NEVER;
        for (TripStage stage : stages) {
            TripTime time = stage.earliest(current);
            if (!time.isKnown()) {
                return time;
            }
            soonest = sooner(soonest, time);
        }
        return soonest;
    }

    /** The time by which it has surely tripped at a steady current. One stage that is known to trip is enough. */
    public TripTime latest(Current current) {
        TripTime soonest = TripTime.NEVER;
        for (TripStage stage : stages) {
            soonest = sooner(soonest, stage.latest(current));
        }
        return soonest;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Characteristic that && name.equals(that.name) && stages.equals(that.stages);
    }

    @Override
    public int hashCode() {
        return 31 * name.hashCode() + stages.hashCode();
    }

    @Override
    public String toString() {
        return name + " " + stages;
    }

    static double amperes(Current current) {
        if (Problems.given("Characteristic", "current", current).inAmperes() < 0) {
            throw Problems.single("Characteristic", "current", current, "must not be negative");
        }
        return current.inAmperes();
    }

    private static TripStage scaled(TripStage stage, double factor) {
        return stage instanceof CurveStage relay
                ? new CurveStage(relay.curve(), relay.pickup().times(factor), relay.multiplier())
                : ((PointStage) stage).scaled(factor);
    }

    /** A time wins over unknown, and unknown over never. */
    private static TripTime sooner(TripTime one, TripTime other) {
        if (one.time().isPresent() && other.time().isPresent()) {
            return one.time().get().compareTo(other.time().get()) <= 0 ? one : other;
        }
        return one.time().isPresent() || other.equals(TripTime.NEVER) ? one : other;
    }
}

package io.github.relaysettings.equipment;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kilovoltAmperes;
import static io.github.relaysettings.quantity.Units.megavoltAmperes;

import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.ActivePower;
import io.github.relaysettings.quantity.ApparentPower;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Voltage;
import java.util.Optional;
import org.immutables.value.Value;

/** A two-winding power transformer (силовой трансформатор), from its nameplate. */
@Value.Immutable
@EquipmentStyle
public abstract class Transformer {
    Transformer() {}

    /** How the windings are connected (схема соединения обмоток), the high-voltage one first. */
    public enum Connection {
        STAR_DELTA,
        DELTA_STAR,
        STAR_STAR,
        DELTA_DELTA
    }

    /** Starts a description. */
    public static Builder builder() {
        return new Builder();
    }

    /** Starts a description from this one. */
    public Builder toBuilder() {
        return builder().from(this);
    }

    /** The name that results and errors call it by. */
    public abstract String name();

    /** The rated power (Sном). */
    public abstract ApparentPower ratedPower();

    /** The rated voltage of the high-voltage winding at the middle tap (Uном.ВН). */
    public abstract Voltage hvVoltage();

    /** The rated voltage of the low-voltage winding (Uном.НН). */
    public abstract Voltage lvVoltage();

    /** The short-circuit voltage at the middle tap (uк). With it, an impossible fault current is refused. */
    public abstract Optional<Ratio> uk();

    /** The load loss at the rated current (Pк). */
    public abstract Optional<ActivePower> loadLoss();

    /** How the windings are connected. Without it a study assumes whichever is worse for each check. */
    public abstract Optional<Connection> connection();

    /** The on-load or off-circuit tap changer (РПН, ПБВ); empty if there is none. */
    public abstract Optional<TapChanger> tapChanger();

    /** The rated current of the high-voltage winding at the middle tap. */
    public Current hvRatedCurrent() {
        return ratedCurrentAt(hvVoltage());
    }

    /** The rated current of the low-voltage winding. */
    public Current lvRatedCurrent() {
        return ratedCurrentAt(lvVoltage());
    }

    private Current ratedCurrentAt(Voltage voltage) {
        return amperes(ratedPower().inVoltAmperes() / (Math.sqrt(3) * voltage.inVolts()));
    }

    @Value.Check
    void check() {
        var problems = new Problems("Transformer", name());
        problems.requiredName();
        problems.required("ratedPower", ratedPower());
        problems.between("ratedPower", ratedPower(), kilovoltAmperes(10), megavoltAmperes(2000));
        Plausible.voltage(problems, "hvVoltage", hvVoltage());
        Plausible.voltage(problems, "lvVoltage", lvVoltage());
        if (hvVoltage() != null && lvVoltage() != null && lvVoltage().compareTo(hvVoltage()) > 0) {
            problems.add(
                    "lvVoltage", lvVoltage(), "must not exceed hvVoltage (" + hvVoltage() + "); are they swapped?");
        }
        Plausible.uk(problems, "uk", uk());
        problems.positive("loadLoss", loadLoss().orElse(null));
        if (ratedPower() != null && loadLoss().isPresent()) {
            double limit =
                    ratedPower().inVoltAmperes() * uk().map(Ratio::inPerUnit).orElse(1.0);
            problems.check(
                    loadLoss().get().inWatts() < limit,
                    "loadLoss",
                    loadLoss().get(),
                    "must be below uk times ratedPower; check the unit");
        }
        problems.throwIfAny();
    }

    /** Collects the values; {@code build()} reports all that is missing or wrong at once. */
    public static final class Builder extends ImmutableTransformer.Builder {
        Builder() {}
    }
}

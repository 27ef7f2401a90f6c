package io.github.relaysettings.equipment;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kilowatts;
import static io.github.relaysettings.quantity.Units.megawatts;
import static io.github.relaysettings.quantity.Units.voltAmperes;

import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.ActivePower;
import io.github.relaysettings.quantity.ApparentPower;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Voltage;
import java.util.Optional;
import org.immutables.value.Value;

/** A synchronous generator (генератор), from its nameplate. */
@Value.Immutable
@EquipmentStyle
public abstract class Generator {
    Generator() {}

    /** What drives a generator (первичный двигатель). Later releases may add constants. */
    public enum PrimeMover {
        /** A steam turbine (паровая турбина). */
        STEAM_TURBINE,
        /** A gas turbine (газовая турбина). */
        GAS_TURBINE,
        /** A diesel engine (дизельный двигатель). */
        DIESEL_ENGINE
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

    /** The rated active power (Pном). */
    public abstract ActivePower ratedPower();

    /** The rated voltage (Uном). */
    public abstract Voltage ratedVoltage();

    /** The rated power factor (cos φ), such as 0.8. */
    public abstract double powerFactor();

    /** The direct-axis synchronous reactance (xd). */
    public abstract Optional<Ratio> xd();

    /** The direct-axis transient reactance (x′d). */
    public abstract Optional<Ratio> xdTransient();

    /** What drives it, which decides how much power it draws as a motor. */
    public abstract Optional<PrimeMover> primeMover();

    /** The rated apparent power (Sном): P/cos φ. */
    public ApparentPower ratedApparentPower() {
        return voltAmperes(ratedPower().inWatts() / powerFactor());
    }

    /** The rated stator current (Iном): P/(√3·U·cos φ). */
    public Current ratedCurrent() {
        return amperes(ratedApparentPower().inBaseUnit()
                / (Math.sqrt(3) * ratedVoltage().inVolts()));
    }

    @Value.Check
    void check() {
        var problems = new Problems("Generator", name());
        problems.requiredName();
        problems.required("ratedPower", ratedPower());
        problems.between("ratedPower", ratedPower(), kilowatts(10), megawatts(2000));
        Plausible.voltage(problems, "ratedVoltage", ratedVoltage());
        if (powerFactor() == 0) {
            problems.required("powerFactor", null);
        } else {
            problems.between("powerFactor", powerFactor(), 0.1, 1);
        }
        problems.percentBetween("xd", xd().orElse(null), 10, 1000);
        problems.percentBetween("xdTransient", xdTransient().orElse(null), 2, 100);
        problems.notAbove("xdTransient", xdTransient().orElse(null), "xd", xd().orElse(null));
        problems.throwIfAny();
    }

    /** Collects the values; {@code build()} reports all that is missing or wrong at once. */
    public static final class Builder extends ImmutableGenerator.Builder {
        Builder() {}
    }
}

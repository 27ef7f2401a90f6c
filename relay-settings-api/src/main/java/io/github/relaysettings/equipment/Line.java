package io.github.relaysettings.equipment;

import static io.github.relaysettings.quantity.Units.celsius;
import static io.github.relaysettings.quantity.Units.kilometers;
import static io.github.relaysettings.quantity.Units.meters;
import static io.github.relaysettings.quantity.Units.microsiemensPerKilometer;
import static io.github.relaysettings.quantity.Units.ohmsPerKilometer;

import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.AdmittancePerLength;
import io.github.relaysettings.quantity.ImpedancePerLength;
import io.github.relaysettings.quantity.Length;
import io.github.relaysettings.quantity.Temperature;
import io.github.relaysettings.quantity.Voltage;
import java.util.Optional;
import org.immutables.value.Value;

/** An overhead line or a cable (линия). */
@Value.Immutable
@EquipmentStyle
public abstract class Line {
    Line() {}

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

    /** The nominal voltage of the network that it belongs to (Uном). */
    public abstract Voltage ratedVoltage();

    /** The length. */
    public abstract Length length();

    /** The positive-sequence resistance at 20 °C. */
    public abstract ImpedancePerLength r1();

    /** The positive-sequence reactance. */
    public abstract ImpedancePerLength x1();

    /** The zero-sequence resistance. */
    public abstract Optional<ImpedancePerLength> r0();

    /** The zero-sequence reactance. */
    public abstract Optional<ImpedancePerLength> x0();

    /** The zero-sequence mutual resistance to a parallel line (MR0). */
    public abstract Optional<ImpedancePerLength> mutualR0();

    /** The zero-sequence mutual reactance to a parallel line (MX0). */
    public abstract Optional<ImpedancePerLength> mutualX0();

    /** The positive-sequence shunt susceptance, which gives the charging current. */
    public abstract Optional<AdmittancePerLength> b1();

    /** The zero-sequence shunt susceptance. */
    public abstract Optional<AdmittancePerLength> b0();

    /** The temperature of the conductor at the end of a fault, for the minimum current of IEC 60909. */
    public abstract Optional<Temperature> endTemperature();

    @Value.Check
    void check() {
        var problems = new Problems("Line", name());
        problems.requiredName();
        Plausible.voltage(problems, "ratedVoltage", ratedVoltage());
        problems.required("length", length());
        problems.between("length", length(), meters(0.1), kilometers(2000));
        problems.required("r1", r1());
        problems.between("r1", r1(), ohmsPerKilometer(0), ohmsPerKilometer(50));
        problems.required("x1", x1());
        problems.between("x1", x1(), ohmsPerKilometer(0.001), ohmsPerKilometer(5));
        problems.between("r0", r0().orElse(null), ohmsPerKilometer(0), ohmsPerKilometer(200));
        problems.between("x0", x0().orElse(null), ohmsPerKilometer(0.001), ohmsPerKilometer(20));
        problems.between("mutualR0", mutualR0().orElse(null), ohmsPerKilometer(0), ohmsPerKilometer(20));
        problems.between("mutualX0", mutualX0().orElse(null), ohmsPerKilometer(0), ohmsPerKilometer(20));
        problems.between("b1", b1().orElse(null), microsiemensPerKilometer(0.1), microsiemensPerKilometer(1000));
        problems.between("b0", b0().orElse(null), microsiemensPerKilometer(0.1), microsiemensPerKilometer(1000));
        problems.between("endTemperature", endTemperature().orElse(null), celsius(20), celsius(500));
        problems.throwIfAny();
    }

    /** Collects the values; {@code build()} reports all that is missing or wrong at once. */
    public static final class Builder extends ImmutableLine.Builder {
        Builder() {}
    }
}

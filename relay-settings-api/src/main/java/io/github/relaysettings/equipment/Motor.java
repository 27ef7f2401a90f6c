package io.github.relaysettings.equipment;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kilowatts;
import static io.github.relaysettings.quantity.Units.megawatts;
import static io.github.relaysettings.quantity.Units.seconds;

import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.ActivePower;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.quantity.Voltage;
import java.util.Optional;
import java.util.OptionalDouble;
import org.immutables.value.Value;

/** An electric motor (электродвигатель), from its nameplate. A calculator names the optional values it needs. */
@Value.Immutable
@EquipmentStyle
public abstract class Motor {
    Motor() {}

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

    /** The rated power at the shaft (Pном). */
    public abstract ActivePower ratedPower();

    /** The rated voltage (Uном). */
    public abstract Voltage ratedVoltage();

    /** The rated current (Iном). Without it, the power factor and the efficiency give it. */
    public abstract Optional<Current> ratedCurrent();

    /** The rated power factor (cos φ), such as 0.88. */
    public abstract OptionalDouble powerFactor();

    /** The rated efficiency (η), such as 0.96. */
    public abstract OptionalDouble efficiency();

    /** The starting current over the rated one (кратность пускового тока, Kп). */
    public abstract OptionalDouble startingRatio();

    /** How long a start lasts (tпуск). */
    public abstract Optional<Time> startTime();

    @Value.Check
    void check() {
        var problems = new Problems("Motor", name());
        problems.requiredName();
        problems.required("ratedPower", ratedPower());
        problems.between("ratedPower", ratedPower(), kilowatts(0.1), megawatts(200));
        Plausible.voltage(problems, "ratedVoltage", ratedVoltage());
        if (problems.isEmpty() && ratedCurrent().isPresent()) {
            // The current of an ideal motor; losses and the power factor only add to it.
            double ideal =
                    ratedPower().inWatts() / (Math.sqrt(3) * ratedVoltage().inVolts());
            double given = ratedCurrent().get().inAmperes();
            problems.check(
                    given >= 0.9 * ideal && given <= 5 * ideal,
                    "ratedCurrent",
                    ratedCurrent().get(),
                    "does not fit ratedPower and ratedVoltage, which give " + amperes(ideal)
                            + " without losses; check the units");
        } else {
            problems.positive("ratedCurrent", ratedCurrent().orElse(null));
        }
        problems.between("powerFactor", powerFactor(), 0.1, 1);
        problems.between("efficiency", efficiency(), 0.1, 1);
        problems.between("startingRatio", startingRatio(), 1, 20);
        problems.between("startTime", startTime().orElse(null), seconds(0.05), seconds(600));
        problems.throwIfAny();
    }

    /** Collects the values; {@code build()} reports all that is missing or wrong at once. */
    public static final class Builder extends ImmutableMotor.Builder {
        Builder() {}
    }
}

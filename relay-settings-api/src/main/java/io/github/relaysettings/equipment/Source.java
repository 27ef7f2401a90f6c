package io.github.relaysettings.equipment;

import static io.github.relaysettings.quantity.Units.amperes;

import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Voltage;
import java.util.OptionalDouble;
import org.immutables.value.Value;

/** The supplying grid (система), by the three-phase fault current that it feeds into its own bus. */
@Value.Immutable
@EquipmentStyle
public abstract class Source {
    Source() {}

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

    /** The voltage at which the fault currents are stated. */
    public abstract Voltage voltage();

    /** The three-phase fault current with the grid at its strongest (максимальный режим). */
    public abstract Current maxFaultCurrent();

    /** The three-phase fault current with the grid at its weakest (минимальный режим). */
    public abstract Current minFaultCurrent();

    /** R/X of the grid at its strongest. */
    public abstract OptionalDouble rOverXAtMax();

    /** R/X of the grid at its weakest. */
    public abstract OptionalDouble rOverXAtMin();

    @Value.Check
    void check() {
        var problems = new Problems("Source", name());
        problems.requiredName();
        Plausible.voltage(problems, "voltage", voltage());
        problems.required("maxFaultCurrent", maxFaultCurrent());
        problems.between("maxFaultCurrent", maxFaultCurrent(), amperes(100), Plausible.LARGEST_FAULT);
        problems.required("minFaultCurrent", minFaultCurrent());
        problems.between("minFaultCurrent", minFaultCurrent(), amperes(100), Plausible.LARGEST_FAULT);
        problems.notAbove("minFaultCurrent", minFaultCurrent(), "maxFaultCurrent", maxFaultCurrent());
        problems.between("rOverXAtMax", rOverXAtMax(), 0, 10);
        problems.between("rOverXAtMin", rOverXAtMin(), 0, 10);
        problems.throwIfAny();
    }

    /** Collects the values; {@code build()} reports all that is missing or wrong at once. */
    public static final class Builder extends ImmutableSource.Builder {
        Builder() {}
    }
}

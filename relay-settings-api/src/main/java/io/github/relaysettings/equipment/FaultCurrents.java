package io.github.relaysettings.equipment;

import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Current;
import java.util.Optional;
import org.immutables.value.Value;

/** The currents of a fault at one place (токи КЗ), in primary amperes. The method that takes them says which side they are referred to. Give those you know: a check that needs an absent one is not evaluated. */
@Value.Immutable
@EquipmentStyle
public abstract class FaultCurrents {
    FaultCurrents() {}

    /** Starts a description. */
    public static Builder builder() {
        return new Builder();
    }

    /** Starts a description from this one. */
    public Builder toBuilder() {
        return builder().from(this);
    }

    /** The largest three-phase current, which pickups must clear. */
    public abstract Optional<Current> maxThreePhase();

    /** The least three-phase current. Without a two-phase one, √3/2 of it proves sensitivity. */
    public abstract Optional<Current> minThreePhase();

    /** The least two-phase current, which proves sensitivity. */
    public abstract Optional<Current> minTwoPhase();

    @Value.Check
    void check() {
        var problems = new Problems("FaultCurrents", null);

        Current max = maxThreePhase().orElse(null);
        Plausible.fault(problems, "maxThreePhase", maxThreePhase());
        Plausible.fault(problems, "minThreePhase", minThreePhase());
        Plausible.fault(problems, "minTwoPhase", minTwoPhase());
        problems.notAbove("minThreePhase", minThreePhase().orElse(null), "maxThreePhase", max);
        problems.notAbove("minTwoPhase", minTwoPhase().orElse(null), "maxThreePhase", max);
        if (minThreePhase().isEmpty() && minTwoPhase().isEmpty()) {
            problems.required("maxThreePhase", max, "give it, minThreePhase or minTwoPhase");
        }
        problems.throwIfAny();
    }

    /** Collects the values; {@code build()} reports all that is missing or wrong at once. */
    public static final class Builder extends ImmutableFaultCurrents.Builder {
        Builder() {}
    }
}

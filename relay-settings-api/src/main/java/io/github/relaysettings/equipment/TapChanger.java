package io.github.relaysettings.equipment;

import static io.github.relaysettings.quantity.Unit.PERCENT;

import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Voltage;
import java.util.Optional;
import java.util.OptionalInt;
import org.immutables.value.Value;

/** A tap changer on the high-voltage winding (РПН, ПБВ): its range, or its positions and step, or both. */
@Value.Immutable
@EquipmentStyle
public abstract class TapChanger {
    TapChanger() {}

    /** A tap changer known only by its range: {@code range(percent(12))} is ±12 %. */
    public static TapChanger range(Ratio eitherSide) {
        return builder().range(eitherSide).build();
    }

    /** Starts a description. */
    public static Builder builder() {
        return new Builder();
    }

    /** Starts a description from this one. */
    public Builder toBuilder() {
        return builder().from(this);
    }

    /** How far the extreme taps lie on either side of the middle one, as given: 12 % for ±12 %. */
    public abstract Optional<Ratio> range();

    /** The number of positions, the middle one included: 19 for ±9 steps. */
    public abstract OptionalInt positions();

    /** The change of voltage from one position to the next. */
    public abstract Optional<Ratio> step();

    /** The short-circuit voltage at the tap of the lowest voltage. */
    public abstract Optional<Ratio> ukAtLowestTap();

    /** The short-circuit voltage at the tap of the highest voltage. */
    public abstract Optional<Ratio> ukAtHighestTap();

    /**
     * The voltage above which the winding is never run. Fault currents take the highest tap at no more than this. Without
     * it the cap is the highest voltage of the winding's class, such as 126 kV for 110 kV; one above the highest tap lifts
     * the cap.
     */
    public abstract Optional<Voltage> voltageCap();

    /** The range on either side of the middle tap (ΔUрег): as given, or else from the positions and the step. */
    public Ratio regulation() {
        return range().orElseGet(this::rangeOfSteps);
    }

    private Ratio rangeOfSteps() {
        return step().orElseThrow().times((positions().orElseThrow() - 1) / 2.0);
    }

    @Value.Check
    void check() {
        var problems = new Problems("TapChanger", null);

        problems.percentBetween("range", range().orElse(null), 1, 30);
        problems.percentBetween("step", step().orElse(null), 0.1, 10);
        positions()
                .ifPresent(count ->
                        problems.check(count >= 2 && count <= 101, "positions", count, "must be from 2 to 101"));
        if (positions().isEmpty() || step().isEmpty()) {
            problems.required("range", range().orElse(null), "give it, or both positions and step");
        } else if (problems.isEmpty()) {
            double steps = rangeOfSteps().inPercent();
            problems.check(
                    steps <= 30,
                    "step",
                    Amount.of(step().get(), PERCENT),
                    "with these positions gives a range above ±30 %");
            // Nameplates round the range: 9 steps of 1.78 % are printed as 16 %.
            range().ifPresent(given -> problems.check(
                    Math.abs(given.inPercent() - steps) <= 0.5,
                    "range",
                    Amount.of(given, PERCENT),
                    "must agree with positions and step, which give " + Amount.of(rangeOfSteps(), PERCENT)));
        }
        Plausible.uk(problems, "ukAtLowestTap", ukAtLowestTap());
        Plausible.uk(problems, "ukAtHighestTap", ukAtHighestTap());
        voltageCap().ifPresent(cap -> Plausible.voltage(problems, "voltageCap", cap));
        problems.throwIfAny();
    }

    /** Collects the values; {@code build()} reports all that is missing or wrong at once. */
    public static final class Builder extends ImmutableTapChanger.Builder {
        Builder() {}
    }
}

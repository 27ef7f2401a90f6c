package io.github.relaysettings.internal;

import io.github.relaysettings.InvalidInputException;
import io.github.relaysettings.InvalidInputException.Problem;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.quantity.Quantity;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Collects what is wrong with some input, so that one exception can list it all. Absent values pass value rules. */
public final class Problems {
    private static final String MISSING = "missing";

    private final String kind;
    private final @Nullable String name;
    private final List<Problem> found = new ArrayList<>();

    /** Problems of the equipment of this kind ({@code Transformer}) and name, if it has one. */
    public Problems(String kind, @Nullable String name) {
        this.kind = kind;
        this.name = name;
    }

    public static InvalidInputException single(String equipment, String field, Object value, String rule) {
        return new InvalidInputException(List.of(new Problem(equipment, field, show(value), rule)));
    }

    /** Returns an argument that nothing can be done without, or refuses it at once. */
    public static <T> T given(String equipment, String field, @Nullable T value) {
        if (value == null) {
            throw single(equipment, field, MISSING, "is required");
        }
        return value;
    }

    public void add(String field, @Nullable Object value, String rule) {
        addFor(name == null || name.isBlank() ? kind : kind + " " + name, field, value, rule);
    }

    /** Adds a problem of some other equipment that this input refers to. */
    public void addFor(String equipment, String field, @Nullable Object value, String rule) {
        found.add(new Problem(equipment, field, show(value), rule));
    }

    public void check(boolean holds, String field, @Nullable Object value, String rule) {
        if (!holds) {
            add(field, value, rule);
        }
    }

    public void required(String field, @Nullable Object value) {
        check(value != null, field, null, "is required");
    }

    /** As {@link #required(String, Object)}, saying what to give. */
    public void required(String field, @Nullable Object value, String what) {
        if (value == null) {
            add(field, null, "is required: " + what);
        }
    }

    public void requiredName() {
        required("name", name);
        check(name == null || !name.isBlank(), "name", "blank", "must not be blank");
    }

    public void requiredPositive(String field, @Nullable Quantity<?> value) {
        required(field, value);
        positive(field, value);
    }

    public void positive(String field, @Nullable Quantity<?> value) {
        check(value == null || value.inBaseUnit() > 0, field, value, "must be above zero");
    }

    public void notNegative(String field, @Nullable Quantity<?> value) {
        check(value == null || value.inBaseUnit() >= 0, field, value, "must not be negative");
    }

    /** A plausible range, wide enough for any real equipment, that catches a slip of the unit. */
    public <Q extends Quantity<Q>> void between(String field, @Nullable Q value, Q least, Q most) {
        if (value != null && (value.compareTo(least) < 0 || value.compareTo(most) > 0)) {
            add(field, value, "must be from " + least + " to " + most + "; check the unit");
        }
    }

    /** A plausible range of a ratio that people give in per cent. */
    public void percentBetween(String field, @Nullable Ratio value, double least, double most) {
        if (value != null && (value.inPercent() < least || value.inPercent() > most)) {
            add(
                    field,
                    Amount.of(value, Unit.PERCENT),
                    "must be from " + show(least) + " % to " + show(most) + " %; percent(12) is perUnit(0.12)");
        }
    }

    /** A plausible range of a plain number; NaN is outside every range. */
    public void between(String field, OptionalDouble value, double least, double most) {
        if (value.isPresent()) {
            between(field, value.getAsDouble(), least, most);
        }
    }

    public void between(String field, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            String hint = most <= 1 && value > 1 && value <= 100 ? ": a fraction, not per cent" : "";
            add(field, value, "must be from " + show(least) + " to " + show(most) + hint);
        }
    }

    public <Q extends Quantity<Q>> void notAbove(
            String field, @Nullable Q value, String limitField, @Nullable Q limit) {
        if (value != null && limit != null && !Decimals.atMost(value.inBaseUnit(), limit.inBaseUnit())) {
            add(field, value, "must not exceed " + limitField + " (" + limit + ")");
        }
    }

    public boolean isEmpty() {
        return found.isEmpty();
    }

    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw new InvalidInputException(found);
        }
    }

    private static String show(@Nullable Object value) {
        if (value instanceof Double number && Double.isFinite(number)) {
            return Numeral.exact(number).text(Locale.ROOT);
        }
        return value == null ? MISSING : value.toString();
    }
}

package io.github.relaysettings.calculator;

import static io.github.relaysettings.quantity.Units.perUnit;

import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Amount;
import io.github.relaysettings.quantity.Quantity;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Unit;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.SettingKey;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An immutable set of the engineer's own values: accepted settings and overridden coefficients. */
public final class Overrides {
    private static final String OWNER = "Overrides";
    /** In base units. Far above any setting, and low enough that cards and charts can scale it without overflow. */
    private static final double LARGEST = 1e15;

    private static final Overrides NONE = new Overrides(Map.of(), Map.of());

    private final Map<String, Amount> accepted;
    private final Map<String, Amount> coefficients;

    private Overrides(Map<String, Amount> accepted, Map<String, Amount> coefficients) {
        this.accepted = accepted;
        this.coefficients = coefficients;
    }

    /** The empty set, to start from. */
    public static Overrides none() {
        return NONE;
    }

    /** This set with the engineer's own value of a setting. */
    public <Q extends Quantity<Q>> Overrides accept(SettingKey<Q> key, Q value) {
        Problems.given(OWNER, "key", key);
        return new Overrides(merged(accepted, entry(key.id(), value, key.unit())), coefficients);
    }

    /** This set with another value of a coefficient that has a unit. */
    public <Q extends Quantity<Q>> Overrides coefficient(Coefficient<Q> key, Q value) {
        Problems.given(OWNER, "key", key);
        return new Overrides(accepted, merged(coefficients, entry(key.id(), value, key.unit())));
    }

    /** This set with another value of a coefficient that is a plain number. */
    public Overrides coefficient(Coefficient<Ratio> key, double value) {
        if (!Double.isFinite(value)) {
            throw Problems.single(OWNER, Problems.given(OWNER, "key", key).id(), value, "must be a finite number");
        }
        return coefficient(key, perUnit(value));
    }

    /** This set and another; where both have a value, the other's stands. */
    public Overrides and(Overrides other) {
        Problems.given(OWNER, "overrides", other);
        return new Overrides(merged(accepted, other.accepted), merged(coefficients, other.coefficients));
    }

    /** This set without its accepted values. */
    public Overrides coefficientsOnly() {
        return new Overrides(Map.of(), coefficients);
    }

    /** The accepted values by setting id. */
    public Map<String, Amount> accepted() {
        return accepted;
    }

    /** The overridden coefficients by id. */
    public Map<String, Amount> coefficients() {
        return coefficients;
    }

    private static <Q extends Quantity<Q>> Map<String, Amount> entry(String id, Q value, Unit<Q> unit) {
        // Scripting languages call without generics, so the dimension is checked here too.
        Quantity<?> given = Problems.given(OWNER, id, value);
        Class<?> kind = unit.of(0).getClass();
        if (!kind.isInstance(given)) {
            throw Problems.single(OWNER, id, given, "must be a " + kind.getSimpleName());
        }
        if (Math.abs(given.inBaseUnit()) > LARGEST) {
            throw Problems.single(OWNER, id, given, "is too large for any relay; check its unit");
        }
        return Map.of(id, Amount.of(value, unit));
    }

    private static Map<String, Amount> merged(Map<String, Amount> first, Map<String, Amount> second) {
        if (second.isEmpty()) {
            return first;
        }
        var both = new TreeMap<>(first);
        both.putAll(second);
        return Collections.unmodifiableMap(both);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Overrides that
                && accepted.equals(that.accepted)
                && coefficients.equals(that.coefficients);
    }

    @Override
    public int hashCode() {
        return 31 * accepted.hashCode() + coefficients.hashCode();
    }

    @Override
    public String toString() {
        return "Accepted " + accepted + ", coefficients " + coefficients;
    }
}

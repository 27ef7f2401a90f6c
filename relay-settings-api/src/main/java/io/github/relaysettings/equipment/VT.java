package io.github.relaysettings.equipment;

import static io.github.relaysettings.quantity.Units.volts;

import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Voltage;
import org.immutables.value.Value;

/** A voltage transformer (трансформатор напряжения, ТН), by its line-to-line ratings. */
@Value.Immutable
@EquipmentStyle
public abstract class VT {
    VT() {}

    /** A VT with the usual secondary of 100 V. */
    public static VT of(Voltage primary) {
        return of(primary, volts(100));
    }

    /** A VT with these ratings. */
    public static VT of(Voltage primary, Voltage secondary) {
        return builder().primary(primary).secondary(secondary).build();
    }

    /** Starts a description. */
    public static Builder builder() {
        return new Builder();
    }

    /** Starts a description from this one. */
    public Builder toBuilder() {
        return builder().from(this);
    }

    /** The rated primary voltage: the Uном of a setting in per cent. */
    public abstract Voltage primary();

    /** The rated secondary voltage, usually 100 V. */
    public abstract Voltage secondary();

    /** Primary volts per secondary volt (nТН). */
    public double ratio() {
        return primary().inVolts() / secondary().inVolts();
    }

    /** As on the nameplate: {@code 6 kV/100 V}. */
    @Override
    public String toString() {
        return primary() + "/" + secondary();
    }

    @Value.Check
    void check() {
        var problems = new Problems("VT", null);

        Plausible.voltage(problems, "primary", primary());
        problems.required("secondary", secondary());
        problems.between("secondary", secondary(), volts(50), volts(400));
        problems.notAbove("secondary", secondary(), "primary", primary());
        problems.throwIfAny();
    }

    /** Collects the values; {@code build()} reports all that is missing or wrong at once. */
    public static final class Builder extends ImmutableVT.Builder {
        Builder() {}
    }
}

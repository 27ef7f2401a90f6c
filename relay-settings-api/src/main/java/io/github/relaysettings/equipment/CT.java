package io.github.relaysettings.equipment;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kiloamperes;

import io.github.relaysettings.internal.Numeral;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Units;
import java.util.Locale;
import org.immutables.value.Value;

/** A protection current transformer (трансформатор тока, ТТ). */
@Value.Immutable
@EquipmentStyle
public abstract class CT {
    CT() {}

    /** The accuracy class of a protection core (класс точности). */
    public enum Accuracy {
        CLASS_5P(5),
        CLASS_10P(10);

        private final int percent;

        Accuracy(int percent) {
            this.percent = percent;
        }

        /** The composite error at the accuracy limit (ε). */
        public Ratio error() {
            return Units.percent(percent);
        }

        /** As on the nameplate: {@code 10P}. */
        public String label() {
            return percent + "P";
        }
    }

    /** A class 10P core, from its ratio in amperes: {@code class10P(150, 5)}. */
    public static CT class10P(double primaryAmperes, double secondaryAmperes) {
        return of(primaryAmperes, secondaryAmperes, Accuracy.CLASS_10P);
    }

    /** A class 5P core, from its ratio in amperes: {@code class5P(150, 5)}. */
    public static CT class5P(double primaryAmperes, double secondaryAmperes) {
        return of(primaryAmperes, secondaryAmperes, Accuracy.CLASS_5P);
    }

    private static CT of(double primary, double secondary, Accuracy accuracy) {
        return builder()
                .primary(amperes(primary))
                .secondary(amperes(secondary))
                .accuracy(accuracy)
                .build();
    }

    /** Starts a description. */
    public static Builder builder() {
        return new Builder();
    }

    /** Starts a description from this one. */
    public Builder toBuilder() {
        return builder().from(this);
    }

    /** The rated primary current: the Iном of a setting range. */
    public abstract Current primary();

    /** The rated secondary current, usually 1 or 5 A. */
    public abstract Current secondary();

    /** The accuracy class. */
    public abstract Accuracy accuracy();

    /** Primary amperes per secondary ampere (nТТ). */
    public double ratio() {
        return primary().inAmperes() / secondary().inAmperes();
    }

    /** As on the nameplate: {@code 150/5 A 10P}. */
    @Override
    public String toString() {
        return Numeral.exact(primary().inAmperes()).text(Locale.ROOT) + "/" + secondary() + " "
                + accuracy().label();
    }

    @Value.Check
    void check() {
        var problems = new Problems("CT", null);

        problems.required("primary", primary());
        problems.between("primary", primary(), amperes(5), kiloamperes(50));
        problems.required("secondary", secondary());
        problems.between("secondary", secondary(), amperes(1), amperes(5));
        problems.required("accuracy", accuracy());
        problems.throwIfAny();
    }

    /** Collects the values; {@code build()} reports all that is missing or wrong at once. */
    public static final class Builder extends ImmutableCT.Builder {
        Builder() {}
    }
}

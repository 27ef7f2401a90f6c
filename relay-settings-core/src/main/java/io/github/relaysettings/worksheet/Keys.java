package io.github.relaysettings.worksheet;

import io.github.relaysettings.internal.Catalog;
import io.github.relaysettings.quantity.Quantity;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Unit;
import io.github.relaysettings.result.Coefficient;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.SettingKey;
import java.util.Optional;
import java.util.stream.Stream;

/** Declares one calculator's texts, settings and coefficients. Each id is the calculator's id, a dot and the key. */
public final class Keys {
    /** What the worksheet itself says, and the terms that every methodology uses. */
    public static final Catalog COMMON =
            new Catalog("common", "Worksheet", file -> Keys.class.getResourceAsStream(file));

    private final Catalog texts;

    /** Reads the bundles that lie beside the owner and bear its name. They must have a {@code title}. */
    public Keys(String id, Class<?> owner, Catalog... shared) {
        this.texts = catalog(id, owner, shared);
    }

    /** The bundles that lie beside the owner and bear its name, over the shared ones and {@link #COMMON}. */
    public static Catalog catalog(String id, Class<?> owner, Catalog... shared) {
        var parents = Stream.concat(Stream.of(COMMON), Stream.of(shared)).toArray(Catalog[]::new);
        return new Catalog(id, owner.getSimpleName(), file -> owner.getResourceAsStream(file), parents);
    }

    public Catalog texts() {
        return texts;
    }

    public <Q extends Quantity<Q>> SettingKey<Q> setting(String key, Unit<Q> unit) {
        return new SettingKey<>(texts.id(key), texts.symbol(key), unit, Optional.empty());
    }

    public <Q extends Quantity<Q>> SettingKey<Q> setting(String key, Unit<Q> unit, String iec61850) {
        return new SettingKey<>(texts.id(key), texts.symbol(key), unit, Optional.of(iec61850));
    }

    /** A plain number for which the source gives one value. */
    public Coefficient<Ratio> coefficient(String key, double value) {
        return coefficient(key, value, value, value);
    }

    /** A plain number with a band. */
    public Coefficient<Ratio> coefficient(String key, double value, double min, double max) {
        return coefficient(key, Unit.NUMBER, value, Range.of(min, max, Unit.NUMBER));
    }

    /** A least sensitivity: asking for more is no departure from the source. */
    public Coefficient<Ratio> threshold(String key, double value) {
        return coefficient(key, Unit.NUMBER, value, Range.from(value, Unit.NUMBER));
    }

    public <Q extends Quantity<Q>> Coefficient<Q> coefficient(String key, Unit<Q> unit, double value, Range band) {
        return new Coefficient<>(texts.id(key), texts.symbol(key), unit, unit.of(value), band);
    }
}

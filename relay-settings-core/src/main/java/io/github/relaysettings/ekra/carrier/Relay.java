package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.quantity.Unit.NUMBER;
import static io.github.relaysettings.quantity.Unit.SECOND;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.internal.Decimals;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.SettingKey;

/** One cabinet behind its instrument transformers: turns the secondary ranges of its menu into primary ones. */
record Relay(Cabinet cabinet, CT ct, VT vt, boolean brokenDelta) {
    private static final double SECONDARY_VOLT_STEP = 0.1;
    private static final double SECONDARY_OHM_STEP = 0.01;
    /** Of the CT's rating; ranges that start at 0.025 of it show that the relay takes a third decimal. */
    private static final double CURRENT_STEP = 0.001;

    /** Primary units in one secondary unit. */
    double ratio(Menu.Scale scale) {
        return switch (scale) {
            case CURRENT -> ct.ratio();
            case VOLTAGE -> vt.ratio();
            case RESIDUAL_VOLTAGE -> brokenDelta ? vt.ratio() / Math.sqrt(3) : vt.ratio();
            case IMPEDANCE -> vt.ratio() / ct.ratio();
            case PLAIN -> 1;
        };
    }

    Range secondaryRange(Menu.Entry entry) {
        return range(entry, 1);
    }

    Range primaryRange(SettingKey<?> key) {
        Menu.Entry entry = Menu.entry(cabinet, key);
        return range(entry, ratio(entry.scale()));
    }

    double coarsest(SettingKey<?> key) {
        return primaryRange(key).max().orElseThrow().inBaseUnit();
    }

    /** The library's own steps, since the appendix gives none. They are secondary, so that a card needs no rounding. */
    double step(SettingKey<?> key) {
        Menu.Scale scale = Menu.entry(cabinet, key).scale();
        return switch (scale) {
            case CURRENT -> Decimals.tidy(CURRENT_STEP * ct.primary().inAmperes());
            case VOLTAGE, RESIDUAL_VOLTAGE -> Decimals.tidy(SECONDARY_VOLT_STEP * ratio(scale));
            case IMPEDANCE -> Decimals.tidy(SECONDARY_OHM_STEP * ratio(scale));
            case PLAIN -> key.unit().equals(SECOND) ? 0.001 : key.unit().equals(NUMBER) ? 0.01 : 1;
        };
    }

    private Range range(Menu.Entry entry, double ratio) {
        double rated = ct.secondary().inAmperes();
        double factor = switch (entry.scale()) {
            case CURRENT -> ratio * rated;
            case IMPEDANCE -> ratio / rated;
            default -> ratio;
        };
        return Range.of(
                Decimals.tidy(entry.min() * factor),
                Decimals.tidy(entry.max() * factor),
                entry.key().unit());
    }
}

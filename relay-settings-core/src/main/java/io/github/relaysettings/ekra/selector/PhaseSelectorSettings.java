package io.github.relaysettings.ekra.selector;

import io.github.relaysettings.quantity.Angle;
import io.github.relaysettings.quantity.Impedance;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Check;
import io.github.relaysettings.result.Setting;
import io.github.relaysettings.result.Settings;
import java.util.List;
import java.util.Optional;

/**
 * The settings of the phase selector (уставки ИПФ), in primary ohms. Its characteristics and measurements are the plots
 * of {@link #calculation()}; the card has the secondary values to enter.
 *
 * @param reach the top of the upper characteristic (XустИПФ)
 * @param floor its bottom (XустИПФ1)
 * @param width where its right side meets the R axis (RустИПФ)
 * @param lowerReach the top of the lower characteristic (XустИПФК)
 * @param lowerWidth where its right side meets the R axis (RустИПФК)
 * @param compensation the share of zero-sequence compensation in the lower characteristic (Kум)
 * @param angle the slope of the sides, which the relay works out itself (φмч)
 * @param variant the variant that separates the measurements; empty if none does, and then the values are the nearest miss
 * @param cascade whether the selector is proved only for faults that the other end has already cleared
 * @param unseparated the names of the measurements that cannot be told apart: the operating ones that are missed, then the
 *     restraining ones that are touched or stand in their way
 * @param sensitivity Kч along the X axis
 * @param calculation the whole working
 */
public record PhaseSelectorSettings(
        Setting<Impedance> reach,
        Setting<Impedance> floor,
        Setting<Impedance> width,
        Setting<Impedance> lowerReach,
        Setting<Impedance> lowerWidth,
        Setting<Ratio> compensation,
        Angle angle,
        Optional<SelectorVariant> variant,
        boolean cascade,
        List<String> unseparated,
        Check sensitivity,
        Calculation calculation)
        implements Settings {
    /** Copies the names. */
    public PhaseSelectorSettings {
        unseparated = List.copyOf(unseparated);
    }

    @Override
    public String toString() {
        return calculation.toString();
    }
}

package io.github.relaysettings.result;

import io.github.relaysettings.formula.Symbol;
import io.github.relaysettings.quantity.Quantity;
import io.github.relaysettings.quantity.Unit;
import java.util.Optional;

/**
 * Names one setting of a calculator. Calculators publish their keys as constants, for {@code accept}.
 *
 * @param <Q> the kind of quantity that the setting holds
 * @param id stable across releases, such as {@code mir.transformer-differential.high-set}
 * @param symbol its symbol and name
 * @param unit the unit that it is set in
 * @param iec61850 its IEC 61850-7-4 logical node and data object, such as {@code PDIF.HiSet}, where one exists
 */
public record SettingKey<Q extends Quantity<Q>>(String id, Symbol symbol, Unit<Q> unit, Optional<String> iec61850) {
    @Override
    public String toString() {
        return id;
    }
}

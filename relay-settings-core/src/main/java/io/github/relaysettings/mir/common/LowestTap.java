package io.github.relaysettings.mir.common;

import static io.github.relaysettings.quantity.Units.volts;
import static io.github.relaysettings.worksheet.Formulas.ONE;
import static io.github.relaysettings.worksheet.Formulas.constant;

import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.formula.Formula;
import io.github.relaysettings.quantity.Voltage;

/** A transformer's high voltage at its lowest tap, where a low-voltage current shows largest on the other side (table ЗТ.2). */
public final class LowestTap {
    private LowestTap() {}

    /** U·(1 − ΔU). */
    public static Formula voltage(Formula hvVoltage, Formula regulation) {
        return hvVoltage.times(ONE.minus(regulation));
    }

    public static Voltage voltage(Transformer transformer) {
        return transformer
                .tapChanger()
                .map(taps -> volts(voltage(constant(transformer.hvVoltage()), constant(taps.regulation()))
                        .value()))
                .orElse(transformer.hvVoltage());
    }
}

package io.github.relaysettings.mir.auxiliary;

import io.github.relaysettings.calculator.Calculator;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.mir.common.VoltageInput;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.worksheet.Keys;
import io.github.relaysettings.worksheet.Worksheet;

/**
 * The inputs of every function that is fed from a VT.
 *
 * @param <C> the calculator itself
 * @param <S> its result
 */
public abstract class VoltageCalculator<C extends VoltageCalculator<C, S>, S extends Settings>
        extends Calculator<C, S> {
    private final String name;
    private VoltageInput input = VoltageInput.UNKNOWN;

    VoltageCalculator(String function, String name) {
        this.name = Problems.given(function, "name", name);
    }

    /** The VT. With it the card shows each voltage in primary and secondary volts. */
    public final C vt(VT vt) {
        input = input.with(vt);
        return me();
    }

    /** The VT stands on the cable (ТН на КЛ), not on the busbar. */
    public final C vtOnCable() {
        input = input.movedToCable();
        return me();
    }

    final String name() {
        return name;
    }

    final VoltageInput input() {
        return input;
    }

    final Problems problems(String kind) {
        return AuxiliaryRows.problems(kind, name, overrides());
    }

    final Worksheet sheet(Keys keys, String table, String card) {
        Worksheet sheet = AuxiliaryRows.sheet(keys, name, table, card, overrides());
        input.describe(sheet);
        return sheet;
    }

    @SuppressWarnings("unchecked") // C is the subclass itself.
    private C me() {
        return (C) this;
    }
}

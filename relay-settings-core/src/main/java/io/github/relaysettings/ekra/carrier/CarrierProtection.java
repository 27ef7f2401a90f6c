package io.github.relaysettings.ekra.carrier;

import io.github.relaysettings.calculator.Calculator;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.internal.Problems;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.worksheet.Keys;

/**
 * What the three carrier calculators share: the line, its ends and its load. Values accepted and coefficients overridden
 * here stand at every end that has none of its own. The keys are in {@link CarrierKeys} and {@link CarrierCoefficients}.
 *
 * @param <C> the calculator itself
 * @param <S> its result
 */
public abstract class CarrierProtection<C extends CarrierProtection<C, S>, S extends Settings>
        extends Calculator<C, S> {
    static final String OWNER = "Carrier protection";

    final LineData data;

    CarrierProtection(Cabinet cabinet, Line line) {
        data = new LineData(cabinet, Problems.given(OWNER, "line", line));
    }

    /** Adds a fed end. At least two are required. */
    public final C end(LineEnd end) {
        data.ends.add(Problems.given(OWNER, "end", end));
        return calculator();
    }

    /** The largest working current at any end (Iраб.макс), primary. Required. */
    public final C maxLoad(Current primary) {
        data.maxLoad = primary;
        return calculator();
    }

    /**
     * The load that can last (Iнагр), primary. The starting elements are then set off from it in place of the largest
     * working current: the standard's remedy when they are not sensitive.
     */
    public final C sustainedLoad(Current primary) {
        data.sustainedLoad = primary;
        return calculator();
    }

    /** Sets a switch at every end that has no choice of its own. */
    public final C option(CabinetSwitch option, boolean on) {
        data.options.put(Problems.given(OWNER, "option", option), on);
        return calculator();
    }

    /** Refuses bad input, then opens the sheets of the line and its ends. */
    final LineSheets open(Keys keys) {
        LineRules.check(data, overrides());
        return new LineSheets(keys, data, overrides());
    }

    @SuppressWarnings("unchecked") // C is the subclass itself.
    private C calculator() {
        return (C) this;
    }
}

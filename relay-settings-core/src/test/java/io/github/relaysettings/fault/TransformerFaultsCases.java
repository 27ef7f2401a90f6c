package io.github.relaysettings.fault;

import static io.github.relaysettings.quantity.Unit.KILOVOLT_AMPERE;
import static io.github.relaysettings.quantity.Unit.MEGAVOLT_AMPERE;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.equipment.Source;
import io.github.relaysettings.equipment.TapChanger;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.testing.Cases;
import io.github.relaysettings.testing.Dice;

/** Inputs for a fault behind a transformer, and for the calculators that start from one. */
public final class TransformerFaultsCases implements Cases {
    /** In a voltage class or outside all, with wide, narrow or no taps, and a uk that rises or falls with the tap. */
    public static Transformer transformer(Dice dice) {
        double nominal = dice.oneOf(35.0, 66.0, 110.0, 220.0);
        var builder = Transformer.builder()
                .name("T1")
                .ratedPower(dice.quantity(2.5, 63, MEGAVOLT_AMPERE, KILOVOLT_AMPERE))
                .hvVoltage(dice.kilovolts(nominal, 1.1 * nominal))
                .lvVoltage(dice.kilovolts(6, 11))
                .uk(dice.percent(9, 12));
        dice.usually(() -> {
            var taps = TapChanger.builder()
                    .positions(dice.oneOf(5, 7, 9, 13, 19))
                    .step(dice.percent(1, 2.5))
                    .ukAtLowestTap(dice.percent(8, 12))
                    .ukAtHighestTap(dice.percent(9, 13));
            dice.sometimes(() -> taps.voltageCap(dice.kilovolts(1.11 * nominal, 1.4 * nominal)));
            dice.sometimes(() -> taps.range(taps.build().regulation()));
            builder.tapChanger(taps.build());
        });
        return builder.build();
    }

    /** From a grid barely stronger than the transformer to a stiff one. */
    public static Source source(Dice dice, Transformer transformer) {
        double rated = transformer.hvRatedCurrent().inAmperes();
        double kilovolts = transformer.hvVoltage().inKilovolts();
        Current least = dice.amperes(Math.max(101, 1.1 * rated), 100 * rated);
        return Source.builder()
                .name("Grid")
                .voltage(dice.kilovolts(0.92 * kilovolts, 1.06 * kilovolts))
                .minFaultCurrent(least)
                .maxFaultCurrent(dice.flip() ? least : dice.amperes(1.01 * least.inAmperes(), 2 * least.inAmperes()))
                .build();
    }

    public static TransformerFaults behind(Transformer transformer, Source source) {
        return TransformerFaultsTable.calculate(transformer, source);
    }

    @Override
    public Settings calculate(Dice dice, Overrides overrides) {
        Transformer transformer = transformer(dice);
        return TransformerFaultsTable.calculate(transformer, source(dice, transformer));
    }
}

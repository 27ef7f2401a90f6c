package io.github.relaysettings.bmrz;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.fault.TransformerFaultsCases;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.testing.Cases;
import io.github.relaysettings.testing.Dice;

/** Inputs for the БМРЗ-ТД differential protection. */
public final class BmrzCases implements Cases {
    static BmrzTransformerDifferential differential(Dice dice) {
        Transformer transformer = TransformerFaultsCases.transformer(dice);
        var calculator = Bmrz.transformerDifferential(transformer)
                .source(TransformerFaultsCases.source(dice, transformer))
                .hvCT(dice.ctFor(transformer.hvRatedCurrent()))
                .lvCT(dice.ctFor(transformer.lvRatedCurrent()));
        dice.sometimes(calculator::largeTransformer);
        dice.sometimes(
                () -> calculator.coefficient(BmrzTransformerDifferential.SENSITIVE_TAP_ERROR, dice.number(0.02, 0.2)));
        return calculator;
    }

    @Override
    public Settings calculate(Dice dice, Overrides overrides) {
        return differential(dice).with(overrides).calculate();
    }
}

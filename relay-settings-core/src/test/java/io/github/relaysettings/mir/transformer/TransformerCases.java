package io.github.relaysettings.mir.transformer;

import static io.github.relaysettings.quantity.Unit.KILOVOLT_AMPERE;
import static io.github.relaysettings.quantity.Unit.MEGAVOLT_AMPERE;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.equipment.TapChanger;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.mir.Mir;
import io.github.relaysettings.mir.feeder.FeederCases;
import io.github.relaysettings.mir.stage.GradingMargin;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.testing.Cases;
import io.github.relaysettings.testing.Dice;

/** Inputs for the two transformer tables. */
public final class TransformerCases {
    private TransformerCases() {}

    static Transformer transformer(Dice dice) {
        var builder = Transformer.builder()
                .name("T1")
                .ratedPower(dice.quantity(1, 40, MEGAVOLT_AMPERE, KILOVOLT_AMPERE))
                .hvVoltage(dice.kilovolts(35, 38.5))
                .lvVoltage(dice.kilovolts(6, 11));
        dice.usually(() -> builder.tapChanger(TapChanger.range(dice.percent(2.5, 16))));
        return builder.build();
    }

    /** Through-faults from below the knee to those of a stiff source. */
    static TransformerDifferential differential(Dice dice) {
        Transformer transformer = transformer(dice);
        double rated = transformer.hvRatedCurrent().inAmperes();
        var calculator = Mir.transformerDifferential(transformer)
                .hvCT(dice.ctFor(transformer.hvRatedCurrent()))
                .lvCT(dice.ctFor(transformer.lvRatedCurrent()))
                .lvBusFault(dice.fault(0.5 * rated, 25 * rated));
        dice.usually(() -> calculator.maxLoad(dice.amperes(0.2 * rated, 1.4 * rated)));
        dice.sometimes(calculator::unlikeCTs);
        dice.sometimes(calculator::mixedConnections);
        return calculator;
    }

    public static final class DifferentialCases implements Cases {
        @Override
        public Settings calculate(Dice dice, Overrides overrides) {
            return differential(dice).with(overrides).calculate();
        }
    }

    public static final class OvercurrentCases implements Cases {
        @Override
        public Settings calculate(Dice dice, Overrides overrides) {
            Transformer transformer = transformer(dice);
            double hv = transformer.hvRatedCurrent().inAmperes();
            double lv = transformer.lvRatedCurrent().inAmperes();
            var calculator = Mir.transformerOvercurrent(transformer)
                    .lvBusFault(dice.fault(4 * hv, 15 * hv))
                    .lvMaxLoad(dice.amperes(0.3 * lv, 1.4 * lv))
                    .selfStartFactor(dice.number(1.1, 3.5))
                    .downstreamDelay(dice.seconds(0, 2))
                    .gradingMargin(dice.oneOf(GradingMargin.values()))
                    .harmonicBlocking(dice.flip());
            dice.sometimes(() -> calculator.lvBusFault(dice.fault(5 * hv, 6 * hv), dice.fault(5 * lv, 6 * lv)));
            dice.usually(() -> calculator.hvCT(dice.ctFor(transformer.hvRatedCurrent())));
            dice.usually(() -> calculator.lvCT(dice.ctFor(transformer.lvRatedCurrent())));
            dice.usually(() -> calculator.terminalFault(dice.fault(20 * hv, 100 * hv)));
            dice.usually(() -> calculator.backupFault(dice.fault(2 * hv, 4 * hv)));
            dice.usually(() -> calculator.maxLoad(dice.amperes(0.3 * hv, 1.4 * hv)));
            dice.usually(() -> {
                calculator.vt(VT.of(transformer.lvVoltage()));
                dice.sometimes(() -> calculator.voltageControl(dice.flip()));
            });
            dice.sometimes(calculator::withoutDifferential);
            dice.usually(() -> calculator.downstream(FeederCases.figures(dice, "F1")));
            dice.sometimes(() -> calculator.downstream(FeederCases.figures(dice, "F2")));
            calculator.curve(FeederCases.curve(dice));
            return calculator.with(overrides).calculate();
        }
    }
}

package io.github.relaysettings.study;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.fault.Faults;
import io.github.relaysettings.mir.stage.GradingMargin;
import io.github.relaysettings.network.Network;
import io.github.relaysettings.network.RandomNetwork;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.testing.Cases;
import io.github.relaysettings.testing.Dice;
import java.util.List;

public final class StudyCases implements Cases {
    static Study draw(Dice dice, List<String> relays, Network network) {
        Study study = Study.of(network).gradingMargin(dice.oneOf(GradingMargin.values()));
        dice.sometimes(() -> study.faults(Faults.iec60909(network)));
        dice.usually(() -> study.selfStartFactor(dice.number(1.2, 2.9)));
        dice.sometimes(() -> study.curve(curve(dice)));
        for (String relay : relays) {
            dice.sometimes(() -> study.curve(relay, curve(dice)));
        }
        return study;
    }

    private static Curve curve(Dice dice) {
        return dice.oneOf(Curve.IEC_STANDARD_INVERSE, Curve.IEC_VERY_INVERSE, Curve.IEC_EXTREMELY_INVERSE, Curve.RI);
    }

    @Override
    public Settings calculate(Dice dice, Overrides overrides) {
        var random = new RandomNetwork(dice);
        return draw(dice, random.relays, random.build()).calculate();
    }
}

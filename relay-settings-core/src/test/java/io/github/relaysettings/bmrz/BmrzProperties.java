package io.github.relaysettings.bmrz;

import static io.github.relaysettings.quantity.Units.perUnit;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.fault.TransformerFaultsCases;
import io.github.relaysettings.testing.Characteristics;
import io.github.relaysettings.testing.Dice;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BmrzProperties {
    @Property(tries = 100, seed = "43")
    void eachCharacteristicIsContinuousAndNeverFalls(@ForAll long seed) {
        var dice = Dice.realistic(seed);
        var calculator = BmrzCases.differential(dice);
        dice.sometimes(() -> calculator.accept(BmrzTransformerDifferential.START_PICKUP, perUnit(dice.number(0.2, 9))));
        var settings = calculator.calculate();
        Characteristics.riseWithoutAJump(settings.coarse().characteristic());
        Characteristics.riseWithoutAJump(settings.sensitive().characteristic());
    }

    @Property(tries = 1000, seed = "44")
    void theSensitiveGroupIsNeverCoarser(@ForAll long seed) {
        var settings = BmrzCases.differential(Dice.realistic(seed)).calculate();
        for (double restraint : new double[] {0, 0.5, 1, 1.5, 2, 3, 5, 10, 30}) {
            assertThat(settings.sensitive()
                            .characteristic()
                            .restrainedPickup(perUnit(restraint))
                            .inPerUnit())
                    .isLessThanOrEqualTo(settings.characteristic()
                                    .restrainedPickup(perUnit(restraint))
                                    .inPerUnit()
                            + 1e-9);
        }
    }

    /** The CT on one side loses 25 %; the taps and the matching add their share; the margin is 1.2. */
    @Property(tries = 300, seed = "45")
    void theCoarseGroupClearsTheLargestExternalFault(@ForAll long seed) {
        var settings = BmrzCases.differential(Dice.realistic(seed)).calculate();
        var dice = Dice.realistic(seed);
        Transformer transformer = TransformerFaultsCases.transformer(dice);
        var faults = TransformerFaultsCases.behind(transformer, TransformerFaultsCases.source(dice, transformer));
        double through = faults.hv().maxThreePhase().orElseThrow().inAmperes()
                / transformer.hvRatedCurrent().inAmperes();
        double taps = transformer
                .tapChanger()
                .map(changer -> changer.regulation().inPerUnit())
                .orElse(0.0);
        assertThat(settings.characteristic().pickup(perUnit(0.875 * through)).inPerUnit())
                .isGreaterThanOrEqualTo(1.2 * (0.25 + taps + 0.05) * through - 1e-9);
    }
}

package io.github.relaysettings.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.Source;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.testing.Dice;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TransformerFaultsProperties {
    /** Formulas (16)–(23): everything is referred to the LV side first. */
    @Property(tries = 200, seed = "41")
    void aCurrentIsTheSameWorkedFromTheLvSide(@ForAll long seed) {
        var dice = Dice.realistic(seed);
        Transformer transformer = TransformerFaultsCases.transformer(dice);
        Source source = TransformerFaultsCases.source(dice, transformer);
        var faults = TransformerFaultsTable.calculate(transformer, source);
        var taps = transformer.tapChanger();
        Ratio uk = transformer.uk().orElseThrow();

        var strong = new LvSide(transformer, source, source.maxFaultCurrent());
        var weak = new LvSide(transformer, source, source.minFaultCurrent());
        strong.agrees(faults.middleTap(), uk, source.voltage(), FaultCurrents::maxThreePhase);
        weak.agrees(faults.middleTap(), uk, source.voltage(), FaultCurrents::minThreePhase);
        taps.ifPresent(changer -> {
            strong.agrees(
                    faults.lowestTap(),
                    changer.ukAtLowestTap().orElseThrow(),
                    source.voltage(),
                    FaultCurrents::maxThreePhase);
            weak.agrees(
                    faults.highestTap(),
                    changer.ukAtHighestTap().orElseThrow(),
                    faults.highestTap().voltage(),
                    FaultCurrents::minThreePhase);
        });
    }

    @Property(tries = 200, seed = "42")
    void everyTapLiesBetweenTheMinimumAndTheMaximum(@ForAll long seed) {
        var faults = (TransformerFaults) new TransformerFaultsCases().calculate(Dice.realistic(seed), Overrides.none());
        for (var tap : List.of(faults.lowestTap(), faults.middleTap(), faults.highestTap())) {
            isInside(tap.hv(), faults.hv());
            isInside(tap.lv(), faults.lv());
        }
    }

    private static void isInside(FaultCurrents tap, FaultCurrents all) {
        assertThat(Stream.of(
                                all.minTwoPhase(),
                                all.minThreePhase(),
                                tap.minThreePhase(),
                                tap.maxThreePhase(),
                                all.maxThreePhase())
                        .map(Optional::orElseThrow)
                        .toList())
                .isSorted();
    }

    private record LvSide(Transformer transformer, Source source, Current sourceFault) {
        void agrees(
                TransformerFaults.Tap tap,
                Ratio uk,
                Voltage driving,
                Function<FaultCurrents, Optional<Current>> which) {
            double lv = transformer.lvVoltage().inVolts();
            double ratio = lv / tap.voltage().inVolts();
            double grid = source.voltage().inVolts() / (Math.sqrt(3) * sourceFault.inAmperes()) * ratio * ratio;
            double winding = uk.inPerUnit() * lv * lv / transformer.ratedPower().inVoltAmperes();
            double current = driving.inVolts() * ratio / (Math.sqrt(3) * (grid + winding));
            assertThat(which.apply(tap.lv()).orElseThrow().inAmperes()).isCloseTo(current, withinPercentage(1e-7));
            assertThat(which.apply(tap.hv()).orElseThrow().inAmperes())
                    .isCloseTo(current * ratio, withinPercentage(1e-7));
        }
    }
}

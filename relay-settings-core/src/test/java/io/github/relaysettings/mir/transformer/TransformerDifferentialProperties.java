package io.github.relaysettings.mir.transformer;

import static io.github.relaysettings.quantity.Units.perUnit;
import static io.github.relaysettings.quantity.Units.percent;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.TapChanger;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.mir.Mir;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.result.Verdict;
import io.github.relaysettings.testing.Dice;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

class TransformerDifferentialProperties {
    private static final Transformer T1 = TransformerDifferentialTest.T1;

    @Property(tries = 300, seed = "1")
    void theCharacteristicBendsByTenDegrees(@ForAll long seed) {
        var settings = TransformerCases.differential(Dice.realistic(seed)).calculate();
        assertThat(settings.alpha2().value().inDegrees())
                .isGreaterThanOrEqualTo(settings.alpha1().value().inDegrees() + 10);
    }

    @Property(tries = 1000, seed = "2")
    void itClearsTheUnbalanceOfTheLargestThroughFault(
            @ForAll @DoubleRange(min = 0.1, max = 25) double through, @ForAll @IntRange(min = 1, max = 16) int taps) {
        var settings = at(through, taps);
        double unbalance = (2 * 0.1 + taps / 100.0 + 0.02) * through;
        Ratio pickup = settings.characteristic().pickup(perUnit(through - unbalance / 2));
        assertThat(pickup.inPerUnit()).isGreaterThanOrEqualTo(1.1 * unbalance - 1e-9);
        assertThat(settings.alpha1().verdict()).isEqualTo(Verdict.PASSED);
    }

    @Property(tries = 300, seed = "3")
    void aLargerThroughFaultNeverLowersTheHighSet(
            @ForAll @DoubleRange(min = 0.1, max = 40) double through,
            @ForAll @DoubleRange(min = 0, max = 5) double more) {
        assertThat(at(through + more, 12).highSet().value())
                .isGreaterThanOrEqualTo(at(through, 12).highSet().value());
    }

    private static TransformerDifferentialSettings at(double through, int taps) {
        return Mir.transformerDifferential(T1.toBuilder()
                        .tapChanger(TapChanger.range(percent(taps)))
                        .build())
                .hvCT(CT.class10P(150, 5))
                .lvCT(CT.class10P(1000, 5))
                .lvBusFault(FaultCurrents.builder()
                        .maxThreePhase(T1.hvRatedCurrent().times(through))
                        .build())
                .calculate();
    }
}

package io.github.relaysettings.mir.generator;

import static io.github.relaysettings.quantity.Units.ohms;
import static io.github.relaysettings.quantity.Units.perUnit;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.equipment.Generator;
import io.github.relaysettings.quantity.Ratio;
import io.github.relaysettings.testing.Dice;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** What the settings are for, judged from the physics and not from the tables' formulas. */
class GeneratorProperties {
    @Property(tries = 200, seed = "31")
    void theDifferentialRidesThroughEveryDesignPointOfItsPlot(@ForAll long seed) {
        var s = GeneratorCases.differential(Dice.realistic(seed)).calculate();
        var points = s.calculation().plots().get(0).series().stream()
                .filter(series -> series.label().toString().startsWith("Unbalance"))
                .flatMap(series -> series.points().stream())
                .toList();
        assertThat(points)
                .isNotEmpty()
                .noneMatch(point -> s.characteristic().operates(perUnit(point.y()), perUnit(point.x())));
    }

    @Property(tries = 200, seed = "32")
    void stageTwoSeesAnUnexcitedMachineAndNeitherStageSeesLoad(@ForAll long seed) {
        Generator generator = GeneratorCases.generator(Dice.realistic(seed));
        var s = new GeneratorLossOfExcitation(generator).calculate();
        double rated = generator.ratedVoltage().inVolts()
                / (Math.sqrt(3) * generator.ratedCurrent().inAmperes());
        // Without excitation the terminals show a reactance between x′d at a large slip and xd at none.
        for (Ratio reactance :
                List.of(generator.xd().orElseThrow(), generator.xdTransient().orElseThrow())) {
            assertThat(s.second().contains(ohms(0), ohms(-reactance.inPerUnit() * rated)))
                    .isTrue();
        }
        for (ExcitationStage stage : List.of(s.first(), s.second())) {
            assertThat(stage.contains(ohms(rated), ohms(0))).isFalse();
            assertThat(stage.contains(ohms(0.8 * rated), ohms(0.6 * rated))).isFalse();
        }
    }
}

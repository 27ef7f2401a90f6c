package io.github.relaysettings.mir.feeder;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.mir.stage.Downstream;
import io.github.relaysettings.testing.Dice;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class SelectivityProperties {
    @Property(tries = 300, seed = "31", shrinking = ShrinkingMode.OFF)
    void anUpstreamStageIsNeverFasterOrMoreSensitiveThanTheOneItGradesAgainst(@ForAll long seed) {
        var dice = Dice.realistic(seed);
        Downstream[] feeders = FeederCases.feeders(dice);
        GradedOvercurrent<?, ?> calculator =
                dice.flip() ? FeederCases.busRelay(dice) : FeederCases.lineRelay(dice, "W");
        calculator.downstream(feeders);
        Downstream above = calculator.calculate().asDownstream();
        for (Downstream below : feeders) {
            follows(above.delayed().orElseThrow(), below.delayed().orElseThrow());
            above.delayedInstantaneous()
                    .ifPresent(stage -> follows(
                            stage,
                            below.delayedInstantaneous()
                                    .or(below::instantaneous)
                                    .orElseThrow()));
            assertThat(above.load().selfStart())
                    .isGreaterThanOrEqualTo(below.load().selfStart());
        }
    }

    private static void follows(Downstream.Stage above, Downstream.Stage below) {
        assertThat(above.pickup().inAmperes())
                .isGreaterThan(1.1 * below.pickup().inAmperes() - 1e-6);
        assertThat(above.delay().inSeconds()).isGreaterThan(below.delay().inSeconds() + 0.2 - 1e-9);
    }
}

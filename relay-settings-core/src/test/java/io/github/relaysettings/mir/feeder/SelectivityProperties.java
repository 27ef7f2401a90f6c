package io.github.relaysettings.mir.feeder;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.curve.CurveStage;
import io.github.relaysettings.curve.TripTime;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.mir.stage.Downstream;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.testing.Dice;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class SelectivityProperties {
    private static final double LEAST_MARGIN = 0.2;

    @Property(tries = 300, seed = "31", shrinking = ShrinkingMode.OFF)
    void anUpstreamStageIsNeverFasterOrMoreSensitiveThanTheOneItGradesAgainst(@ForAll long seed) {
        var dice = Dice.realistic(seed);
        Downstream[] feeders = FeederCases.feeders(dice);
        FaultCurrents fault = dice.fault(3100, 5000);
        RadialOvercurrent<?, ?> calculator = dice.flip()
                ? FeederCases.busRelay(dice).busFault(fault)
                : FeederCases.lineRelay(dice, "W").farEndFault(fault);
        calculator.downstream(feeders);
        Downstream above = calculator.calculate().asDownstream();
        CurveStage delayed = above.delayed().orElseThrow();
        for (Downstream below : feeders) {
            below.delayed().ifPresent(stage -> isLessSensitive(delayed, stage));
            isSlowerAtEveryCurrent(
                    delayed,
                    below.characteristic().orElseThrow(),
                    fault.maxThreePhase().orElseThrow());
            above.delayedInstantaneous().ifPresent(stage -> {
                CurveStage cutOff =
                        below.delayedInstantaneous().or(below::instantaneous).orElseThrow();
                isLessSensitive(stage, cutOff);
                isSlower(stage.multiplier(), cutOff.multiplier());
            });
            assertThat(above.load().selfStart())
                    .isGreaterThanOrEqualTo(below.load().selfStart());
        }
    }

    /** A plain sweep, which shares nothing with the search that set the stage. */
    private static void isSlowerAtEveryCurrent(CurveStage above, Characteristic below, Current largest) {
        for (Current current = largest; current.compareTo(above.pickup()) > 0; current = current.times(0.97)) {
            TripTime first = below.latest(current);
            if (first.isKnown()) {
                isSlower(
                        above.earliest(current).time().orElseThrow(),
                        first.time().orElseThrow());
            }
        }
    }

    private static void isLessSensitive(CurveStage above, CurveStage below) {
        assertThat(above.pickup().inAmperes())
                .isGreaterThan(1.1 * below.pickup().inAmperes() - 1e-6);
    }

    private static void isSlower(Time above, Time below) {
        assertThat(above.inSeconds()).isGreaterThan(below.inSeconds() + LEAST_MARGIN - 1e-9);
    }
}

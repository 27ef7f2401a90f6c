package io.github.relaysettings.grading;

import static io.github.relaysettings.quantity.Unit.AMPERE;
import static io.github.relaysettings.quantity.Unit.SECOND;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.result.Range;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.testing.Cases;
import io.github.relaysettings.testing.Dice;
import java.util.stream.Stream;

/** Inputs for the three grading calculators. */
public final class GradingCases {
    private GradingCases() {}

    static Curve curve(Dice dice) {
        Curve curve = dice.count(0, 3) == 0
                ? Curve.DEFINITE_TIME
                : Curve.standard().get(dice.count(0, Curve.standard().size() - 1));
        return dice.count(0, 3) == 0 ? curve.flatAbove(20) : curve;
    }

    static Characteristic device(Dice dice, double start) {
        if (dice.count(0, 3) == 0) {
            var points = dice.flip() ? Characteristic.fuse("FU") : Characteristic.breaker("QF");
            dice.sometimes(() -> points.noTripBelow(dice.amperes(0.3 * start, 0.6 * start)));
            return points.point(dice.amperes(start, 1.5 * start), dice.seconds(20, 200))
                    .point(dice.amperes(3 * start, 6 * start), dice.seconds(0.3, 3))
                    .point(dice.amperes(15 * start, 90 * start), dice.seconds(0.005, 0.05))
                    .build();
        }
        var relay = Characteristic.inverse(curve(dice), dice.amperes(start, 1.5 * start), dice.seconds(0.05, 1));
        return dice.flip()
                ? relay.named("K")
                : relay.and(Characteristic.definite(dice.amperes(4 * start, 20 * start), dice.seconds(0, 0.2)));
    }

    static DownstreamDevice downstream(Dice dice, double start) {
        var device = DownstreamDevice.of(device(dice, start), dice.amperes(2 * start, 60 * start));
        device = dice.flip() ? device.otherLoad(dice.amperes(0.05 * start, 0.5 * start)) : device;
        device = dice.count(0, 3) == 0 ? device.minFault(dice.amperes(start, 1.9 * start)) : device;
        return dice.count(0, 3) == 0 ? device.behindDeltaStar() : device;
    }

    static TimeOvercurrent stage(Dice dice, boolean withLeastFault) {
        Current load = dice.amperes(20, 400);
        double i = load.inAmperes();
        FaultCurrents farEnd = dice.fault(2 * i, 40 * i);
        if (withLeastFault) {
            farEnd = farEnd.toBuilder()
                    .minTwoPhase(farEnd.maxThreePhase().orElseThrow().times(0.4))
                    .build();
        }
        var stage = Grading.overcurrent("K1").maxLoad(load).farEndFault(farEnd).curve(curve(dice));
        for (int n = dice.count(0, 2); n > 0; n--) {
            stage.downstream(downstream(dice, dice.number(0.3, 1.9) * i));
        }
        if (dice.flip()) {
            stage.selfStartFactor(dice.number(1.1, 3));
        } else {
            dice.sometimes(() -> stage.selfStartFactor(dice.number(2.5, 3)));
            stage.rideThrough(
                    dice.flip()
                            ? SelfStart.of(dice.amperes(2 * i, 4 * i), dice.seconds(0.2, 3))
                                    .then(dice.amperes(i, 2 * i), dice.seconds(0.2, 3))
                            : SelfStart.recorded(
                                    dice.seconds(0.02, 0.2),
                                    Stream.generate(() -> dice.amperes(1.01 * i, 3 * i))
                                            .limit(14)
                                            .toList()));
        }
        dice.usually(() -> stage.terminalFault(dice.fault(41 * i, 80 * i)));
        double nearest = farEnd.maxThreePhase().orElseThrow().inAmperes();
        dice.usually(() -> stage.backupFault(dice.fault(2 * i, Math.min(10 * i, nearest))));
        dice.sometimes(() -> stage.maxClearingTime(dice.seconds(0.5, 5)));
        dice.sometimes(() -> stage.pickupRange(Range.of(50, 2000, 5, AMPERE))
                .delayRange(Range.of(0, 10, 0.01, SECOND))
                .multiplierRange(Range.of(0.05, 1, 0.01, SECOND)));
        dice.sometimes(stage::electromechanical);
        return stage;
    }

    public static final class SelectivityCases implements Cases {
        @Override
        public Settings calculate(Dice dice, Overrides overrides) {
            double start = dice.number(20, 500);
            var check = Grading.selectivity(device(dice, start * dice.number(0.8, 5)), downstream(dice, start));
            dice.sometimes(check::electromechanical);
            return check.with(overrides).calculate();
        }
    }

    public static final class OvercurrentCases implements Cases {
        @Override
        public Settings calculate(Dice dice, Overrides overrides) {
            return stage(dice, false).with(overrides).calculate();
        }
    }

    public static final class ComparisonCases implements Cases {
        @Override
        public Settings calculate(Dice dice, Overrides overrides) {
            var comparison =
                    Grading.compareCurves(stage(dice, true)).by(dice.oneOf(CurveComparison.Criterion.values()));
            dice.usually(() -> comparison.curves(Curve.DEFINITE_TIME, curve(dice), Curve.hyperbola(0.6)));
            return comparison.with(overrides).calculate();
        }
    }
}

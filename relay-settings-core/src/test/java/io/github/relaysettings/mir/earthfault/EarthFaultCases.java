package io.github.relaysettings.mir.earthfault;

import static io.github.relaysettings.quantity.Unit.FARAD;
import static io.github.relaysettings.quantity.Unit.KILOWATT;
import static io.github.relaysettings.quantity.Unit.MEGAWATT;
import static io.github.relaysettings.quantity.Unit.MICROFARAD;
import static io.github.relaysettings.quantity.Units.degrees;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Generator;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.mir.stage.GradingMargin;
import io.github.relaysettings.quantity.Time;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.testing.Cases;
import io.github.relaysettings.testing.Dice;
import java.util.function.Consumer;

/** Inputs for the earth-fault tables. */
public final class EarthFaultCases {
    private EarthFaultCases() {}

    private static Generator generator(Dice dice) {
        return Generator.builder()
                .name("G1")
                .ratedPower(dice.quantity(0.5, 100, MEGAWATT, KILOWATT))
                .ratedVoltage(dice.kilovolts(6, 11))
                .powerFactor(dice.number(0.8, 0.9))
                .build();
    }

    private static ResidualCT ct(Dice dice) {
        CT phase = dice.ctFor(dice.amperes(50, 600));
        return dice.flip()
                ? ResidualCT.coreBalance(dice.number(15, 100))
                : dice.oneOf(ResidualCT.filter(phase), ResidualCT.summed(phase));
    }

    private static <C extends ResidualCurrentCalculator<C, ?>> C measured(C calculator, ResidualCT ct, Dice dice) {
        dice.usually(
                dice.flip()
                        ? () -> calculator.primaryUnbalance(dice.amperes(0.01, 3))
                        : () -> calculator.secondaryUnbalance(dice.amperes(0.001, 0.09)));
        dice.usually(() -> calculator.internalFault(dice.amperes(1, 300)));
        return calculator.ct(ct);
    }

    static EarthFault feeder(String name, Dice dice) {
        ResidualCT ct = ct(dice);
        var calculator = measured(new EarthFault(name), ct, dice).capacitiveCurrent(dice.amperes(0.02, 10));
        ct.phaseCT().ifPresent(phase -> calculator.externalFault(dice.fault(1000, 10_000)));
        dice.sometimes(calculator::overheadLine);
        return calculator.gradingMargin(dice.oneOf(GradingMargin.values()));
    }

    static DirectionalEarthFault directionalFeeder(Dice dice) {
        ResidualCT ct = ct(dice);
        var calculator = directed(measured(new DirectionalEarthFault("F1"), ct, dice), dice);
        ct.phaseCT().ifPresent(phase -> calculator.externalFault(dice.fault(1000, 10_000)));
        dice.sometimes(calculator::overheadLine);
        dice.usually(() -> calculator.vt(VT.of(dice.kilovolts(6, 35))));
        return calculator;
    }

    private static <C extends DirectionalCalculator<C>> C directed(C calculator, Dice dice) {
        var neutral = dice.oneOf(NeutralEarthing.values());
        var type = dice.oneOf(DirectionalCharacteristic.values());
        if (calculator.recommendedAngle(neutral, type).isEmpty()) {
            calculator.angle(degrees(dice.count(-180, 180)));
        }
        dice.usually(() -> calculator.faultAngle(degrees(dice.number(-360, 360))));
        dice.sometimes(calculator::vtOnCable);
        return calculator.neutral(neutral).characteristic(type).gradingMargin(dice.oneOf(GradingMargin.values()));
    }

    /** Nothing known, nothing there, a plain delay, or a record. */
    private static void grade(Dice dice, Runnable none, Consumer<Time> delay, Consumer<ResidualCurrentSettings> relay) {
        dice.usually(dice.<Runnable>oneOf(
                none,
                () -> delay.accept(dice.seconds(0, 12)),
                () -> relay.accept(feeder("F2", dice).calculate())));
    }

    private static GeneratorEarthFault generatorRelay(Dice dice) {
        var calculator = measured(new GeneratorEarthFault(generator(dice)), ct(dice), dice)
                .cableCapacitiveCurrent(dice.amperes(0, 2));
        dice.sometimes(() -> calculator.statorCapacitance(dice.quantity(0.02, 0.5, MICROFARAD, FARAD)));
        return calculator;
    }

    public static final class FeederCases implements Cases {
        @Override
        public Settings calculate(Dice dice, Overrides overrides) {
            var calculator = feeder("F1", dice);
            grade(dice, calculator::withoutDownstream, calculator::downstreamDelay, calculator::downstream);
            return calculator.with(overrides).calculate();
        }
    }

    public static final class GeneratorCases implements Cases {
        @Override
        public Settings calculate(Dice dice, Overrides overrides) {
            var calculator = generatorRelay(dice);
            return calculator.with(overrides).calculate();
        }
    }

    public static final class HarmonicCases implements Cases {
        @Override
        public Settings calculate(Dice dice, Overrides overrides) {
            var calculator = dice.flip()
                    ? new HarmonicEarthFault(feeder("F1", dice).calculate())
                    : new HarmonicEarthFault(generatorRelay(dice).calculate());
            return calculator.with(overrides).calculate();
        }
    }

    public static final class DirectionalCases implements Cases {
        @Override
        public Settings calculate(Dice dice, Overrides overrides) {
            var calculator = directionalFeeder(dice);
            grade(dice, calculator::withoutDownstream, calculator::downstreamDelay, calculator::downstream);
            return calculator.with(overrides).calculate();
        }
    }

    public static final class GeneratorDirectionalCases implements Cases {
        @Override
        public Settings calculate(Dice dice, Overrides overrides) {
            Generator generator = generator(dice);
            var calculator = directed(measured(new GeneratorDirectionalEarthFault(generator), ct(dice), dice), dice)
                    .vt(VT.of(generator.ratedVoltage()));
            grade(dice, calculator::withoutDownstream, calculator::downstreamDelay, calculator::downstream);
            return calculator.with(overrides).calculate();
        }
    }

    public static final class ResidualOvervoltageCases implements Cases {
        @Override
        public Settings calculate(Dice dice, Overrides overrides) {
            var calculator = new ResidualOvervoltage("Bus 1");
            dice.usually(() -> calculator.vt(VT.of(dice.kilovolts(6, 35))));
            dice.sometimes(calculator::vtOnCable);
            grade(dice, calculator::withoutDownstream, calculator::downstreamDelay, calculator::downstream);
            return calculator.with(overrides).calculate();
        }
    }

    public static final class GeneratorResidualOvervoltageCases implements Cases {
        @Override
        public Settings calculate(Dice dice, Overrides overrides) {
            Generator generator = generator(dice);
            var calculator = new GeneratorResidualOvervoltage(generator)
                    .vt(VT.of(generator.ratedVoltage()))
                    .gradingMargin(dice.oneOf(GradingMargin.values()));
            dice.sometimes(calculator::vtOnCable);
            grade(dice, calculator::withoutDownstream, calculator::downstreamDelay, calculator::downstream);
            return calculator.with(overrides).calculate();
        }
    }
}

package io.github.relaysettings.mir.generator;

import static io.github.relaysettings.quantity.Unit.KILOWATT;
import static io.github.relaysettings.quantity.Unit.MEGAWATT;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.equipment.Generator;
import io.github.relaysettings.equipment.Generator.PrimeMover;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.mir.stage.Downstream;
import io.github.relaysettings.mir.stage.GradingMargin;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.testing.Cases;
import io.github.relaysettings.testing.Dice;

/** Inputs for the generator tables. */
public final class GeneratorCases {
    private GeneratorCases() {}

    /** Machines on both sides of 1 MW and of 30 MW. */
    static Generator generator(Dice dice) {
        return Generator.builder()
                .name("G1")
                .ratedPower(dice.quantity(0.4, 100, MEGAWATT, KILOWATT))
                .ratedVoltage(dice.kilovolts(6.3, 15.75))
                .powerFactor(dice.number(0.8, 0.95))
                .xd(dice.percent(70, 250))
                .xdTransient(dice.percent(15, 40))
                .primeMover(dice.oneOf(PrimeMover.values()))
                .build();
    }

    /** Through currents from below the knee upwards. */
    static GeneratorDifferential differential(Dice dice) {
        Generator generator = generator(dice);
        double rated = generator.ratedCurrent().inAmperes();
        var calculator = new GeneratorDifferential(generator)
                .terminalCT(dice.ctFor(generator.ratedCurrent()))
                .neutralCT(dice.ctFor(generator.ratedCurrent()))
                .externalFault(dice.fault(0.4 * rated, 12 * rated));
        dice.usually(() -> calculator.internalFault(dice.fault(rated, 30 * rated)));
        dice.usually(() -> calculator.outOfStepCurrent(dice.amperes(0.55 * rated, 10 * rated)));
        dice.sometimes(calculator::withoutOutOfStep);
        dice.sometimes(calculator::unlikeCTs);
        dice.sometimes(calculator::unequalBurdens);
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
            Generator generator = generator(dice);
            double rated = generator.ratedCurrent().inAmperes();
            var calculator = new GeneratorOvercurrent(generator)
                    .vt(VT.of(generator.ratedVoltage()))
                    .externalFault(dice.fault(3 * rated, 10 * rated))
                    .downstreamDelay(dice.seconds(0, 3))
                    .gradingMargin(dice.oneOf(GradingMargin.values()));
            dice.usually(() -> calculator.ct(dice.ctFor(generator.ratedCurrent())));
            dice.usually(() -> calculator.internalFault(dice.fault(2 * rated, 40 * rated)));
            dice.usually(() -> calculator.backupFault(dice.fault(rated, 3 * rated)));
            dice.usually(() -> calculator.backupFaultVoltage(dice.kilovolts(0.5, 6)));
            dice.usually(() -> calculator.backupFaultNegativeSequenceVoltage(dice.kilovolts(0.3, 3)));
            dice.usually(() -> calculator.outOfStepCurrent(dice.amperes(2 * rated, 10 * rated)));
            dice.sometimes(calculator::withoutOutOfStep);
            dice.sometimes(() -> calculator.voltageControl(dice.oneOf(GeneratorOvercurrent.Release.values())));
            dice.sometimes(() -> calculator.curve(dice.oneOf(Curve.standard().toArray(Curve[]::new))));
            dice.sometimes(() -> calculator.downstream(Downstream.named("L1")
                    .delayed(dice.amperes(0.3 * rated, 2 * rated), dice.seconds(0.1, 2))
                    .load(dice.amperes(0.05 * rated, 0.25 * rated), 2)));
            dice.sometimes(() -> calculator.downstream(Downstream.named("L2")
                    .delayed(Curve.IEC_VERY_INVERSE, dice.amperes(0.3 * rated, rated), dice.seconds(0.05, 0.5))));
            dice.sometimes(calculator::withDifferential);
            dice.sometimes(calculator::withoutDifferential);
            dice.sometimes(calculator::withNegativeSequenceProtection);
            return calculator.with(overrides).calculate();
        }
    }

    public static final class ActivePowerCases implements Cases {
        @Override
        public Settings calculate(Dice dice, Overrides overrides) {
            Generator generator = generator(dice);
            double rated = generator.ratedPower().in(MEGAWATT);
            var calculator = new GeneratorActivePower(generator).permittedMotoringTime(dice.seconds(1, 120));
            dice.sometimes(
                    () -> calculator.motoringPower(dice.quantity(0.005 * rated, 0.3 * rated, MEGAWATT, KILOWATT)));
            if (dice.flip()) {
                calculator.overloadStage(dice.quantity(rated, 1.3 * rated, MEGAWATT, KILOWATT), dice.seconds(5, 120));
            }
            return calculator.with(overrides).calculate();
        }
    }

    public static final class ReactivePowerCases implements Cases {
        @Override
        public Settings calculate(Dice dice, Overrides overrides) {
            return new GeneratorReactivePower(generator(dice)).with(overrides).calculate();
        }
    }

    public static final class LossOfExcitationCases implements Cases {
        @Override
        public Settings calculate(Dice dice, Overrides overrides) {
            Generator generator = generator(dice);
            var calculator = new GeneratorLossOfExcitation(generator);
            dice.usually(() -> calculator.ct(dice.ctFor(generator.ratedCurrent())));
            dice.usually(() -> calculator.vt(VT.of(generator.ratedVoltage())));
            dice.usually(() -> calculator.permittedOutOfStepTime(dice.seconds(0.2, 150)));
            return calculator.with(overrides).calculate();
        }
    }
}

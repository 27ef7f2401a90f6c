package io.github.relaysettings.mir.feeder;

import static io.github.relaysettings.quantity.Unit.KILOVOLT_AMPERE;
import static io.github.relaysettings.quantity.Unit.MEGAVOLT_AMPERE;
import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.quantity.Units.kilometers;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.kilowatts;
import static io.github.relaysettings.quantity.Units.ohmsPerKilometer;
import static io.github.relaysettings.quantity.Units.seconds;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.equipment.Motor;
import io.github.relaysettings.equipment.TapChanger;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.mir.stage.Downstream;
import io.github.relaysettings.mir.stage.GradingMargin;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.testing.Cases;
import io.github.relaysettings.testing.Dice;

/** Inputs for the feeder calculators. */
public final class FeederCases {
    private static final Voltage BUS = kilovolts(6);

    private FeederCases() {}

    static Motor motor(Dice dice, String name, Voltage voltage) {
        double kilowatts = voltage.inVolts() > 1000 ? dice.number(200, 1500) : dice.number(5, 50);
        var motor = Motor.builder()
                .name(name)
                .ratedPower(kilowatts(kilowatts))
                .ratedVoltage(voltage)
                .startingRatio(dice.number(4, 8))
                .startTime(dice.seconds(1, 15));
        double ideal = kilowatts * 1000 / (Math.sqrt(3) * voltage.inVolts());
        return dice.flip()
                ? motor.ratedCurrent(dice.amperes(1.1 * ideal, 1.4 * ideal)).build()
                : motor.powerFactor(dice.number(0.8, 0.92))
                        .efficiency(dice.number(0.9, 0.97))
                        .build();
    }

    static MotorOvercurrent motorRelay(Dice dice, String name) {
        var calculator = new MotorOvercurrent(motor(dice, name, BUS));
        dice.usually(() -> calculator.ct(dice.ctFor(amperes(200))));
        dice.usually(() -> calculator.terminalFault(dice.fault(1000, 20_000)));
        dice.sometimes(() -> calculator.selfStartFactor(dice.number(1.5, 8)));
        dice.sometimes(calculator::blockedDuringStart);
        calculator.curve(curve(dice));
        return calculator;
    }

    /** Definite time as often as not. */
    public static Curve curve(Dice dice) {
        Curve inverse = Curve.standard().get(dice.count(1, Curve.standard().size() - 1));
        return dice.flip() ? Curve.DEFINITE_TIME : dice.count(0, 3) == 0 ? inverse.flatAbove(10) : inverse;
    }

    /** A fuse or a breaker by points, or a relay by its figures. */
    public static Downstream figures(Dice dice, String name) {
        if (dice.count(0, 3) == 0) {
            Current rated = dice.amperes(20, 300);
            var points = (dice.flip()
                            ? Characteristic.fuse(name)
                            : Characteristic.breaker(name).point(rated.times(8), seconds(0.04)))
                    .point(rated.times(2), dice.seconds(60, 600))
                    .point(rated.times(8), dice.seconds(0.5, 8))
                    .point(rated.times(dice.number(10, 100)), seconds(0.02));
            dice.usually(() -> points.noTripBelow(rated));
            return Downstream.of(points.build());
        }
        var feeder = Downstream.named(name).delayed(curve(dice), dice.amperes(50, 1500), dice.seconds(0.02, 1.5));
        feeder = dice.count(0, 3) > 0 ? feeder.instantaneous(dice.amperes(1500, 4000)) : feeder;
        feeder = dice.count(0, 3) == 0
                ? feeder.delayedInstantaneous(dice.amperes(1500, 2000), dice.seconds(0.2, 0.6))
                : feeder;
        return dice.flip() ? feeder.load(dice.amperes(5, 40), dice.number(1, 3)) : feeder;
    }

    static DistributionTransformerOvercurrent transformerRelay(Dice dice, String name) {
        var nameplate = Transformer.builder()
                .name(name)
                .ratedPower(dice.quantity(250, 2500, KILOVOLT_AMPERE, MEGAVOLT_AMPERE))
                .hvVoltage(dice.kilovolts(6, 6.3))
                .lvVoltage(kilovolts(0.4));
        dice.sometimes(() -> nameplate.tapChanger(TapChanger.range(dice.percent(2.5, 5))));
        Transformer transformer = nameplate.build();
        double rated = transformer.hvRatedCurrent().inAmperes();
        var calculator =
                new DistributionTransformerOvercurrent(transformer).lvBusFault(dice.fault(6 * rated, 20 * rated));
        dice.usually(() -> calculator.terminalFault(dice.fault(21 * rated, 100 * rated)));
        dice.usually(() -> calculator.downstream(figures(dice, "QF1")));
        dice.sometimes(() -> calculator.downstream(figures(dice, "QF2")));
        dice.sometimes(() -> calculator.maxLoad(dice.amperes(0.3 * rated, 1.4 * rated)));
        return options(dice, calculator, transformer.lvVoltage(), rated);
    }

    static LineOvercurrent lineRelay(Dice dice, String name) {
        var calculator = new LineOvercurrent(name, BUS)
                .farEndFault(dice.fault(1600, 5000))
                .load(dice.amperes(5, 200));
        dice.usually(() -> calculator.terminalFault(dice.fault(5100, 12_000)));
        dice.sometimes(() -> calculator.instantaneous(dice.flip()));
        dice.sometimes(() -> calculator.overload(dice.amperes(100, 600)));
        dice.sometimes(() -> calculator.maxLoad(dice.amperes(50, 600)));
        return options(dice, calculator.delayedInstantaneous(dice.flip()), BUS, 300);
    }

    static BusOvercurrent busRelay(Dice dice) {
        var calculator = dice.flip() ? BusOvercurrent.incomer("Q1", BUS) : BusOvercurrent.busSection("Q1", BUS);

        dice.sometimes(() -> calculator.delayedInstantaneous(false));
        options(dice, calculator.maxLoad(dice.amperes(50, 1000)), BUS, 600);
        return dice.count(0, 3) > 0
                ? calculator.busFault(dice.fault(3100, 20_000))
                : calculator.curve(Curve.DEFINITE_TIME);
    }

    /** Up to three feeders of any kind. */
    static Downstream[] feeders(Dice dice) {
        var feeders = new Downstream[dice.count(0, 3)];
        for (int i = 0; i < feeders.length; i++) {
            String name = "F" + i;
            feeders[i] = switch (dice.count(0, 3)) {
                case 0 -> motorRelay(dice, name).calculate().asDownstream();
                case 1 -> transformerRelay(dice, name).calculate().asDownstream();
                case 2 -> lineRelay(dice, name).calculate().asDownstream();
                default -> figures(dice, name);
            };
        }
        return feeders;
    }

    private static <C extends RadialOvercurrent<C, ?>> C options(Dice dice, C calculator, Voltage bus, double rated) {
        dice.usually(() -> calculator.ct(dice.ctFor(amperes(rated))));
        dice.usually(() -> calculator.selfStartFactor(dice.number(1.1, 3)));
        dice.sometimes(() -> calculator.load(dice.amperes(5, 100)));
        dice.sometimes(() -> calculator.otherLoad(dice.amperes(5, 100)));
        dice.sometimes(() -> calculator.motor(motor(dice, "M9", bus)));
        dice.usually(() -> calculator.backupFault(dice.fault(2 * rated, 6 * rated), dice.fault(2 * rated, 6 * rated)));
        dice.sometimes(() -> calculator.harmonicBlocking(dice.flip()));
        dice.sometimes(() -> {
            calculator.voltageControl(VT.of(bus));
            double kilovolts = bus.inVolts() / 1000;
            dice.usually(() -> calculator
                    .faultVoltage(dice.kilovolts(0.1 * kilovolts, 0.8 * kilovolts))
                    .faultNegativeSequenceVoltage(dice.kilovolts(0.05 * kilovolts, 0.5 * kilovolts)));
        });
        return calculator.curve(curve(dice)).gradingMargin(dice.oneOf(GradingMargin.values()));
    }

    public static final class MotorCases implements Cases {
        @Override
        public Settings calculate(Dice dice, Overrides overrides) {
            return motorRelay(dice, "M1").with(overrides).calculate();
        }
    }

    public static final class DistributionTransformerCases implements Cases {
        @Override
        public Settings calculate(Dice dice, Overrides overrides) {
            return transformerRelay(dice, "T3").with(overrides).calculate();
        }
    }

    public static final class LineCases implements Cases {
        @Override
        public Settings calculate(Dice dice, Overrides overrides) {
            return lineRelay(dice, "W1")
                    .downstream(feeders(dice))
                    .with(overrides)
                    .calculate();
        }
    }

    public static final class BusCases implements Cases {
        @Override
        public Settings calculate(Dice dice, Overrides overrides) {
            return busRelay(dice).downstream(feeders(dice)).with(overrides).calculate();
        }
    }

    public static final class DirectionalCases implements Cases {
        @Override
        public Settings calculate(Dice dice, Overrides overrides) {
            var calculator = dice.flip()
                    ? new DirectionalOvercurrent("W1", BUS).lineAngle(degrees(dice.number(20, 85)))
                    : new DirectionalOvercurrent(Line.builder()
                            .name("W1")
                            .ratedVoltage(BUS)
                            .length(kilometers(5))
                            .r1(ohmsPerKilometer(dice.number(0.1, 0.6)))
                            .x1(ohmsPerKilometer(dice.number(0.08, 0.4)))
                            .build());
            calculator
                    .farEndFault(dice.fault(1000, 4000))
                    .maxLoad(dice.amperes(50, 400))
                    .downstream(feeders(dice))
                    .gradingMargin(dice.oneOf(GradingMargin.values()))
                    .tripLogic(dice.oneOf(DirectionalOvercurrent.TripLogic.values()))
                    .curve(curve(dice))
                    .harmonicBlocking(dice.flip());
            dice.usually(() -> calculator.ct(dice.ctFor(amperes(400))));
            dice.usually(() -> calculator.terminalFault(dice.fault(4100, 10_000)));
            dice.sometimes(() -> calculator.reverseFault(dice.fault(500, 4000)));
            dice.usually(() -> calculator.backupFault(dice.fault(200, 1000)));
            dice.usually(() -> calculator.reverseLoad(dice.amperes(50, 400)));
            dice.usually(() -> calculator.reverseDelay(dice.seconds(0.1, 2)));
            return calculator.with(overrides).calculate();
        }
    }
}

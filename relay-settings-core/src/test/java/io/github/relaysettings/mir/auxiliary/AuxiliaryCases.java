package io.github.relaysettings.mir.auxiliary;

import static io.github.relaysettings.quantity.Unit.KILOWATT;
import static io.github.relaysettings.quantity.Unit.MEGAWATT;
import static io.github.relaysettings.quantity.Units.kilovolts;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.equipment.Motor;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.mir.auxiliary.CircuitSupervision.Contact;
import io.github.relaysettings.mir.auxiliary.CircuitSupervision.Reaction;
import io.github.relaysettings.mir.auxiliary.CircuitSupervision.Supervised;
import io.github.relaysettings.mir.common.MotorCurrents;
import io.github.relaysettings.mir.feeder.MotorOvercurrent;
import io.github.relaysettings.mir.stage.GradingMargin;
import io.github.relaysettings.mir.stage.OvercurrentSettings;
import io.github.relaysettings.quantity.ActivePower;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.testing.Cases;
import io.github.relaysettings.testing.Dice;

/** Inputs for the start, voltage, frequency, breaker-failure and supervision tables. */
public final class AuxiliaryCases {
    private AuxiliaryCases() {}

    private static Motor motor(Dice dice) {
        ActivePower power = dice.quantity(200, 5000, KILOWATT, MEGAWATT);
        var builder = Motor.builder()
                .name("M1")
                .ratedPower(power)
                .ratedVoltage(dice.kilovolts(6, 6.3))
                .startTime(dice.seconds(1, 70))
                .powerFactor(dice.number(0.8, 0.9))
                .efficiency(dice.number(0.9, 0.97));
        double kilowatts = power.in(KILOWATT);
        dice.usually(() -> builder.ratedCurrent(dice.amperes(0.11 * kilowatts, 0.14 * kilowatts)));
        dice.usually(() -> builder.startingRatio(dice.number(4, 8)));
        return builder.build();
    }

    private static OvercurrentSettings relay(Dice dice) {
        return new MotorOvercurrent(motor(dice).toBuilder().startingRatio(6).build()).calculate();
    }

    private static <C extends VoltageCalculator<C, ?>> C fed(C calculator, Dice dice) {
        dice.usually(() -> calculator.vt(VT.of(dice.kilovolts(6, 6.3))));
        dice.sometimes(calculator::vtOnCable);
        return calculator;
    }

    public static final class ProlongedStartCases implements Cases {
        @Override
        public Settings calculate(Dice dice, Overrides overrides) {
            Motor motor = motor(dice);
            var calculator = new ProlongedStart(motor);
            dice.usually(
                    () -> calculator.ct(dice.ctFor(MotorCurrents.rated(motor).times(dice.number(1, 12)))));
            return calculator.with(overrides).calculate();
        }
    }

    public static final class TransferUndervoltageCases implements Cases {
        @Override
        public Settings calculate(Dice dice, Overrides overrides) {
            var calculator = fed(new TransferUndervoltage("Bus 1"), dice)
                    .downstreamDelay(dice.seconds(0, 3))
                    .gradingMargin(dice.oneOf(GradingMargin.values()));
            dice.usually(() -> calculator.vt(VT.of(kilovolts(6))).faultVoltage(dice.kilovolts(0.2, 5)));
            dice.sometimes(() -> calculator.downstream(relay(dice)));
            dice.usually(() -> calculator.vt(VT.of(kilovolts(6))).selfStartVoltage(dice.kilovolts(1.5, 5)));
            dice.usually(
                    dice.flip()
                            ? calculator::withoutAutomation
                            : () -> calculator.automationTime(dice.seconds(0.5, 9)));
            dice.sometimes(calculator::phaseVoltage);
            return calculator.with(overrides).calculate();
        }
    }

    public static final class MotorUndervoltageCases implements Cases {
        @Override
        public Settings calculate(Dice dice, Overrides overrides) {
            var calculator = fed(
                            dice.flip() ? new MotorUndervoltage(motor(dice)) : new MotorUndervoltage("Pumps"), dice)
                    .gradingMargin(dice.oneOf(GradingMargin.values()));
            dice.usually(() -> calculator.downstreamDelay(dice.seconds(0, 1.5)));
            dice.sometimes(() -> calculator.downstream(relay(dice)));
            dice.sometimes(calculator::phaseVoltage);
            return calculator.with(overrides).calculate();
        }
    }

    public static final class OvervoltageCases implements Cases {
        @Override
        public Settings calculate(Dice dice, Overrides overrides) {
            var calculator = fed(new Overvoltage("Bus 1"), dice).gradingMargin(dice.oneOf(GradingMargin.values()));
            dice.usually(
                    dice.flip()
                            ? calculator::withoutTapChanger
                            : () -> calculator
                                    .regulatorDelay(dice.seconds(0.5, 180))
                                    .driveTime(dice.seconds(1, 10)));
            dice.sometimes(calculator::phaseVoltage);
            return calculator.with(overrides).calculate();
        }
    }

    public static final class OverfrequencyCases implements Cases {
        @Override
        public Settings calculate(Dice dice, Overrides overrides) {
            var calculator = fed(new Overfrequency("Bus 1"), dice);
            return calculator.with(overrides).calculate();
        }
    }

    public static final class UnderfrequencyCases implements Cases {
        @Override
        public Settings calculate(Dice dice, Overrides overrides) {
            var calculator = fed(new Underfrequency("Bus 1"), dice);
            return calculator.with(overrides).calculate();
        }
    }

    public static final class BreakerFailureCases implements Cases {
        @Override
        public Settings calculate(Dice dice, Overrides overrides) {
            var calculator = new BreakerFailure("Q1").ct(dice.ctFor(dice.amperes(100, 1000)));
            dice.usually(() -> calculator.ratedCurrent(dice.amperes(20, 300)));
            dice.usually(() -> calculator.minFault(dice.amperes(6, 3000)));
            dice.usually(() -> calculator
                    .breakerOpening(dice.seconds(0.03, 0.2))
                    .relayResetTime(dice.seconds(0, 0.06))
                    .timerError(dice.seconds(0, 0.03)));
            return calculator.with(overrides).calculate();
        }
    }

    public static final class CircuitSupervisionCases implements Cases {
        @Override
        public Settings calculate(Dice dice, Overrides overrides) {
            Current load = dice.amperes(30, 2000);
            var calculator = new CircuitSupervision("F1").ct(dice.ctFor(load)).maxLoad(load);
            dice.usually(() -> calculator.vt(VT.of(dice.kilovolts(6, 35))));
            dice.usually(() -> calculator.systemUnbalance(dice.amperes(0, 20)));
            dice.usually(() -> calculator.downstreamDelay(dice.seconds(0.1, 12)));
            dice.sometimes(() -> calculator.downstream(relay(dice)));
            dice.usually(() -> calculator.mcbContact(dice.oneOf(Contact.values())));
            for (Supervised group : Supervised.values()) {
                dice.usually(() -> calculator.reaction(
                        group,
                        dice.oneOf(Reaction.BLOCK, group.isDirectional() ? Reaction.NON_DIRECTIONAL : Reaction.NONE)));
            }
            return calculator.with(overrides).calculate();
        }
    }
}

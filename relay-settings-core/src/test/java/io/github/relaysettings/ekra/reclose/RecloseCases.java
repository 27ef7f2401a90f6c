package io.github.relaysettings.ekra.reclose;

import static io.github.relaysettings.quantity.Unit.KILOMETER;
import static io.github.relaysettings.quantity.Unit.KILOVOLT;
import static io.github.relaysettings.quantity.Unit.METER;
import static io.github.relaysettings.quantity.Unit.VOLT;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.microsiemensPerKilometer;
import static io.github.relaysettings.quantity.Units.ohmsPerKilometer;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.testing.Cases;
import io.github.relaysettings.testing.Dice;

public final class RecloseCases {
    private RecloseCases() {}

    private static Line.Builder line(Dice dice, double kilovolts) {
        return Line.builder()
                .name("L1")
                .ratedVoltage(kilovolts(kilovolts))
                .length(dice.quantity(20, 700, KILOMETER, METER))
                .r1(ohmsPerKilometer(dice.number(0.015, 0.06)))
                .x1(ohmsPerKilometer(dice.number(0.28, 0.34)));
    }

    public static final class TimersCases implements Cases {
        @Override
        public Settings calculate(Dice dice, Overrides overrides) {
            int kilovolts = dice.oneOf(220, 330, 500, 750, 1150);
            var timers = new SinglePoleRecloseTimers(line(dice, kilovolts).build())
                    .localBreakerOpening(dice.seconds(0.03, 0.2))
                    .remoteBreakerOpening(dice.seconds(0.03, 0.2));
            if (kilovolts == 220) {
                timers.coefficient(SinglePoleRecloseTimers.ARC_CURRENT_FACTOR, dice.number(0.05, 0.09));
            } else if (kilovolts == 1150 || dice.flip()) {
                timers.arcCurrent(dice.amperes(5, 120));
            }
            dice.usually(() -> timers.breakerReadiness(dice.seconds(15, 200)));
            dice.usually(() -> timers.swingTime(dice.seconds(0.1, 3)));
            dice.sometimes(() -> timers.compensatedArcCurrent(dice.amperes(5, 60)));
            for (SinglePoleSwitch which : SinglePoleSwitch.values()) {
                dice.usually(() -> timers.option(which, dice.flip()));
            }
            return timers.with(overrides).calculate();
        }
    }

    public static final class ElementsCases implements Cases {
        @Override
        public Settings calculate(Dice dice, Overrides overrides) {
            int kilovolts = dice.oneOf(330, 500, 750);
            var line = line(dice, kilovolts);
            dice.usually(() -> line.b1(microsiemensPerKilometer(dice.number(3.4, 4.2)))
                    .b0(microsiemensPerKilometer(dice.number(2, 3.2))));
            dice.usually(() ->
                    line.r0(ohmsPerKilometer(dice.number(0.15, 0.3))).x0(ohmsPerKilometer(dice.number(0.7, 1.3))));
            var elements = new SinglePoleRecloseElements(line.build())
                    .ct(dice.ctFor(dice.amperes(1000, 3000)))
                    .vt(VT.of(kilovolts(kilovolts)))
                    .farEndTwoPhaseFault(dice.amperes(100, 5000));
            dice.usually(() -> elements.farEndEarthFault(dice.amperes(100, 3000), dice.kilovolts(20, 200)));
            dice.usually(() -> elements.secondaryU0Unbalance(dice.quantity(0.5, 14, VOLT, KILOVOLT)));
            dice.usually(() -> elements.maxLoad(dice.amperes(300, 2000)));
            dice.sometimes(elements::brokenDelta);
            dice.sometimes(elements::shuntReactors);
            return elements.with(overrides).calculate();
        }
    }

    public static final class ThreePoleCases implements Cases {
        @Override
        public Settings calculate(Dice dice, Overrides overrides) {
            int kilovolts = dice.oneOf(220, 330, 500, 750, 1150);
            var reclose = new ThreePoleReclose(line(dice, kilovolts).build()).breakerClosing(dice.seconds(0.04, 0.4));
            if (kilovolts == 220) {
                reclose.coefficient(ThreePoleReclose.DEIONIZATION_TIME, dice.seconds(0.1, 0.3));
            }
            for (ThreePoleSwitch which : ThreePoleSwitch.values()) {
                dice.usually(() -> reclose.option(which, dice.flip() && which != ThreePoleSwitch.DEAD_RECLOSE_1));
            }
            dice.usually(() -> reclose.remoteBackupDelay(dice.seconds(0.3, 3)));
            dice.usually(() -> reclose.vt(VT.of(kilovolts(kilovolts))));
            dice.usually(() -> reclose.breakerReadiness(dice.seconds(15, 200)));
            dice.usually(() -> reclose.secondaryU2Unbalance(dice.quantity(1, 10, VOLT, KILOVOLT)));
            dice.usually(() -> reclose.secondaryU0Unbalance(dice.quantity(1, 40, VOLT, KILOVOLT)));
            dice.sometimes(
                    () -> reclose.secondLine(line(dice, kilovolts).name("L2").build(), dice.seconds(0.3, 3)));
            dice.sometimes(() -> reclose.phaseShift(degrees(dice.number(-180, 180))));
            dice.sometimes(() -> reclose.restorationOrder(dice.count(1, 10)));
            return reclose.with(overrides).calculate();
        }
    }
}

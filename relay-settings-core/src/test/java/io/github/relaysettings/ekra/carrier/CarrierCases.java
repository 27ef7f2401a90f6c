package io.github.relaysettings.ekra.carrier;

import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.CHARGING_CURRENT;
import static io.github.relaysettings.ekra.carrier.CarrierCoefficients.INRUSH_FACTOR;
import static io.github.relaysettings.quantity.Unit.KILOMETER;
import static io.github.relaysettings.quantity.Unit.METER;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.megavoltAmperes;
import static io.github.relaysettings.quantity.Units.microsiemensPerKilometer;
import static io.github.relaysettings.quantity.Units.ohms;
import static io.github.relaysettings.quantity.Units.ohmsPerKilometer;

import io.github.relaysettings.calculator.Overrides;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.equipment.TapChanger;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.quantity.Length;
import io.github.relaysettings.result.Settings;
import io.github.relaysettings.testing.Cases;
import io.github.relaysettings.testing.Dice;
import java.util.ArrayList;
import java.util.List;

/** Inputs for the three carrier cabinets. */
public final class CarrierCases {
    private CarrierCases() {}

    /** A line as drawn, with its ends still open to change. */
    static final class Drawn {
        final Line line;
        final List<LineEnd.Builder> ends = new ArrayList<>();
        final List<Tap> taps = new ArrayList<>();
        private final Dice dice;
        private final Cabinet cabinet;
        private final double kilovolts;
        private final double length;
        private final List<String> names;

        Drawn(Dice dice, Cabinet cabinet) {
            this.dice = dice;
            this.cabinet = cabinet;
            boolean ehv = cabinet == Cabinet.EHV_PHASE_COMPARISON;
            kilovolts = ehv ? dice.oneOf(330, 500, 750) : dice.oneOf(110, 220, 220, 330);
            var builder = Line.builder()
                    .name("L1")
                    .ratedVoltage(kilovolts(kilovolts))
                    .length(dice.quantity(20, ehv ? 400 : 200, KILOMETER, METER))
                    .r1(ohmsPerKilometer(dice.number(0.02, 0.15)))
                    .x1(ohmsPerKilometer(dice.number(0.3, 0.44)))
                    .b1(microsiemensPerKilometer(dice.number(2.6, 4)));
            dice.usually(() -> builder.r0(ohmsPerKilometer(0.25)).x0(ohmsPerKilometer(1.2)));
            dice.sometimes(() -> builder.mutualR0(ohmsPerKilometer(0.15)).mutualX0(ohmsPerKilometer(0.7)));
            line = builder.build();
            length = line.length().inKilometers();
            names = List.of("A", "B", "C", "D").subList(0, dice.oneOf(2, 2, 2, 3, ehv ? 3 : 4));
            for (int i = ehv ? 0 : dice.oneOf(0, 0, 1, 2, 3); i > 0; i--) {
                taps.add(tap("P" + i));
            }
            names.forEach(name -> ends.add(end(name)));
        }

        private Tap tap(String name) {
            var tap = Tap.builder().name(name).maxLoad(dice.amperes(20, 45));
            (names.size() > 2 ? names : names.subList(0, 1)).forEach(end -> tap.distanceFrom(end, share(0.1, 0.9)));
            dice.usually(() -> tap.spur(dice.quantity(1, 15, KILOMETER, METER)));
            for (int i = dice.count(1, 2); i > 0; i--) {
                var transformer = Transformer.builder()
                        .name("T" + i)
                        .ratedPower(megavoltAmperes(dice.oneOf(25, 40, 60, 63, 125, 160)))
                        .hvVoltage(kilovolts(1.05 * kilovolts))
                        .lvVoltage(kilovolts(11))
                        .uk(dice.percent(10, 14));
                dice.usually(() -> transformer.tapChanger(TapChanger.range(dice.percent(5, 16))));
                if (dice.flip()) {
                    tap.transformer(transformer.build());
                } else {
                    tap.autotransformer(transformer.build());
                }
            }
            dice.sometimes(dice.flip() ? tap::partialSet : tap::separateSet);
            return tap.build();
        }

        private LineEnd.Builder end(String name) {
            var end = LineEnd.builder()
                    .name(name)
                    .ct(CT.class10P(dice.oneOf(600, 1000, 1000, 2000), dice.oneOf(1, 5)))
                    .vt(VT.of(kilovolts(kilovolts * dice.oneOf(1.0, 1.0, 1.0, 1.05))));
            dice.sometimes(end::brokenDelta);
            dice.usually(() -> end.farEndFault(unsymmetrical(SequenceFault.singlePhase(), true)));
            dice.usually(() -> end.farEndFault(unsymmetrical(SequenceFault.twoPhaseToEarth(), true)));
            dice.sometimes(() -> end.terminalFault(unsymmetrical(SequenceFault.twoPhase(), false)));
            dice.sometimes(() -> dice.sometimes(
                    () -> end.farEndFault(SequenceFault.twoPhaseToEarth().i2(dice.amperes(200, 3000)))));
            dice.usually(() -> end.farEndFault(SequenceFault.threePhase().i1(dice.amperes(1000, 6000))));
            taps.forEach(tap -> dice.usually(() -> end.tapFault(
                    tap.name(),
                    SequenceFault.threePhase().i1(dice.amperes(1000, 4000)).u1(dice.kilovolts(20, 60)))));
            double passed = 1000 * kilovolts / Math.sqrt(3) / (line.x1().inOhmsPerKilometer() * length);
            end.maxFarEndFault(dice.amperes(0.3 * passed, 1.05 * passed));
            dice.usually(() -> end.maxFarEndFault(dice.amperes(0.3 * passed, 0.9 * passed), dice.amperes(500, 9000)));
            dice.usually(() -> end.arcFault(ohms(dice.number(5, 90)), ohms(dice.number(5, 90))));
            dice.usually(() -> end.maxSwing(dice.amperes(500, 9000)));
            dice.usually(() -> end.sourceImpedance(ohms(dice.number(3, 80)), dice.number(0.3, 1)));
            dice.sometimes(() -> end.transferImpedance(dice.kilovolts(20, 60), dice.amperes(400, 2000)));
            if (names.size() > 2) {
                names.stream()
                        .filter(other -> other.compareTo(name) > 0)
                        .forEach(other -> end.distanceTo(other, share(0.4, 0.9)));
                if (dice.flip()) {
                    end.phaseCurrentSplit(dice.amperes(2000, 3000), dice.amperes(1500, 2000))
                            .i2Split(dice.amperes(600, 900), dice.amperes(450, 600));
                } else {
                    dice.sometimes(end::neverLargestCurrent);
                }
            }
            for (CabinetSwitch option : CabinetSwitch.values()) {
                if (Switches.has(cabinet, option)) {
                    dice.sometimes(() ->
                            end.option(option, dice.flip() || (option == CabinetSwitch.U2_START && names.size() > 2)));
                }
            }
            return end;
        }

        private SequenceFault unsymmetrical(SequenceFault kind, boolean earthed) {
            SequenceFault fault = kind.i1(dice.amperes(500, 4000))
                    .i2(dice.amperes(200, 3000))
                    .u2(dice.kilovolts(0.02 * kilovolts, 0.2 * kilovolts));
            return earthed ? fault.tripleI0(dice.amperes(200, 5000)).tripleU0(dice.kilovolts(5, 90)) : fault;
        }

        private Length share(double min, double max) {
            return dice.quantity(min * length, max * length, KILOMETER, METER);
        }

        Settings calculate(Overrides overrides) {
            CarrierProtection<?, ?> calculator = switch (cabinet) {
                case PHASE_COMPARISON -> phaseComparison();
                case EHV_PHASE_COMPARISON -> ehvPhaseComparison();
                case DIRECTIONAL -> directional();
            };
            ends.forEach(end -> calculator.end(end.build()));
            calculator.maxLoad(dice.amperes(300, 1000));
            dice.sometimes(() -> calculator.sustainedLoad(dice.amperes(150, 300)));
            if (kilovolts == 110) {
                calculator.coefficient(CHARGING_CURRENT, dice.amperes(0.05, 0.08));
            }
            if (kilovolts == 330 && taps.stream().anyMatch(tap -> !tap.separateSet)) {
                calculator.coefficient(INRUSH_FACTOR, dice.number(1.3, 1.5));
            }
            return calculator.with(overrides).calculate();
        }

        private PhaseComparison phaseComparison() {
            var calculator = new PhaseComparison(line).loadAngle(degrees(dice.number(10, 40)));
            taps.forEach(calculator::tap);
            dice.usually(() -> calculator.arcResistance(ohms(dice.number(1, 15))));
            dice.sometimes(calculator::tractionLoad);
            dice.sometimes(calculator::unlikeRelays);
            dice.sometimes(calculator::faultsIncludeLoad);
            return calculator;
        }

        private EhvPhaseComparison ehvPhaseComparison() {
            var calculator = new EhvPhaseComparison(line);
            dice.sometimes(calculator::unlikeRelays);
            dice.sometimes(calculator::faultsIncludeLoad);
            return calculator;
        }

        private DirectionalCarrier directional() {
            var calculator = new DirectionalCarrier(line).loadAngle(degrees(dice.number(10, 40)));
            taps.forEach(calculator::tap);
            dice.usually(() -> calculator.arcResistance(ohms(dice.number(1, 15))));
            dice.sometimes(calculator::tractionLoad);
            dice.sometimes(calculator::bypass);
            return calculator;
        }
    }

    public static final class PhaseComparisonCases implements Cases {
        @Override
        public Settings calculate(Dice dice, Overrides overrides) {
            return new Drawn(dice, Cabinet.PHASE_COMPARISON).calculate(overrides);
        }
    }

    public static final class EhvPhaseComparisonCases implements Cases {
        @Override
        public Settings calculate(Dice dice, Overrides overrides) {
            return new Drawn(dice, Cabinet.EHV_PHASE_COMPARISON).calculate(overrides);
        }
    }

    public static final class DirectionalCarrierCases implements Cases {
        @Override
        public Settings calculate(Dice dice, Overrides overrides) {
            return new Drawn(dice, Cabinet.DIRECTIONAL).calculate(overrides);
        }
    }
}

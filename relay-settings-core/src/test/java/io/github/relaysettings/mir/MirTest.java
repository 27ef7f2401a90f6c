package io.github.relaysettings.mir;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kilometers;
import static io.github.relaysettings.quantity.Units.kilovoltAmperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.kilowatts;
import static io.github.relaysettings.quantity.Units.megawatts;
import static io.github.relaysettings.quantity.Units.ohmsPerKilometer;
import static io.github.relaysettings.quantity.Units.volts;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.InvalidInputException;
import io.github.relaysettings.calculator.Calculator;
import io.github.relaysettings.equipment.Generator;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.equipment.Motor;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.mir.earthfault.ResidualCT;
import io.github.relaysettings.quantity.Voltage;
import org.junit.jupiter.api.Test;

/** Each door opens a calculator for the equipment that it is given. */
class MirTest {
    private static final Voltage BUS = kilovolts(6);

    /** With no further input a calculator either refuses or calculates, and both name the equipment. */
    private static void areAbout(String name, Calculator<?, ?>... calculators) {
        for (Calculator<?, ?> calculator : calculators) {
            String named;
            try {
                named = calculator.calculate().calculation().subject();
            } catch (InvalidInputException refusal) {
                named = refusal.problems().get(0).equipment();
            }
            assertThat(named).as(calculator.getClass().getSimpleName()).contains(name);
        }
    }

    @Test
    void generators() {
        var generator = Generator.builder()
                .name("G7")
                .ratedPower(megawatts(6))
                .ratedVoltage(BUS)
                .powerFactor(0.8)
                .build();
        var fundamental = Mir.generatorEarthFault(generator)
                .ct(ResidualCT.coreBalance(25))
                .cableCapacitiveCurrent(amperes(0.05))
                .calculate();
        areAbout(
                "G7",
                Mir.generatorDifferential(generator),
                Mir.generatorOvercurrent(generator),
                Mir.harmonicEarthFault(fundamental),
                Mir.generatorDirectionalEarthFault(generator),
                Mir.generatorResidualOvervoltage(generator),
                Mir.generatorActivePower(generator),
                Mir.generatorReactivePower(generator),
                Mir.generatorLossOfExcitation(generator));
    }

    @Test
    void transformers() {
        var transformer = Transformer.builder()
                .name("T7")
                .ratedPower(kilovoltAmperes(630))
                .hvVoltage(BUS)
                .lvVoltage(volts(400))
                .build();
        areAbout(
                "T7",
                Mir.transformerDifferential(transformer),
                Mir.transformerOvercurrent(transformer),
                Mir.distributionTransformerOvercurrent(transformer));
    }

    @Test
    void motors() {
        var motor = Motor.builder()
                .name("M7")
                .ratedPower(kilowatts(200))
                .ratedVoltage(BUS)
                .build();
        areAbout(
                "M7",
                Mir.motorOvercurrent(motor),
                Mir.motorUndervoltage(motor),
                Mir.motorUndervoltage("M7"),
                Mir.prolongedStart(motor));
    }

    @Test
    void lines() {
        var line = Line.builder()
                .name("W7")
                .ratedVoltage(BUS)
                .length(kilometers(10))
                .r1(ohmsPerKilometer(0.25))
                .x1(ohmsPerKilometer(0.4))
                .build();
        areAbout(
                "W7",
                Mir.lineOvercurrent(line),
                Mir.lineOvercurrent("W7", BUS),
                Mir.directionalOvercurrent(line),
                Mir.directionalOvercurrent("W7", BUS));
    }

    @Test
    void busbars() {
        areAbout(
                "B7",
                Mir.transferUndervoltage("B7"),
                Mir.overvoltage("B7"),
                Mir.residualOvervoltage("B7"),
                Mir.overfrequency("B7"),
                Mir.underfrequency("B7"));
        assertThat(Mir.busSectionOvercurrent("Q", BUS)
                        .maxLoad(amperes(100))
                        .calculate()
                        .calculation()
                        .title()
                        .toString())
                .startsWith("Bus section");
        assertThat(Mir.incomerOvercurrent("Q", BUS)
                        .maxLoad(amperes(100))
                        .calculate()
                        .calculation()
                        .title()
                        .toString())
                .startsWith("Incomer");
    }

    @Test
    void anyFeeder() {
        var fundamental = Mir.earthFault("F7")
                .ct(ResidualCT.coreBalance(25))
                .capacitiveCurrent(amperes(0.1))
                .calculate();
        areAbout(
                "F7",
                Mir.harmonicEarthFault(fundamental),
                Mir.directionalEarthFault("F7"),
                Mir.breakerFailure("F7"),
                Mir.circuitSupervision("F7"));
    }
}

package io.github.relaysettings.mir;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.quantity.Units.kilometers;
import static io.github.relaysettings.quantity.Units.kilovoltAmperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.kilowatts;
import static io.github.relaysettings.quantity.Units.megawatts;
import static io.github.relaysettings.quantity.Units.ohmsPerKilometer;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.quantity.Units.volts;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.InvalidInputException;
import io.github.relaysettings.calculator.Calculator;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.Generator;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.equipment.Motor;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.mir.earthfault.NeutralEarthing;
import io.github.relaysettings.mir.earthfault.ResidualCT;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.result.Settings;
import java.util.List;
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

    @Test
    void aResultPrintsAsItsCalculation() {
        var ct = CT.class10P(300, 5);
        var coreBalance = ResidualCT.coreBalance(25);
        var fault = FaultCurrents.builder().maxThreePhase(amperes(1000)).build();
        var motor = Motor.builder()
                .name("M")
                .ratedPower(kilowatts(200))
                .ratedVoltage(BUS)
                .ratedCurrent(amperes(28.4))
                .startingRatio(7)
                .startTime(seconds(5))
                .build();
        var transformer = Transformer.builder()
                .name("T")
                .ratedPower(kilovoltAmperes(630))
                .hvVoltage(BUS)
                .lvVoltage(volts(400))
                .build();
        var generator = Generator.builder()
                .name("G")
                .ratedPower(megawatts(6))
                .ratedVoltage(BUS)
                .powerFactor(0.8)
                .build();
        var earthFault = Mir.earthFault("F").ct(coreBalance).capacitiveCurrent(amperes(0.1));
        List<Calculator<?, ?>> calculators = List.of(
                Mir.transformerDifferential(transformer)
                        .hvCT(ct)
                        .lvCT(CT.class10P(1000, 5))
                        .lvBusFault(fault),
                Mir.transformerOvercurrent(transformer)
                        .lvBusFault(fault)
                        .lvMaxLoad(amperes(800))
                        .downstreamDelay(seconds(0.5)),
                Mir.distributionTransformerOvercurrent(transformer).lvBusFault(fault),
                Mir.motorOvercurrent(motor),
                Mir.motorUndervoltage(motor),
                Mir.prolongedStart(motor).ct(CT.class10P(50, 5)),
                Mir.lineOvercurrent("W", BUS).motor(motor).farEndFault(fault),
                Mir.directionalOvercurrent("W", BUS)
                        .lineAngle(degrees(70))
                        .maxLoad(amperes(100))
                        .farEndFault(fault),
                Mir.incomerOvercurrent("Q", BUS).motor(motor),
                Mir.transferUndervoltage("B").downstreamDelay(seconds(1)),
                Mir.overvoltage("B"),
                Mir.residualOvervoltage("B"),
                Mir.overfrequency("B"),
                Mir.underfrequency("B"),
                earthFault,
                Mir.harmonicEarthFault(earthFault.calculate()),
                Mir.directionalEarthFault("F").ct(coreBalance).neutral(NeutralEarthing.ISOLATED),
                Mir.generatorEarthFault(generator).ct(coreBalance).cableCapacitiveCurrent(amperes(0)),
                Mir.breakerFailure("Q").ct(ct),
                Mir.circuitSupervision("F").ct(ct).maxLoad(amperes(200)));
        for (Calculator<?, ?> calculator : calculators) {
            Settings result = calculator.calculate();
            assertThat(result.toString())
                    .isNotBlank()
                    .isEqualTo(result.calculation().toString());
        }
    }
}

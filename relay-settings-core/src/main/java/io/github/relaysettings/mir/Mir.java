package io.github.relaysettings.mir;

import io.github.relaysettings.equipment.Generator;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.equipment.Motor;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.mir.auxiliary.BreakerFailure;
import io.github.relaysettings.mir.auxiliary.CircuitSupervision;
import io.github.relaysettings.mir.auxiliary.MotorUndervoltage;
import io.github.relaysettings.mir.auxiliary.Overfrequency;
import io.github.relaysettings.mir.auxiliary.Overvoltage;
import io.github.relaysettings.mir.auxiliary.ProlongedStart;
import io.github.relaysettings.mir.auxiliary.TransferUndervoltage;
import io.github.relaysettings.mir.auxiliary.Underfrequency;
import io.github.relaysettings.mir.earthfault.DirectionalEarthFault;
import io.github.relaysettings.mir.earthfault.EarthFault;
import io.github.relaysettings.mir.earthfault.EarthFaultSettings;
import io.github.relaysettings.mir.earthfault.GeneratorDirectionalEarthFault;
import io.github.relaysettings.mir.earthfault.GeneratorEarthFault;
import io.github.relaysettings.mir.earthfault.GeneratorEarthFaultSettings;
import io.github.relaysettings.mir.earthfault.GeneratorResidualOvervoltage;
import io.github.relaysettings.mir.earthfault.HarmonicEarthFault;
import io.github.relaysettings.mir.earthfault.ResidualOvervoltage;
import io.github.relaysettings.mir.feeder.BusOvercurrent;
import io.github.relaysettings.mir.feeder.DirectionalOvercurrent;
import io.github.relaysettings.mir.feeder.DistributionTransformerOvercurrent;
import io.github.relaysettings.mir.feeder.LineOvercurrent;
import io.github.relaysettings.mir.feeder.MotorOvercurrent;
import io.github.relaysettings.mir.generator.GeneratorActivePower;
import io.github.relaysettings.mir.generator.GeneratorDifferential;
import io.github.relaysettings.mir.generator.GeneratorLossOfExcitation;
import io.github.relaysettings.mir.generator.GeneratorOvercurrent;
import io.github.relaysettings.mir.generator.GeneratorReactivePower;
import io.github.relaysettings.mir.transformer.TransformerDifferential;
import io.github.relaysettings.mir.transformer.TransformerOvercurrent;
import io.github.relaysettings.quantity.Voltage;

/**
 * The calculators for МИР relays at 6–35 kV, by the tables of АПДЛ.650309 МРУ (24.03.2023). Give one its inputs, then call
 * {@code calculate()}:
 *
 * <pre>{@code
 * var settings = Mir.breakerFailure("Q1").ct(CT.class10P(300, 5)).calculate();
 * }</pre>
 *
 * <p>A method that serves one kind of equipment starts with its name, such as {@code generator}, {@code transformer} or {@code
 * motor}. Where a method takes a string, it is the name by which results and errors call the equipment.
 */
public final class Mir {
    private Mir() {}

    // Generators

    /** 87M, differential protection of a generator (ДЗМ): table ЗМ.1. */
    public static GeneratorDifferential generatorDifferential(Generator generator) {
        return new GeneratorDifferential(generator);
    }

    /** 50/51, overcurrent protection of a generator with its voltage control (ТО, МТЗ): tables ЗМ.2 and ЗМ.3. */
    public static GeneratorOvercurrent generatorOvercurrent(Generator generator) {
        return new GeneratorOvercurrent(generator);
    }

    /** 51N, stator earth-fault protection of a generator (ненаправленная ЗОЗЗ): table ЗМ.4. */
    public static GeneratorEarthFault generatorEarthFault(Generator generator) {
        return new GeneratorEarthFault(generator);
    }

    /** 51N on higher harmonics, beside a generator's 50 Hz stage (ЗОЗЗ на высших гармониках): table ЗМ.5. */
    public static HarmonicEarthFault harmonicEarthFault(GeneratorEarthFaultSettings generator) {
        return new HarmonicEarthFault(generator);
    }

    /** 67N, directional stator earth-fault protection of a generator (направленная ЗОЗЗ): table ЗМ.6. */
    public static GeneratorDirectionalEarthFault generatorDirectionalEarthFault(Generator generator) {
        return new GeneratorDirectionalEarthFault(generator);
    }

    /** 59N, earth-fault protection of a generator by 3U0 (неселективная ЗОЗЗ): table ЗМ.7. */
    public static GeneratorResidualOvervoltage generatorResidualOvervoltage(Generator generator) {
        return new GeneratorResidualOvervoltage(generator);
    }

    /** 32P, reverse-power and overload protection of a generator (ЗАМ): tables ЗМ.8 and ЗМ.9. */
    public static GeneratorActivePower generatorActivePower(Generator generator) {
        return new GeneratorActivePower(generator);
    }

    /** 32Q, reactive-power protection of a generator (ЗРМ): table ЗМ.10. */
    public static GeneratorReactivePower generatorReactivePower(Generator generator) {
        return new GeneratorReactivePower(generator);
    }

    /** 40, loss-of-excitation protection of a generator (ЗПВ): table ЗМ.11. */
    public static GeneratorLossOfExcitation generatorLossOfExcitation(Generator generator) {
        return new GeneratorLossOfExcitation(generator);
    }

    // Transformers

    /** 87T, differential protection of a transformer (ДЗТ): table ЗТ.1. */
    public static TransformerDifferential transformerDifferential(Transformer transformer) {
        return new TransformerDifferential(transformer);
    }

    /** 50/51 on both sides of a step-down transformer (ТО, МТЗ ВН, МТЗ НН): tables ЗТ.2 and ЗТ.3. For a 6–10/0.4 kV one, see {@link #distributionTransformerOvercurrent}. */
    public static TransformerOvercurrent transformerOvercurrent(Transformer transformer) {
        return new TransformerOvercurrent(transformer);
    }

    /** 50/51 on the high-voltage side of a 6–10/0.4 kV transformer (ТО, МТЗ, ЗП): tables МТЗ.1–МТЗ.3. */
    public static DistributionTransformerOvercurrent distributionTransformerOvercurrent(Transformer transformer) {
        return new DistributionTransformerOvercurrent(transformer);
    }

    // Motors

    /** 50/51, overcurrent and overload protection of a motor (ТО, МТЗ, ЗП): tables МТЗ.1 and МТЗ.2. */
    public static MotorOvercurrent motorOvercurrent(Motor motor) {
        return new MotorOvercurrent(motor);
    }

    /** 27, undervoltage protection of a motor in two stages (ЗМН): table ЗМН.2. */
    public static MotorUndervoltage motorUndervoltage(Motor motor) {
        return new MotorUndervoltage(motor);
    }

    /** 27, undervoltage protection of a group of motors in two stages (групповая ЗМН): table ЗМН.2. */
    public static MotorUndervoltage motorUndervoltage(String group) {
        return new MotorUndervoltage(group);
    }

    /** 48/51LR, protection of a motor against a prolonged start (ЗЗПД): table ЗЗПД.1. */
    public static ProlongedStart prolongedStart(Motor motor) {
        return new ProlongedStart(motor);
    }

    // Lines

    /** 50/51 of a line fed from one end (ТО, ТОВ, МТЗ): tables МТЗ.1–МТЗ.3. */
    public static LineOvercurrent lineOvercurrent(Line line) {
        return new LineOvercurrent(line);
    }

    /** 50/51 of a line fed from one end, known only by its fault currents (ТО, ТОВ, МТЗ): tables МТЗ.1–МТЗ.3. */
    public static LineOvercurrent lineOvercurrent(String name, Voltage ratedVoltage) {
        return new LineOvercurrent(name, ratedVoltage);
    }

    /** 67, directional overcurrent protection of a line fed from both ends (МТЗН): table МТЗН.1. */
    public static DirectionalOvercurrent directionalOvercurrent(Line line) {
        return new DirectionalOvercurrent(line);
    }

    /** 67 of a line fed from both ends, known only by its fault currents and angle (МТЗН): table МТЗН.1. */
    public static DirectionalOvercurrent directionalOvercurrent(String name, Voltage ratedVoltage) {
        return new DirectionalOvercurrent(name, ratedVoltage);
    }

    // Busbars

    /** 50/51 of a bus section (ТОВ, МТЗ СВ): tables МТЗ.1 and МТЗ.3. */
    public static BusOvercurrent busSectionOvercurrent(String name, Voltage ratedVoltage) {
        return BusOvercurrent.busSection(name, ratedVoltage);
    }

    /** 50/51 of an incomer (ТОВ, МТЗ ВВ): tables МТЗ.1 and МТЗ.3. */
    public static BusOvercurrent incomerOvercurrent(String name, Voltage ratedVoltage) {
        return BusOvercurrent.incomer(name, ratedVoltage);
    }

    /** 27, undervoltage start of a busbar's automatic transfer (ЗМН, пуск АВР): table ЗМН.1. */
    public static TransferUndervoltage transferUndervoltage(String busbar) {
        return new TransferUndervoltage(busbar);
    }

    /** 59, overvoltage protection of a busbar (ЗПН): table ЗПН.1. */
    public static Overvoltage overvoltage(String busbar) {
        return new Overvoltage(busbar);
    }

    /** 59N, earth-fault protection of a busbar by 3U0 (неселективная ЗОЗЗ): table ЗОЗЗ.4. */
    public static ResidualOvervoltage residualOvervoltage(String busbar) {
        return new ResidualOvervoltage(busbar);
    }

    /** 81H, overfrequency protection of a busbar or a machine (ЗМЧ): table ЗМЧ.1. */
    public static Overfrequency overfrequency(String name) {
        return new Overfrequency(name);
    }

    /** 81L, underfrequency load shedding in two stages (АЧР): table АЧР.1. */
    public static Underfrequency underfrequency(String busbar) {
        return new Underfrequency(busbar);
    }

    // Any feeder

    /** 51N, earth-fault protection of any feeder (ненаправленная ЗОЗЗ): table ЗОЗЗ.1. */
    public static EarthFault earthFault(String feeder) {
        return new EarthFault(feeder);
    }

    /** 51N on higher harmonics, beside a feeder's 50 Hz stage (ЗОЗЗ на высших гармониках): table ЗОЗЗ.2. */
    public static HarmonicEarthFault harmonicEarthFault(EarthFaultSettings feeder) {
        return new HarmonicEarthFault(feeder);
    }

    /** 67N, directional earth-fault protection of any feeder (направленная ЗОЗЗ): table ЗОЗЗ.3. */
    public static DirectionalEarthFault directionalEarthFault(String feeder) {
        return new DirectionalEarthFault(feeder);
    }

    /** 50BF, breaker-failure protection (УРОВ): table УРОВ 1. */
    public static BreakerFailure breakerFailure(String breaker) {
        return new BreakerFailure(breaker);
    }

    /** 60, supervision of the CT and VT circuits (контроль ТТ/ТН, БНН): table ТТ/ТН 1. */
    public static CircuitSupervision circuitSupervision(String feeder) {
        return new CircuitSupervision(feeder);
    }
}

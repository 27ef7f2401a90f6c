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

/** The calculators for МИР relays at 6–35 kV, one per table of АПДЛ.650309 МРУ (24.03.2023). */
public final class Mir {
    private Mir() {}

    /** 87T, the differential protection of a transformer (ДЗТ): table ЗТ.1. */
    public static TransformerDifferential transformerDifferential(Transformer transformer) {
        return new TransformerDifferential(transformer);
    }

    /** 50/51 on both sides of a step-down transformer (ТО, МТЗ ВН, МТЗ НН): tables ЗТ.2 and ЗТ.3. */
    public static TransformerOvercurrent transformerOvercurrent(Transformer transformer) {
        return new TransformerOvercurrent(transformer);
    }

    /** 32P, the directional active-power protection of a generator (ЗАМ), by tables ЗМ.8 and ЗМ.9 and card ЗМ.24. */
    public static GeneratorActivePower generatorActivePower(Generator generator) {
        return new GeneratorActivePower(generator);
    }

    /** 87M, the differential protection of a generator (ДЗМ), by table ЗМ.1 and card ЗМ.22. */
    public static GeneratorDifferential generatorDifferential(Generator generator) {
        return new GeneratorDifferential(generator);
    }

    /** 40, the loss-of-excitation protection of a generator (ЗПВ), by table ЗМ.11 and card ЗМ.26. */
    public static GeneratorLossOfExcitation generatorLossOfExcitation(Generator generator) {
        return new GeneratorLossOfExcitation(generator);
    }

    /** 50/51 of a generator (ТО, МТЗ), by tables ЗМ.2 and ЗМ.3 and card ЗМ.23. Both stages have a definite time. */
    public static GeneratorOvercurrent generatorOvercurrent(Generator generator) {
        return new GeneratorOvercurrent(generator);
    }

    /** 32Q, the directional reactive-power protection of a generator (ЗРМ), by table ЗМ.10 and card ЗМ.25. It detects the reactive power that an underexcited machine draws, and needs nothing but the nameplate. */
    public static GeneratorReactivePower generatorReactivePower(Generator generator) {
        return new GeneratorReactivePower(generator);
    }

    /** The directional cut-off and delayed stage of a line fed from both ends (67, МТЗН), by table МТЗН.1 and card МТЗН.4, with the test of whether each stage must be directional. */
    public static DirectionalOvercurrent directionalOvercurrent(Line line) {
        return new DirectionalOvercurrent(line);
    }

    /** The directional cut-off and delayed stage of a line fed from both ends (67, МТЗН), by table МТЗН.1 and card МТЗН.4, with the test of whether each stage must be directional. */
    public static DirectionalOvercurrent directionalOvercurrent(String name, Voltage ratedVoltage) {
        return new DirectionalOvercurrent(name, ratedVoltage);
    }

    /** The relay on the high-voltage side of a 6–10/0.4 kV transformer (ТО, МТЗ и ЗП трансформатора), by tables МТЗ.1–МТЗ.3 and cards МТЗ.23 and МТЗ.24. */
    public static DistributionTransformerOvercurrent distributionTransformerOvercurrent(Transformer transformer) {
        return new DistributionTransformerOvercurrent(transformer);
    }

    /** The stepped overcurrent protection of a line fed from one end (ТО, ТОВ и МТЗ линии), by tables МТЗ.1–МТЗ.3 and card МТЗ.27. */
    public static LineOvercurrent lineOvercurrent(Line line) {
        return new LineOvercurrent(line);
    }

    /** The stepped overcurrent protection of a line fed from one end (ТО, ТОВ и МТЗ линии), by tables МТЗ.1–МТЗ.3 and card МТЗ.27. */
    public static LineOvercurrent lineOvercurrent(String name, Voltage ratedVoltage) {
        return new LineOvercurrent(name, ratedVoltage);
    }

    /** The cut-off, the delayed stage and the overload stage of a motor (ТО, МТЗ и ЗП электродвигателя), by tables МТЗ.1 and МТЗ.2 and card МТЗ.22. */
    public static MotorOvercurrent motorOvercurrent(Motor motor) {
        return new MotorOvercurrent(motor);
    }

    /** The delayed cut-off and the delayed stage of a bus section (ТОВ и МТЗ СВ): tables МТЗ.1 and МТЗ.3. */
    public static BusOvercurrent busSectionOvercurrent(String name, Voltage ratedVoltage) {
        return BusOvercurrent.busSection(name, ratedVoltage);
    }

    /** The delayed cut-off and the delayed stage of an incomer (ТОВ и МТЗ ВВ): tables МТЗ.1 and МТЗ.3. */
    public static BusOvercurrent incomerOvercurrent(String name, Voltage ratedVoltage) {
        return BusOvercurrent.incomer(name, ratedVoltage);
    }

    /** 50BF, breaker-failure protection (УРОВ), by table УРОВ 1 and card УРОВ.4. It needs {@code ct}. */
    public static BreakerFailure breakerFailure(String breaker) {
        return new BreakerFailure(breaker);
    }

    /** 60, the supervision of the CT and VT circuits (контроль ТТ/ТН, БНН), by table ТТ/ТН 1 and card ТТ/ТН 4. */
    public static CircuitSupervision circuitSupervision(String feeder) {
        return new CircuitSupervision(feeder);
    }

    /** 27 of a motor or a group of motors (ЗМН двигателя), in two stages, by table ЗМН.2 and card ЗМН.5. It needs no input. */
    public static MotorUndervoltage motorUndervoltage(Motor motor) {
        return new MotorUndervoltage(motor);
    }

    /** 27 of a motor or a group of motors (ЗМН двигателя), in two stages, by table ЗМН.2 and card ЗМН.5. It needs no input. */
    public static MotorUndervoltage motorUndervoltage(String group) {
        return new MotorUndervoltage(group);
    }

    /** 81H, overfrequency protection (ЗМЧ), by table ЗМЧ.1 and card ЗМЧ.4. It needs no input: the defaults are those of the worked example, and {@code accept} puts in what the machine and its process call for. */
    public static Overfrequency overfrequency(String name) {
        return new Overfrequency(name);
    }

    /** 59, overvoltage protection (ЗПН), by table ЗПН.1 and card ЗПН.4. Give the two times of the tap changer that holds the busbar's voltage, or say {@code withoutTapChanger}. */
    public static Overvoltage overvoltage(String busbar) {
        return new Overvoltage(busbar);
    }

    /** 48/51LR, the protection of a motor against a prolonged start (ЗЗПД), by table ЗЗПД.1 and card ЗЗПД.4. */
    public static ProlongedStart prolongedStart(Motor motor) {
        return new ProlongedStart(motor);
    }

    /** 27 on an incomer, which starts the automatic transfer (ЗМН, пуск АВР), by table ЗМН.1 and card ЗМН.5. */
    public static TransferUndervoltage transferUndervoltage(String busbar) {
        return new TransferUndervoltage(busbar);
    }

    /** 81L, underfrequency load shedding (АЧР) in two stages, by table АЧР.1 and card АЧР.4. It needs no input: the defaults are those of the worked example, and {@code accept} puts in what the system operator prescribes. */
    public static Underfrequency underfrequency(String busbar) {
        return new Underfrequency(busbar);
    }

    /** 67N, the directional earth-fault protection of any feeder (направленная ЗОЗЗ), by table ЗОЗЗ.3. */
    public static DirectionalEarthFault directionalEarthFault(String feeder) {
        return new DirectionalEarthFault(feeder);
    }

    /** 51N, the non-directional earth-fault protection of any feeder (ненаправленная ЗОЗЗ), by table ЗОЗЗ.1 and card ЗОЗЗ.10. */
    public static EarthFault earthFault(String feeder) {
        return new EarthFault(feeder);
    }

    /** 67N, the directional stator earth-fault protection of a generator (направленная ЗОЗЗ генератора), by table ЗМ.6. */
    public static GeneratorDirectionalEarthFault generatorDirectionalEarthFault(Generator generator) {
        return new GeneratorDirectionalEarthFault(generator);
    }

    /** 51N, the non-directional stator earth-fault protection of a generator (ЗОЗЗ генератора), by tables ЗМ.4 and ЗМ.17. */
    public static GeneratorEarthFault generatorEarthFault(Generator generator) {
        return new GeneratorEarthFault(generator);
    }

    /** 59N, the non-selective earth-fault protection of a generator by 3U0, by table ЗМ.7 and card ЗОЗЗ.12. It needs {@code vt}. */
    public static GeneratorResidualOvervoltage generatorResidualOvervoltage(Generator generator) {
        return new GeneratorResidualOvervoltage(generator);
    }

    /** 51N on the higher harmonics of 3I0 (ЗОЗЗ на высших гармониках), by table ЗОЗЗ.2 for a feeder and its twin ЗМ.5 for a generator. It needs only the settings of the 50 Hz stage. */
    public static HarmonicEarthFault harmonicEarthFault(EarthFaultSettings feeder) {
        return new HarmonicEarthFault(feeder);
    }

    /** 51N on the higher harmonics of 3I0 (ЗОЗЗ на высших гармониках), by table ЗОЗЗ.2 for a feeder and its twin ЗМ.5 for a generator. It needs only the settings of the 50 Hz stage. */
    public static HarmonicEarthFault harmonicEarthFault(GeneratorEarthFaultSettings generator) {
        return new HarmonicEarthFault(generator);
    }

    /** 59N, the non-selective earth-fault protection by 3U0 (неселективная ЗОЗЗ), by table ЗОЗЗ.4 and card ЗОЗЗ.12. It needs no input. */
    public static ResidualOvervoltage residualOvervoltage(String busbar) {
        return new ResidualOvervoltage(busbar);
    }
}

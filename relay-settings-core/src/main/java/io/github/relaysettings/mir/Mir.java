package io.github.relaysettings.mir;

import io.github.relaysettings.equipment.Generator;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.equipment.Motor;
import io.github.relaysettings.equipment.Transformer;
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
}

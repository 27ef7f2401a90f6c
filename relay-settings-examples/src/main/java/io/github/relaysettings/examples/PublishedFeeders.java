package io.github.relaysettings.examples;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.kilowatts;
import static io.github.relaysettings.quantity.Units.seconds;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.Motor;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.mir.Mir;
import io.github.relaysettings.mir.feeder.BusOvercurrent;
import io.github.relaysettings.mir.feeder.DirectionalOvercurrent;
import io.github.relaysettings.mir.feeder.DistributionTransformerOvercurrent;
import io.github.relaysettings.mir.feeder.FeederOvercurrent;
import io.github.relaysettings.mir.feeder.LineOvercurrent;
import io.github.relaysettings.mir.feeder.MotorOvercurrent;
import io.github.relaysettings.mir.stage.Downstream;
import io.github.relaysettings.quantity.Units;
import io.github.relaysettings.quantity.Voltage;

/** The 6 kV feeders and the 35 kV line of АПДЛ.650309 МРУ, tables МТЗ.4–МТЗ.21 and МТЗН.2. */
public final class PublishedFeeders {
    private static final Voltage BUS = kilovolts(6);

    /** The examples give no CT ratios for these feeders but the motor's; these suit their currents. */
    private static final CT TRANSFORMER_CT = CT.class10P(100, 5);

    private static final CT BUS_CT = CT.class10P(600, 5);

    private PublishedFeeders() {}

    /** The 200 kW motor of table МТЗ.4. */
    public static MotorOvercurrent motor() {
        var motor = Motor.builder()
                .name("M1")
                .ratedPower(kilowatts(200))
                .ratedVoltage(BUS)
                .ratedCurrent(amperes(28.4))
                .startingRatio(7)
                .startTime(seconds(5))
                .build();
        return Mir.motorOvercurrent(motor)
                .ct(CT.class10P(300, 5))
                .selfStartFactor(2.5)
                .terminalFault(least(2120));
    }

    /** A 400 kVA transformer of table МТЗ.7: Т3 or its twin. */
    public static DistributionTransformerOvercurrent smallTransformer(String name) {
        return transformer(name, 400)
                .maxLoad(amperes(38.5))
                .selfStartFactor(1.5)
                .lvBusFault(fault(301, 226))
                .downstream(Downstream.named("QF").delayed(amperes(3000), seconds(0.03)));
    }

    /** Т5, the 630 kVA transformer of table МТЗ.9, with its ultra-inverse stage. */
    public static DistributionTransformerOvercurrent largeTransformer() {
        var breaker = Characteristic.breaker("QF")
                .point(amperes(2800), seconds(6.5))
                .point(amperes(3000), seconds(5))
                .point(amperes(3000), seconds(0.03))
                .point(amperes(7198), seconds(0.03))
                .build();
        return transformer("T5", 630)
                .maxLoad(amperes(52))
                .selfStartFactor(2.5)
                .lvBusFault(fault(457, 396))
                .downstream(breaker)
                .curve(Curve.ULTRA_INVERSE);
    }

    /** СВ1 of table МТЗ.12. Give it the motor and the two small transformers as {@code downstream}. */
    public static BusOvercurrent firstBusSection() {
        return Mir.busSectionOvercurrent("СВ1", BUS).ct(BUS_CT).busFault(least(2157));
    }

    /** ВВ1 of table МТЗ.15, which feeds the same as СВ1. */
    public static BusOvercurrent incomer() {
        return Mir.incomerOvercurrent("ВВ1", BUS).ct(BUS_CT).busFault(least(3930));
    }

    /** ВВ2 of table МТЗ.18, at the head of the cable to ВВ1, with the example's low margin on its cut-off. */
    public static LineOvercurrent cable() {
        return Mir.lineOvercurrent("ВВ2", BUS)
                .ct(BUS_CT)
                .terminalFault(largest(7004))
                .farEndFault(fault(4673, 3930))
                .coefficient(FeederOvercurrent.INSTANTANEOUS_MARGIN, 1.1);
    }

    /** СВ2 of table МТЗ.20, above ВВ2 and 100 A of other load. */
    public static BusOvercurrent secondBusSection() {
        return Mir.busSectionOvercurrent("СВ2", BUS)
                .ct(BUS_CT)
                .busFault(largest(7004))
                .otherLoad(amperes(100));
    }

    /** The 35 kV line of table МТЗН.2, fed from both ends. */
    public static DirectionalOvercurrent line() {
        return Mir.directionalOvercurrent("Л1", kilovolts(35))
                .ct(CT.class10P(300, 5))
                .lineAngle(degrees(70))
                .maxLoad(amperes(140))
                .reverseLoad(amperes(130))
                .terminalFault(largest(5200))
                .farEndFault(fault(3300, 2700))
                .backupFault(least(2150), least(152))
                .reverseDelay(seconds(1.85))
                .downstream(Downstream.named("Л2").delayed(amperes(318), seconds(1.9)));
    }

    /** The examples refer currents by 6.3/0.4. */
    private static DistributionTransformerOvercurrent transformer(String name, double kilovoltAmperes) {
        var transformer = Transformer.builder()
                .name(name)
                .ratedPower(Units.kilovoltAmperes(kilovoltAmperes))
                .hvVoltage(kilovolts(6.3))
                .lvVoltage(kilovolts(0.4))
                .build();
        return Mir.distributionTransformerOvercurrent(transformer)
                .ct(TRANSFORMER_CT)
                .terminalFault(least(2076));
    }

    private static FaultCurrents least(double twoPhase) {
        return FaultCurrents.builder().minTwoPhase(amperes(twoPhase)).build();
    }

    private static FaultCurrents largest(double threePhase) {
        return FaultCurrents.builder().maxThreePhase(amperes(threePhase)).build();
    }

    private static FaultCurrents fault(double largest, double least) {
        return largest(largest).toBuilder().minTwoPhase(amperes(least)).build();
    }
}

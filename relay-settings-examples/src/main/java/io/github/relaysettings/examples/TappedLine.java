package io.github.relaysettings.examples;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.quantity.Units.kilometers;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.megavoltAmperes;
import static io.github.relaysettings.quantity.Units.ohms;
import static io.github.relaysettings.quantity.Units.ohmsPerKilometer;
import static io.github.relaysettings.quantity.Units.percent;

import io.github.relaysettings.ekra.Ekra;
import io.github.relaysettings.ekra.carrier.DirectionalCarrier;
import io.github.relaysettings.ekra.carrier.LineEnd;
import io.github.relaysettings.ekra.carrier.PhaseComparison;
import io.github.relaysettings.ekra.carrier.SequenceFault;
import io.github.relaysettings.ekra.carrier.Tap;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.equipment.TapChanger;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.equipment.VT;

/** A 220 kV line of 80 km with a 40 MVA tap. СТО 56947007-29.120.70.032-2009 has no example, so the figures are composed. */
public final class TappedLine {
    private static final Line LINE = Line.builder()
            .name("North–South")
            .ratedVoltage(kilovolts(220))
            .length(kilometers(80))
            .r1(ohmsPerKilometer(0.098))
            .x1(ohmsPerKilometer(0.429))
            .r0(ohmsPerKilometer(0.25))
            .x0(ohmsPerKilometer(1.29))
            .build();

    private static final Tap MILL = Tap.builder()
            .name("Mill")
            .distanceFrom("North", kilometers(30))
            .spur(kilometers(5))
            .maxLoad(amperes(100))
            .transformer(Transformer.builder()
                    .name("T1")
                    .ratedPower(megavoltAmperes(40))
                    .hvVoltage(kilovolts(230))
                    .lvVoltage(kilovolts(11))
                    .uk(percent(12))
                    .tapChanger(TapChanger.range(percent(12)))
                    .build())
            .build();

    private static final LineEnd NORTH = LineEnd.builder()
            .name("North")
            .ct(CT.class10P(1000, 1))
            .vt(VT.of(kilovolts(220)))
            .farEndFault(SequenceFault.singlePhase()
                    .i2(amperes(700))
                    .u2(kilovolts(13))
                    .tripleI0(amperes(1100))
                    .tripleU0(kilovolts(24)))
            .farEndFault(SequenceFault.twoPhaseToEarth()
                    .i1(amperes(1500))
                    .i2(amperes(900))
                    .u2(kilovolts(17))
                    .tripleI0(amperes(1000))
                    .tripleU0(kilovolts(22)))
            .farEndFault(SequenceFault.threePhase().i1(amperes(2200)))
            .tapFault("Mill", SequenceFault.threePhase().i1(amperes(3500)).u1(kilovolts(59)))
            .tapFault(
                    "Mill",
                    SequenceFault.singlePhase()
                            .i1(amperes(1150))
                            .i2(amperes(1150))
                            .u2(kilovolts(21))
                            .tripleI0(amperes(2600))
                            .tripleU0(kilovolts(52)))
            .tapFault(
                    "Mill",
                    SequenceFault.twoPhaseToEarth()
                            .i1(amperes(2300))
                            .i2(amperes(1400))
                            .u2(kilovolts(26))
                            .tripleI0(amperes(2300))
                            .tripleU0(kilovolts(46)))
            .maxFarEndFault(amperes(2400), amperes(9000))
            .arcFault(ohms(32), ohms(35))
            .maxSwing(amperes(3800))
            .sourceImpedance(ohms(18.6), 1)
            .build();

    private static final LineEnd SOUTH = LineEnd.builder()
            .name("South")
            .ct(CT.class10P(1000, 5))
            .vt(VT.of(kilovolts(220)))
            .farEndFault(SequenceFault.singlePhase()
                    .i2(amperes(800))
                    .u2(kilovolts(11))
                    .tripleI0(amperes(1300))
                    .tripleU0(kilovolts(21)))
            .farEndFault(SequenceFault.twoPhaseToEarth()
                    .i1(amperes(1650))
                    .i2(amperes(980))
                    .u2(kilovolts(14))
                    .tripleI0(amperes(1150))
                    .tripleU0(kilovolts(19)))
            .farEndFault(SequenceFault.threePhase().i1(amperes(2400)))
            .tapFault("Mill", SequenceFault.threePhase().i1(amperes(3100)).u1(kilovolts(82)))
            .tapFault(
                    "Mill",
                    SequenceFault.singlePhase()
                            .i1(amperes(950))
                            .i2(amperes(950))
                            .u2(kilovolts(13))
                            .tripleI0(amperes(1900))
                            .tripleU0(kilovolts(30)))
            .tapFault(
                    "Mill",
                    SequenceFault.twoPhaseToEarth()
                            .i1(amperes(1950))
                            .i2(amperes(1150))
                            .u2(kilovolts(16))
                            .tripleI0(amperes(1700))
                            .tripleU0(kilovolts(27)))
            .maxFarEndFault(amperes(2620), amperes(6800))
            .arcFault(ohms(26), ohms(35))
            .maxSwing(amperes(3800))
            .sourceImpedance(ohms(14.1), 1)
            .build();

    private TappedLine() {}

    /** The line with ШЭ 2607 081 at both ends. */
    public static PhaseComparison phaseComparison() {
        return Ekra.phaseComparison(LINE)
                .end(NORTH)
                .end(SOUTH)
                .tap(MILL)
                .maxLoad(amperes(600))
                .loadAngle(degrees(30))
                .arcResistance(ohms(5));
    }

    /** The line with ШЭ 2607 031 at both ends. */
    public static DirectionalCarrier directionalCarrier() {
        return Ekra.directionalCarrier(LINE)
                .end(NORTH)
                .end(SOUTH)
                .tap(MILL)
                .maxLoad(amperes(600))
                .loadAngle(degrees(30))
                .arcResistance(ohms(5));
    }
}

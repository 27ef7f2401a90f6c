package io.github.relaysettings.examples;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kilometers;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.microsiemensPerKilometer;
import static io.github.relaysettings.quantity.Units.ohmsPerKilometer;

import io.github.relaysettings.ekra.Ekra;
import io.github.relaysettings.ekra.carrier.EhvPhaseComparison;
import io.github.relaysettings.ekra.carrier.LineEnd;
import io.github.relaysettings.ekra.carrier.SequenceFault;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.equipment.VT;

/** A 500 kV line of 300 km. СТО 56947007-29.120.70.032-2009 has no example, so the figures are composed. */
public final class EhvCarrierLine {
    private EhvCarrierLine() {}

    /** The line with ШЭ 2710 581 at both ends. */
    public static EhvPhaseComparison phaseComparison() {
        Line line = Line.builder()
                .name("East–West")
                .ratedVoltage(kilovolts(500))
                .length(kilometers(300))
                .r1(ohmsPerKilometer(0.03))
                .x1(ohmsPerKilometer(0.31))
                .r0(ohmsPerKilometer(0.18))
                .x0(ohmsPerKilometer(0.95))
                .b1(microsiemensPerKilometer(3.6))
                .build();
        LineEnd east = end("East")
                .terminalFault(SequenceFault.singlePhase().i2(amperes(2600)).u2(kilovolts(88)))
                .terminalFault(SequenceFault.twoPhaseToEarth()
                        .i1(amperes(5100))
                        .i2(amperes(3400))
                        .u2(kilovolts(116)))
                .terminalFault(SequenceFault.threePhase().i1(amperes(8500)))
                .farEndFault(SequenceFault.singlePhase().i2(amperes(650)).u2(kilovolts(22)))
                .farEndFault(SequenceFault.twoPhaseToEarth()
                        .i1(amperes(1400))
                        .i2(amperes(850))
                        .u2(kilovolts(29)))
                .farEndFault(SequenceFault.threePhase().i1(amperes(2250)))
                .build();
        LineEnd west = end("West")
                .terminalFault(SequenceFault.singlePhase().i2(amperes(4300)).u2(kilovolts(88)))
                .terminalFault(SequenceFault.twoPhaseToEarth()
                        .i1(amperes(8400))
                        .i2(amperes(5600))
                        .u2(kilovolts(116)))
                .terminalFault(SequenceFault.threePhase().i1(amperes(14000)))
                .farEndFault(SequenceFault.singlePhase().i2(amperes(730)).u2(kilovolts(15)))
                .farEndFault(SequenceFault.twoPhaseToEarth()
                        .i1(amperes(1580))
                        .i2(amperes(950))
                        .u2(kilovolts(20)))
                .farEndFault(SequenceFault.threePhase().i1(amperes(2530)))
                .build();
        return Ekra.ehvPhaseComparison(line).end(east).end(west).maxLoad(amperes(1200));
    }

    private static LineEnd.Builder end(String name) {
        return LineEnd.builder().name(name).ct(CT.class10P(2000, 1)).vt(VT.of(kilovolts(500)));
    }
}

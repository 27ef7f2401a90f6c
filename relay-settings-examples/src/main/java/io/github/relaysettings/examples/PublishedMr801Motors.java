package io.github.relaysettings.examples;

import static io.github.relaysettings.quantity.Units.kiloamperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.kilowatts;
import static io.github.relaysettings.quantity.Units.milliseconds;
import static io.github.relaysettings.quantity.Units.ohms;

import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.equipment.Motor;
import io.github.relaysettings.mr801.Mr801;
import io.github.relaysettings.mr801.Mr801MotorDifferential;

/** The two 6 kV motors of the МР801двг setting recommendations, rev. 1.2. */
public final class PublishedMr801Motors {
    private PublishedMr801Motors() {}

    /** Appendix 1: 2000 kW, self-starting, and not to be tripped by a broken CT circuit. */
    public static Mr801MotorDifferential selfStarting() {
        var motor = Motor.builder()
                .name("M1")
                .ratedPower(kilowatts(2000))
                .ratedVoltage(kilovolts(6))
                .powerFactor(0.88)
                .efficiency(0.978)
                .startingRatio(7)
                .build();
        return Mr801.motorDifferential(motor)
                .ct(CT.class10P(300, 5))
                .selfStart()
                .rideThroughOpenCT()
                .ctSupervision(milliseconds(900))
                .terminalFault(
                        FaultCurrents.builder().minThreePhase(kiloamperes(5.32)).build());
    }

    /** Appendix 2: 3200 kW, started through a reactor, and set for the least damage. */
    public static Mr801MotorDifferential reactorStarted() {
        var motor = Motor.builder()
                .name("M2")
                .ratedPower(kilowatts(3200))
                .ratedVoltage(kilovolts(6))
                .powerFactor(0.9)
                .efficiency(0.96)
                .startingRatio(5.2)
                .build();
        return Mr801.motorDifferential(motor)
                .ct(CT.class5P(600, 5))
                .reactorStart(ohms(0.3))
                .terminalFault(FaultCurrents.builder()
                        .maxThreePhase(kiloamperes(10.3))
                        .minThreePhase(kiloamperes(9.43))
                        .build());
    }
}

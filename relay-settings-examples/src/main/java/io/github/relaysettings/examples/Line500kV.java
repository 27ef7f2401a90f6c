package io.github.relaysettings.examples;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.degrees;
import static io.github.relaysettings.quantity.Units.kilometers;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.microsiemensPerKilometer;
import static io.github.relaysettings.quantity.Units.milliseconds;
import static io.github.relaysettings.quantity.Units.ohms;
import static io.github.relaysettings.quantity.Units.ohmsPerKilometer;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.quantity.Units.volts;

import io.github.relaysettings.ekra.Ekra;
import io.github.relaysettings.ekra.reclose.SinglePoleRecloseElements;
import io.github.relaysettings.ekra.reclose.SinglePoleRecloseTimers;
import io.github.relaysettings.ekra.reclose.SinglePoleSwitch;
import io.github.relaysettings.ekra.reclose.ThreePoleReclose;
import io.github.relaysettings.ekra.reclose.ThreePoleSwitch;
import io.github.relaysettings.ekra.selector.MeasuredImpedance;
import io.github.relaysettings.ekra.selector.PhaseSelector;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Time;

/**
 * The phase selector and the auto-reclose at one end of a 500 kV line of 160 km. СТО 56947007-29.120.70.032-2009 has no
 * worked example, so the inputs are composed.
 */
public final class Line500kV {
    private static final Line LINE = Line.builder()
            .name("W1")
            .ratedVoltage(kilovolts(500))
            .length(kilometers(160))
            .r1(ohmsPerKilometer(0.03))
            .x1(ohmsPerKilometer(0.31))
            .r0(ohmsPerKilometer(0.18))
            .x0(ohmsPerKilometer(1.0))
            .b1(microsiemensPerKilometer(3.7))
            .b0(microsiemensPerKilometer(2.7))
            .build();
    private static final CT LINE_CT = CT.class10P(2000, 1);
    private static final VT LINE_VT = VT.of(kilovolts(500));
    private static final Current MAX_LOAD = amperes(1400);
    private static final Time BREAKER_READINESS = seconds(20);

    private Line500kV() {}

    /** A healthy phase comes so near the resistive faults that only the standard's last variant separates them. */
    public static PhaseSelector selector() {
        return Ekra.phaseSelector(LINE)
                .ct(LINE_CT)
                .vt(LINE_VT)
                .maxLoad(MAX_LOAD, degrees(15))
                .mustOperate(
                        measured("A near, export", 22, -2, 30, -3),
                        measured("A near, import", 24, 3, 33, 4),
                        measured("A far, export", 70, 44, 98, 60),
                        measured("A far, import", 62, 58, 86, 80))
                .mustOperateInCascade(measured("A far, cascade", 22, 50, 30, 69))
                .mustRestrain(
                        measured("B near", 85, 18, 130, 24),
                        measured("C near", -70, 20, -105, 35),
                        measured("B far", 190, -60, 230, -50),
                        measured("C in cycle", 160, 70, 175, 66));
    }

    /** The measuring elements of single-pole reclose; the line has no shunt reactors. */
    public static SinglePoleRecloseElements singlePoleElements() {
        return Ekra.singlePoleRecloseElements(LINE)
                .ct(LINE_CT)
                .vt(LINE_VT)
                .maxLoad(MAX_LOAD)
                .farEndTwoPhaseFault(amperes(800))
                .farEndEarthFault(amperes(900), kilovolts(60))
                .secondaryU0Unbalance(volts(2))
                .brokenDelta();
    }

    /** The timers of single-pole reclose at the end that closes first. */
    public static SinglePoleRecloseTimers singlePoleTimers() {
        return Ekra.singlePoleRecloseTimers(LINE)
                .localBreakerOpening(milliseconds(50))
                .remoteBreakerOpening(milliseconds(60))
                .breakerReadiness(BREAKER_READINESS)
                .option(SinglePoleSwitch.CLOSES_FIRST, true);
    }

    /** Three-pole reclose of the breaker between the line and a busbar. */
    public static ThreePoleReclose threePole() {
        return Ekra.threePoleReclose(LINE)
                .vt(LINE_VT)
                .breakerClosing(milliseconds(100))
                .breakerReadiness(BREAKER_READINESS)
                .remoteBackupDelay(seconds(0.8))
                .secondaryU2Unbalance(volts(1.5))
                .secondaryU0Unbalance(volts(2))
                .option(ThreePoleSwitch.FAST_RECLOSE, true)
                .option(ThreePoleSwitch.SYNCHRONISM_CHECK, true);
    }

    /** R and X in primary ohms with full compensation, then with half. */
    private static MeasuredImpedance measured(String name, double r, double x, double halfR, double halfX) {
        return MeasuredImpedance.of(name, ohms(r), ohms(x)).at(0.5, ohms(halfR), ohms(halfX));
    }
}

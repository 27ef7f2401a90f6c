package io.github.relaysettings.examples;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.celsius;
import static io.github.relaysettings.quantity.Units.kiloamperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static io.github.relaysettings.quantity.Units.kilowatts;
import static io.github.relaysettings.quantity.Units.megavoltAmperes;
import static io.github.relaysettings.quantity.Units.percent;
import static io.github.relaysettings.quantity.Units.seconds;
import static io.github.relaysettings.quantity.Units.volts;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.Line;
import io.github.relaysettings.equipment.Motor;
import io.github.relaysettings.equipment.Source;
import io.github.relaysettings.equipment.TapChanger;
import io.github.relaysettings.equipment.Transformer;
import io.github.relaysettings.equipment.VT;
import io.github.relaysettings.mir.feeder.FeederOvercurrent;
import io.github.relaysettings.network.Network;
import io.github.relaysettings.quantity.Units;
import io.github.relaysettings.quantity.Voltage;
import io.github.relaysettings.study.Study;

/**
 * A 110/10/0.4 kV network: one supply transformer, a feeder to a pumping station with two motors and a transformer, and a
 * feeder to two town substations, one of them behind a fuse. The inputs are composed for the example.
 */
public final class TownNetwork {
    private static final Voltage MEDIUM = kilovolts(10);
    private static final Voltage LOW = volts(400);

    private TownNetwork() {}

    /** The network, with its ring tie open. */
    public static Network network() {
        var grid = Source.builder()
                .name("Grid")
                .voltage(kilovolts(115))
                .maxFaultCurrent(kiloamperes(12))
                .minFaultCurrent(kiloamperes(8))
                .build();
        var taps = TapChanger.builder()
                .positions(19)
                .step(percent(1.78))
                .ukAtLowestTap(percent(9.8))
                .ukAtHighestTap(percent(11.7))
                .build();
        var supply = Transformer.builder()
                .name("T1")
                .ratedPower(megavoltAmperes(16))
                .hvVoltage(kilovolts(115))
                .lvVoltage(kilovolts(11))
                .uk(percent(10.5))
                .loadLoss(kilowatts(85))
                .tapChanger(taps)
                .connection(Transformer.Connection.STAR_DELTA)
                .build();
        return Network.builder()
                .bus("110 kV", kilovolts(110))
                .source("110 kV", grid)
                .bus("Main", MEDIUM)
                .transformer("110 kV", "Main", supply)
                .relay("K0", "T1", CT.class10P(150, 5), CT.class10P(1000, 5))
                .load("Works", "Main", amperes(180))
                .relay("K8", "Works", CT.class10P(300, 5))
                .bus("Pumps", MEDIUM)
                .line("Main", "Pumps", cable("W1", 2.2, 0.167))
                .relay("K1", "W1", CT.class10P(300, 5))
                .motor("Pumps", pump("M1"))
                .relay("K2", "M1", CT.class10P(75, 5))
                .motor("Pumps", pump("M2"))
                .relay("K3", "M2", CT.class10P(75, 5))
                .bus("Pumps 0.4", LOW)
                .transformer("Pumps", "Pumps 0.4", distribution("T2", 1000))
                .relay("K4", "T2", CT.class10P(100, 5))
                .lvBreaker("QF2", "T2", Characteristic.definite(amperes(4500), seconds(0.2)))
                .load("Pumps 0.4", amperes(900))
                .bus("Town 1", MEDIUM)
                .line("Main", "Town 1", cable("W2", 1.8, 0.206))
                .relay("K5", "W2", CT.class10P(300, 5))
                .bus("Town 1 0.4", LOW)
                .transformer("Town 1", "Town 1 0.4", distribution("T3", 630))
                .fuse("FU3", "T3", fuse())
                .load("Town 1 0.4", amperes(650))
                .bus("Town 2", MEDIUM)
                .line("Town 1", "Town 2", cable("W3", 1.5, 0.32))
                .relay("K6", "W3", CT.class10P(150, 5))
                .bus("Town 2 0.4", LOW)
                .transformer("Town 2", "Town 2 0.4", distribution("T4", 630))
                .relay("K7", "T4", CT.class10P(75, 5))
                .lvBreaker("QF4", "T4", Characteristic.definite(amperes(3000), seconds(0.1)))
                .load("Town 2 0.4", amperes(700))
                .line("Town 2", "Pumps", cable("Tie", 1.1, 0.32))
                .switchOut("Tie")
                .build();
    }

    /** Its study: inverse curves on the feeder with the fuse, definite time elsewhere. */
    public static Study study() {
        return Study.of(network())
                .selfStartFactor(2)
                .vt("K0", VT.of(MEDIUM))
                .curve("K5", Curve.IEC_STANDARD_INVERSE)
                .curve("K6", Curve.IEC_VERY_INVERSE)
                .curve("K7", Curve.IEC_EXTREMELY_INVERSE)
                // Set by its load alone, K5 would start where the fuse still takes 10 s, and all above it would wait
                // for that.
                .accept("K5", FeederOvercurrent.DELAYED_PICKUP, amperes(600));
    }

    private static Line cable(String name, double kilometers, double ohmsPerKilometer) {
        return Line.builder()
                .name(name)
                .ratedVoltage(MEDIUM)
                .length(Units.kilometers(kilometers))
                .r1(Units.ohmsPerKilometer(ohmsPerKilometer))
                .x1(Units.ohmsPerKilometer(0.08))
                .endTemperature(celsius(200))
                .build();
    }

    private static Motor pump(String name) {
        return Motor.builder()
                .name(name)
                .ratedPower(kilowatts(630))
                .ratedVoltage(MEDIUM)
                .powerFactor(0.88)
                .efficiency(0.95)
                .startingRatio(6)
                .startTime(seconds(4))
                .build();
    }

    private static Transformer distribution(String name, double kilovoltAmperes) {
        return Transformer.builder()
                .name(name)
                .ratedPower(Units.kilovoltAmperes(kilovoltAmperes))
                .hvVoltage(MEDIUM)
                .lvVoltage(LOW)
                .uk(percent(5.5))
                .loadLoss(kilowatts(0.011 * kilovoltAmperes))
                .connection(Transformer.Connection.DELTA_STAR)
                .build();
    }

    /** The total clearing time of the sample 63 A fuse that Electrisim publishes after pandapower's types. Use your maker's curve. */
    private static Characteristic fuse() {
        double[][] points = {
            {378, 10}, {500, 1.82}, {700, 0.344}, {934, 0.1}, {1200, 0.0467}, {1500, 0.0269}, {2366, 0.01}
        };
        var fuse = Characteristic.fuse("63 A").noTripBelow(amperes(63));
        for (double[] point : points) {
            fuse.point(amperes(point[0]), seconds(point[1]));
        }
        return fuse.build();
    }
}

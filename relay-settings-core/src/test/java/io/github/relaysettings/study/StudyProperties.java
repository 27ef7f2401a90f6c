package io.github.relaysettings.study;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.kilovolts;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.curve.CurveStage;
import io.github.relaysettings.curve.TripStage;
import io.github.relaysettings.equipment.CT;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.mir.stage.GradingMargin;
import io.github.relaysettings.mir.stage.OvercurrentStage;
import io.github.relaysettings.mir.transformer.TransformerOvercurrentSettings;
import io.github.relaysettings.network.Network;
import io.github.relaysettings.network.Networks;
import io.github.relaysettings.network.RandomNetwork;
import io.github.relaysettings.testing.Dice;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

/** Judged by a plain sweep over the currents, with the curves' formulas written out again here. */
class StudyProperties {
    private static final double[] SHARES = IntStream.rangeClosed(1, 400)
            .mapToDouble(i -> Math.pow(1e-3, 1 - i / 400.0))
            .toArray();
    private static final double[] FINE_SHARES = IntStream.rangeClosed(0, 4000)
            .mapToDouble(i -> Math.pow(0.005, i / 4000.0))
            .toArray();

    @Property(tries = 400, seed = "1", shrinking = ShrinkingMode.OFF)
    void inAStudyThatPassesTheNearestDeviceTripsFirstByTheMargin(@ForAll long seed) {
        var dice = Dice.realistic(seed);
        var random = new RandomNetwork(dice);
        Network network = random.build();
        StudySettings study = StudyCases.draw(dice, random.relays, network)
                .gradingMargin(GradingMargin.DIGITAL_RELAYS)
                .calculate();
        Statistics.collect(study.passed() && !study.pairs().isEmpty());
        Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 20));
        if (!study.passed()) {
            return;
        }
        var characteristics = new HashMap<>(random.breakers);
        for (String bus : network.energisedBuses()) {
            List<String> path = random.devicesAbove(bus);
            if (path.size() < 2) {
                continue;
            }
            List<DoubleUnaryOperator> times = path.stream()
                    .map(device -> timeByShare(study, characteristics, device, bus))
                    .toList();
            for (double share : SHARES) {
                double nearest = times.get(0).applyAsDouble(share);
                for (int other = 1; other < path.size(); other++) {
                    double later = times.get(other).applyAsDouble(share);
                    if (later != Double.POSITIVE_INFINITY && later < nearest + 0.3 - 1e-9) {
                        throw new AssertionError("At " + share + " of the fault at " + bus + ", " + path.get(other)
                                + " takes " + later + " s and " + path.get(0) + " " + nearest + " s");
                    }
                }
            }
        }
    }

    @Property(tries = 150, seed = "2", shrinking = ShrinkingMode.OFF)
    void oneStepLessOnACalculatedMultiplierBreaksTheMargin(@ForAll long seed) {
        var dice = Dice.realistic(seed);
        double[] loads = {dice.number(20, 90), dice.number(20, 90)};
        Network network = Network.builder()
                .bus("A", kilovolts(10))
                .bus("B", kilovolts(10))
                .bus("M", kilovolts(10))
                .bus("C", kilovolts(10))
                .source("A", Networks.GRID_10)
                .line("A", "B", Networks.cable("W1", dice.number(0.3, 3), 0.2, 0.1, 160))
                .line("B", "M", Networks.cable("Unguarded", dice.number(0.01, 3), 0.2, 0.1, 160))
                .line("M", "C", Networks.cable("W2", dice.number(0.3, 3), 0.3, 0.1, 160))
                .load("B", amperes(loads[0]))
                .load("C", amperes(loads[1]))
                .relay("K1", "W1", CT.class10P(300, 5))
                .relay("K2", "W2", CT.class10P(200, 5))
                .build();
        StudySettings study = StudyCases.draw(dice, List.of(), network)
                .gradingMargin(GradingMargin.DIGITAL_RELAYS)
                .curve(
                        "K1",
                        dice.oneOf(Curve.IEC_STANDARD_INVERSE, Curve.IEC_VERY_INVERSE, Curve.IEC_EXTREMELY_INVERSE))
                .curve("K2", dice.oneOf(Curve.DEFINITE_TIME, Curve.IEC_STANDARD_INVERSE, Curve.IEC_VERY_INVERSE))
                .calculate();
        OvercurrentStage stage = study.relay("K1").delayed();
        Characteristic below = study.relay("K2").characteristic();
        double top = study.faults().at("M").maxThreePhase().orElseThrow().inAmperes();
        double[] currents = DoubleStream.concat(
                        DoubleStream.of(FINE_SHARES).map(share -> top * share),
                        below.stages().stream()
                                .mapToDouble(
                                        each -> ((CurveStage) each).pickup().inAmperes() * (1 - 1e-9))
                                .filter(current -> current < top))
                .toArray();
        double[] timesBelow =
                DoubleStream.of(currents).map(current -> time(below, current)).toArray();
        double pickup = stage.pickup().value().inAmperes();
        DoubleUnaryOperator leastMargin = multiplier -> IntStream.range(0, currents.length)
                .mapToDouble(i -> {
                    double up = time(stage.curve(), pickup, multiplier, currents[i] + loads[0]);
                    return up == Double.POSITIVE_INFINITY ? up : up - timesBelow[i];
                })
                .min()
                .orElseThrow();
        assertThat(leastMargin.applyAsDouble(stage.delay().value().inSeconds())).isGreaterThanOrEqualTo(0.3 - 1e-9);
        assertThat(leastMargin.applyAsDouble(stage.delay().value().inSeconds() - 0.001))
                .isLessThan(0.3);
    }

    @Property(tries = 100, seed = "3", shrinking = ShrinkingMode.OFF)
    void theOrderOfDeclarationChangesNothing(@ForAll long seed) {
        var random = new RandomNetwork(Dice.realistic(seed));
        StudySettings first = StudyCases.draw(Dice.realistic(seed), random.relays, random.build())
                .calculate();
        StudySettings second = StudyCases.draw(Dice.realistic(seed), random.relays, random.shuffled(seed))
                .calculate();
        assertThat(second).isEqualTo(first);
        assertThat(second.pairs()).isEqualTo(first.pairs());
    }

    /** The time of a device in a share of the largest fault at a bus. */
    private static DoubleUnaryOperator timeByShare(
            StudySettings study, Map<String, Characteristic> known, String device, String bus) {
        if (device.equals(RandomNetwork.LV_STAGE)) {
            double atLv = current(study, "T0", bus) * current(study.faults().at("B0")) / current(study, "T0", "B0");
            Characteristic lvStage = known.computeIfAbsent(
                    device, name -> ((TransformerOvercurrentSettings) study.relay("K0")).lvCharacteristic());
            return share -> time(lvStage, share * atLv);
        }
        Characteristic characteristic =
                known.computeIfAbsent(device, name -> study.relay(name).characteristic());
        double largest = current(study, device, bus);
        return share -> time(characteristic, share * largest);
    }

    private static double current(StudySettings study, String device, String bus) {
        return current(study.faults().through(device, bus).orElseThrow());
    }

    private static double current(FaultCurrents fault) {
        return fault.maxThreePhase().orElseThrow().inAmperes();
    }

    private static double time(Characteristic device, double current) {
        double soonest = Double.POSITIVE_INFINITY;
        for (TripStage each : device.stages()) {
            var stage = (CurveStage) each;
            soonest = Math.min(
                    soonest,
                    time(
                            stage.curve(),
                            stage.pickup().inAmperes(),
                            stage.multiplier().inSeconds(),
                            current));
        }
        return soonest;
    }

    private static double time(Curve curve, double pickup, double k, double current) {
        double m = current / pickup;
        if (m <= 1) {
            return Double.POSITIVE_INFINITY;
        } else if (curve.equals(Curve.IEC_STANDARD_INVERSE)) {
            return k * 0.14 / (Math.pow(m, 0.02) - 1);
        } else if (curve.equals(Curve.IEC_VERY_INVERSE)) {
            return k * 13.5 / (m - 1);
        } else if (curve.equals(Curve.IEC_EXTREMELY_INVERSE)) {
            return k * 80 / (m * m - 1);
        }
        return curve.equals(Curve.RI) ? k / (0.339 - 0.236 / m) : k;
    }
}

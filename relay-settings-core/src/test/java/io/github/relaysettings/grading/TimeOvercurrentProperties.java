package io.github.relaysettings.grading;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.milliseconds;
import static io.github.relaysettings.quantity.Units.seconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.curve.CurveStage;
import io.github.relaysettings.equipment.FaultCurrents;
import io.github.relaysettings.grading.common.Devices;
import io.github.relaysettings.quantity.Current;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Holds calculated stages against a sweep of currents and a relay stepped through time. */
class TimeOvercurrentProperties {
    private static TimeOvercurrent stage(SplittableRandom random, double load) {
        return Grading.overcurrent("K1")
                .curve(Devices.curve(random))
                .maxLoad(amperes(load))
                .farEndFault(FaultCurrents.builder()
                        .maxThreePhase(amperes(30 * load))
                        .build());
    }

    @Property(tries = 150, seed = "7")
    void aCalculatedStageIsSlowerByTheMarginAtEveryCurrent(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        double load = Devices.between(random, 20, 400);
        double other = load * random.nextDouble();
        double maxFault = load * Devices.between(random, 4, 30);
        Characteristic next = Devices.device(random, load * Devices.between(random, 0.5, 3));
        var result = stage(random, load)
                .selfStartFactor(2.5)
                .downstream(DownstreamDevice.of(next, amperes(maxFault)).otherLoad(amperes(other)))
                .calculate();
        if (next.stages().stream().allMatch(CurveStage.class::isInstance)) {
            assertThat(result.passed()).isTrue();
        }
        if (result.passed()) {
            assertThat(Arrays.stream(Devices.sweep(1, maxFault, 1000))
                            .filter(fault ->
                                    Devices.marginAt(result.characteristic(), next, fault, fault + other) < 0.3 - 1e-9)
                            .count())
                    .isZero();
        }
    }

    @Property(tries = 150, seed = "7")
    void aRelayOutlastsAnExternalFaultAndTheSelfStartAfterIt(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        double load = Devices.between(random, 20, 400);
        double peak = load * Devices.between(random, 1.5, 5);
        double decay = Devices.between(random, 3, 20);
        List<Current> samples = IntStream.range(0, 150)
                .mapToObj(i -> amperes(load + (peak - load) * Math.exp(-i / decay)))
                .toList();
        Characteristic next = Characteristic.inverse(
                Devices.curve(random), amperes(load / 2), seconds(Devices.between(random, 0.05, 0.5)));
        Characteristic relay = stage(random, load)
                .rideThrough(SelfStart.recorded(milliseconds(100), samples))
                .downstream(DownstreamDevice.of(next, amperes(30 * load)))
                .calculate()
                .characteristic();

        Current fault = amperes(load * Devices.between(random, 1, 30));
        double travel =
                travel(relay, fault, next.latest(fault).time().orElseThrow().inSeconds() + 0.3);
        for (Current sample : samples) {
            travel += travel(relay, sample.times(1.1), 0.1);
        }
        assertThat(travel).isLessThanOrEqualTo(1);
    }

    private static double travel(Characteristic relay, Current current, double seconds) {
        return relay.earliest(current)
                .time()
                .map(time -> seconds / time.inSeconds())
                .orElse(0.0);
    }
}

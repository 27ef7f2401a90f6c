package io.github.relaysettings.grading.common;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.milliseconds;
import static io.github.relaysettings.quantity.Units.seconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.curve.TripTime;
import io.github.relaysettings.quantity.Current;
import io.github.relaysettings.quantity.Time;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class MarginSearchProperties {
    private static final double SIDE = 1e-10;

    private record Pair(Characteristic up, Characteristic down, double from, double to, double load, double share) {
        static Pair drawn(SplittableRandom random) {
            double start = Devices.between(random, 20, 500);
            double to = start * Devices.between(random, 1.5, 80);
            return new Pair(
                    Devices.device(random, start * Devices.between(random, 0.9, 5)),
                    Devices.device(random, start),
                    random.nextBoolean() ? 0 : Devices.between(random, start / 2, to),
                    to,
                    random.nextBoolean() ? 0 : start * random.nextDouble(0.5),
                    random.nextInt(4) == 0 ? 2 / Math.sqrt(3) : 1);
        }

        MarginSearch search() {
            return MarginSearch.against(down, amperes(from), amperes(to))
                    .withLoad(amperes(load))
                    .withUpstreamShare(share);
        }

        double[] sweep() {
            return Devices.sweep(Math.max(from, 5), to, 1500);
        }

        double marginAt(Characteristic upstream, double fault) {
            return Devices.marginAt(upstream, down, fault, share * fault + load);
        }

        /** The least margin at a current and a hair to either side of it. */
        double marginAround(Characteristic upstream, double fault) {
            return Arrays.stream(new double[] {fault * (1 - SIDE), fault, fault * (1 + SIDE)})
                    .map(current -> marginAt(upstream, current))
                    .filter(Double::isFinite)
                    .min()
                    .orElse(Double.NaN);
        }
    }

    private static boolean holds(List<CurrentSpan> spans, double current) {
        return spans.stream()
                .anyMatch(span -> current >= span.from().inAmperes() * (1 - SIDE)
                        && current <= span.to().inAmperes() * (1 + SIDE));
    }

    @Property(tries = 400, seed = "5")
    void noCurrentHasLessThanTheLeastMarginAndItsOwnCurrentHasIt(@ForAll long seed) {
        Pair pair = Pair.drawn(new SplittableRandom(seed));
        Margin margin = pair.search().margin(pair.up);
        double least = margin.tightest().map(at -> at.margin().inSeconds()).orElse(Double.POSITIVE_INFINITY);
        for (double fault : pair.sweep()) {
            if (margin.unguarded().isEmpty() && pair.marginAt(pair.up, fault) < least - 1e-9 * (1 + Math.abs(least))) {
                throw new AssertionError(pair + " has less than " + margin + " at " + fault);
            }
        }
        if (margin.tightest().isPresent() && margin.unguarded().isEmpty()) {
            double at = margin.tightest().get().current().inAmperes();
            assertThat(at).isBetween(pair.from, pair.to);
            if (!holds(margin.unjudged(), at)) {
                assertThat(pair.marginAround(pair.up, at))
                        .as("%s", pair)
                        .isCloseTo(least, within(1e-4 * (1 + Math.abs(least))));
            }
        }
    }

    @Property(tries = 300, seed = "5")
    void theUnguardedAndUnjudgedRangesAreThoseOfTheSweep(@ForAll long seed) {
        Pair pair = Pair.drawn(new SplittableRandom(seed));
        Margin margin = pair.search().margin(pair.up);
        for (double fault : pair.sweep()) {
            TripTime down = pair.down.latest(amperes(fault));
            Current through = amperes(pair.share * fault + pair.load);
            TripTime up = pair.up.earliest(through);
            boolean trips = pair.up.stages().stream()
                    .anyMatch(stage -> stage.earliest(through).time().isPresent());
            if (holds(margin.unguarded(), fault) != (trips && down.equals(TripTime.NEVER))
                    || holds(margin.unjudged(), fault) != (!up.isKnown() || (trips && !down.isKnown()))) {
                throw new AssertionError(pair + " disagrees with " + margin + " at " + fault);
            }
        }
    }

    @Property(tries = 400, seed = "5")
    void theLeastMultiplierKeepsTheMarginAndOneStepLessBreaksIt(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        Pair pair = Pair.drawn(random);
        Curve curve = Devices.curve(random);
        Current pickup = amperes(pair.to / Devices.between(random, 1.1, 30));
        Optional<Demand> demand = pair.search().demand(curve, pickup, seconds(0.3));
        if (demand.isEmpty()) {
            var any = Characteristic.inverse(curve, pickup, seconds(1));
            assertThat(Arrays.stream(pair.sweep())
                            .map(fault -> pair.marginAt(any, fault))
                            .filter(Double::isFinite)
                            .count())
                    .isZero();
            return;
        }
        Time multiplier = demand.get().onStep(milliseconds(1));
        var set = Characteristic.inverse(curve, pickup, multiplier);
        Margin margin = pair.search().margin(set);
        if (margin.unguarded().isEmpty()) {
            assertThat(margin.keeps(seconds(0.3))).as("%s", pair).isTrue();
            assertThat(Arrays.stream(pair.sweep())
                            .filter(fault -> pair.marginAt(set, fault) < 0.3 - 1e-9)
                            .count())
                    .as("%s", pair)
                    .isZero();
            if (multiplier.inMilliseconds() > 1) {
                var less = Characteristic.inverse(curve, pickup, multiplier.minus(milliseconds(1)));
                assertThat(pair.marginAround(
                                less, demand.get().point().current().inAmperes()))
                        .as("%s", pair)
                        .isLessThan(0.3);
            }
        }
    }
}

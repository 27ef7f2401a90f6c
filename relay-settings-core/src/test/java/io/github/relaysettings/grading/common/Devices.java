package io.github.relaysettings.grading.common;

import static io.github.relaysettings.quantity.Units.amperes;
import static io.github.relaysettings.quantity.Units.percent;
import static io.github.relaysettings.quantity.Units.seconds;

import io.github.relaysettings.curve.Characteristic;
import io.github.relaysettings.curve.Curve;
import io.github.relaysettings.quantity.Time;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Random devices and a brute-force sweep that knows nothing of the search. */
public final class Devices {
    private Devices() {}

    public static double between(SplittableRandom random, double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    public static Curve curve(SplittableRandom random) {
        var curves = new ArrayList<>(Curve.standard());
        curves.addAll(List.of(Curve.DEFINITE_TIME, Curve.hyperbola(0.6)));
        Curve curve = curves.get(random.nextInt(curves.size()));
        return random.nextInt(3) == 0 ? curve.flatAbove(20) : curve;
    }

    /** A relay of up to three stages, a fuse or a breaker, which starts to trip near the given current. */
    public static Characteristic device(SplittableRandom random, double start) {
        Characteristic device = random.nextInt(4) == 0
                ? points(random, start)
                : Characteristic.inverse(curve(random), amperes(start), seconds(between(random, 0.02, 1.5)));
        if (random.nextInt(4) == 0) {
            device = device.and(Characteristic.inverse(
                    curve(random), amperes(start * between(random, 1, 6)), seconds(between(random, 0.02, 1))));
        }
        if (random.nextInt(3) == 0) {
            device = device.and(
                    Characteristic.definite(amperes(start * between(random, 2, 30)), seconds(0.1 * random.nextInt(4))));
        }
        return device;
    }

    private static Characteristic points(SplittableRandom random, double start) {
        var builder = random.nextBoolean()
                ? Characteristic.fuse("FU")
                : Characteristic.breaker("QF").timeTolerance(percent(10));
        double current = start;
        double time = between(random, 5, 500);
        for (int i = random.nextInt(2, 8); i > 0; i--) {
            builder.point(amperes(current), seconds(time));
            time /= random.nextInt(6) == 0 ? 1 : between(random, 1.2, 6);
            current *= current > start && random.nextInt(6) == 0 ? 1 : between(random, 1.2, 2.5);
        }
        return (random.nextBoolean() ? builder.noTripBelow(amperes(start / 2)) : builder).build();
    }

    /** Currents evenly spaced on a logarithmic scale, both ends included. */
    public static double[] sweep(double from, double to, int count) {
        return IntStream.rangeClosed(0, count)
                .mapToDouble(i -> i == count ? to : from * Math.pow(to / from, (double) i / count))
                .toArray();
    }

    /** The margin at one current, or NaN unless both devices are known to trip. */
    public static double marginAt(
            Characteristic upstream, Characteristic downstream, double fault, double throughUpstream) {
        double up = upstream.earliest(amperes(throughUpstream))
                .time()
                .map(Time::inSeconds)
                .orElse(Double.NaN);
        return up
                - downstream.latest(amperes(fault)).time().map(Time::inSeconds).orElse(Double.NaN);
    }
}

package io.github.relaysettings.benchmarks;

import io.github.relaysettings.network.Network;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/**
 * The cost of ten times the size, which is 10 × {@code oneLarge} / {@code tenSmall}. The two sizes take turns, so that a
 * machine whose speed drifts slows both alike.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 4)
@Measurement(iterations = 5, time = 6)
@Fork(
        value = 1,
        jvmArgs = {"-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch"})
public class GrowthBenchmark {
    /** Milliseconds spent on each size. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Spent {
        public double tenSmall;
        public double oneLarge;

        @Setup(Level.Iteration)
        public void clear() {
            tenSmall = 0;
            oneLarge = 0;
        }
    }

    @Param
    public Work work;

    @Param({"1000", "10000"})
    public int from;

    private Network small;
    private Network large;

    @Setup
    public void build() {
        small = Trees.ofBuses(from + 1);
        large = Trees.ofBuses(10 * from + 1);
    }

    @Benchmark
    public void inTurn(Spent spent, Blackhole sink) {
        for (int i = 0; i < 10; i++) {
            spent.tenSmall += millisOn(small, sink);
        }
        spent.oneLarge += millisOn(large, sink);
    }

    private double millisOn(Network network, Blackhole sink) {
        long start = System.nanoTime();
        sink.consume(work.on(network));
        return (System.nanoTime() - start) / 1e6;
    }
}

package io.github.relaysettings.benchmarks;

import io.github.relaysettings.network.Network;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Fault currents, and whole studies with their faults and reasons, at two sizes each and in a 2 GB heap. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
@Fork(
        value = 3,
        jvmArgs = {"-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch"})
public class NetworkBenchmark {
    @State(Scope.Benchmark)
    public static class Buses {
        @Param({"1000", "10000"})
        public int buses;

        Network network;

        @Setup
        public void build() {
            network = Trees.ofBuses(buses);
        }
    }

    @State(Scope.Benchmark)
    public static class Relays {
        @Param({"1000", "10000", "100000"})
        public int relays;

        Network network;

        @Setup
        public void build() {
            network = Trees.ofBuses(relays + 1);
        }
    }

    @Benchmark
    public Object faults(Buses size) {
        return Work.FAULTS.on(size.network);
    }

    @Benchmark
    public Object definiteTimeStudy(Relays size) {
        return Work.DEFINITE_TIME.on(size.network);
    }

    /** A study works every relay in full but keeps little; this also builds and holds the whole working, as a report does. */
    @Benchmark
    public Object definiteTimeStudyHeldWhole(Relays size) {
        return Work.DEFINITE_TIME.on(size.network).calculation();
    }

    @Benchmark
    public Object inverseTimeStudy(Relays size) {
        return Work.INVERSE_TIME.on(size.network);
    }
}

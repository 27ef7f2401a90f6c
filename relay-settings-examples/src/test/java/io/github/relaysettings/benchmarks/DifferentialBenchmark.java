package io.github.relaysettings.benchmarks;

import io.github.relaysettings.examples.PublishedTransformer;
import io.github.relaysettings.mir.transformer.TransformerDifferential;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** One 87T calculation with its whole trace, beside the same arithmetic in bare doubles. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
        value = 3,
        jvmArgs = {"-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch"})
public class DifferentialBenchmark {
    private final TransformerDifferential calculator = PublishedTransformer.differential();

    // Not final, so that the compiler cannot fold the arithmetic away.
    public double power = 6.3e6;
    public double voltage = 35e3;
    public double taps = 0.12;
    public double maxFault = 1300;
    public double minFault = 620;
    public double load = 70;

    @Benchmark
    public Object withTrace() {
        return calculator.calculate();
    }

    @Benchmark
    public void bareDoubles(Blackhole sink) {
        double base = power / (Math.sqrt(3) * voltage);
        double through = maxFault / base;
        double errors = 2 * 0.1 + taps + 0.02;
        double start = Math.max(0.3, Math.ceil(110 * errors) / 100);
        double alpha1 = Math.ceil(
                Math.toDegrees(Math.atan((1.1 * errors * through - start) / (through - errors * through / 2 - 1))));
        sink.consume(Math.max(2, Math.ceil(150 * (3 * 0.1 + taps + 0.02) * through) / 100));
        sink.consume(Math.max(60, alpha1 + 10));
        sink.consume(Math.ceil(220 * load / base) / 100);
        sink.consume(minFault / (start * base));
    }
}

package io.github.relaysettings.benchmarks;

import io.github.relaysettings.export.Report;
import io.github.relaysettings.study.Study;
import java.io.IOException;
import java.io.OutputStream;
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

/** A study written in each format, in a 1 GB heap. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 1)
@Measurement(iterations = 3)
@Fork(
        value = 1,
        jvmArgs = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
public class ReportBenchmark {
    @Param({"1000", "2000"})
    public int relays;

    @Param
    public Report.Format format;

    private Report report;

    @Setup
    public void study() {
        report = Report.builder()
                .title("Study")
                .add(Study.of(Trees.ofBuses(relays + 1)).calculate())
                .build();
    }

    @Benchmark
    public void write() throws IOException {
        report.write(OutputStream.nullOutputStream(), format);
    }
}

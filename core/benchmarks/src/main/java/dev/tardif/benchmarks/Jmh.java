package dev.tardif.benchmarks;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times workloads, each in a JVM of its own and only once however many rows need it. */
final class Jmh {
    /** The median time of a workload's iterations, and its {@link HeapProfiler heap}. */
    record Measurement(double seconds, double keptBytes, double peakBytes) {}

    private final Map<Workload, Measurement> done = new EnumMap<>(Workload.class);

    double seconds(Workload workload) {
        return measure(workload).seconds();
    }

    Measurement measure(Workload workload) {
        return done.computeIfAbsent(workload, Jmh::run);
    }

    private static Measurement run(Workload workload) {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(InProcess.class.getName())
                .param("workload", workload.name())
                .addProfiler(HeapProfiler.class)
                .timeUnit(TimeUnit.SECONDS)
                .forks(1)
                .jvmArgs(
                        "-XX:+UseSerialGC",
                        // A full collection otherwise leaves some dead objects in place, which would count as kept.
                        "-XX:MarkSweepAlwaysCompactCount=1",
                        "-Xmn128m",
                        workload.pace() == Workload.Pace.HUGE ? "-Xmx6g" : "-Xmx1g",
                        "-Dtardif.root=" + Data.ROOT,
                        "-D" + Data.SCRATCH + "=" + Data.scratch(""))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        options = switch (workload.pace()) {
            // On two cores the compiler needs about five seconds to finish with a whole run of the engine.
            case QUICK ->
                options.mode(Mode.AverageTime)
                        .warmupIterations(1)
                        .warmupTime(TimeValue.seconds(6))
                        .measurementIterations(5)
                        .measurementTime(TimeValue.milliseconds(400));
            case SLOW -> options.mode(Mode.SingleShotTime).warmupIterations(1).measurementIterations(3);
            case LONG, HUGE ->
                options.mode(Mode.SingleShotTime).warmupIterations(0).measurementIterations(1);
        };
        try {
            RunResult result = new Runner(options.build()).runSingle();
            return new Measurement(
                    result.getPrimaryResult().getStatistics().getPercentile(50),
                    Objects.requireNonNull(result.getSecondaryResults().get(HeapProfiler.KEPT))
                            .getScore(),
                    Objects.requireNonNull(result.getSecondaryResults().get(HeapProfiler.PEAK))
                            .getScore());
        } catch (RunnerException failed) {
            Throwable cause = failed;
            while (cause.getCause() != null || cause.getSuppressed().length > 0) {
                cause = cause.getCause() != null ? cause.getCause() : cause.getSuppressed()[0];
            }
            throw cause instanceof Skipped skipped ? skipped : new IllegalStateException(cause.toString(), failed);
        }
    }
}

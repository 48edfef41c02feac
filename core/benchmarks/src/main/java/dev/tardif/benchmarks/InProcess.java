package dev.tardif.benchmarks;

import java.util.concurrent.Callable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The one JMH benchmark. Its parameter says what to run. */
@State(Scope.Benchmark)
public class InProcess {
    @Param
    public Workload workload = Workload.MACK_RAA;

    private Callable<?> work;

    @Setup
    public void prepare() throws Exception {
        work = workload.prepare();
    }

    @Benchmark
    public void run() throws Exception {
        HeapProfiler.keep(work.call());
    }
}

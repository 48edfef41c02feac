package dev.tardif.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.ScalarResult;

/**
 * Measures two sizes in bytes, between the timings: what the last answer keeps alive, and the most that the old generation
 * held, inputs included. The young generation is left out, since it fills up whatever the work.
 */
public final class HeapProfiler implements InternalProfiler {
    static final String KEPT = "kept";
    static final String PEAK = "peak";

    @SuppressWarnings("UnusedVariable") // It is there to be reachable, which also stops the work being optimised away.
    private static volatile @Nullable Object answer;

    private final MemoryPoolMXBean old = ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
            .findFirst()
            .orElseThrow();

    static void keep(Object latest) {
        answer = latest;
    }

    @Override
    public String getDescription() {
        return "Heap kept by the answer, and at the peak";
    }

    @Override
    public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
        old.resetPeakUsage();
    }

    @Override
    public Collection<ScalarResult> afterIteration(
            BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
        long with = live();
        long peak = old.getPeakUsage().getUsed();
        answer = null;
        return List.of(
                new ScalarResult(KEPT, (double) (with - live()), "B", AggregationPolicy.MAX),
                new ScalarResult(PEAK, (double) peak, "B", AggregationPolicy.MAX));
    }

    private long live() {
        System.gc();
        return old.getUsage().getUsed();
    }
}

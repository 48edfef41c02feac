package dev.tardif.e2e;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** Gathers response times from many threads, by kind of action. */
final class Stopwatch {
    private final Map<String, List<Double>> millis = new ConcurrentSkipListMap<>();

    <T> T time(String action, Callable<T> work) throws Exception {
        long start = System.nanoTime();
        T answer = work.call();
        add(action, (System.nanoTime() - start) / 1e6);
        return answer;
    }

    void add(String action, double time) {
        millis.computeIfAbsent(action, unused -> new CopyOnWriteArrayList<>()).add(time);
    }

    void reset() {
        millis.clear();
    }

    /** Returns a Markdown table. */
    @Override
    public String toString() {
        StringBuilder table =
                new StringBuilder("| Action | Times | Median, ms | 95th percentile, ms |\n|---|--:|--:|--:|\n");
        millis.forEach((action, times) -> {
            List<Double> sorted = times.stream().sorted().toList();
            table.append(String.format(
                    Locale.ROOT,
                    "| %s | %d | %.0f | %.0f |%n",
                    action,
                    sorted.size(),
                    sorted.get(sorted.size() / 2),
                    sorted.get((int) Math.ceil(0.95 * sorted.size()) - 1)));
        });
        return table.toString();
    }
}

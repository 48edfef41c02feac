package dev.tardif.benchmarks;

import java.util.List;
import java.util.Locale;

/** One line of the table of growth: the same work at one size and at ten times that size. */
record Growth(String id, String label, Workload usual, Workload tenfold) {
    static final String HEADER =
            "| Row | Ten times the size | Time | Ratio | Peak heap | Kept by the answer |\n|---|---|--:|--:|--:|--:|";

    static final List<Growth> ALL = List.of(
            new Growth("import-tenfold", "Import, 1 to 10 million movements", Workload.IMPORT, Workload.IMPORT_TENFOLD),
            new Growth("mack-tenfold", "Mack, 120 to 380 a side", Workload.MACK_120, Workload.MACK_380),
            new Growth("glm-tenfold", "GLM, 40 to 127 a side", Workload.GLM_40, Workload.GLM_127),
            new Growth(
                    "hawkes-tenfold",
                    "Claim projection with 100 scenarios, 84,000 to 840,000 contracts",
                    Workload.HAWKES_SHORT,
                    Workload.HAWKES_SHORT_TENFOLD));

    /** Measures both sizes, and returns the line of Markdown. */
    String measure(Jmh jmh) {
        Jmh.Measurement small = jmh.measure(usual);
        Jmh.Measurement large = jmh.measure(tenfold);
        return Row.line(
                id,
                label,
                Row.time(small.seconds()) + " to " + Row.time(large.seconds()),
                Row.rounded(large.seconds() / small.seconds()),
                megabytes(small.peakBytes(), large.peakBytes()),
                megabytes(small.keptBytes(), large.keptBytes()));
    }

    private static String megabytes(double small, double large) {
        return String.format(Locale.ROOT, "%.1f to %.1f MB", Math.max(0, small) / 1e6, Math.max(0, large) / 1e6);
    }
}

package dev.tardif.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One line of the table of times.
 *
 * @param target the seconds allowed on two cores where the yardstick takes {@link #YARDSTICK}
 * @param notes the baselines and the other figures that are measured beside ours
 */
record Row(String id, String label, double target, Callable<Double> seconds, List<Callable<String>> notes) {
    static final double YARDSTICK = 0.37;

    static final String HEADER =
            "| Row | What is timed | Tardif | Target | Met | In the same run |\n|---|---|--:|--:|---|---|";

    Row beside(Callable<String> note) {
        return new Row(
                id,
                label,
                target,
                seconds,
                Stream.concat(notes.stream(), Stream.of(note)).toList());
    }

    /** Returns this row with a baseline time. */
    Row beside(String name, Callable<Double> baseline) {
        return beside(() -> name + " " + time(baseline.call()));
    }

    /** Measures the row, and returns its line of Markdown. */
    String measure(double scale) throws Exception {
        double ours = seconds.call();
        List<String> beside = new ArrayList<>();
        for (Callable<String> note : notes) {
            try {
                beside.add(note.call());
            } catch (Skipped absent) {
                beside.add("(" + absent.getMessage() + ")");
            }
        }
        return line(
                id,
                label,
                time(ours),
                time(target * scale),
                ours <= target * scale ? "yes" : "**no**",
                String.join("; ", beside));
    }

    static String line(String... cells) {
        return Arrays.stream(cells)
                .map(cell -> cell.replace("|", "\\|").replaceAll("\\s+", " "))
                .collect(Collectors.joining(" | ", "| ", " |"));
    }

    static String time(double seconds) {
        return seconds < 0.1 ? rounded(seconds * 1000) + " ms" : rounded(seconds) + " s";
    }

    static String rounded(double number) {
        return BigDecimal.valueOf(number)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
    }
}

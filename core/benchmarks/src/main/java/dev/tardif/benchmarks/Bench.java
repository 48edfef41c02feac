package dev.tardif.benchmarks;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/**
 * Prints the speed of the installed product as Markdown tables. Arguments name the rows to run; with none, all run. The
 * property {@code tardif.root} is the project's folder. The exit status is 1 if a row fails, and 2 for an unknown row; a
 * missed target is shown but is no failure, since it may be the machine's doing.
 */
public final class Bench {
    private final PrintStream out;
    private final Jmh jmh = new Jmh();
    private final List<Row> rows = new Rows(jmh).all();
    private boolean failed;

    Bench(PrintStream out) {
        this.out = out;
    }

    public static void main(String[] arguments) throws Exception {
        System.setProperty(
                Data.SCRATCH, Files.createTempDirectory("tardif-bench").toString());
        Runtime.getRuntime().addShutdownHook(new Thread(Data::deleteScratch));
        System.exit(new Bench(new PrintStream(System.out, true, StandardCharsets.UTF_8)).run(List.of(arguments)));
    }

    int run(List<String> asked) throws Exception {
        List<String> ids = Stream.concat(
                        rows.stream().map(Row::id), Growth.ALL.stream().map(Growth::id))
                .toList();
        if (!ids.containsAll(asked)) {
            System.err.println("Usage: tardif bench [ROW...], with rows among: " + String.join(" ", ids));
            return 2;
        }
        List<String> chosen = asked.isEmpty() ? ids : asked;
        double scale = scale();
        List<Row> times = rows.stream().filter(row -> chosen.contains(row.id())).toList();
        if (!times.isEmpty()) {
            out.println("\n" + Row.HEADER);
            times.forEach(row -> print(row.id(), row.label(), () -> row.measure(scale)));
        }
        List<Growth> growths = Growth.ALL.stream()
                .filter(growth -> chosen.contains(growth.id()))
                .toList();
        if (!growths.isEmpty()) {
            out.println("\n" + Growth.HEADER);
            growths.forEach(growth -> print(growth.id(), growth.label(), () -> growth.measure(jmh)));
        }
        return failed ? 1 : 0;
    }

    /** Says what the machine is, and returns what its targets are multiplied by. */
    private double scale() throws Exception {
        out.print("Java " + Runtime.version().feature() + " on "
                + Runtime.getRuntime().availableProcessors() + " cores. ");
        try {
            double yardstick = Commands.yardstick();
            out.println("The yardstick, twenty million gamma draws in numpy, took " + Row.time(yardstick)
                    + ". Targets are set for " + Row.time(Row.YARDSTICK) + ", so they are multiplied by "
                    + Row.rounded(yardstick / Row.YARDSTICK) + ".");
            return yardstick / Row.YARDSTICK;
        } catch (Skipped absent) {
            out.println(absent.getMessage() + ", so there is no yardstick and the targets are not scaled.");
            return 1;
        }
    }

    private void print(String id, String label, Callable<String> line) {
        try {
            out.println(line.call());
        } catch (Skipped absent) {
            out.println(Row.line(id, label, "skipped", "", "", String.valueOf(absent.getMessage())));
        } catch (Exception fault) {
            failed = true;
            out.println(Row.line(id, label, "**failed**", "", "", String.valueOf(fault.getMessage())));
        }
    }
}

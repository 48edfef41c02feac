package dev.tardif.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/** Times whole processes, in seconds: the launcher, and the peers where they are installed. */
final class Commands {
    private static final String GAMMA_DRAWS =
            "import numpy, time; random = numpy.random.default_rng(1); start = time.perf_counter();"
                    + " random.standard_gamma(2.0, 20_000_000); print(time.perf_counter() - start)";

    /** Long enough for the launcher to build the server first. */
    private static final Duration LONGEST_START = Duration.ofMinutes(15);

    private Commands() {}

    /** Returns the best of three times that numpy takes for twenty million gamma draws. */
    static double yardstick() throws Exception {
        require("Python has no numpy", "python3", "-c", "import numpy");
        double best = Double.POSITIVE_INFINITY;
        for (int time = 0; time < 3; time++) {
            best = Math.min(best, Double.parseDouble(output(List.of("python3", "-c", GAMMA_DRAWS))));
        }
        return best;
    }

    /** Returns what R's ChainLadder takes, in process, for one of the tasks of {@code baseline.R}. */
    static double inR(String task, Path file) throws Exception {
        return Double.parseDouble(output(rScript(task, file)));
    }

    /** Returns what R takes to start, load ChainLadder and run Mack once. */
    static double wholeR(Path file) throws Exception {
        return median(3, rScript("once", file));
    }

    private static List<String> rScript(String task, Path file) throws Exception {
        require(
                "R's ChainLadder is not installed",
                "Rscript",
                "-e",
                "stopifnot(nzchar(system.file(package = 'ChainLadder')))");
        try (InputStream script = Objects.requireNonNull(Commands.class.getResourceAsStream("baseline.R"))) {
            return List.of(
                    "Rscript",
                    Files.write(Data.scratch("baseline.R"), script.readAllBytes())
                            .toString(),
                    task,
                    file.toString());
        }
    }

    /** Returns the median of so many runs of {@code tardif run}, after a command that lets the launcher build. */
    static double tardifRun(int times, String... arguments) throws Exception {
        output(tardif("methods"));
        List<String> command = tardif("run");
        command.addAll(List.of(arguments));
        return median(times, command);
    }

    /** Returns the time from {@code tardif serve} to its first page, the second time that it starts on a data folder. */
    static double serve() throws Exception {
        firstPage();
        return firstPage();
    }

    private static double firstPage() throws Exception {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Path log = Data.scratch("serve.log");
        long start = System.nanoTime();
        Process server = new ProcessBuilder(tardif(
                        "serve",
                        "--port",
                        Integer.toString(port),
                        "--data",
                        Data.scratch("server").toString()))
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            while (!answers(port)) {
                if (server.waitFor(50, TimeUnit.MILLISECONDS) || System.nanoTime() - start > LONGEST_START.toNanos()) {
                    throw new IllegalStateException("The server gave no page: " + lastLine(log));
                }
            }
            return (System.nanoTime() - start) / 1e9;
        } finally {
            server.descendants().forEach(ProcessHandle::destroy);
            server.destroy();
            server.waitFor();
        }
    }

    private static boolean answers(int port) throws IOException {
        HttpURLConnection page = (HttpURLConnection)
                URI.create("http://localhost:" + port + "/").toURL().openConnection();
        page.setReadTimeout(60_000);
        try {
            return page.getResponseCode() == HttpURLConnection.HTTP_OK;
        } catch (ConnectException notYet) {
            return false;
        } finally {
            page.disconnect();
        }
    }

    private static List<String> tardif(String... arguments) {
        List<String> command =
                new ArrayList<>(List.of(Data.ROOT.resolve("tardif").toString()));
        command.addAll(List.of(arguments));
        return command;
    }

    private static double median(int times, List<String> command) throws Exception {
        double[] seconds = new double[times];
        for (int time = 0; time < times; time++) {
            long start = System.nanoTime();
            run(command, Redirect.DISCARD);
            seconds[time] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(seconds);
        return seconds[times / 2];
    }

    private static void require(String lack, String... probe) throws InterruptedException {
        try {
            run(List.of(probe), Redirect.DISCARD);
        } catch (IOException | IllegalStateException absent) {
            throw new Skipped(lack);
        }
    }

    private static String output(List<String> command) throws Exception {
        Path output = Data.scratch("output.txt");
        run(command, Redirect.to(output.toFile()));
        return lastLine(output);
    }

    private static void run(List<String> command, Redirect output) throws IOException, InterruptedException {
        Path errors = Data.scratch("errors.txt");
        int status = new ProcessBuilder(command)
                .redirectOutput(output)
                .redirectError(errors.toFile())
                .start()
                .waitFor();
        if (status != 0) {
            throw new IllegalStateException("Exit status " + status + ": " + lastLine(errors));
        }
    }

    private static String lastLine(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                .strip()
                .lines()
                .reduce("", (earlier, later) -> later);
    }
}

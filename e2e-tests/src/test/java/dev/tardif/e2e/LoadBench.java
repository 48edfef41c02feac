package dev.tardif.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Page;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * {@code ./tardif load}, which its name keeps out of the ordinary tests. It fails on an error or a loss; times and
 * memory are only printed.
 */
class LoadBench extends BrowserTest {
    private static final int USERS = 30;
    private static final int STUDIES = 100;
    private static final int SECONDS = Integer.getInteger("seconds", 300);
    private static final Path BOOK = Shell.ROOT.resolveSibling("shared/data/portfolio");

    /** Clicks, and gives the milliseconds until the frame after the one in which an element's text has changed. */
    private static final String TIMED_CLICK = """
            async (target, watched) => {
              const text = () => document.querySelector(watched)?.textContent;
              const frame = () => new Promise(requestAnimationFrame);
              const before = text();
              const start = performance.now();
              target.click();
              do await frame(); while ((!text() || text() === before) && performance.now() - start < 60000);
              await new Promise(painted => setTimeout(painted));
              return text() === before ? -1 : performance.now() - start;
            }""";

    private final Stopwatch watch = new Stopwatch();

    @TempDir
    Path folder;

    @Test
    void h2() throws Exception {
        load("H2", Map.of());
    }

    @Test
    void postgresql() throws Exception {
        try (Postgres postgres = new Postgres(Files.createDirectory(folder.resolve("postgres")))) {
            load("PostgreSQL", postgres.environment());
        }
    }

    @Test
    void memory() {
        try (Server server = Server.launch(Server.HOME, folder.resolve("data"), Map.of())) {
            Seed seed = new Seed(new Team(server));
            List<Long> studies = studies(seed, seed.closing("2017-12-31"), 10);
            System.out.println("\n| Runs | Live heap of the host, then of each worker, MB |\n|--:|---|");
            for (int done = 250; done <= 1250; done += 250) {
                IntStream.range(done - 250, done)
                        .mapToLong(run -> seed.start(studies.get(run % 10), "mack", Map.of("tail", 1 + run * 1e-5)))
                        .boxed()
                        .toList()
                        .forEach(run -> assertThat(seed.team()
                                        .actuary()
                                        .api()
                                        .finished(run)
                                        .get("status")
                                        .asText())
                                .isEqualTo("done"));
                List<Long> heaps = Stream.concat(Stream.of(server.handle()), server.workers().stream())
                        .map(LoadBench::liveMegabytes)
                        .toList();
                System.out.println("| " + done + " | " + heaps + " |");
            }
        }
    }

    private static long liveMegabytes(ProcessHandle process) {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        String[] words = Shell.run(Shell.ROOT, jcmd, Long.toString(process.pid()), "GC.class_histogram")
                .answer()
                .strip()
                .split("\\s+");
        return Math.round(Long.parseLong(words[words.length - 1]) / 1e6);
    }

    /** Returns studies that each have a triangle of fifteen years, two runs and a selection. */
    private static List<Long> studies(Seed seed, long closing, int count) {
        return IntStream.range(0, count)
                .parallel()
                .mapToObj(index -> {
                    long study = seed.study(closing, Team.unique("Load"));
                    seed.load(study, "triangle", StudyPageTest.decennial().replace("2017,1,", "2017,1," + index));
                    seed.start(study, "chain-ladder", Map.of());
                    seed.select(study, seed.run(study, "mack", Map.of()));
                    return study;
                })
                .toList();
    }

    private void load(String database, Map<String, String> environment) throws Exception {
        assumeTrue(Files.exists(BOOK), "The outside book ../shared/data/portfolio is absent");
        ExecutorService threads = Executors.newCachedThreadPool();
        try (Server server = Server.launch(Server.HOME, folder.resolve("data"), environment)) {
            Team team = new Team(server);
            Seed seed = new Seed(team);
            long closing = seed.closing("2017-12-31");
            List<Long> studies = studies(seed, closing, STUDIES);
            List<BusyActuary> users = new ArrayList<>();
            for (int rank = 1; rank < USERS; rank++) {
                users.add(new BusyActuary(team.hire("ACTUARY"), closing, studies, rank));
                // A server that has just started is not the one that people work on all day.
                for (int action = 0; action < 20; action++) {
                    users.get(rank - 1).act(watch);
                }
            }
            Page browser = logIn(team.actuary(), "/studies/" + studies.get(0) + "/factors");
            double yardstick = yardstick();
            long projection = startAProjection(seed);
            watch.reset();

            Instant end = Instant.now().plusSeconds(SECONDS);
            BooleanSupplier goesOn = () -> Instant.now().isBefore(end);
            List<Future<?>> work = new ArrayList<>();
            users.forEach(user -> work.add(threads.submit(() -> {
                user.work(goesOn, watch);
                return null;
            })));
            browse(browser, goesOn);
            for (Future<?> user : work) {
                user.get();
            }
            System.out.printf("%n%s, %d users for %d s%n%n%s", database, USERS, SECONDS, watch);

            Api api = team.founder().api();
            assertThat(api.get("/runs/" + projection).get("status").asText()).isEqualTo("running");
            users.forEach(BusyActuary::assertNothingWasLost);
            assertThat(api.get("/audit/verification").get("intact").asBoolean()).isTrue();
            assertThat(server.output()).doesNotContain("ERROR", "Exception");
            browser.navigate("about:blank");
            api.post("/runs/" + projection + "/cancel", Map.of());
            api.finished(projection);
            System.out.printf(
                    Locale.ROOT, "%nThe yardstick took %.2f s before, and %.2f s after.%n", yardstick, yardstick());
        } finally {
            threads.shutdownNow();
        }
    }

    /** Returns the best of five times that numpy takes for twenty million gamma draws, or NaN without numpy. */
    private static double yardstick() {
        String draws = "import numpy, timeit; r = numpy.random.default_rng(1);"
                + " print(min(timeit.repeat(lambda: r.standard_gamma(2.0, 20_000_000), number=1, repeat=5)))";
        String answer = Shell.run(Shell.ROOT, "sh", "-c", "python3 -c \"$0\" || echo NaN", draws)
                .answer();
        return Double.parseDouble(answer.strip());
    }

    /** It has so many scenarios that it takes every processor until the test ends. */
    private static long startAProjection(Seed seed) throws Exception {
        long study = seed.study(seed.closing("2023-12-31"));
        for (String role : List.of("contracts", "claims", "movements", "index")) {
            seed.load(study, role, Files.readString(BOOK.resolve(role + ".csv")));
        }
        return seed.start(study, "hawkes-copula", Map.of("scenarios", 100_000));
    }

    /** The thirtieth user, in Chromium: excludes ratios, then goes round the study's pages. */
    private void browse(Page page, BooleanSupplier goesOn) {
        SplittableRandom random = new SplittableRandom(0);
        while (goesOn.getAsBoolean()) {
            for (int click = 0; click < 6; click++) {
                String cell = "td[data-row='%d'][data-column='%d']".formatted(random.nextInt(8), 1 + random.nextInt(5));
                timeClick("In Chromium: exclude a link ratio", page, cell, ".stat-value");
            }
            for (String tab : List.of("data", "methods", "compare", "selection", "sign-off", "factors")) {
                timeClick("In Chromium: open a page", page, "nav.tabs a[href$='/" + tab + "']", ".page-body");
            }
        }
    }

    private void timeClick(String action, Page page, String target, String watched) {
        page.locator(target).waitFor();
        page.waitForTimeout(1500);
        double millis = ((Number) page.locator(target).evaluate(TIMED_CLICK, watched)).doubleValue();
        assertThat(millis).as("an answer to %s", target).isPositive();
        watch.add(action, millis);
    }
}

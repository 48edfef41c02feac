package dev.tardif.persistence.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.tardif.engine.Monitor;
import dev.tardif.engine.backtest.Backtest;
import dev.tardif.engine.plugin.Plugin;
import dev.tardif.persistence.Databases;
import dev.tardif.persistence.Multiple;
import dev.tardif.persistence.Office;
import dev.tardif.persistence.run.Run;
import dev.tardif.persistence.run.RunJobs;
import dev.tardif.persistence.run.RunStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The queue with real worker processes, and room for one long run. */
class RunSchedulerTest {
    private static Office office;
    private static RunScheduler scheduler;
    private static long study;

    @TempDir
    Path folder;

    @BeforeAll
    static void open(@TempDir Path home) {
        office = new Office(Databases.H2.empty(), home);
        office.plugins = Multiple.install(Unruly.class, home.resolve("plugins"), "first");
        study = office.study("Motor");
        scheduler = newHost();
    }

    private static RunScheduler newHost() {
        RunJobs jobs = office.department.runJobs();
        RunScheduler host = new RunScheduler(
                office.database.pool(),
                jobs,
                new Workers(System.getProperty("java.class.path"), "96m", jobs::copy),
                hash -> office.plugins.plugins().stream()
                        .filter(plugin -> plugin.hash().equals(hash))
                        .map(Plugin::location)
                        .findFirst(),
                1);
        host.start();
        return host;
    }

    @AfterAll
    static void close() {
        scheduler.close();
    }

    @Test
    void runsInAnotherProcessThatStaysWarmWhateverItPrints() {
        long first = processOf(start("print"));
        assertThat(first).isNotEqualTo(ProcessHandle.current().pid());
        assertThat(processOf(start("nothing"))).isEqualTo(first);
    }

    @ParameterizedTest
    @CsvSource({
        "throw, out of order",
        "nan, NaN",
        "exit, ended with status 7",
        "exit-as-if-signalled, cut off 3 times",
        "hoard, more memory than the 96m"
    })
    void aMethodThatMisbehavesCostsOnlyItsOwnRun(String does, String words) throws IOException {
        long bystander = underWay(start("wait"));
        Run run = ended(start(does));
        assertThat(run.status()).isEqualTo(RunStatus.FAILED);
        assertThat(run.error().english()).contains(words);
        Files.createFile(gate());
        assertThat(ended(bystander).status()).isEqualTo(RunStatus.DONE);
    }

    @ParameterizedTest
    @CsvSource({"wait, true", "wait-deaf, false"})
    void cancellingFreesTheWorkerOrEndsIt(String does, boolean survives) {
        long worker = processOf(start("nothing"));
        long run = underWay(start(does));
        office.department.runs().cancel(office.actuary, run);
        await().atMost(Duration.ofMinutes(2))
                .until(() -> office.database
                        .column("select task_instance from scheduled_tasks where task_name = 'run'")
                        .isEmpty());
        assertThat(ended(run).status()).isEqualTo(RunStatus.CANCELLED);
        assertThat(ProcessHandle.of(worker).isPresent()).isEqualTo(survives);
        assertThat(ended(start("nothing")).status()).isEqualTo(RunStatus.DONE);
    }

    @Test
    void longRunsDoNotHoldUpAShortOne() throws IOException {
        List<Long> longRuns = List.of(start("wait"), start("wait"), start("wait"), start("wait"));
        underWay(longRuns.get(0));
        assertThat(ended(start("nothing")).status()).isEqualTo(RunStatus.DONE);
        assertThat(longRuns).allMatch(id -> get(id).status().underWay());
        Files.createFile(gate());
        assertThat(longRuns).allMatch(id -> ended(id).status() == RunStatus.DONE);
    }

    @Test
    void theNextHostTakesUpWhatAStopOrACrashLeft() throws IOException {
        long stopped = underWay(start("wait"));
        scheduler.close();
        assertThat(get(stopped).status()).isEqualTo(RunStatus.QUEUED);
        long neverQueued = ask("nothing");
        long cutOff = ask("nothing");
        long alwaysCutOff = ask("nothing");
        office.department.runJobs().start(cutOff);
        for (int i = 0; i < RunJobs.ATTEMPTS; i++) {
            office.department.runJobs().start(alwaysCutOff);
        }
        Files.createFile(gate());

        scheduler = newHost();
        assertThat(List.of(stopped, neverQueued, cutOff))
                .allMatch(id -> ended(id).status() == RunStatus.DONE);
        assertThat(ended(alwaysCutOff).error().english()).contains("given up");
    }

    @Test
    void backTestsInAWorker() {
        long later = office.department
                .studies()
                .create(
                        office.actuary,
                        office.department
                                .closings()
                                .create(office.actuary, "2024", LocalDate.of(2024, 12, 31))
                                .id(),
                        "Fire")
                .id();
        office.load(later, Office.PAID_2024);
        Run run = office.department.runs().start(office.actuary, later, "multiple", "", Map.of());
        scheduler.enqueue(run.id());
        ended(run.id());
        Backtest backtest = scheduler.backtest(run.recipe(), 1, Monitor.NONE);
        // Half of the 150 + 200 that were paid at the end of 2023.
        assertThat(backtest.closings())
                .singleElement()
                .satisfies(past -> assertThat(past.reserve()).hasValue(175));
    }

    private Path gate() {
        return folder.resolve("gate");
    }

    private long ask(String does) {
        Map<String, String> settings = Map.of("does", does, "gate", gate().toString());
        return office.department
                .runs()
                .start(office.actuary, study, "unruly", "", settings)
                .id();
    }

    private long start(String does) {
        long id = ask(does);
        scheduler.enqueue(id);
        return id;
    }

    private static Run get(long id) {
        return office.department.runs().get(office.actuary, id);
    }

    private static long underWay(long id) {
        return until(id, run -> run.progress() == 0.25).id();
    }

    private static Run ended(long id) {
        return until(id, run -> !run.status().underWay());
    }

    private static long processOf(long id) {
        return (long) ended(id).summary().reserve();
    }

    private static Run until(long id, Predicate<Run> state) {
        return await().atMost(Duration.ofMinutes(3)).until(() -> get(id), state);
    }
}

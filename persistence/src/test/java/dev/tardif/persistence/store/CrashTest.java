package dev.tardif.persistence.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tardif.api.Role;
import dev.tardif.engine.plugin.PluginCatalog;
import dev.tardif.engine.selection.Selection;
import dev.tardif.persistence.Databases;
import dev.tardif.persistence.Department;
import dev.tardif.persistence.Office;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.run.RunJobs;
import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Kills a process of its own in the middle of its writes. */
class CrashTest {
    private static final String ACKNOWLEDGED = "acknowledged ";

    /** Loads data, runs and selects from two threads without end, and prints each segment that it has finished. */
    static final class Writer {
        private Writer() {}

        public static void main(String[] arguments) throws InterruptedException {
            Office office = new Office(new Databases.Opened(arguments[0]), Path.of(arguments[1]));
            AtomicInteger count = new AtomicInteger();
            Runnable write = () -> {
                while (ProcessHandle.current()
                        .parent()
                        .map(ProcessHandle::pid)
                        .equals(Optional.of(Long.valueOf(arguments[2])))) {
                    int number = count.incrementAndGet();
                    long study = office.department
                            .studies()
                            .create(office.actuary, office.closing.id(), "Segment " + number)
                            .id();
                    office.load(study, Office.PAID_2023.replace("200", "" + (200 + number)));
                    long run = office.department
                            .runs()
                            .start(office.actuary, study, "multiple", "", Map.of("rate", "1"))
                            .id();
                    RunJobs jobs = office.department.runJobs();
                    jobs.succeed(run, office.outcome(jobs.start(run).orElseThrow()));
                    office.select(study, Selection.of(run));
                    System.out.println(ACKNOWLEDGED + study + " " + (350 + number));
                }
            };
            Office.together(write, write).forEach(Throwable::printStackTrace);
            System.exit(1);
        }
    }

    @ParameterizedTest
    @EnumSource(Databases.class)
    void allThatWasAcknowledgedIsThereAndTheChainVerifies(Databases kind, @TempDir Path folder) throws Exception {
        String url = kind.fresh(folder);
        Process writer = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Writer.class.getName(),
                        url,
                        folder.toString(),
                        "" + ProcessHandle.current().pid())
                .redirectError(folder.resolve("errors.log").toFile())
                .start();
        List<String[]> acknowledged = new ArrayList<>();
        try (BufferedReader lines = writer.inputReader()) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (line.startsWith(ACKNOWLEDGED) && acknowledged.add(line.split(" ")) && acknowledged.size() == 12) {
                    // By its handle, which leaves what it has already printed to be read.
                    writer.toHandle().destroyForcibly();
                }
            }
        } finally {
            writer.destroyForcibly().waitFor();
        }
        assertThat(acknowledged)
                .as(Files.readString(folder.resolve("errors.log")))
                .hasSizeGreaterThanOrEqualTo(12);

        try (Databases.Opened database = new Databases.Opened(url)) {
            Department department = new Department(database, () -> PluginCatalog.scan(List.of()), run -> {});
            User actuary =
                    department.logins().signIn("actuary", Office.PASSWORD).user();
            for (String[] line : acknowledged) {
                long study = Long.parseLong(line[1]);
                double reserve = Double.parseDouble(line[2]);
                assertThat(department
                                .selections()
                                .get(actuary, study)
                                .selected()
                                .result()
                                .reserve())
                        .isEqualTo(reserve);
                assertThat(department
                                .datasets()
                                .inputs(actuary, study)
                                .get(Role.TRIANGLE)
                                .latest(1))
                        .isEqualTo(reserve - 150);
            }
            // What was cut off is there with its entry, or not at all.
            Map.of("study", "STUDY_CREATED", "dataset_version", "DATASET_SAVED", "run", "RUN_QUEUED")
                    .forEach((table, action) -> assertThat(database.column("select count(*) from " + table))
                            .isEqualTo(database.column(
                                    "select count(*) from audit_entry where action = '" + action + "'")));
            department.closings().create(actuary, "After the crash", LocalDate.of(2024, 12, 31));
            assertThat(department.audit().verify(actuary).faults()).isEmpty();
        }
    }
}

package dev.tardif.persistence;

import dev.tardif.api.Refusal;
import dev.tardif.engine.plugin.InstalledMethod;
import dev.tardif.engine.plugin.PluginCatalog;
import dev.tardif.engine.selection.Selection;
import dev.tardif.io.archive.RunRecipe;
import dev.tardif.io.json.OutcomeJson;
import dev.tardif.io.read.Source;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.access.UserRole;
import dev.tardif.persistence.closing.Closing;
import dev.tardif.persistence.dataset.StudyDataset;
import dev.tardif.persistence.run.RunJobs;
import dev.tardif.persistence.selection.SelectionState;
import dev.tardif.persistence.study.Study;
import dev.tardif.persistence.user.Passwords;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CyclicBarrier;

/** A department with one user for each role, a clock that the test moves, and a queue that runs when told. */
public final class Office {
    public static final String PASSWORD = "correct horse battery";

    /** Latest amounts of 150 and 200. */
    public static final String PAID_2023 = "origin,development,value\n2022,1,100\n2022,2,150\n2023,1,200\n";

    /** A year later: latest amounts of 160, 280 and 300. */
    public static final String PAID_2024 = PAID_2023 + "2022,3,160\n2023,2,280\n2024,1,300\n";

    public final Databases.Opened database;
    public final Department department;
    public final User admin;
    public final User actuary;
    public final User reviewer;
    public final User approver;
    public final User viewer;
    public final Closing closing;
    public volatile PluginCatalog plugins;
    public volatile Instant now = Instant.parse("2025-01-10T09:00:00.123456789Z");

    private final Path folder;
    private final ConcurrentLinkedQueue<Long> queue = new ConcurrentLinkedQueue<>();

    public Office(Databases.Opened database, Path folder) {
        this.database = database;
        this.folder = folder;
        plugins = Multiple.install(folder.resolve("plugins"), "first");
        department = new Department(database, () -> plugins, queue::add, new TestClock(), new Passwords(10));
        admin = department.users().setUp(department.users().newSetUpToken().orElseThrow(), "admin", "Admin", PASSWORD);
        actuary = user("actuary", UserRole.ACTUARY);
        reviewer = user("reviewer", UserRole.REVIEWER);
        approver = user("approver", UserRole.APPROVER);
        viewer = user("viewer", UserRole.VIEWER);
        closing = department.closings().create(actuary, "2023", LocalDate.of(2023, 12, 31));
    }

    public User user(String login, UserRole... roles) {
        return department.users().create(admin, login, login, Set.of(roles), PASSWORD);
    }

    public Path file(String content) {
        try {
            return Files.writeString(Files.createTempFile(folder, "data", ".csv"), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public StudyDataset load(long study, String triangle) {
        return department.datasets().add(actuary, study, "triangle", "paid.csv", file(triangle), Map.of());
    }

    /** Returns a study that has its data. */
    public long study(String segment) {
        long study = department.studies().create(actuary, closing.id(), segment).id();
        load(study, PAID_2023);
        return study;
    }

    /** Returns a run that is done. */
    public long run(long study, double rate) {
        long run = department
                .runs()
                .start(actuary, study, "multiple", "", Map.of("rate", "" + rate))
                .id();
        work();
        return run;
    }

    public SelectionState select(long study, Selection selection) {
        return department
                .selections()
                .save(
                        actuary,
                        study,
                        department.selections().get(actuary, study).revision(),
                        selection);
    }

    /** Returns a draft whose selected reserve is 175. */
    public long selected(String segment) {
        long study = study(segment);
        select(study, Selection.of(run(study, 0.5)));
        return study;
    }

    public long revision(long study) {
        return department.studies().get(actuary, study).revision();
    }

    public Study submit(long study) {
        return department.signOffs().submit(actuary, study, revision(study), "");
    }

    public Study review(long study) {
        return department.signOffs().review(reviewer, study, revision(study), "");
    }

    /** Takes a draft all the way to its seal. */
    public Study sign(long study) {
        submit(study);
        return department.signOffs().approve(approver, study, review(study).revision(), PASSWORD, "");
    }

    /** Carries out the queued runs, as a scheduler would. */
    public void work() {
        RunJobs jobs = department.runJobs();
        for (Long next = queue.poll(); next != null; next = queue.poll()) {
            long id = next;
            jobs.start(id).ifPresent(recipe -> {
                try {
                    jobs.succeed(id, outcome(recipe));
                } catch (Refusal refusal) {
                    jobs.fail(id, refusal.text());
                }
            });
        }
    }

    /** Returns a run's outcome in its stored form. */
    public byte[] outcome(RunRecipe recipe) {
        InstalledMethod method = plugins.method(recipe.method());
        return OutcomeJson.toStored(recipe.run(method.method(), file -> {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            department.runJobs().copy(file, bytes);
            return Source.of(file.fileName(), bytes.toByteArray());
        }));
    }

    public byte[] archive(long study, int version) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        department.versions().archive(actuary, study, version).writeTo(bytes);
        return bytes.toByteArray();
    }

    /** Starts actions at the same moment, and returns what each one threw, leaving out those that succeeded. */
    public static List<Throwable> together(Runnable... actions) throws InterruptedException {
        CyclicBarrier start = new CyclicBarrier(actions.length);
        List<Throwable> thrown = new CopyOnWriteArrayList<>();
        List<Thread> threads = new ArrayList<>();
        for (Runnable action : actions) {
            threads.add(new Thread(() -> {
                try {
                    start.await();
                    action.run();
                } catch (Throwable failure) {
                    thrown.add(failure);
                }
            }));
        }
        threads.forEach(Thread::start);
        for (Thread thread : threads) {
            thread.join();
        }
        return thrown;
    }

    private final class TestClock extends Clock {
        @Override
        public Instant instant() {
            return now;
        }

        @Override
        public ZoneId getZone() {
            return ZoneOffset.UTC;
        }

        @Override
        public Clock withZone(ZoneId zone) {
            return this;
        }
    }
}

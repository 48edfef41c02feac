package dev.tardif.persistence.run;

import dev.tardif.api.Text;
import dev.tardif.engine.Outcome;
import dev.tardif.io.archive.DataFile;
import dev.tardif.io.archive.RunRecipe;
import dev.tardif.io.json.OutcomeJson;
import dev.tardif.persistence.audit.Action;
import dev.tardif.persistence.audit.Journal;
import dev.tardif.persistence.audit.Ledger;
import dev.tardif.persistence.audit.Subject;
import dev.tardif.persistence.store.StoredFiles;
import dev.tardif.persistence.study.StudyVersionRow;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a scheduler needs to carry runs out. It acts for no user, so nothing that a user calls may lead here. Each step may
 * be repeated after a crash, or by two hosts at once, and a run still ends exactly once.
 */
public final class RunJobs {
    /** How often a run is started before it is taken to be what brings the server down. */
    public static final int ATTEMPTS = 3;

    private final Ledger ledger;
    private final StoredFiles files;
    private final Outcomes outcomes;

    public RunJobs(Ledger ledger, StoredFiles files, Outcomes outcomes) {
        this.ledger = ledger;
        this.files = files;
        this.outcomes = outcomes;
    }

    /** Returns the runs that are queued or running, oldest first. */
    public List<Long> unfinished() {
        return ledger.unattended(session -> session.createSelectionQuery(
                        "select id from RunRow where status in ('QUEUED', 'RUNNING') order by id", Long.class)
                .getResultList());
    }

    /** Returns a run as it stands, unless it has gone with its study. */
    public Optional<Run> find(long runId) {
        return ledger.unattended(session -> RunQueries.find(session, runId));
    }

    /** Marks a run as running, also one that a crash cut off, and returns what to do. It is empty once the run has ended. */
    public Optional<RunRecipe> start(long runId) {
        return ledger.write(journal -> {
            RunRow row = underWay(journal, runId);
            if (row == null) {
                return Optional.empty();
            }
            if (row.attempts() >= ATTEMPTS) {
                fail(
                        journal,
                        row,
                        Text.of(
                                "The run was cut off {0} times, and has been given up.",
                                "Le calcul a été interrompu {0} fois, et a été abandonné.", ATTEMPTS));
                return Optional.empty();
            }
            row.start(journal.now());
            return RunQueries.find(journal.session(), runId).map(Run::recipe);
        });
    }

    /** Writes out one of a recipe's files. */
    public void copy(DataFile file, OutputStream out) {
        files.copy(file.sha256(), out);
    }

    /** Notes the share that is done, and returns whether to go on, which is false once the run is cancelled. */
    public boolean progress(long runId, double share) {
        return ledger.unattended(session ->
                session.createMutationQuery("update RunRow set progress = :share where id = :id and status = 'RUNNING'")
                                .setParameter("share", share > 0 ? Math.min(1, share) : 0)
                                .setParameter("id", runId)
                                .executeUpdate()
                        > 0);
    }

    /** Queues again a run that was stopped on purpose, at no cost in attempts, and returns false if it has ended. */
    public boolean putBack(long runId) {
        return ledger.write(journal -> {
            RunRow row = underWay(journal, runId);
            if (row != null) {
                row.putBack();
            }
            return row != null;
        });
    }

    /** Stores a run's outcome, given in its stored form, and returns false if the run had already ended. */
    public boolean succeed(long runId, byte[] stored) {
        Outcome outcome = OutcomeJson.fromStored(new ByteArrayInputStream(stored));
        // Kept decoded, so that the selection's figures do not have to wait for it while they hold the lock.
        String hash = outcomes.put(stored, outcome);
        return ledger.write(journal -> {
            RunRow row = underWay(journal, runId);
            if (row == null) {
                return false;
            }
            row.succeed(outcome, hash, journal.now());
            record(
                    journal,
                    row,
                    Text.of(
                            "reserve {0}, SHA-256 {1}",
                            "provision {0}, SHA-256 {1}", outcome.result().reserve(), hash));
            StudyVersionRow version = journal.session()
                    .createSelectionQuery(
                            "select v from StudyVersionRow v join StudyRow s on s.id = v.studyId"
                                    + " and s.currentVersion = v.number where s.id = :id",
                            StudyVersionRow.class)
                    .setParameter("id", row.studyId())
                    .getSingleResult();
            if (version.selection()
                    .filter(selection -> selection.runs().contains(runId))
                    .isPresent()) {
                outcomes.refreshReserve(journal.session(), row.studyId(), version);
            }
            return true;
        });
    }

    /** Marks a run as failed, and returns false if it had already ended. */
    public boolean fail(long runId, Text error) {
        return ledger.write(journal -> {
            RunRow row = underWay(journal, runId);
            if (row != null) {
                fail(journal, row, error);
            }
            return row != null;
        });
    }

    private static void fail(Journal journal, RunRow row, Text error) {
        row.fail(error, journal.now());
        record(journal, row, error);
    }

    private static @Nullable RunRow underWay(Journal journal, long runId) {
        RunRow row = journal.session().find(RunRow.class, runId);
        return row != null && row.status().underWay() ? row : null;
    }

    private static void record(Journal journal, RunRow row, Text how) {
        Subject subject = journal.session()
                .createSelectionQuery(
                        "select c.id, g.id, s.id, c.name || ' / ' || g.name from StudyRow s join ClosingRow c on c.id = s.closingId"
                                + " join SegmentRow g on g.id = s.segmentId where s.id = :id",
                        Subject.class)
                .setParameter("id", row.studyId())
                .getSingleResult();
        journal.record("", Action.RUN_ENDED, subject, Text.of("Run #{0}: {1}", "Calcul nº {0} : {1}", row.id(), how));
    }
}

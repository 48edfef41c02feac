package dev.tardif.persistence;

import dev.tardif.engine.plugin.PluginCatalog;
import dev.tardif.persistence.access.SegmentRow;
import dev.tardif.persistence.access.UserRow;
import dev.tardif.persistence.audit.AuditHeadRow;
import dev.tardif.persistence.audit.AuditLog;
import dev.tardif.persistence.audit.AuditRow;
import dev.tardif.persistence.audit.Ledger;
import dev.tardif.persistence.closing.ClosingRow;
import dev.tardif.persistence.closing.Closings;
import dev.tardif.persistence.dataset.DatasetRow;
import dev.tardif.persistence.dataset.DatasetVersionRow;
import dev.tardif.persistence.dataset.Datasets;
import dev.tardif.persistence.dataset.Readings;
import dev.tardif.persistence.overview.Overviews;
import dev.tardif.persistence.rollforward.Movements;
import dev.tardif.persistence.rollforward.RollForward;
import dev.tardif.persistence.run.Launcher;
import dev.tardif.persistence.run.Outcomes;
import dev.tardif.persistence.run.RunJobs;
import dev.tardif.persistence.run.RunQueue;
import dev.tardif.persistence.run.RunRow;
import dev.tardif.persistence.run.Runs;
import dev.tardif.persistence.selection.Selections;
import dev.tardif.persistence.selection.Totals;
import dev.tardif.persistence.signoff.Contents;
import dev.tardif.persistence.signoff.SignOffs;
import dev.tardif.persistence.signoff.Versions;
import dev.tardif.persistence.store.Database;
import dev.tardif.persistence.store.StoredFiles;
import dev.tardif.persistence.study.CommentRow;
import dev.tardif.persistence.study.Comments;
import dev.tardif.persistence.study.Studies;
import dev.tardif.persistence.study.StudyRow;
import dev.tardif.persistence.study.StudyVersionRow;
import dev.tardif.persistence.user.LoginFailureRow;
import dev.tardif.persistence.user.Logins;
import dev.tardif.persistence.user.Passwords;
import dev.tardif.persistence.user.Segments;
import dev.tardif.persistence.user.SettingRow;
import dev.tardif.persistence.user.Settings;
import dev.tardif.persistence.user.TokenRow;
import dev.tardif.persistence.user.Tokens;
import dev.tardif.persistence.user.Users;
import java.time.Clock;
import java.util.List;
import java.util.function.Supplier;

/** The services over one database. It is safe to share between threads, and several hosts may each have one. */
public final class Department {
    private final Users users;
    private final Logins logins;
    private final Tokens tokens;
    private final Segments segments;
    private final Settings settings;
    private final AuditLog audit;
    private final Closings closings;
    private final Studies studies;
    private final Comments comments;
    private final Datasets datasets;
    private final Runs runs;
    private final RunJobs runJobs;
    private final Selections selections;
    private final RollForward rollForward;
    private final Movements movements;
    private final SignOffs signOffs;
    private final Versions versions;
    private final Overviews overviews;
    private final Totals totals;

    /**
     * Makes the services, without touching the database.
     *
     * @param plugins gives the catalog of the moment
     */
    public Department(Database database, Supplier<PluginCatalog> plugins, RunQueue queue) {
        this(database, plugins, queue, Clock.systemUTC(), Passwords.STANDARD);
    }

    public Department(
            Database database, Supplier<PluginCatalog> plugins, RunQueue queue, Clock clock, Passwords passwords) {
        Ledger ledger = new Ledger(database, clock);
        StoredFiles files = new StoredFiles(database);
        Readings readings = new Readings(files, plugins);
        Outcomes outcomes = new Outcomes(files);
        Launcher launcher = new Launcher(plugins, queue);
        logins = new Logins(ledger, passwords);
        users = new Users(ledger, passwords, logins);
        tokens = new Tokens(ledger);
        segments = new Segments(ledger);
        settings = new Settings(ledger);
        audit = new AuditLog(ledger);
        closings = new Closings(ledger);
        studies = new Studies(ledger);
        comments = new Comments(ledger);
        datasets = new Datasets(ledger, files, readings);
        runs = new Runs(ledger, launcher, outcomes, readings);
        runJobs = new RunJobs(ledger, files, outcomes);
        selections = new Selections(ledger, outcomes, readings);
        rollForward = new RollForward(ledger, outcomes);
        movements = new Movements(ledger, files, outcomes, selections, launcher);
        Contents contents = new Contents(files, selections, movements);
        signOffs = new SignOffs(ledger, files, contents, logins);
        versions = new Versions(ledger, files, contents, outcomes, readings);
        overviews = new Overviews(ledger);
        totals = new Totals(ledger, selections);
    }

    /** Returns the entity classes, for a host that does not find them by itself. */
    public static List<Class<?>> entities() {
        return List.of(
                UserRow.class,
                SegmentRow.class,
                SettingRow.class,
                LoginFailureRow.class,
                TokenRow.class,
                AuditRow.class,
                AuditHeadRow.class,
                ClosingRow.class,
                StudyRow.class,
                StudyVersionRow.class,
                CommentRow.class,
                DatasetRow.class,
                DatasetVersionRow.class,
                RunRow.class);
    }

    public Users users() {
        return users;
    }

    public Logins logins() {
        return logins;
    }

    public Tokens tokens() {
        return tokens;
    }

    public Segments segments() {
        return segments;
    }

    public Settings settings() {
        return settings;
    }

    public AuditLog audit() {
        return audit;
    }

    public Closings closings() {
        return closings;
    }

    public Studies studies() {
        return studies;
    }

    public Comments comments() {
        return comments;
    }

    public Datasets datasets() {
        return datasets;
    }

    public Runs runs() {
        return runs;
    }

    public RunJobs runJobs() {
        return runJobs;
    }

    public Selections selections() {
        return selections;
    }

    public RollForward rollForward() {
        return rollForward;
    }

    public Movements movements() {
        return movements;
    }

    public SignOffs signOffs() {
        return signOffs;
    }

    public Versions versions() {
        return versions;
    }

    public Overviews overviews() {
        return overviews;
    }

    public Totals totals() {
        return totals;
    }
}

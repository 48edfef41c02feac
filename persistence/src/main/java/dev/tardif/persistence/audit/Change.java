package dev.tardif.persistence.audit;

import dev.tardif.api.Text;
import dev.tardif.io.archive.AuditMark;
import dev.tardif.persistence.access.Access;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.store.Conflict;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** One user's transaction that may write. No other change runs meanwhile, so what it reads stays true until it ends. */
public final class Change extends Access {
    private static final int CHANGES_SHOWN = 20;

    private final Journal journal;

    Change(Journal journal, User actor) {
        super(journal.session(), actor);
        this.journal = journal;
    }

    public Instant now() {
        return journal.now();
    }

    /** Appends an entry to the log. Its number serves as the revision of what was changed. */
    public AuditMark record(Action action, Subject subject, Text detail) {
        return journal.record(user().login(), action, subject, detail);
    }

    /**
     * Makes the conflict for an edit that started from an old revision, with the entries on its subject since then.
     *
     * @param actions those that bear on the edit
     */
    public Conflict conflict(Text text, Subject subject, long revision, Set<Action> actions) {
        boolean study = subject.studyId() != null;
        List<Text> changes = new ArrayList<>();
        visible(
                        "from AuditRow e where e.number > :revision and e.action in :actions and "
                                + (study ? "e.studyId = :id" : "e.closingId = :id")
                                + " and (e.segmentId is null or " + AuditLog.OPEN_SEGMENT + ")"
                                + " order by e.number desc",
                        AuditRow.class)
                .setParameter("revision", revision)
                .setParameterList("actions", actions.stream().map(Action::name).toList())
                .setParameter("id", study ? subject.studyId() : subject.closingId())
                .setMaxResults(CHANGES_SHOWN)
                .getResultList()
                .forEach(entry -> changes.add(0, entry.view().summary()));
        return new Conflict(text, changes);
    }
}

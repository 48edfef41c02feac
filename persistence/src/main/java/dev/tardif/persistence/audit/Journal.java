package dev.tardif.persistence.audit;

import dev.tardif.api.Text;
import dev.tardif.io.archive.AuditMark;
import jakarta.persistence.LockModeType;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.hibernate.Session;

/** The right to write: a transaction that holds the lock on the head of the log. */
public final class Journal {
    private final Session session;
    private final AuditHeadRow head;
    private final Instant now;

    Journal(Session session, Clock clock) {
        this.session = session;
        head = session.find(AuditHeadRow.class, AuditHeadRow.ID, LockModeType.PESSIMISTIC_WRITE);
        now = clock.instant().truncatedTo(ChronoUnit.MILLIS);
    }

    public Session session() {
        return session;
    }

    public Instant now() {
        return now;
    }

    /** Appends an entry. The actor is a login, or empty for the server. */
    public AuditMark record(String actor, Action action, Subject subject, Text detail) {
        AuditRow entry = new AuditRow(head.mark(), now, actor, action, subject, detail);
        session.persist(entry);
        head.moveTo(entry.mark());
        return entry.mark();
    }
}

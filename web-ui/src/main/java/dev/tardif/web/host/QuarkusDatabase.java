package dev.tardif.web.host;

import dev.tardif.persistence.store.Database;
import dev.tardif.persistence.store.Unavailable;
import io.quarkus.narayana.jta.QuarkusTransaction;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hibernate.Session;
import org.hibernate.SessionFactory;

/** Transactions by Quarkus' Hibernate. An outage comes out as {@link Unavailable}, and is logged once a minute. */
final class QuarkusDatabase implements Database {
    private static final System.Logger LOG = System.getLogger("database");

    /** A file of 2 GB is stored in one transaction. */
    private static final int TIMEOUT_SECONDS = 3600;

    private final Supplier<SessionFactory> sessions;
    private volatile Instant quietUntil = Instant.MIN;

    /** Hibernate is asked for late, since servlets are made before it has started. */
    QuarkusDatabase(Supplier<SessionFactory> sessions) {
        this.sessions = sessions;
    }

    @Override
    public <T> T transaction(Function<Session, T> work) {
        try {
            return QuarkusTransaction.requiringNew().timeout(TIMEOUT_SECONDS).call(() -> {
                try (Session session = sessions.get().openSession()) {
                    T result = work.apply(session);
                    // At the commit, a fault would come out wrapped in the transaction manager's own.
                    session.flush();
                    return result;
                }
            });
        } catch (RuntimeException fault) {
            Unavailable outage = Unavailable.behind(fault).orElseThrow(() -> fault);
            if (Instant.now().isAfter(quietUntil)) {
                quietUntil = Instant.now().plus(Duration.ofMinutes(1));
                LOG.log(Level.ERROR, outage.getMessage() + " Cause: " + rootOf(fault));
            }
            throw outage;
        }
    }

    private static Throwable rootOf(Throwable fault) {
        if (fault.getCause() != null) {
            return rootOf(fault.getCause());
        }
        return fault.getSuppressed().length == 0 ? fault : rootOf(fault.getSuppressed()[0]);
    }
}

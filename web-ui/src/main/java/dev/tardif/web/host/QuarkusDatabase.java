package dev.tardif.web.host;

import dev.tardif.persistence.store.Database;
import io.quarkus.narayana.jta.QuarkusTransaction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hibernate.Session;
import org.hibernate.SessionFactory;

/** Transactions by Quarkus' Hibernate, which is asked for late: servlets are made before it has started. */
record QuarkusDatabase(Supplier<SessionFactory> sessions) implements Database {
    /** A file of 2 GB is stored in one transaction. */
    private static final int TIMEOUT_SECONDS = 3600;

    @Override
    public <T> T transaction(Function<Session, T> work) {
        return QuarkusTransaction.requiringNew().timeout(TIMEOUT_SECONDS).call(() -> {
            try (Session session = sessions.get().openSession()) {
                T result = work.apply(session);
                // At the commit, a fault would come out wrapped in the transaction manager's own.
                session.flush();
                return result;
            }
        });
    }
}

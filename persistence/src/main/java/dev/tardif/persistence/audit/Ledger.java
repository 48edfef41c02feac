package dev.tardif.persistence.audit;

import dev.tardif.persistence.access.Access;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.store.Database;
import java.time.Clock;
import java.time.Instant;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hibernate.Session;

/**
 * Opens the services' transactions. Every change has to extend one chain of hashes, so changes take turns on one lock,
 * which also spares them all other locking. They must stay short: files are parsed and stored, and passwords hashed,
 * before. Reading never waits.
 */
public final class Ledger {
    private final Database database;
    private final Clock clock;

    public Ledger(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    public Instant now() {
        return clock.instant();
    }

    public <T> T read(User actor, Function<Access, T> work) {
        return database.transaction(session -> work.apply(new Access(session, actor)));
    }

    public <T> T change(User actor, Function<Change, T> work) {
        return write(journal -> work.apply(new Change(journal, actor)));
    }

    /** Makes a change that returns nothing. */
    public void apply(User actor, Consumer<Change> work) {
        change(actor, change -> {
            work.accept(change);
            return true;
        });
    }

    /** Runs a transaction for no user, and without the lock. */
    public <T> T unattended(Function<Session, T> work) {
        return database.transaction(work);
    }

    /** Makes a change for no user: the server's own, or one made before anybody has signed in. */
    public <T> T write(Function<Journal, T> work) {
        return database.transaction(session -> work.apply(new Journal(session, clock)));
    }
}

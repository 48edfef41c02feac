package dev.tardif.persistence.store;

import java.util.function.Function;
import org.hibernate.Session;

/** The one thing that the services need of their host. */
@FunctionalInterface
public interface Database {
    /**
     * Runs work in a new session and a new read-committed transaction. If the work throws, the transaction is rolled
     * back and the same exception comes out. The services never nest calls.
     */
    <T> T transaction(Function<Session, T> work);
}

package dev.tardif.persistence.user;

import dev.tardif.io.archive.Sha256;
import dev.tardif.persistence.access.Access;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.access.UserRow;
import dev.tardif.persistence.audit.Journal;
import dev.tardif.persistence.audit.Ledger;
import dev.tardif.persistence.store.Forbidden;
import dev.tardif.persistence.store.Typed;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/** Recognises people by their password, and tells the host when a session must end. */
public final class Logins {
    private static final Duration MEMORY = Duration.ofDays(1);

    private final Ledger ledger;
    private final Passwords passwords;

    public Logins(Ledger ledger, Passwords passwords) {
        this.ledger = ledger;
        this.passwords = passwords;
    }

    /**
     * A user who has signed in.
     *
     * @param stamp for the session to keep and show to {@link #resume}
     */
    public record SignedIn(User user, String stamp) {}

    /**
     * Checks a login and its password. After several failures, attempts are refused for a time that keeps doubling.
     *
     * @throws Forbidden with the same words for an unknown login, a wrong password and a disabled user
     */
    public SignedIn signIn(String login, String password) {
        return attempt(normal(login), password)
                .orElseThrow(() -> new Forbidden(
                        "The login or the password is wrong.", "L'identifiant ou le mot de passe est incorrect."));
    }

    /** Asks for the password again, as an approval does. Failures count as they do at sign-in. */
    public void confirm(User actor, @Nullable String password) {
        String login = ledger.read(actor, Access::user).login();
        if (password == null || attempt(login, password).isEmpty()) {
            throw new Forbidden("The password is wrong.", "Le mot de passe est incorrect.");
        }
    }

    private Optional<SignedIn> attempt(String login, String password) {
        // Counted as a failure until it succeeds, so that guesses sent together do not all get through.
        Optional<UserRow> user = ledger.write(journal -> {
            countFailure(journal, Sha256.of(login));
            return find(journal.session(), login);
        });
        boolean right =
                passwords.matches(password, user.map(UserRow::passwordHash).orElse(null));
        if (!right || !user.orElseThrow().view().enabled()) {
            return Optional.empty();
        }
        ledger.write(journal -> forgetFailures(journal.session(), login));
        return user.map(row -> new SignedIn(row.view(), row.credentialStamp()));
    }

    private static void countFailure(Journal journal, String key) {
        journal.session()
                .createMutationQuery("delete from LoginFailureRow where lastAt < :old")
                .setParameter("old", journal.now().minus(MEMORY))
                .executeUpdate();
        LoginFailureRow failures = journal.session().find(LoginFailureRow.class, key);
        if (failures == null) {
            journal.session().persist(new LoginFailureRow(key, journal.now()));
            return;
        }
        Duration wait = failures.waitLeft(journal.now());
        if (!wait.isZero()) {
            throw new Forbidden(
                    "Too many failed attempts. Try again in {0} s.",
                    "Trop de tentatives infructueuses. Réessayez dans {0} s.",
                    wait.plusMillis(999).toSeconds());
        }
        failures.add(journal.now());
    }

    static int forgetFailures(Session session, String login) {
        return session.createMutationQuery("delete from LoginFailureRow where loginHash = :key")
                .setParameter("key", Sha256.of(login))
                .executeUpdate();
    }

    /** Returns a session's user, unless they have since signed out, changed password or been disabled. */
    public Optional<User> resume(long userId, String stamp) {
        return ledger.unattended(session -> Optional.ofNullable(session.find(UserRow.class, userId))
                .filter(row -> row.credentialStamp().equals(stamp))
                .map(UserRow::view)
                .filter(User::enabled));
    }

    /** Ends all the user's sessions. */
    public void signOut(User actor) {
        ledger.write(journal -> {
            UserRow.find(journal.session(), actor.id()).endSessions();
            return true;
        });
    }

    static String normal(String login) {
        return Typed.storable(login.strip().toLowerCase(Locale.ROOT));
    }

    static Optional<UserRow> find(Session session, String login) {
        return session.createSelectionQuery("from UserRow where login = :login", UserRow.class)
                .setParameter("login", login)
                .uniqueResultOptional();
    }
}

package dev.tardif.persistence.store;

import dev.tardif.api.Text;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The database cannot be reached, or a disk is full. The same request will succeed once that has passed. */
public final class Unavailable extends Denial {
    private static final long serialVersionUID = 1L;

    /** SQL states of a lost connection, of a PostgreSQL that is stopping, starting or overloaded, and of a closed H2. */
    private static final Pattern AWAY = Pattern.compile("08...|57P0.|53300|90098|90121");

    /** SQL states of PostgreSQL's full disk, and of H2's failure to write. */
    private static final Pattern FULL = Pattern.compile("53100|90028|90031");

    /** Java gives no code for a full disk, only the system's words. */
    private static final Pattern NO_ROOM = Pattern.compile(
            "no space left|not enough space|quota exceeded|file too large|aucun espace|espace insuffisant|fichier trop gros");

    /** The pool's own faults have no SQL state. */
    private static final Pattern NO_CONNECTION = Pattern.compile("acquisition timeout|connection is closed");

    private Unavailable(Text text) {
        super(text);
    }

    /** Returns the outage that a fault comes from, if it comes from one. */
    public static Optional<Unavailable> behind(Throwable fault) {
        if (fault instanceof Denial) {
            return fault instanceof Unavailable known ? Optional.of(known) : Optional.empty();
        }
        if (causes(fault).anyMatch(cause -> hasState(cause, FULL) || says(cause, NO_ROOM))) {
            return Optional.of(diskFull());
        }
        return causes(fault).anyMatch(cause -> hasState(cause, AWAY) || says(cause, NO_CONNECTION))
                ? Optional.of(databaseAway())
                : Optional.empty();
    }

    /** A transaction manager tells why a commit failed in a suppressed exception. */
    private static Stream<Throwable> causes(Throwable fault) {
        return Stream.concat(
                Stream.of(fault),
                Stream.concat(Stream.ofNullable(fault.getCause()), Arrays.stream(fault.getSuppressed()))
                        .flatMap(Unavailable::causes));
    }

    private static boolean hasState(Throwable cause, Pattern states) {
        return cause instanceof SQLException sql
                && states.matcher(String.valueOf(sql.getSQLState())).matches();
    }

    private static boolean says(Throwable cause, Pattern words) {
        return (cause instanceof IOException || (cause instanceof SQLException sql && sql.getSQLState() == null))
                && words.matcher(String.valueOf(cause.getMessage()).toLowerCase(Locale.ROOT))
                        .find();
    }

    private static Unavailable databaseAway() {
        return new Unavailable(
                Text.of(
                        "The database does not answer. All that was saved is safe. Try again in a moment, and check whether your last change was kept.",
                        "La base de données ne répond pas. Tout ce qui a été enregistré est conservé. Réessayez dans un instant, et vérifiez si votre dernière modification a été prise en compte."));
    }

    private static Unavailable diskFull() {
        return new Unavailable(
                Text.of(
                        "The server's disk is full, or cannot be written. All that was saved is safe. Try again once your administrator has made room.",
                        "Le disque du serveur est plein, ou inaccessible en écriture. Tout ce qui a été enregistré est conservé. Réessayez quand votre administrateur aura libéré de la place."));
    }
}

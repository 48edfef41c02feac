package dev.tardif.persistence.audit;

import dev.tardif.api.Text;
import java.time.Instant;

/**
 * One line of the log.
 *
 * @param actor a login, or empty for what the server did by itself
 * @param action the name of an {@link Action}
 */
public record AuditEntry(
        long number,
        Instant at,
        String actor,
        String action,
        Subject subject,
        Text detail,
        String previousHash,
        String hash) {

    public Text label() {
        return Action.labelOf(action);
    }

    /** Returns who did what, in one line. */
    public Text summary() {
        return Text.of("{0} ({1}): {2}", "{0} ({1}) : {2}", label(), actor, detail);
    }
}

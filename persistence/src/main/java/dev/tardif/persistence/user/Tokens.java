package dev.tardif.persistence.user;

import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import dev.tardif.io.archive.Sha256;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.access.UserRole;
import dev.tardif.persistence.access.UserRow;
import dev.tardif.persistence.audit.Action;
import dev.tardif.persistence.audit.Ledger;
import dev.tardif.persistence.audit.Subject;
import dev.tardif.persistence.store.NotFound;
import dev.tardif.persistence.store.Page;
import dev.tardif.persistence.store.Paging;
import dev.tardif.persistence.store.Typed;
import java.time.Duration;
import java.util.Optional;

/** Personal tokens. A token acts with its owner's rights of the moment, and only its hash is kept. */
public final class Tokens {
    /** The longest life of a token. */
    public static final Duration LONGEST = Duration.ofDays(366);

    private static final String PREFIX = "tardif_";
    private static final String WITH_OWNER = "select t, u from TokenRow t join UserRow u on u.id = t.userId ";

    private final Ledger ledger;

    public Tokens(Ledger ledger) {
        this.ledger = ledger;
    }

    /** A new token with its secret, which is shown this once. */
    public record Issued(Token token, String secret) {}

    public Issued create(User actor, String name, Duration life) {
        if (life.isNegative() || life.isZero() || life.compareTo(LONGEST) > 0) {
            throw new Refusal("A token lasts from 1 to {0} days.", "Un jeton dure de 1 à {0} jours.", LONGEST.toDays());
        }
        String label = Typed.name(name, Text.of("The token's name", "Le nom du jeton"));
        String secret = PREFIX + Secrets.next();
        return ledger.change(actor, change -> {
            TokenRow row = new TokenRow(
                    actor.id(),
                    label,
                    Sha256.of(secret),
                    change.now(),
                    change.now().plus(life));
            change.session().persist(row);
            Token token = row.view(UserRow.find(change.session(), actor.id()));
            change.record(
                    Action.TOKEN_CREATED,
                    Subject.administration(token.owner().login()),
                    Text.of("{0}, until {1}", "{0}, jusqu'au {1}", label, token.expiresAt()));
            return new Issued(token, secret);
        });
    }

    /** Returns the owner of a token that is neither expired nor revoked, unless they are disabled. */
    public Optional<User> authenticate(String secret) {
        return ledger.unattended(session -> session.createSelectionQuery(
                        "select u from TokenRow t join UserRow u on u.id = t.userId where t.secretHash = :hash"
                                + " and t.revokedAt is null and t.expiresAt > :now and u.enabled",
                        UserRow.class)
                .setParameter("hash", Sha256.of(secret))
                .setParameter("now", ledger.now())
                .uniqueResultOptional()
                .map(UserRow::view));
    }

    /** Lists the actor's own tokens, newest first. */
    public Page<Token> mine(User actor, Paging paging) {
        return ledger.read(
                actor,
                access -> paging.of(
                        access.query(WITH_OWNER + "where u.id = :id order by t.id desc", Object[].class)
                                .setParameter("id", actor.id()),
                        Tokens::view));
    }

    /** Lists everyone's tokens, newest first. */
    public Page<Token> list(User actor, Paging paging) {
        return ledger.read(actor, access -> {
            access.require(UserRole.ADMIN);
            return paging.of(access.query(WITH_OWNER + "order by t.id desc", Object[].class), Tokens::view);
        });
    }

    private static Token view(Object[] row) {
        return ((TokenRow) row[0]).view((UserRow) row[1]);
    }

    /** Revokes one's own token or, for an administrator, anyone's. */
    public void revoke(User actor, long id) {
        ledger.apply(actor, change -> {
            TokenRow row = change.session().find(TokenRow.class, id);
            if (row == null || (row.userId() != actor.id() && !change.user().has(UserRole.ADMIN))) {
                throw new NotFound("There is no token {0}.", "Le jeton {0} n'existe pas.", id);
            }
            Token token = row.view(UserRow.find(change.session(), row.userId()));
            if (token.revokedAt() == null) {
                row.revoke(change.now());
                change.record(
                        Action.TOKEN_REVOKED,
                        Subject.administration(token.owner().login()),
                        Text.plain(token.name()));
            }
        });
    }
}

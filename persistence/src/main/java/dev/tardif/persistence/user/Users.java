package dev.tardif.persistence.user;

import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import dev.tardif.io.archive.Sha256;
import dev.tardif.persistence.access.Access;
import dev.tardif.persistence.access.Person;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.access.UserRole;
import dev.tardif.persistence.access.UserRow;
import dev.tardif.persistence.audit.Action;
import dev.tardif.persistence.audit.Change;
import dev.tardif.persistence.audit.Ledger;
import dev.tardif.persistence.audit.Subject;
import dev.tardif.persistence.store.Conflict;
import dev.tardif.persistence.store.Forbidden;
import dev.tardif.persistence.store.Page;
import dev.tardif.persistence.store.Paging;
import dev.tardif.persistence.store.Typed;
import java.time.Instant;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.hibernate.Session;

/** Accounts. They are disabled, never deleted, since the log and the signatures name them. */
public final class Users {
    private static final String SET_UP = "set-up.token-hash";
    private static final Text NAME = Text.of("The name", "Le nom");

    private final Ledger ledger;
    private final Passwords passwords;
    private final Logins logins;

    public Users(Ledger ledger, Passwords passwords, Logins logins) {
        this.ledger = ledger;
        this.passwords = passwords;
        this.logins = logins;
    }

    /** Returns whether the first administrator is still to be made. */
    public boolean needsSetUp() {
        return ledger.unattended(Users::nobodyExists);
    }

    /** Returns the secret of a new set-up link, which voids any earlier one, or nothing once a user exists. */
    public Optional<String> newSetUpToken() {
        return ledger.write(journal -> {
            if (!nobodyExists(journal.session())) {
                return Optional.empty();
            }
            String token = Secrets.next();
            SettingRow.put(journal.session(), SET_UP, Sha256.of(token));
            return Optional.of(token);
        });
    }

    /** Makes the first user, with every role. */
    public User setUp(String token, String login, String name, String password) {
        ledger.unattended(session -> checkSetUp(session, token));
        String hash = passwords.hash(password);
        return ledger.write(journal -> {
            checkSetUp(journal.session(), token);
            User user = insert(journal.session(), login, name, EnumSet.allOf(UserRole.class), hash, journal.now());
            journal.record(user.login(), Action.USER_CREATED, Subject.administration(user.login()), describe(user));
            return user;
        });
    }

    private static boolean checkSetUp(Session session, String token) {
        if (!nobodyExists(session) || !SettingRow.get(session, SET_UP).equals(Optional.of(Sha256.of(token)))) {
            throw new Forbidden(
                    "This set-up link has been used or replaced.",
                    "Ce lien d'installation a déjà servi ou a été remplacé.");
        }
        return true;
    }

    private static boolean nobodyExists(Session session) {
        return session.createSelectionQuery("select count(*) from UserRow", Long.class)
                        .getSingleResult()
                == 0;
    }

    public User create(User actor, String login, String name, Set<UserRole> roles, String password) {
        String hash = hashAsAdmin(actor, password);
        return ledger.change(actor, change -> {
            change.require(UserRole.ADMIN);
            User user = insert(change.session(), login, name, roles, hash, change.now());
            change.record(Action.USER_CREATED, Subject.administration(user.login()), describe(user));
            return user;
        });
    }

    /** Refuses a user who lacks a role, for what a host does by itself. */
    public void require(User actor, UserRole role) {
        ledger.read(actor, access -> {
            access.require(role);
            return true;
        });
    }

    private String hashAsAdmin(User actor, String password) {
        require(actor, UserRole.ADMIN);
        return passwords.hash(password);
    }

    private static User insert(
            Session session, String login, String name, Set<UserRole> roles, String hash, Instant now) {
        String key = Logins.normal(Typed.name(login, Text.of("The login", "L'identifiant")));
        if (!key.matches("[\\p{L}\\p{N}._@+-]{1,200}")) {
            throw new Refusal(
                    "A login holds only letters, digits and . _ @ + -",
                    "Un identifiant ne contient que des lettres, des chiffres et . _ @ + -");
        }
        if (Logins.find(session, key).isPresent()) {
            throw new Conflict("The login {0} is taken.", "L'identifiant {0} est déjà pris.", key);
        }
        UserRow row = new UserRow(key, Typed.name(name, NAME), roles, hash, now);
        session.persist(row);
        return row.view();
    }

    /** Returns the acting user as they are now. */
    public User me(User actor) {
        return ledger.read(actor, Access::user);
    }

    public User get(User actor, long id) {
        return ledger.read(actor, access -> {
            access.require(UserRole.ADMIN);
            return UserRow.find(access.session(), id).view();
        });
    }

    public Page<User> list(User actor, Paging paging) {
        return ledger.read(actor, access -> {
            access.require(UserRole.ADMIN);
            return paging.of(access.query("from UserRow order by login", UserRow.class), UserRow::view);
        });
    }

    /** Lists the enabled users by name, for anyone who has to pick a colleague. */
    public Page<Person> colleagues(User actor, Paging paging) {
        return ledger.read(
                actor,
                access -> paging.of(
                        access.query("from UserRow where enabled order by name, id", UserRow.class), UserRow::person));
    }

    public User update(User actor, long id, String name, Set<UserRole> roles) {
        return edit(actor, id, row -> row.describe(Typed.name(name, NAME), roles));
    }

    /** Disabling a user ends their sessions and stops their tokens. */
    public User setEnabled(User actor, long id, boolean enabled) {
        return edit(actor, id, row -> {
            if (row.view().enabled() != enabled) {
                row.enable(enabled);
            }
        });
    }

    private User edit(User actor, long id, Consumer<UserRow> edit) {
        return ledger.change(actor, change -> {
            change.require(UserRole.ADMIN);
            UserRow row = UserRow.find(change.session(), id);
            User before = row.view();
            edit.accept(row);
            User after = row.view();
            if (change.query("from UserRow where enabled", UserRow.class).getResultList().stream()
                    .noneMatch(user -> user.view().has(UserRole.ADMIN))) {
                throw new Conflict("One administrator must remain.", "Il doit rester un administrateur.");
            }
            if (!after.equals(before)) {
                change.record(
                        Action.USER_CHANGED,
                        Subject.administration(after.login()),
                        Text.of("{0} → {1}", "{0} → {1}", describe(before), describe(after)));
            }
            return after;
        });
    }

    /** Changes the actor's own password, and ends all their sessions. */
    public void changePassword(User actor, String current, String password) {
        logins.confirm(actor, current);
        String hash = passwords.hash(password);
        ledger.apply(actor, change -> setPassword(change, actor.id(), hash));
    }

    /** Gives another user a new password, and ends all their sessions. */
    public void resetPassword(User actor, long id, String password) {
        String hash = hashAsAdmin(actor, password);
        if (id == actor.id()) {
            throw new Forbidden(
                    "To change your own password, give the current one.",
                    "Pour changer votre propre mot de passe, saisissez le mot de passe actuel.");
        }
        ledger.apply(actor, change -> {
            change.require(UserRole.ADMIN);
            setPassword(change, id, hash);
        });
    }

    private static void setPassword(Change change, long id, String hash) {
        UserRow row = UserRow.find(change.session(), id);
        row.changePassword(hash);
        Logins.forgetFailures(change.session(), row.view().login());
        change.record(
                Action.PASSWORD_CHANGED,
                Subject.administration(row.view().login()),
                Text.plain(row.view().name()));
    }

    private static Text describe(User user) {
        return Text.of(
                user.enabled() ? "{0} ({1})" : "{0} ({1}; disabled)",
                user.enabled() ? "{0} ({1})" : "{0} ({1} ; désactivé)",
                user.name(),
                user.roles().stream().map(UserRole::label).toList());
    }
}

package dev.tardif.persistence.access;

import dev.tardif.persistence.store.NotFound;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Arrays;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/** A user as stored. */
@Entity
@Table(name = "app_user")
public class UserRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String login;
    private String name;
    private String roles;
    private boolean enabled;

    @Column(name = "password_hash")
    private @Nullable String passwordHash;

    @Column(name = "credential_stamp")
    private String credentialStamp;

    @Column(name = "created_at")
    private Instant createdAt;

    protected UserRow() {}

    public UserRow(String login, String name, Set<UserRole> roles, String passwordHash, Instant createdAt) {
        this.login = login;
        this.name = name;
        this.roles = join(roles);
        this.passwordHash = passwordHash;
        this.createdAt = createdAt;
        enabled = true;
        credentialStamp = UUID.randomUUID().toString();
    }

    /** Returns a user who is enabled or not. */
    public static UserRow find(Session session, long id) {
        UserRow row = session.find(UserRow.class, id);
        if (row == null) {
            throw new NotFound("There is no user {0}.", "L'utilisateur {0} n'existe pas.", id);
        }
        return row;
    }

    private static String join(Set<UserRole> roles) {
        return roles.isEmpty()
                ? UserRole.VIEWER.name()
                : roles.stream().sorted().map(UserRole::name).collect(Collectors.joining(","));
    }

    public User view() {
        Set<UserRole> held =
                Arrays.stream(roles.split(",")).map(UserRole::valueOf).collect(Collectors.toSet());
        return new User(id, login, name, held, enabled);
    }

    public Person person() {
        return new Person(id, login, name);
    }

    public @Nullable String passwordHash() {
        return passwordHash;
    }

    public String credentialStamp() {
        return credentialStamp;
    }

    public void describe(String newName, Set<UserRole> newRoles) {
        name = newName;
        roles = join(newRoles);
    }

    public void enable(boolean on) {
        enabled = on;
        endSessions();
    }

    public void changePassword(String hash) {
        passwordHash = hash;
        endSessions();
    }

    public void endSessions() {
        credentialStamp = UUID.randomUUID().toString();
    }
}

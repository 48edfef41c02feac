package dev.tardif.persistence.access;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** A user. The services trust only the id, and read the rest again. */
public record User(long id, String login, String name, Set<UserRole> roles, boolean enabled) {
    public User {
        Set<UserRole> ordered = EnumSet.noneOf(UserRole.class);
        ordered.addAll(roles);
        roles = Collections.unmodifiableSet(ordered);
    }

    public boolean has(UserRole role) {
        return role == UserRole.VIEWER || roles.contains(role);
    }
}

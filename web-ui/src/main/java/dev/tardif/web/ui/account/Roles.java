package dev.tardif.web.ui.account;

import dev.tardif.api.Text;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.access.UserRole;

/** Puts roles into words. */
public final class Roles {
    private Roles() {}

    public static Text of(User user) {
        return user.roles().isEmpty()
                ? UserRole.VIEWER.label()
                : Text.of(
                        "{0}", "{0}", user.roles().stream().map(UserRole::label).toList());
    }

    /** Returns a role's name and what it allows. */
    public static Text explained(UserRole role) {
        Text rights = switch (role) {
            case VIEWER -> Text.of("reads, as every role does", "consulte, comme tous les rôles");
            case ACTUARY -> Text.of("loads data, runs, selects and submits", "charge, calcule, sélectionne et soumet");
            case REVIEWER -> Text.of("reviews others' work", "revoit le travail des autres");
            case APPROVER -> Text.of("approves and seals others' work", "approuve et scelle le travail des autres");
            case ADMIN -> Text.of("manages users, segments and plugins", "gère utilisateurs, segments et plugins");
        };
        return Text.of("{0}: {1}", "{0} : {1}", role.label(), rights);
    }
}

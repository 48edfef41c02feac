package dev.tardif.persistence.access;

import dev.tardif.api.Text;

/** What a user may do. A user holds any number of roles, and their rights add up. Every role may read. */
public enum UserRole {
    VIEWER("Viewer", "Lecteur"),
    ACTUARY("Actuary", "Actuaire"),
    REVIEWER("Reviewer", "Réviseur"),
    APPROVER("Approver", "Approbateur"),
    ADMIN("Administrator", "Administrateur");

    private final Text label;

    UserRole(String english, String french) {
        label = Text.of(english, french);
    }

    public Text label() {
        return label;
    }
}

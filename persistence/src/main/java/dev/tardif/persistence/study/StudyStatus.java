package dev.tardif.persistence.study;

import dev.tardif.api.Text;

/** Where a version of a study stands. */
public enum StudyStatus {
    DRAFT("Draft", "Brouillon"),
    IN_REVIEW("In review", "En revue"),
    REVIEWED("Reviewed", "Revue"),
    APPROVED("Approved", "Approuvée");

    private final Text label;

    StudyStatus(String english, String french) {
        label = Text.of(english, french);
    }

    public Text label() {
        return label;
    }

    /** Returns whether the version awaits a decision, and so cannot be changed. */
    public boolean frozen() {
        return this == IN_REVIEW || this == REVIEWED;
    }
}

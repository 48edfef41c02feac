package dev.tardif.persistence.run;

import dev.tardif.api.Text;

/** Where a run stands. */
public enum RunStatus {
    /** Carried over from the last closing, and not yet run on this one's data. */
    WAITING("Waiting for data", "En attente de données"),
    QUEUED("Queued", "En file d'attente"),
    RUNNING("Running", "En cours"),
    DONE("Done", "Terminé"),
    FAILED("Failed", "En échec"),
    CANCELLED("Cancelled", "Annulé");

    private final Text label;

    RunStatus(String english, String french) {
        label = Text.of(english, french);
    }

    public Text label() {
        return label;
    }

    public boolean underWay() {
        return this == QUEUED || this == RUNNING;
    }
}

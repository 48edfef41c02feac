package dev.tardif.persistence.run;

/** Why a run is made. */
public enum Purpose {
    /** For the user to compare and select. */
    ESTIMATE,
    /** The last signed parameters on the new data, to explain the movement. No list shows it. */
    EXPERIENCE
}

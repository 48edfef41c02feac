package dev.tardif.api;

/** The claims that a reserve is for. */
public enum Cover {
    /** Claims that have occurred by the valuation, reported or not. */
    OCCURRED,
    /** Claims still to occur on business that is already written: the PSNEM. */
    NOT_YET_OCCURRED
}

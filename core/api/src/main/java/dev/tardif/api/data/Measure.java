package dev.tardif.api.data;

/** What is counted in a cell. */
public enum Measure {
    /** Payments. */
    PAID,
    /** Payments plus case reserves. */
    INCURRED,
    /** Recoveries from third parties, as positive amounts. */
    RECOURSE,
    /** Numbers of claims. */
    COUNT
}

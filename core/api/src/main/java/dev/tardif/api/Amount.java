package dev.tardif.api;

/** The amounts that a result may give by origin and in total. What a method does not estimate is absent, never 0. */
public enum Amount {
    /** The latest known cumulative amount. */
    LATEST,
    /** Latest plus reserve. It is derived, never given. */
    ULTIMATE,
    /** What is still to come. Every result has it. */
    RESERVE,
    /** The part of the reserve for claims that have occurred. */
    IBNR,
    /** The part of the reserve for claims that have not yet shown themselves. */
    PSNEM,
    /** The root mean squared error of prediction of the reserve. */
    STANDARD_ERROR,
    /** The part of the standard error that comes from chance. */
    PROCESS_ERROR,
    /** The part of the standard error that comes from estimating the parameters. */
    ESTIMATION_ERROR,
    /** The standard error of next year's claims development result. */
    ONE_YEAR_ERROR;

    /** Returns whether the total is the sum over origins, as for all but the errors. */
    public boolean addsUp() {
        return this == LATEST || this == ULTIMATE || this == RESERVE || this == IBNR || this == PSNEM;
    }
}

package dev.tardif.hawkes.cost;

/** Where a draw of an open claim's recourse and time to close is written, so that a simulation allocates nothing. */
public final class Ending {
    double recourse;
    double days;

    /** Returns the recourse, before it is capped by the payment. */
    public double recourse() {
        return recourse;
    }

    /** Returns the days from the report to the closing. */
    public double days() {
        return days;
    }
}

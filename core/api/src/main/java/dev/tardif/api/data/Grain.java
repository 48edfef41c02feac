package dev.tardif.api.data;

/** The length of the periods on an axis. */
public enum Grain {
    /** Twelve months. */
    YEAR(12),
    /** Six months. */
    HALF(6),
    /** Three months. */
    QUARTER(3),
    /** One month. */
    MONTH(1);

    private final int months;

    Grain(int months) {
        this.months = months;
    }

    /** Returns the length in months. */
    public int months() {
        return months;
    }

    /** Returns the number of periods in a year. */
    public int perYear() {
        return 12 / months;
    }
}

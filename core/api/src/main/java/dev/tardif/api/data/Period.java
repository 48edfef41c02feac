package dev.tardif.api.data;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/** A year, half, quarter or month, which may start in any month. Periods sort by their start. */
public final class Period implements Comparable<Period> {
    private final Grain grain;
    private final int firstMonth;

    Period(Grain grain, int firstMonth) {
        this.grain = grain;
        this.firstMonth = firstMonth;
    }

    /** Returns a calendar year. */
    public static Period year(int year) {
        return new Period(Grain.YEAR, year * 12);
    }

    /** Returns the period that starts in a month. */
    public static Period of(Grain grain, YearMonth start) {
        return new Period(grain, start.getYear() * 12 + start.getMonthValue() - 1);
    }

    /** Returns the period that holds a date, where years end in the given month. */
    public static Period containing(LocalDate date, Grain grain, Month yearEnd) {
        int month = monthOf(date);
        return new Period(grain, month - Math.floorMod(month - yearEnd.getValue(), grain.months()));
    }

    /**
     * Reads what {@link #toString} writes.
     *
     * @throws IllegalArgumentException if the label is not one of those
     */
    public static Period parse(String label) {
        if (label.matches("\\d{4}(-Q[1-4]|-H[12]|-(0[1-9]|1[0-2])(\\.\\.\\d{4}-\\d\\d)?)?")) {
            int january = Integer.parseInt(label, 0, 4, 10) * 12;
            for (Grain grain : Grain.values()) {
                for (int month = january; month < january + 12; month++) {
                    Period period = new Period(grain, month);
                    if (period.toString().equals(label)) {
                        return period;
                    }
                }
            }
        }
        throw new IllegalArgumentException("Not the label of a period: " + label);
    }

    /** Months since January of year 0: the one scale on which all periods are compared. */
    static int monthOf(LocalDate date) {
        return date.getYear() * 12 + date.getMonthValue() - 1;
    }

    static YearMonth yearMonth(int month) {
        return YearMonth.of(Math.floorDiv(month, 12), Math.floorMod(month, 12) + 1);
    }

    int firstMonth() {
        return firstMonth;
    }

    /** Returns the length of this period. */
    public Grain grain() {
        return grain;
    }

    /** Returns the first day. */
    public LocalDate start() {
        return LocalDate.of(Math.floorDiv(firstMonth, 12), Math.floorMod(firstMonth, 12) + 1, 1);
    }

    /** Returns the last day. */
    public LocalDate end() {
        return plus(1).start().minusDays(1);
    }

    /** Returns the period so many later, or earlier for a negative number. */
    public Period plus(int periods) {
        return new Period(grain, firstMonth + periods * grain.months());
    }

    /** Returns how many periods after this one a date falls: 0 within it, and negative before it. */
    public int indexOf(LocalDate date) {
        return Math.floorDiv(monthOf(date) - firstMonth, grain.months());
    }

    @Override
    public int compareTo(Period other) {
        return firstMonth != other.firstMonth
                ? Integer.compare(firstMonth, other.firstMonth)
                : grain.compareTo(other.grain);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Period period && grain == period.grain && firstMonth == period.firstMonth;
    }

    @Override
    public int hashCode() {
        return firstMonth * 13 + grain.months();
    }

    /**
     * Returns the label: {@code 2021}, {@code 2021-H1}, {@code 2021-Q3} or {@code 2021-07}. A period that is off the
     * calendar, such as a fiscal year, gives its first and last months: {@code 2020-07..2021-06}.
     */
    @Override
    public String toString() {
        int month = Math.floorMod(firstMonth, 12);
        String year = Integer.toString(Math.floorDiv(firstMonth, 12));
        if (month % grain.months() != 0) {
            return yearMonth(firstMonth) + ".." + yearMonth(firstMonth + grain.months() - 1);
        }
        return switch (grain) {
            case YEAR -> year;
            case HALF -> year + "-H" + (month / 6 + 1);
            case QUARTER -> year + "-Q" + (month / 3 + 1);
            case MONTH -> yearMonth(firstMonth).toString();
        };
    }
}

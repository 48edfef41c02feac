package dev.tardif.io.read;

import dev.tardif.api.data.Grain;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * A day or a period, as one cell gives it.
 *
 * @param grain the period's length, or null for a day
 * @param start the day, or the period's first
 */
record Stamp(@Nullable Grain grain, LocalDate start) {
    private static final int FIRST_YEAR = 1900;
    private static final int LAST_YEAR = 2199;
    /** Serial days from 1950 to 2099. Others are more likely amounts. */
    private static final int FIRST_SERIAL = 18_264;

    private static final int LAST_SERIAL = 73_050;
    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

    /**
     * What a whole column settles.
     *
     * @param dayFirst whether 03/04/2021 is in April
     * @param splitYears whether 2011/12 is a fiscal year and not a month
     * @param yearEnd the month in which years end, where the user gave one
     */
    record Convention(
            boolean dayFirst, boolean splitYears, @Nullable Month yearEnd) {}

    /** Whether some convention reads the text. */
    static boolean isOne(String text) {
        return parse(text, new Convention(true, false, null)) != null
                || parse(text, new Convention(false, true, null)) != null;
    }

    /** Reads a cell, or returns null if it is no day or period under this convention. */
    static @Nullable Stamp parse(String text, Convention convention) {
        if (text.length() < 4 || text.length() > 40) {
            return null;
        }
        if (Numeral.isDigits(text)) {
            return ofDigits(text, convention);
        }
        if (text.endsWith("*")) {
            return parse(text.substring(0, text.length() - 1).strip(), convention);
        }
        // A spreadsheet that parts the thousands of amounts often does so in years too.
        if (text.length() == 5 && Row.isSpace(text.charAt(1)) && Numeral.isDigits(text.charAt(0) + text.substring(2))) {
            return ofDigits(text.charAt(0) + text.substring(2), convention);
        }
        if (text.length() == 10 && text.charAt(4) == '-' && text.charAt(7) == '-') {
            String digits = text.replace("-", "");
            return digits.length() == 8 && Numeral.isDigits(digits) ? ofDigits(digits, convention) : null;
        }
        return StampForms.parse(text, convention);
    }

    static @Nullable Stamp ofDigits(String digits, Convention convention) {
        int number = digits.length() > 8 ? 0 : Integer.parseInt(digits);
        return switch (digits.length()) {
            case 4 -> year(number, convention.yearEnd() == null ? Month.DECEMBER : convention.yearEnd());
            case 5 -> number < FIRST_SERIAL || number > LAST_SERIAL ? null : new Stamp(null, ofSerial(number));
            case 6 -> period(Grain.MONTH, number / 100, number % 100);
            case 8 -> day(number / 10_000, number / 100 % 100, number % 100);
            default -> null;
        };
    }

    /** The day of an Excel serial number, right from March 1900 on. */
    static LocalDate ofSerial(int serial) {
        return SERIAL_ZERO.plusDays(serial);
    }

    /** The year that ends in a month of the given calendar year. */
    static @Nullable Stamp year(int year, Month end) {
        return year < FIRST_YEAR || year > LAST_YEAR
                ? null
                : new Stamp(Grain.YEAR, LocalDate.of(year, end, 1).minusMonths(11));
    }

    /** The half, quarter or month of this rank, from 1, in a calendar year. */
    static @Nullable Stamp period(Grain grain, int year, int rank) {
        boolean exists = year >= FIRST_YEAR && year <= LAST_YEAR && rank >= 1 && rank <= grain.perYear();
        return exists ? new Stamp(grain, LocalDate.of(year, (rank - 1) * grain.months() + 1, 1)) : null;
    }

    static @Nullable Stamp day(int year, int month, int day) {
        Stamp whole = period(Grain.MONTH, year, month);
        return whole == null || day < 1 || day > whole.start.lengthOfMonth()
                ? null
                : new Stamp(null, whole.start.withDayOfMonth(day));
    }

    /** Months since January of year 0: the scale on which ages are counted. */
    static int month(LocalDate date) {
        return date.getYear() * 12 + date.getMonthValue() - 1;
    }

    static LocalDate endOfMonth(int month) {
        return YearMonth.of(month / 12, month % 12 + 1).atEndOfMonth();
    }

    LocalDate end() {
        return grain == null ? start : start.plusMonths(grain.months()).minusDays(1);
    }
}

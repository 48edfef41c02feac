package dev.tardif.io.read;

import dev.tardif.api.data.Grain;
import dev.tardif.io.read.Stamp.Convention;
import java.time.Month;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The written forms of days and periods. A cell is cut into numbers and words, and known by their shape: "juil. 2021"
 * has the shape "mY".
 */
final class StampForms {
    private static final Pattern TIME =
            Pattern.compile("[t :]\\d{1,2}:\\d\\d(:\\d\\d([.,]\\d+)?)?( ?[ap]m)?( ?(z|utc|[-+]\\d\\d(:?\\d\\d)?))?$");
    private static final Pattern PART = Pattern.compile("[0-9]+|[a-z]+");
    private static final Pattern SHAPELY = Pattern.compile("[a-z0-9][a-z0-9 ./_,'-]*");
    private static final Pattern DECIMAL = Pattern.compile("\\d+[.,]\\d+");
    private static final Set<String> FILLERS = Set.of(
            "ay",
            "uy",
            "uw",
            "fy",
            "cy",
            "doc",
            "year",
            "annee",
            "exercice",
            "er",
            "e",
            "eme",
            "st",
            "nd",
            "rd",
            "th",
            "au");
    private static final Set<String> QUARTERS = Set.of("q", "t", "qtr", "trim", "trimestre", "quarter");
    private static final Set<String> HALVES = Set.of("h", "s", "sem", "semestre");
    private static final List<String> MONTHS = List.of(
            "january",
            "february",
            "march",
            "april",
            "may",
            "june",
            "july",
            "august",
            "september",
            "october",
            "november",
            "december",
            "janvier",
            "fevrier",
            "mars",
            "avril",
            "mai",
            "juin",
            "juillet",
            "aout",
            "septembre",
            "octobre",
            "novembre",
            "decembre");
    /** Two digits stand for a year from 1950 to 2049. */
    private static final int PIVOT = 50;

    private final StringBuilder shape = new StringBuilder();
    private final int[] numbers = new int[4];
    private int count;
    private int month;
    private Grain grain = Grain.MONTH;

    private StampForms() {}

    static @Nullable Stamp parse(String cell, Convention convention) {
        String text = Wording.plain(cell);
        text = text.indexOf(':') < 0 ? text : TIME.matcher(text).replaceFirst("");
        if (DECIMAL.matcher(text).matches()) {
            // 2021.0 is a year and 44196.5 a day at noon; 07.2021 is a month, but 2021.07 is an amount.
            String[] halves = text.split("[.,]");
            if (halves[0].length() > 2) {
                return halves[1].matches("0+") || halves[0].length() == 5
                        ? Stamp.ofDigits(halves[0], convention)
                        : null;
            }
        }
        StampForms parts = new StampForms();
        return SHAPELY.matcher(text).matches() && parts.cut(text) ? parts.read(convention) : null;
    }

    /** Y is a number of four digits, n one of one or two, m a month's name, and g the word for a grain. */
    private boolean cut(String text) {
        for (Matcher parts = PART.matcher(text); parts.find(); ) {
            String part = parts.group();
            if (Numeral.isDigits(part)) {
                if (count == numbers.length || part.length() == 3 || part.length() > 4) {
                    return false;
                }
                numbers[count++] = Integer.parseInt(part);
                shape.append(part.length() == 4 ? 'Y' : 'n');
            } else if (QUARTERS.contains(part) || HALVES.contains(part) || part.equals("m")) {
                grain = QUARTERS.contains(part) ? Grain.QUARTER : HALVES.contains(part) ? Grain.HALF : Grain.MONTH;
                shape.append('g');
            } else if (!FILLERS.contains(part)) {
                month = month(part);
                shape.append('m');
            }
        }
        return true;
    }

    private @Nullable Stamp read(Convention convention) {
        int first = numbers[0];
        int second = numbers[1];
        int third = numbers[2];
        return switch (shape.toString()) {
            case "Y" -> Stamp.ofDigits(String.valueOf(first), convention);
            case "Yn" ->
                convention.splitYears()
                        ? splitYear(first, first + 1 - (first + 1) % 100 + second, convention)
                        : Stamp.period(Grain.MONTH, first, second);
            case "YY" -> splitYear(first, second, convention);
            case "nY" -> Stamp.period(Grain.MONTH, second, first);
            case "Ygn", "Yng" -> Stamp.period(grain, first, second);
            case "gnY", "ngY" -> Stamp.period(grain, second, first);
            case "gnn", "ngn" -> grain == Grain.MONTH ? null : Stamp.period(grain, year(second), first);
            case "mY", "Ym", "mn" -> Stamp.period(Grain.MONTH, year(first), month);
            case "Ynn" -> Stamp.day(first, second, third);
            case "nnY", "nnn" ->
                convention.dayFirst() ? Stamp.day(year(third), second, first) : Stamp.day(year(third), first, second);
            case "nmY", "nmn", "mnY" -> Stamp.day(year(second), month, first);
            case "YnYn" -> span(Stamp.period(Grain.MONTH, first, second), Stamp.period(Grain.MONTH, third, numbers[3]));
            default -> null;
        };
    }

    private static @Nullable Stamp splitYear(int from, int to, Convention convention) {
        Month end = convention.yearEnd() == null ? Month.JUNE : convention.yearEnd();
        return to == from + 1 && convention.splitYears() ? Stamp.year(end == Month.DECEMBER ? from : to, end) : null;
    }

    /** A period named by its first and last months, as results name fiscal years. */
    private static @Nullable Stamp span(@Nullable Stamp first, @Nullable Stamp last) {
        for (Grain length : Grain.values()) {
            if (first != null
                    && last != null
                    && first.start().plusMonths(length.months() - 1L).equals(last.start())) {
                return new Stamp(length, first.start());
            }
        }
        return null;
    }

    private static int year(int written) {
        return written >= 100 ? written : written + (written < PIVOT ? 2000 : 1900);
    }

    /** The month that a word names or begins, or 0. "jui" begins two. */
    private static int month(String word) {
        for (int index = 0; index < MONTHS.size() && word.length() >= 3 && !word.equals("jui"); index++) {
            if (MONTHS.get(index).startsWith(word)) {
                return index % 12 + 1;
            }
        }
        return 0;
    }
}

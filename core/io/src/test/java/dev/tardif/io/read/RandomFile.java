package dev.tardif.io.read;

import dev.tardif.api.data.Grain;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Triangle;
import java.nio.charset.Charset;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;

/** A random triangle, written in a random combination of the forms that people use. */
final class RandomFile {
    private final Random random;
    private final Grain originGrain;
    private final Grain grain;
    private final Period first;

    /** Cumulative cents of each origin's past cells. */
    private final long[][] cents;

    private final boolean incremental;
    private final String container;
    private final boolean typed;
    private final String digits;
    private final String minus;
    private final String currency;
    private final int periodForm;
    private final int dateForm;
    private final int developmentForm;
    private final List<List<Object>> rows = new ArrayList<>();

    /** How far a long file's columns are rotated. */
    private int turn;

    RandomFile(long seed) {
        random = new Random(seed);
        originGrain = pick(Grain.YEAR, Grain.YEAR, Grain.HALF, Grain.QUARTER, Grain.MONTH);
        grain = originGrain == Grain.YEAR ? pick(Grain.YEAR, Grain.YEAR, Grain.QUARTER) : originGrain;
        first = Period.containing(
                LocalDate.of(1990, 1, 1).plusMonths(random.nextInt(360)), originGrain, Month.DECEMBER);
        int steps = originGrain.months() / grain.months();
        cents = new long[3 + random.nextInt(8)][];
        int youngest = 1 + random.nextInt(pick(steps, steps, steps + 2));
        for (int origin = 0; origin < cents.length; origin++) {
            cents[origin] = new long[youngest + (cents.length - 1 - origin) * steps];
            // The first amount has cents, which show the decimal mark.
            long sum = 100L * random.nextInt(1000, pick(9_000, 90_000_000)) + 25;
            for (int development = 0; development < cents[origin].length; development++) {
                cents[origin][development] = sum;
                sum += pick(-1, 1, 1, development + 2 < cents[origin].length ? 0 : 1) * random.nextInt(1, 1000);
                sum += development % 3 == 0 ? random.nextInt(10_000_000) : 0;
            }
        }
        incremental = random.nextBoolean();
        container = pick("text", "text", "text", "gzip", "xlsx", "xls");
        typed = container.startsWith("xls") && random.nextInt(4) > 0;
        digits = pick(".", ",", ", ", ",\u00A0", ",.", ".,", ".'");
        minus = pick("-%s", "(%s)", "%s-", "−%s");
        currency = pick("", "", " €");
        periodForm = random.nextInt(5);
        dateForm = random.nextInt(5);
        developmentForm = random.nextInt(4);
        if (random.nextBoolean()) {
            wide();
        } else {
            tall();
        }
        surround();
    }

    Triangle triangle() {
        Triangle.Builder triangle = Triangle.builder(first, cents.length, grain, cents[0].length);
        for (int origin = 0; origin < cents.length; origin++) {
            for (int development = 0; development < cents[origin].length; development++) {
                triangle.set(origin, development, cents[origin][development] / 100.0);
            }
        }
        return triangle.build();
    }

    String[] options() {
        return incremental ? new String[] {"cumulative=false"} : new String[0];
    }

    byte[] bytes() {
        if (container.startsWith("xls")) {
            Workbooks book = Workbooks.of("Triangle", rows);
            return container.equals("xls") ? book.xls() : book.xlsx();
        }
        String separator = pick(",", ";", "\t", "|");
        String end = pick("\n", "\r\n", "\r");
        boolean quoted = random.nextInt(4) == 0;
        String text = (random.nextInt(6) == 0 ? "sep=" + separator + end : "")
                + rows.stream()
                        .map(row -> row.stream()
                                .map(Object::toString)
                                .map(cell -> quoted || cell.contains(separator) ? '"' + cell + '"' : cell)
                                .collect(Collectors.joining(separator)))
                        .collect(Collectors.joining(end, "", pick("", end)));
        String charset = pick("UTF-8", "UTF-16LE", "UTF-16BE", text.contains("−") ? "UTF-8" : "windows-1252");
        byte[] bytes = ((charset.startsWith("UTF") && random.nextBoolean() ? "\uFEFF" : "") + text)
                .getBytes(Charset.forName(charset));
        return container.equals("gzip") ? Read.gzip(bytes) : bytes;
    }

    @Override
    public String toString() {
        return container + (incremental ? " of increments " : " ") + rows;
    }

    private void wide() {
        boolean total = random.nextBoolean();
        Object future = pick("", "", "NA", "#N/A", "NULL", "-", typed ? 0 : "0");
        List<Object> header = new ArrayList<>(List.of(pick("origin", "Année de survenance", "AY", "")));
        for (int column = 0; column < cents[0].length; column++) {
            header.add(development(0, column));
        }
        for (int origin = 0; origin < cents.length; origin++) {
            List<Object> row = new ArrayList<>(List.of(period(first.plus(origin))));
            // Under valuations, each row starts further right.
            int shift = developmentForm == 3 ? cents[0].length - cents[origin].length : 0;
            for (int at = -shift; at < cents[0].length - shift; at++) {
                row.add(at < 0 || at >= cents[origin].length ? future : amount(origin, at));
            }
            row.add(total ? number(cents[origin][0]) : "");
            rows.add(row);
        }
        header.add(total ? "Total" : "");
        Collections.shuffle(rows, random);
        rows.add(0, header);
    }

    private void tall() {
        for (int origin = 0; origin < cents.length; origin++) {
            for (int at = 0; at < cents[origin].length; at++) {
                boolean idle = incremental && at > 0 && cents[origin][at] == cents[origin][at - 1];
                if (!idle || random.nextBoolean()) {
                    rows.add(new ArrayList<>(
                            List.of(period(first.plus(origin)), development(origin, at), amount(origin, at))));
                }
            }
        }
        Collections.shuffle(rows, random);
        rows.add(
                0,
                new ArrayList<>(List.of(
                        pick("origin", "Accident Year", "SURVENANCE"),
                        developmentForm == 3
                                ? pick("valuation", "Inventaire", "Date d'arrêté")
                                : pick("development", "Lag", "Développement"),
                        pick("value", "Montant", "Règlements"))));
        turn = random.nextInt(3);
        rows.forEach(row -> Collections.rotate(row, turn));
    }

    private void surround() {
        if (random.nextBoolean()) {
            List<Object> total = new ArrayList<>(List.of("Total", "", number(123_456)));
            Collections.rotate(total, turn);
            rows.add(total);
        }
        if (random.nextBoolean()) {
            rows.add(new ArrayList<>());
            rows.add(new ArrayList<>(List.of("Source : comptabilité, hors frais")));
        }
        if (random.nextBoolean()) {
            rows.add(0, new ArrayList<>());
            rows.add(0, new ArrayList<>(List.of("Règlements au 31/12/2024")));
        }
        int margin = pick(0, 0, 2);
        rows.forEach(row -> row.addAll(0, Collections.nCopies(margin, "")));
    }

    private Object development(int origin, int development) {
        LocalDate end = first.plus(origin)
                .start()
                .plusMonths((development + 1L) * grain.months())
                .minusDays(1);
        return switch (developmentForm) {
            case 0, 1 -> development + developmentForm;
            case 2 -> (development + 1) * grain.months();
            default -> periodForm < 2 ? period(Period.containing(end, grain, Month.DECEMBER)) : date(end);
        };
    }

    private Object period(Period period) {
        if (periodForm > 2) {
            return periodForm == 3 ? period.start().toString() : date(period.end());
        }
        int year = period.start().getYear();
        int rank = (period.start().getMonthValue() - 1) / period.grain().months() + 1;
        List<Object> forms = switch (period.grain()) {
            case YEAR -> List.of(year, year, String.valueOf(year));
            case HALF -> List.of(year + "-H" + rank, year + "S" + rank, "S" + rank + " " + year);
            case QUARTER -> List.of(year + "-Q" + rank, year + "T" + rank, "T" + rank + " " + year);
            case MONTH ->
                List.of(
                        period.toString(),
                        year * 100 + rank,
                        period.start().format(DateTimeFormatter.ofPattern("MMM yyyy", Locale.FRENCH)));
        };
        return forms.get(periodForm);
    }

    private Object date(LocalDate date) {
        return switch (dateForm) {
            case 0 -> date.format(DateTimeFormatter.ofPattern("dd/MM/yyyy", Locale.ROOT));
            case 1 -> date.format(DateTimeFormatter.ofPattern("M/d/yyyy", Locale.ROOT));
            case 2 -> Workbooks.serial(date);
            default -> date;
        };
    }

    private Object amount(int origin, int at) {
        return number(cents[origin][at] - (incremental && at > 0 ? cents[origin][at - 1] : 0));
    }

    private Object number(long amount) {
        if (typed) {
            return amount / 100.0;
        }
        DecimalFormatSymbols marks = new DecimalFormatSymbols(Locale.ROOT);
        marks.setDecimalSeparator(digits.charAt(0));
        marks.setGroupingSeparator(digits.charAt(digits.length() - 1));
        String text =
                new DecimalFormat(digits.length() > 1 ? "#,##0.##" : "0.##", marks).format(Math.abs(amount) / 100.0);
        return (amount == 0 ? pick("0", "-") : amount < 0 ? minus.formatted(text) : text) + currency;
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}

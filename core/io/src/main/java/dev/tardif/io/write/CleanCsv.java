package dev.tardif.io.write;

import dev.tardif.api.data.Column;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Pyramid;
import dev.tardif.api.data.Records;
import dev.tardif.api.data.Series;
import dev.tardif.api.data.Triangle;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * The clean form of each dataset, as the bytes of a file: UTF-8, commas, a point for decimals, ISO dates, and numbers
 * in full. A missing value is an empty cell. The form holds neither the basis nor a valuation inside a period.
 */
public final class CleanCsv {
    private final StringBuilder lines = new StringBuilder();

    private CleanCsv(List<String> header) {
        row(header.stream().map(CleanCsv::text).toList());
    }

    /** Writes contracts, claims or movements under their own column names. */
    public static byte[] of(Records records) {
        CleanCsv csv = new CleanCsv(records.columns().stream().map(Column::name).toList());
        List<String> cells = new ArrayList<>();
        for (int row = 0; row < records.rows(); row++) {
            cells.clear();
            for (Column column : records.columns()) {
                cells.add(cell(column, row));
            }
            csv.row(cells);
        }
        return csv.bytes();
    }

    /**
     * Writes a series.
     *
     * @param periodHeader {@code period} for an index, {@code doc} for premiums, and {@code origin} otherwise
     */
    public static byte[] of(Series series, String periodHeader) {
        CleanCsv csv = new CleanCsv(List.of(periodHeader, "value"));
        for (int index = 0; index < series.size(); index++) {
            csv.row(List.of(series.period(index).toString(), number(series.value(index))));
        }
        return csv.bytes();
    }

    /** Writes a triangle's known cells. Developments count from 1, or in months where the first is not a whole period. */
    public static byte[] of(Triangle triangle) {
        CleanCsv csv = new CleanCsv(List.of("origin", "development", "value"));
        boolean whole = triangle.age(0) == triangle.developmentGrain().months();
        for (int origin = 0; origin < triangle.origins(); origin++) {
            for (int development = 0; development <= triangle.lastKnown(origin); development++) {
                if (triangle.isKnown(origin, development)) {
                    csv.row(List.of(
                            triangle.origin(origin).toString(),
                            Integer.toString(whole ? development + 1 : triangle.age(development)),
                            number(triangle.value(origin, development))));
                }
            }
        }
        return csv.bytes();
    }

    /** Writes a pyramid's known cells, with a column for each measure that it holds. */
    public static byte[] of(Pyramid pyramid) {
        List<Pyramid> views = Arrays.stream(Measure.values())
                .filter(pyramid::has)
                .map(pyramid::view)
                .toList();
        List<String> header = new ArrayList<>(List.of("doc", "occurrence", "valuation"));
        views.forEach(view -> header.add(view.basis().measure().name().toLowerCase(Locale.ROOT)));
        CleanCsv csv = new CleanCsv(header);
        for (int doc = 0; doc < pyramid.docs(); doc++) {
            for (int occurrence = doc; occurrence < pyramid.periods(); occurrence++) {
                for (int valuation = occurrence; valuation < pyramid.periods(); valuation++) {
                    List<String> cells = new ArrayList<>();
                    for (int period : new int[] {doc, occurrence, valuation}) {
                        cells.add(pyramid.period(period).toString());
                    }
                    boolean known = false;
                    for (Pyramid view : views) {
                        double value = view.value(doc, occurrence - doc, valuation - occurrence);
                        known |= !Double.isNaN(value);
                        cells.add(number(value));
                    }
                    if (known) {
                        csv.row(cells);
                    }
                }
            }
        }
        return csv.bytes();
    }

    private static String cell(Column column, int row) {
        return switch (column.type()) {
            case TEXT -> text(column.text(row));
            case NUMBER -> number(column.number(row));
            case DATE ->
                column.day(row) == Column.NO_DATE
                        ? ""
                        : LocalDate.ofEpochDay(column.day(row)).toString();
        };
    }

    private static String number(double value) {
        return Double.isNaN(value)
                ? ""
                : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** Quotes as RFC 4180 does, and puts an apostrophe before what a spreadsheet would run as a formula. */
    private static String text(String words) {
        String safe = !words.isEmpty() && "=+-@\t\r".indexOf(words.charAt(0)) >= 0 ? "'" + words : words;
        boolean quoted = safe.chars().anyMatch(letter -> ",;\"\t\r\n".indexOf(letter) >= 0);
        return quoted ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }

    private void row(List<String> cells) {
        lines.append(String.join(",", cells)).append('\n');
    }

    private byte[] bytes() {
        return lines.toString().getBytes(StandardCharsets.UTF_8);
    }
}

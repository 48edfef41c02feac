package dev.tardif.io.table;

import dev.tardif.api.exhibit.Table;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.StringJoiner;

/** A table as CSV (RFC 4180), with numbers in full and a point for decimals. */
public final class CsvTable {
    private CsvTable() {}

    /** Returns the header and the rows, each with its line end. */
    public static String of(Table table, Locale locale) {
        StringJoiner header = new StringJoiner(",", "", "\n");
        table.columns().forEach(column -> header.add(field(column.title().in(locale))));
        StringBuilder csv = new StringBuilder(header.toString());
        for (int row = 0; row < table.rows(); row++) {
            StringJoiner line = new StringJoiner(",", "", "\n");
            for (int column = 0; column < table.columns().size(); column++) {
                double number = table.number(row, column);
                line.add(
                        Double.isNaN(number)
                                ? table.text(row, column)
                                        .map(text -> field(text.in(locale)))
                                        .orElse("")
                                : BigDecimal.valueOf(number)
                                        .stripTrailingZeros()
                                        .toPlainString());
            }
            csv.append(line);
        }
        return csv.toString();
    }

    /** Returns a text as one field. An apostrophe goes before one that a spreadsheet would run as a formula. */
    public static String field(String text) {
        String visible = text.stripLeading();
        String safe = !visible.isEmpty() && "=+-@".indexOf(visible.charAt(0)) >= 0 ? "'" + text : text;
        boolean quoted = safe.chars().anyMatch(letter -> ",;\"\t\r\n".indexOf(letter) >= 0);
        return quoted ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }
}

package dev.tardif.io.table;

import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import java.util.Locale;

/** A table as aligned plain text, fit to paste into an e-mail. */
public final class TextTable {
    private static final String GAP = "  ";

    private TextTable() {}

    /** Returns the table's lines, each with its line end. */
    public static String of(Table table, Locale locale) {
        int width = table.columns().size();
        Numbers numbers = Numbers.of(table, locale);
        String[][] cells = new String[table.rows() + 1][width];
        int[] widths = new int[width];
        for (int column = 0; column < width; column++) {
            cells[0][column] = oneLine(table.columns().get(column).title().in(locale));
            widths[column] = cells[0][column].length();
            for (int row = 0; row < table.rows(); row++) {
                cells[row + 1][column] = table.text(row, column).isPresent()
                        ? oneLine(table.text(row, column).orElseThrow().in(locale))
                        : numbers.format(table.number(row, column), table.unit(row, column));
                widths[column] = Math.max(widths[column], cells[row + 1][column].length());
            }
        }
        String[] rule = new String[width];
        for (int column = 0; column < width; column++) {
            rule[column] = "-".repeat(widths[column]);
        }
        StringBuilder text = new StringBuilder();
        line(table, cells[0], widths, text);
        for (int row = 0; row < table.rows(); row++) {
            if (row == 0 || table.isTotal(row)) {
                line(table, rule, widths, text);
            }
            line(table, cells[row + 1], widths, text);
        }
        return text.toString();
    }

    /** Returns a user's text without the control characters that would break a line or steer a terminal. */
    public static String oneLine(String words) {
        StringBuilder safe = new StringBuilder(words);
        for (int at = 0; at < safe.length(); at++) {
            if (Character.isISOControl(safe.charAt(at))) {
                safe.setCharAt(at, ' ');
            }
        }
        return safe.toString();
    }

    private static void line(Table table, String[] cells, int[] widths, StringBuilder text) {
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < cells.length; column++) {
            String padding = " ".repeat(widths[column] - cells[column].length());
            boolean left = table.columns().get(column).unit() == Unit.LABEL;
            line.append(left ? cells[column] : padding)
                    .append(left ? padding : cells[column])
                    .append(GAP);
        }
        text.append(line.toString().stripTrailing()).append('\n');
    }
}

package dev.tardif.io.report.workbook;

import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.HeatMap;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Tree;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.io.report.outline.Figure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Writes any exhibit as rows of cells. A chart gives its data. */
final class Tables {
    static final String WHOLE = "#,##0";
    static final String CENTS = "#,##0.00";
    static final String FACTOR = "0.0000";

    /** Longer words at the end of a row run on to the right, and do not widen a column that other tables share. */
    private static final int LONG_WORDS = 30;

    private Tables() {}

    /** Writes the head on the sheet's next row, and the rest under it. */
    static void write(Sheet sheet, Figure figure) {
        if (figure.content() instanceof Table table) {
            table(sheet, table, figure.cents());
        } else if (figure.content() instanceof HeatMap map) {
            heatMap(sheet, map);
        } else if (figure.content() instanceof Chart chart) {
            table(sheet, data(chart), false);
        } else if (figure.content() instanceof Tree tree) {
            Table.Builder table = Table.builder()
                    .column(Text.of("Rule", "Règle"), Unit.LABEL)
                    .column(Text.of("Depth", "Profondeur"), Unit.COUNT)
                    .column(Text.of("Detail", "Détail"), Unit.LABEL);
            nodes(table, tree, 0);
            table(sheet, table.build(), false);
        }
    }

    private static void table(Sheet sheet, Table table, boolean cents) {
        int columns = table.columns().size();
        boolean small = IntStream.range(0, table.rows() * columns)
                .noneMatch(cell -> table.unit(cell / columns, cell % columns) == Unit.AMOUNT
                        && Math.abs(table.number(cell / columns, cell % columns)) >= 10_000);
        int head = sheet.next();
        for (int column = 0; column < columns; column++) {
            Axis axis = table.columns().get(column);
            sheet.head(head, column, axis.title(), axis.unit() != Unit.LABEL);
        }
        for (int row = 0; row < table.rows(); row++) {
            int at = sheet.next();
            Look look = table.isTotal(row) ? Look.TOTAL : Look.PLAIN;
            for (int column = 0; column < columns; column++) {
                Optional<Text> words = table.text(row, column);
                if (words.isPresent()
                        && column > 0
                        && column == columns - 1
                        && words.get().english().length() > LONG_WORDS) {
                    sheet.paragraph(at, column, look, words.get());
                } else if (words.isPresent()) {
                    sheet.text(at, column, look, words.get());
                } else {
                    double value = table.number(row, column);
                    sheet.number(at, column, look, value, format(table.unit(row, column), value, cents || small));
                }
            }
        }
    }

    private static void heatMap(Sheet sheet, HeatMap map) {
        List<Text> rows = map.rows().categories();
        List<Text> columns = map.columns().categories();
        boolean small = IntStream.range(0, rows.size() * columns.size())
                .noneMatch(cell -> Math.abs(map.value(cell % rows.size(), cell / rows.size())) >= 10_000);
        int head = sheet.next();
        sheet.head(
                head,
                0,
                Text.of(
                        "{0} / {1}",
                        "{0} / {1}", map.rows().title(), map.columns().title()),
                false);
        for (int column = 0; column < columns.size(); column++) {
            sheet.head(head, column + 1, columns.get(column), true);
        }
        for (int row = 0; row < rows.size(); row++) {
            int at = sheet.next();
            sheet.text(at, 0, Look.PLAIN, rows.get(row));
            for (int column = 0; column < columns.size(); column++) {
                double value = map.value(row, column);
                sheet.number(
                        at,
                        column + 1,
                        map.isExcluded(row, column) ? Look.EXCLUDED : Look.PLAIN,
                        value,
                        format(map.unit(), value, small));
            }
        }
    }

    /** A row for each x, and a column for each trace. An x that a trace repeats, as a scatter may, gets more rows. */
    private static Table data(Chart chart) {
        Table.Builder table =
                Table.builder().column(chart.x().title(), chart.x().unit());
        List<Trace> traces = chart.traces();
        int width = 1
                + traces.size()
                + (int) traces.stream()
                        .filter(trace -> trace.style() == Trace.Style.BAND)
                        .count();
        Map<Double, List<Object[]>> rows = new TreeMap<>();
        int column = 1;
        for (Trace trace : traces) {
            boolean band = trace.style() == Trace.Style.BAND;
            table.column(
                    band ? Text.of("{0}, low", "{0}, bas", trace.name()) : trace.name(),
                    chart.y().unit());
            if (band) {
                table.column(
                        Text.of("{0}, high", "{0}, haut", trace.name()),
                        chart.y().unit());
            }
            Map<Double, Integer> seen = new HashMap<>();
            for (int point = 0; point < trace.size(); point++) {
                double x = trace.x(point);
                List<Object[]> same = rows.computeIfAbsent(x, unused -> new ArrayList<>());
                int repeat = seen.merge(x, 1, Integer::sum) - 1;
                if (repeat == same.size()) {
                    Object[] cells = new Object[width];
                    Arrays.fill(cells, Double.NaN);
                    List<Text> names = chart.x().categories();
                    cells[0] = x >= 0 && x < names.size() && x == Math.rint(x) ? names.get((int) x) : x;
                    same.add(cells);
                }
                same.get(repeat)[column] = trace.y(point);
                same.get(repeat)[band ? column + 1 : column] = trace.upper(point);
            }
            column += band ? 2 : 1;
        }
        rows.values().forEach(same -> same.forEach(table::row));
        return table.build();
    }

    private static void nodes(Table.Builder table, Tree node, int depth) {
        table.row(Text.of("{0}{1}", "{0}{1}", "    ".repeat(depth), node.label()), depth, node.detail());
        node.branches().forEach(branch -> nodes(table, branch, depth + 1));
    }

    /** The reader's Excel shows these formats with its own separators. */
    static String format(Unit unit, double value, boolean cents) {
        return switch (unit) {
            case AMOUNT -> cents ? CENTS : WHOLE;
            case COUNT -> WHOLE;
            case FACTOR -> FACTOR;
            case PERCENT -> "0.00%";
            case LABEL -> "General";
            case NUMBER ->
                value == Math.rint(value) || Math.abs(value) >= 10_000
                        ? WHOLE
                        : Math.abs(value) < 0.001 ? "0.00E+00" : "#,##0.0000";
        };
    }
}

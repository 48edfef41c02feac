package dev.tardif.io.report.pdf;

import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.io.report.outline.Fact;
import dev.tardif.io.table.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table as it is printed.
 *
 * @param head empty where the columns have no titles
 * @param words for each column, whether it holds words, which are set left and may wrap
 */
record Grid(List<String> head, List<Boolean> words, List<Line> lines) {
    /** One cell. A struck one was left out of the calculation. */
    record Cell(String text, int fill, boolean struck) {
        static Cell of(String text) {
            return new Cell(text, Ink.WHITE, false);
        }
    }

    /** One row. */
    record Line(List<Cell> cells, boolean total) {}

    /** Returns a table's first rows. */
    static Grid of(Table table, int rows, Numbers numbers, Locale locale) {
        List<DoubleFunction<String>> forms = new ArrayList<>();
        for (int at = 0; at < table.columns().size(); at++) {
            int column = at;
            Unit unit = table.columns().get(column).unit();
            forms.add(Flow.aligned(
                    numbers,
                    unit,
                    IntStream.range(0, rows)
                            .filter(row -> table.unit(row, column) == unit)
                            .mapToDouble(row -> table.number(row, column))));
        }
        List<Line> lines = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            List<Cell> cells = new ArrayList<>();
            for (int column = 0; column < table.columns().size(); column++) {
                double value = table.number(row, column);
                Unit unit = table.unit(row, column);
                String figure = unit == table.columns().get(column).unit()
                        ? forms.get(column).apply(value)
                        : Flow.figure(numbers, value, unit);
                cells.add(Cell.of(
                        table.text(row, column).map(text -> text.in(locale)).orElse(figure)));
            }
            lines.add(new Line(cells, table.isTotal(row)));
        }
        return new Grid(
                table.columns().stream()
                        .map(column -> column.title().in(locale))
                        .toList(),
                table.columns().stream()
                        .map(column -> column.unit() == Unit.LABEL)
                        .toList(),
                lines);
    }

    static Grid of(List<Fact> facts, Locale locale) {
        return new Grid(
                List.of(),
                List.of(true, true),
                facts.stream()
                        .map(fact -> new Line(
                                List.of(
                                        Cell.of(fact.label().in(locale)),
                                        Cell.of(fact.value().in(locale))),
                                false))
                        .toList());
    }

    int columns() {
        return words.size();
    }

    List<String> column(int column) {
        return lines.stream().map(line -> line.cells().get(column).text()).toList();
    }

    /** Returns how many columns it takes to tell its rows apart: one, or two of words. */
    int keys() {
        return columns() > 2 && words.get(1) && column(0).stream().distinct().count() < lines.size() ? 2 : 1;
    }

    /** Returns the keys and some other columns, without the rows that are blank in those, as a triangle's last are. */
    Grid part(int from, int to) {
        int keys = keys();
        List<Line> kept = lines.stream()
                .filter(line -> from == keys
                        || line.cells().subList(from, to).stream()
                                .anyMatch(cell -> !cell.text().isEmpty()))
                .map(line -> new Line(pick(line.cells(), keys, from, to), line.total()))
                .toList();
        return new Grid(pick(head, keys, from, to), pick(words, keys, from, to), kept);
    }

    /** Returns whether it is a list of figures, with no total but at its end, which can run on in a second column. */
    boolean canFold() {
        return columns() <= 3
                && words.get(0)
                && !words.get(columns() - 1)
                && lines.stream().limit(lines.size() - 1).noneMatch(Line::total);
    }

    /** Returns its rows in several folds side by side. A total goes under the last. */
    Grid folded(int folds) {
        Line end = lines.get(lines.size() - 1);
        int count = lines.size() - (end.total() ? 1 : 0);
        int depth = (count + folds - 1) / folds;
        List<Cell> blank = Collections.nCopies(columns(), Cell.of(""));
        List<Line> folded = new ArrayList<>();
        for (int row = 0; row < depth + (end.total() ? 1 : 0); row++) {
            List<Cell> cells = new ArrayList<>();
            for (int fold = 0; fold < folds; fold++) {
                int at = fold * depth + row;
                cells.addAll(
                        row == depth
                                ? (fold == folds - 1 ? end.cells() : blank)
                                : at < count ? lines.get(at).cells() : blank);
            }
            folded.add(new Line(cells, row == depth));
        }
        return new Grid(repeated(head, folds), repeated(words, folds), folded);
    }

    private static <T> List<T> repeated(List<T> items, int times) {
        return Collections.nCopies(times, items).stream().flatMap(List::stream).toList();
    }

    private static <T> List<T> pick(List<T> all, int keys, int from, int to) {
        return Stream.concat(all.stream().limit(keys), all.subList(from, to).stream())
                .toList();
    }
}

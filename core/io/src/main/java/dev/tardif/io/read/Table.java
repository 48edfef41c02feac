package dev.tardif.io.read;

import dev.tardif.api.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The rows under a header, as compact columns: numbers where the layout says so, and texts elsewhere. */
final class Table {
    private final Layout layout;
    private final String name;
    private final char separator;
    private final Texts[] texts;
    private final @Nullable Amounts[] amounts;
    /** The rows that hold something to the right of the last heading. */
    private final BitSet overflowing = new BitSet();

    private int[] lines = new int[64];
    private int rows;

    private Table(Layout layout, String name, char separator) {
        this.layout = layout;
        this.name = name;
        this.separator = separator;
        texts = new Texts[layout.header().names().size()];
        Arrays.setAll(texts, column -> new Texts());
        amounts = new Amounts[texts.length];
        for (int column : layout.amounts()) {
            amounts[column] = new Amounts();
        }
    }

    static Table load(Sheet sheet, Layout layout, String name) throws IOException {
        Table table = new Table(layout, name, sheet.separator());
        int headerLine = layout.header().line().number();
        sheet.scan(row -> {
            if (row.line() > headerLine) {
                table.add(row);
            }
            return true;
        });
        return table;
    }

    private void add(Row row) {
        if (rows == lines.length) {
            lines = Arrays.copyOf(lines, rows + rows / 2);
        }
        lines[rows] = row.line();
        for (int column = 0; column < Math.min(texts.length, row.size()); column++) {
            Amounts numbers = amounts[column];
            if (numbers == null) {
                texts[column].set(rows, row.letters(), row.from(column), row.to(column));
            } else {
                numbers.set(rows, row.letters(), row.from(column), row.to(column));
            }
        }
        if (row.size() > texts.length && row.from(texts.length) < row.to(row.size())) {
            overflowing.set(rows);
        }
        rows++;
    }

    Layout layout() {
        return layout;
    }

    Header header() {
        return layout.header();
    }

    ReadOptions options() {
        return header().options();
    }

    /** The file's name without folder or ending. */
    String name() {
        return name;
    }

    /** What parts the columns, or 0 in a workbook. */
    char separator() {
        return separator;
    }

    int rows() {
        return rows;
    }

    int columns() {
        return texts.length;
    }

    int line(int row) {
        return lines[row];
    }

    boolean overflows(int row) {
        return overflowing.get(row);
    }

    /** A column's texts, of which one that was streamed as numbers has none. */
    Texts texts(int column) {
        return texts[column];
    }

    Amounts amounts(int column) {
        return Objects.requireNonNull(amounts[column]);
    }

    boolean hasAmounts(int column) {
        return amounts[column] != null;
    }

    /** Gives a column of texts its numbers as well. */
    void setAmounts(int column, Amounts numbers) {
        amounts[column] = numbers;
    }

    /** A column's texts by their code. Those that none of these rows has are empty. */
    List<String> labels(int column, int[] among) {
        String[] labels = new String[texts[column].levels()];
        Arrays.fill(labels, "");
        for (int code : texts[column].used(among)) {
            labels[code] = texts[column].level(code);
        }
        return Arrays.asList(labels);
    }

    String text(int row, int column) {
        return hasAmounts(column) && texts[column].levels() == 1
                ? amounts(column).text(row)
                : texts[column].text(row);
    }

    /** The cells of a row that hold something. */
    List<String> filled(int row) {
        List<String> filled = new ArrayList<>();
        for (int column = 0; column < columns(); column++) {
            if (!text(row, column).isEmpty()) {
                filled.add(text(row, column));
            }
        }
        return filled;
    }

    /** A cell's number, or NaN if it holds nothing or is at fault. */
    double number(int row, int column, Notes notes) {
        Amounts numbers = amounts(column);
        if (!numbers.isBad(row)) {
            return numbers.value(row);
        }
        if (numbers.isNumber(row)) {
            fault(
                    row,
                    column,
                    notes,
                    "\"{0}\" does not have the decimal mark of the rest of the file, which the option decimal sets.",
                    "« {0} » n'a pas le séparateur décimal du reste du fichier, que fixe l'option decimal.");
        } else {
            fault(row, column, notes, "\"{0}\" is not a number.", "« {0} » n'est pas un nombre.");
        }
        return Double.NaN;
    }

    /** Notes a fault in a cell, whose text stands for {0}. */
    void fault(int row, int column, Notes notes, String english, String french) {
        notes.fault(
                line(row),
                () -> Notes.in(
                        place(row, column),
                        text(row, column).isEmpty()
                                ? Text.of("the cell holds no value.", "la cellule ne contient aucune valeur.")
                                : Text.of(english, french, Wording.brief(text(row, column)))));
    }

    /** Notes that a cell is not a period like the others of its column. */
    void notPeriod(int row, int column, Notes notes) {
        fault(
                row,
                column,
                notes,
                "\"{0}\" is not a period or date like the others of its column.",
                "« {0} » n'est pas une période ou une date comme les autres de sa colonne.");
    }

    /** Notes that a row gives what an earlier one gave, with the columns that tell the two apart. */
    void twice(int earlier, int row, Supplier<Text> cell, Notes notes) {
        notes.fault(line(row), () -> {
            List<Integer> differing = new ArrayList<>();
            for (int column = 0; column < columns(); column++) {
                if (texts[column].code(earlier) != texts[column].code(row)) {
                    differing.add(column);
                }
            }
            differing.sort(Comparator.comparingInt(column -> texts[column].levels()));
            Text remedy = differing.isEmpty()
                    ? Text.of(
                            "Correct the file, choose a range, or set the option duplicates to sum.",
                            "Corrigez le fichier, choisissez une plage (range), ou donnez à l'option duplicates la valeur sum.")
                    : Text.of(
                            "They differ in {0}: keep one with the option where, or set duplicates to sum. The command line also has --by.",
                            "Elles diffèrent par {0} : gardez-en une avec l'option where, ou donnez à duplicates la valeur sum. La ligne de commande a aussi --by.",
                            Wording.some(header().names(differing), 6));
            return earlier == row
                    ? Text.of(
                            "line {0} gives {1} twice. {2}",
                            "la ligne {0} donne deux fois {1}. {2}", line(row), cell.get(), remedy)
                    : Text.of(
                            "lines {0} and {1} both give {2}. {3}",
                            "les lignes {0} et {1} donnent toutes deux {2}. {3}",
                            line(earlier),
                            line(row),
                            cell.get(),
                            remedy);
        });
    }

    Text place(int row, int column) {
        return separator == 0
                ? Text.of("cell {0}{1}", "cellule {0}{1}", Wording.letters(column), line(row))
                : Text.of("line {0}, column \"{1}\"", "ligne {0}, colonne « {1} »", line(row), header().name(column));
    }
}

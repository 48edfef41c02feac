package dev.tardif.io.read;

import dev.tardif.api.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Tells a table's data from the titles, totals and notes around it, and lists all that it leaves out. */
final class Body {
    private static final Set<String> TOTALS =
            Set.of("total", "totals", "totaux", "subtotal", "soustotal", "sum", "somme", "ensemble");
    private static final int LISTED = 20;

    private final Table table;
    private final Layout layout;
    private final Notes notes;
    private int leftOut;

    private Body(Table table, Notes notes) {
        this.table = table;
        this.notes = notes;
        layout = table.layout();
    }

    /** The rows of data. A row that is neither data nor plainly something else is among them, to be found at fault. */
    static int[] rows(Table table, Notes notes) {
        Body body = new Body(table, notes);
        for (Line title : table.header().above()) {
            body.leaveOut(Text.of("above the table", "au-dessus du tableau"), title.number(), title.filled());
        }
        int[] rows = body.dataRows();
        if (body.leftOut > LISTED) {
            notes.leaveOut("{0} more lines like those.", "{0} autres lignes semblables.", body.leftOut - LISTED);
        }
        return rows;
    }

    /** Lists the columns that hold something in these rows and serve for nothing. */
    static void listIdleColumns(Table table, int[] rows, Set<Integer> serving, Notes notes) {
        Layout layout = table.layout();
        for (int column = 0; column < table.columns(); column++) {
            boolean unheaded = table.header().line().cell(column).isEmpty();
            if (serving.contains(column)
                    || layout.keys().contains(column)
                    || layout.amounts().contains(column)
                    || (layout.keepsEveryColumn() && !unheaded)) {
                continue;
            }
            Texts texts = table.texts(column);
            int example = 0;
            while (example < rows.length && texts.code(rows[example]) == 0) {
                example++;
            }
            String name = table.header().name(column);
            if (example < rows.length || !unheaded) {
                notes.leaveOut("Column \"{0}\".", "Colonne « {0} ».", name);
            }
            // In a grid, such a column may be a development under a heading that was not understood.
            boolean inGrid = layout instanceof TriangleLayout triangle && triangle.isWide() && !isTotal(name);
            if (example < rows.length
                    && column > 0
                    && (unheaded || inGrid)
                    && Numeral.isNumber(texts.text(rows[example]))) {
                notes.warn(
                        "Column \"{0}\" holds numbers and was left out.",
                        "La colonne « {0} » contient des nombres et a été écartée.", name);
            }
        }
    }

    /** Notes the rows that are longer than the headings. In a text, one stray separator shifts every cell after it. */
    static void checkWidths(Table table, int[] rows, Notes notes) {
        for (int row : rows) {
            if (table.overflows(row) && table.separator() == 0) {
                notes.warn(
                        "Cells to the right of the last heading were left out, from row {0} on.",
                        "Des cellules à droite du dernier en-tête ont été écartées, à partir de la ligne {0}.",
                        table.line(row));
                return;
            }
            if (table.overflows(row)) {
                notes.fault(
                        table.line(row),
                        () -> Text.of(
                                "line {0} has more cells than the {1} headings. A cell that holds the separator needs quotes.",
                                "la ligne {0} a plus de cellules que les {1} en-têtes. Une cellule qui contient le séparateur doit être entre guillemets.",
                                table.line(row),
                                table.columns()));
            }
        }
    }

    private int[] dataRows() {
        boolean[] keyed = keyedRows(table);
        int last = keyed.length - 1;
        while (last >= 0 && !keyed[last]) {
            last--;
        }
        int[] rows = new int[table.rows()];
        int count = 0;
        boolean apart = false;
        for (int row = 0; row < table.rows(); row++) {
            boolean below = last >= 0 && row > last;
            apart |= below && table.line(row) > table.line(row - 1) + 1;
            if (keyed[row]) {
                rows[count++] = row;
            } else if (hasTotalLabel(row) || (below && row == last + 1 && addsUp(row, keyed))) {
                apart |= below;
                leaveOut(Text.of("a total", "un total"), row);
            } else if (row == 0 && last > 0 && holdsNoFigure(row)) {
                leaveOut(Text.of("under the headings", "sous les en-têtes"), row);
            } else if (repeatsHeader(row)) {
                leaveOut(Text.of("the headings again", "les en-têtes répétés"), row);
            } else if ((apart || isNote(row, below)) && !isRecord(row)) {
                leaveOut(Text.of("a note", "une note"), row);
                if (holdsAmounts(table, row) || (!apart && table.filled(row).size() > 1)) {
                    notes.warn(
                            "Lines under the table that hold figures were left out.",
                            "Des lignes chiffrées situées sous le tableau ont été écartées.");
                }
            } else {
                rows[count++] = row;
            }
        }
        return Arrays.copyOf(rows, count);
    }

    /** The rows whose first key is one, and whose other keys do not say "Total". */
    static boolean[] keyedRows(Table table) {
        Layout layout = table.layout();
        boolean[] keyed = new boolean[table.rows()];
        boolean byAmounts = layout.keys().isEmpty() && !layout.amounts().isEmpty();
        for (int row = 0; row < keyed.length; row++) {
            keyed[row] = !byAmounts || holdsAmounts(table, row);
        }
        for (int column : layout.keys()) {
            boolean first = column == layout.keys().get(0);
            if (!first && layout.keepsEveryColumn()) {
                continue;
            }
            Texts texts = table.texts(column);
            boolean[] fits = new boolean[texts.levels()];
            for (int code = 0; code < fits.length; code++) {
                fits[code] = first ? layout.isKey(texts.level(code)) : !isTotal(texts.level(code));
            }
            for (int row = 0; row < keyed.length; row++) {
                keyed[row] &= fits[texts.code(row)];
            }
        }
        return keyed;
    }

    /** "Total" in a key column, or as the first words of a row that has no key. */
    private boolean hasTotalLabel(int row) {
        for (int column : layout.keys()) {
            if (isTotal(table.text(row, column))) {
                return true;
            }
        }
        boolean keyless =
                layout.keys().isEmpty() || table.text(row, layout.keys().get(0)).isEmpty();
        return keyless
                && !table.filled(row).isEmpty()
                && isTotal(table.filled(row).get(0));
    }

    static boolean isTotal(String label) {
        if (label.length() < 3 || label.length() > 40) {
            return false;
        }
        for (String word :
                Wording.plain(label).replace(':', ' ').replace('-', ' ').split(" ")) {
            if (TOTALS.contains(word)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a row has no key, and amounts that are the sums of those above. */
    private boolean addsUp(int row, boolean[] keyed) {
        for (int column : layout.keys()) {
            if (!table.text(row, column).isEmpty()) {
                return false;
            }
        }
        for (int column : layout.amounts()) {
            Amounts amounts = table.amounts(column);
            double sum = 0;
            for (int above = 0; above < row; above++) {
                sum += keyed[above] && amounts.isNumber(above) ? amounts.value(above) : 0;
            }
            if (Math.abs(amounts.value(row) - sum) > 0.005 + 1e-9 * Math.abs(sum)) {
                return false;
            }
        }
        return holdsAmounts(table, row);
    }

    private boolean repeatsHeader(int row) {
        for (int column : layout.keys()) {
            if (!table.text(row, column).equals(table.header().line().cell(column))) {
                return false;
            }
        }
        return !layout.keys().isEmpty()
                && !table.text(row, layout.keys().get(0)).isEmpty();
    }

    /** Words alone; or, under the table, a sentence. What is left of a row of data is neither. */
    private boolean isNote(int row, boolean below) {
        List<String> filled = table.filled(row);
        if (filled.isEmpty()) {
            return !table.overflows(row) || table.separator() == 0;
        }
        String first = filled.get(0);
        boolean words = filled.size() == 1 && first.chars().noneMatch(Character::isDigit);
        boolean sentence = first.contains(" ") && !Numeral.isDigit(first.charAt(0));
        return !holdsAmounts(table, row) && (words || (below && sentence));
    }

    /** Whether a row of a claim file has an id, something for a date, and more: it is then data, wherever it stands. */
    private boolean isRecord(int row) {
        return layout.keepsEveryColumn()
                && !layout.keys().isEmpty()
                && layout.keys().stream()
                        .noneMatch(column -> table.text(row, column).isEmpty())
                && table.filled(row).size() > 2;
    }

    /** Whether a row is like one of units: "year", "-", "EUR". */
    private boolean holdsNoFigure(int row) {
        return table.filled(row).stream()
                .allMatch(cell -> cell.equals("0") || cell.chars().noneMatch(Character::isDigit));
    }

    private static boolean holdsAmounts(Table table, int row) {
        for (int column : table.layout().amounts()) {
            if (table.amounts(column).isNumber(row)) {
                return true;
            }
        }
        return false;
    }

    private void leaveOut(Text kind, int row) {
        leaveOut(kind, table.line(row), leftOut < LISTED ? table.filled(row) : List.of());
    }

    private void leaveOut(Text kind, int line, List<String> cells) {
        if (leftOut++ < LISTED) {
            notes.leaveOut(
                    "Line {0}, {1}: {2}", "Ligne {0}, {1} : {2}", line, kind, Wording.brief(String.join(" | ", cells)));
        }
    }
}

package dev.tardif.io.read;

import dev.tardif.api.Text;
import dev.tardif.api.data.Column;
import dev.tardif.api.data.Grain;
import dev.tardif.api.data.Records;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Turns a table's columns into those of {@link Records}. One that is not standard holds numbers, dates or texts as its cells do. */
final class RecordColumns {
    /** Marks a cell that is neither a date nor empty. */
    private static final int BAD = Integer.MIN_VALUE;

    /** With so many distinct numbers for each word, a column was meant to hold numbers. */
    private static final int NUMBERS_A_WORD = 5;

    private final Table table;
    private final double unit;
    /** For each column of dates, the epoch day of each code. */
    private final Map<Integer, int[]> days = new HashMap<>();

    RecordColumns(RecordsLayout layout, Table table, int[] rows, Notes notes) {
        this.table = table;
        unit = table.options().find(Option.UNIT).orElse(1.0);
        Map<Integer, Timeline> timelines = new LinkedHashMap<>();
        layout.fields().forEach((field, column) -> {
            if (field.type() == Column.Type.DATE) {
                timelines.put(column, Timeline.of(table, column, rows));
            }
        });
        Timeline.settle(List.copyOf(timelines.values()), notes);
        layout.fields().forEach((field, column) -> {
            Timeline timeline = timelines.get(column);
            if (timeline != null) {
                days.put(
                        column,
                        days(timeline, column, field == ClaimField.DATE || field == ClaimField.CLOSE_DATE, notes));
            }
        });
        for (int column : layout.others()) {
            if (!table.hasAmounts(column) && holdsIsoDates(table.texts(column), rows)) {
                days.put(column, days(Timeline.of(table, column, rows), column, false, notes));
            } else if (!table.hasAmounts(column)) {
                table.texts(column).warnOfLookAlikes(table.header().name(column), notes);
                warnOfSpoiltNumbers(column, rows, notes);
            }
        }
    }

    /** One word among a covariate's numbers makes labels of them all. */
    private void warnOfSpoiltNumbers(int column, int[] rows, Notes notes) {
        Texts texts = table.texts(column);
        int words = 0;
        int word = 0;
        for (int code = 1; code < texts.levels() && NUMBERS_A_WORD * words < texts.levels(); code++) {
            String cell = texts.level(code);
            if (isCode(cell)) {
                return;
            }
            if (!Numeral.isNumber(cell) && !Numeral.isNothing(cell) && words++ == 0) {
                word = code;
            }
        }
        for (int at = 0; at < rows.length && words > 0 && NUMBERS_A_WORD * words < texts.levels(); at++) {
            if (texts.code(rows[at]) == word) {
                notes.warn(
                        "{0}: \"{1}\" is not a number, so the whole column is taken as labels.",
                        "{0} : « {1} » n'est pas un nombre ; toute la colonne est donc prise pour des libellés.",
                        table.place(rows[at], column),
                        Wording.brief(texts.level(word)));
                return;
            }
        }
    }

    private static boolean isCode(String cell) {
        return Numeral.isDigits(cell) && (cell.length() > 15 || (cell.length() > 1 && cell.charAt(0) == '0'));
    }

    /** Gives its numbers to each other column that holds nothing else. Codes such as 01, and long ids, stay texts. */
    static void findNumbers(RecordsLayout layout, Table table) {
        boolean[] keyed = layout.others().isEmpty() ? new boolean[0] : Body.keyedRows(table);
        int[] rows = IntStream.range(0, keyed.length).filter(row -> keyed[row]).toArray();
        for (int column : layout.others()) {
            Texts texts = table.texts(column);
            boolean any = false;
            boolean all = true;
            int[] codes = texts.used(rows);
            for (int at = 0; at < codes.length && all; at++) {
                String cell = texts.level(codes[at]);

                any |= !Numeral.isNothing(cell);
                all = Numeral.isNothing(cell) || (Numeral.isNumber(cell) && !isCode(cell));
            }
            if (any && all) {
                table.setAmounts(column, texts.asAmounts(table.rows()));
            }
        }
    }

    /** A cell's epoch day, or {@link Column#NO_DATE}. */
    int day(int row, int column) {
        return Objects.requireNonNull(days.get(column))[table.texts(column).code(row)];
    }

    /** Notes the cells of a column that are not what it holds, or are empty where it must be filled. */
    void check(int column, boolean required, int[] rows, Notes notes) {
        int[] dayOfCode = days.get(column);
        Texts texts = table.texts(column);
        for (int row : rows) {
            if (table.hasAmounts(column)) {
                table.number(row, column, notes);
            } else if (dayOfCode == null
                    ? required && texts.code(row) == 0
                    : dayOfCode[texts.code(row)] == BAD || (required && dayOfCode[texts.code(row)] == Column.NO_DATE)) {
                table.fault(
                        row,
                        column,
                        notes,
                        "\"{0}\" is not a date like the others of its column.",
                        "« {0} » n'est pas une date comme les autres de sa colonne.");
            }
        }
    }

    /** A column of money, in which an empty cell is the given value. */
    Column money(String name, int column, int[] rows, double empty) {
        return Column.ofNumbers(name, numbers(column, rows, unit, empty));
    }

    Column column(String name, int column, int[] rows) {
        if (table.hasAmounts(column)) {
            return Column.ofNumbers(name, numbers(column, rows, 1, Double.NaN));
        }
        Texts texts = table.texts(column);
        int[] dayOfCode = days.get(column);
        if (dayOfCode != null) {
            return Column.ofDates(name, texts.recoded(rows, dayOfCode));
        }
        int[] filled = Arrays.stream(texts.used(rows)).filter(code -> code > 0).toArray();
        int[] levelOfCode = new int[texts.levels()];
        levelOfCode[0] = -1;
        for (int level = 0; level < filled.length; level++) {
            levelOfCode[filled[level]] = level;
        }
        return Column.ofTexts(name, texts.levels(filled), texts.recoded(rows, levelOfCode));
    }

    private double[] numbers(int column, int[] rows, double scale, double empty) {
        Amounts amounts = table.amounts(column);
        double[] numbers = new double[rows.length];
        for (int at = 0; at < rows.length; at++) {
            numbers[at] = amounts.isNumber(rows[at]) ? Amounts.times(amounts.value(rows[at]), scale) : empty;
        }
        return numbers;
    }

    /** A column of periods gives their first days, or their last. */
    private int[] days(Timeline timeline, int column, boolean lastDays, Notes notes) {
        Grain grain = timeline.commonestGrain();
        if (grain != null) {
            notes.warn(
                    "The column \"{0}\" gives periods, not days. Each stands for its {1} day, so views finer than those periods are not reliable.",
                    "La colonne « {0} » donne des périodes et non des jours. Chacune compte pour son {1} jour : une vue plus fine que ces périodes n'est pas fiable.",
                    table.header().name(column),
                    lastDays ? Text.of("last", "dernier") : Text.of("first", "premier"));
        }
        int[] dayOfCode = new int[timeline.size()];
        for (int code = 0; code < dayOfCode.length; code++) {
            Stamp stamp = timeline.stamp(code);
            if (stamp != null && stamp.grain() == grain) {
                dayOfCode[code] = (int) (lastDays ? stamp.end() : stamp.start()).toEpochDay();
            } else {
                // Databases write "not yet" as a day of the year 9999.
                String cell = table.texts(column).level(code);
                dayOfCode[code] = Numeral.isNothing(cell)
                                || cell.equals("-")
                                || cell.startsWith("9999-")
                                || cell.endsWith("/9999")
                        ? Column.NO_DATE
                        : BAD;
            }
        }
        return dayOfCode;
    }

    private static boolean holdsIsoDates(Texts texts, int[] rows) {
        boolean any = false;
        for (int code : texts.used(rows)) {
            String cell = texts.level(code);
            if (!Numeral.isNothing(cell)
                    && !(cell.length() == 10 && cell.charAt(7) == '-' && cell.charAt(4) == '-' && Stamp.isOne(cell))) {
                return false;
            }
            any |= !Numeral.isNothing(cell);
        }
        return any;
    }
}

package dev.tardif.api.data;

import java.util.Arrays;
import java.util.List;

/** One column of {@link Records}. Reading it as another type than its own throws {@link IllegalStateException}. */
public final class Column {
    /** The epoch day that stands for a missing date. It is later than every date. */
    public static final int NO_DATE = Integer.MAX_VALUE;

    /** The kinds of column. */
    public enum Type {
        /** Texts, each held as a code into a list of distinct levels. */
        TEXT,
        /** Numbers. */
        NUMBER,
        /** Dates, held as days since 1970-01-01. */
        DATE
    }

    private final String name;
    private final Type type;
    private final double[] numbers;
    private final int[] codes;
    private final Levels levels;

    private Column(String name, Type type, double[] numbers, int[] codes, Levels levels) {
        this.name = name;
        this.type = type;
        this.numbers = numbers;
        this.codes = codes;
        this.levels = levels;
    }

    /** Makes a column of numbers, in which NaN is missing. */
    public static Column ofNumbers(String name, double[] numbers) {
        return new Column(name, Type.NUMBER, numbers.clone(), new int[0], Levels.NONE);
    }

    /** Makes a column of dates from their epoch days, in which {@link #NO_DATE} is missing. */
    public static Column ofDates(String name, int[] epochDays) {
        return new Column(name, Type.DATE, new double[0], epochDays.clone(), Levels.NONE);
    }

    /** Makes a column of texts from distinct levels and each row's index among them, in which -1 is missing. */
    public static Column ofTexts(String name, List<String> levels, int[] codes) {
        return new Column(name, Type.TEXT, new double[0], codes.clone(), Levels.of(levels));
    }

    /** Returns the name of the column. */
    public String name() {
        return name;
    }

    /** Returns the kind of column. */
    public Type type() {
        return type;
    }

    /** Returns the number of rows. */
    public int size() {
        return type == Type.NUMBER ? numbers.length : codes.length;
    }

    /** Returns a row's number, or NaN if it is missing. */
    public double number(int row) {
        require(Type.NUMBER);
        return numbers[row];
    }

    /** Returns a row's date as an epoch day, or {@link #NO_DATE}. */
    public int day(int row) {
        require(Type.DATE);
        return codes[row];
    }

    /** Returns the index of a row's text among the {@link #levels}, or -1 if it is missing. */
    public int code(int row) {
        require(Type.TEXT);
        return codes[row];
    }

    /** Returns a row's text, which is empty if it is missing. */
    public String text(int row) {
        return code(row) < 0 ? "" : levels.get(codes[row]);
    }

    /** Returns the distinct texts. Some may have no row. */
    public List<String> levels() {
        require(Type.TEXT);
        return levels;
    }

    /** Joins two text columns: returns, for each row here, the first row of the keys that has its text, or -1. */
    public int[] rowsIn(Column keys) {
        require(Type.TEXT);
        int[] rowOfKey = new int[keys.levels().size()];
        Arrays.fill(rowOfKey, -1);
        for (int row = keys.size() - 1; row >= 0; row--) {
            if (keys.codes[row] >= 0) {
                rowOfKey[keys.codes[row]] = row;
            }
        }
        int[] rowOfLevel = levels.indicesIn(keys.levels);
        Arrays.setAll(rowOfLevel, level -> rowOfLevel[level] < 0 ? -1 : rowOfKey[rowOfLevel[level]]);
        int[] rows = new int[codes.length];
        for (int row = 0; row < rows.length; row++) {
            rows[row] = codes[row] < 0 ? -1 : rowOfLevel[codes[row]];
        }
        return rows;
    }

    Column select(int[] rows) {
        double[] keptNumbers = new double[type == Type.NUMBER ? rows.length : 0];
        for (int row = 0; row < keptNumbers.length; row++) {
            keptNumbers[row] = numbers[rows[row]];
        }
        int[] keptCodes = new int[type == Type.NUMBER ? 0 : rows.length];
        for (int row = 0; row < keptCodes.length; row++) {
            keptCodes[row] = codes[rows[row]];
        }
        return new Column(name, type, keptNumbers, keptCodes, levels);
    }

    private void require(Type wanted) {
        if (type != wanted) {
            throw new IllegalStateException("The column " + name + " holds " + type + ", not " + wanted);
        }
    }
}

package dev.tardif.io.read;

import java.util.Arrays;

/** The cells of one row, trimmed, in a buffer that the next row reuses. */
final class Row {
    /** Starts a workbook's number, whose point is decimal whatever the convention of the texts around it. */
    static final char TYPED = '\uFDD0';

    private char[] letters = new char[256];
    private int[] ends = new int[16];
    private int size;
    private int line;

    void start(int newLine) {
        line = newLine;
        size = 0;
    }

    void add(char[] text, int offset, int length) {
        int from = offset;
        int to = offset + length;
        while (from < to && isSpace(text[from])) {
            from++;
        }
        while (to > from && isSpace(text[to - 1])) {
            to--;
        }
        int start = from(size);
        if (start + to - from > letters.length) {
            letters = Arrays.copyOf(letters, 2 * (start + to - from));
        }
        if (size == ends.length) {
            ends = Arrays.copyOf(ends, 2 * size);
        }
        System.arraycopy(text, from, letters, start, to - from);
        ends[size++] = start + to - from;
    }

    /** Adds a cell in a column, after empty ones up to it. */
    void put(int column, String text) {
        while (size < column) {
            add(letters, 0, 0);
        }
        add(text.toCharArray(), 0, text.length());
    }

    /** The line of a text file, or the row of a sheet, from 1. */
    int line() {
        return line;
    }

    int size() {
        return size;
    }

    char[] letters() {
        return letters;
    }

    int from(int column) {
        return column == 0 ? 0 : to(column - 1);
    }

    int to(int column) {
        return size == 0 ? 0 : ends[Math.min(column, size - 1)];
    }

    boolean isBlank() {
        return to(size) == 0;
    }

    String text(int column) {
        return text(letters, from(column), to(column));
    }

    static String text(char[] letters, int from, int to) {
        int start = from < to && letters[from] == TYPED ? from + 1 : from;
        return new String(letters, start, to - start);
    }

    static boolean isSpace(char letter) {
        return letter <= ' '
                || (letter >= '\u00A0' && (Character.isSpaceChar(letter) || letter == '\uFEFF' || letter == '\u200B'));
    }
}

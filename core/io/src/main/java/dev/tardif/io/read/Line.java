package dev.tardif.io.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * One of the first rows of a sheet, in which the layout is looked for.
 *
 * @param number its line or row, from 1
 */
record Line(int number, List<String> cells) {
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    List<String> filled() {
        List<String> filled = new ArrayList<>(cells);
        filled.removeAll(List.of(""));
        return filled;
    }

    int numbers() {
        int numbers = 0;
        for (String cell : cells) {
            numbers += Numeral.isNumber(cell) ? 1 : 0;
        }
        return numbers;
    }

    /** The first column that holds a day or a period, or -1. */
    int firstStamp() {
        for (int column = 0; column < cells.size(); column++) {
            if (Stamp.isOne(cells.get(column))) {
                return column;
            }
        }
        return -1;
    }

    /** The first hundred rows that are not blank. */
    static List<Line> headOf(Sheet sheet) throws IOException {
        return first(100, sheet);
    }

    static List<Line> first(int count, Sheet sheet) throws IOException {
        List<Line> lines = new ArrayList<>();
        sheet.scan(row -> {
            List<String> cells = new ArrayList<>();
            for (int column = 0; column < row.size(); column++) {
                cells.add(row.text(column));
            }
            lines.add(new Line(row.line(), cells));
            return lines.size() < count;
        });
        return lines;
    }
}

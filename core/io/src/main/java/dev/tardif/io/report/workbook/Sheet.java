package dev.tardif.io.report.workbook;

import dev.tardif.api.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.IgnoredErrorType;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;

/** One sheet, filled from the top down. Rows and columns count from 0. */
final class Sheet {
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@]");
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cntrl}&&[^\\n]]");
    private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");
    private static final int LONGEST_TEXT = 32_000;
    private static final int NARROWEST = 12;
    private static final int WIDEST = 66;
    /** The width, in characters, over which a paragraph runs. */
    private static final int PARAGRAPH = 120;

    private final Sheets sheets;
    private final XSSFSheet sheet;
    private final Map<Integer, Integer> widths = new HashMap<>();
    private final List<XSSFCell> paragraphs = new ArrayList<>();
    private final List<XSSFCell> wrapped = new ArrayList<>();
    private int rows;

    Sheet(Sheets sheets, XSSFSheet sheet) {
        this.sheets = sheets;
        this.sheet = sheet;
    }

    XSSFSheet poi() {
        return sheet;
    }

    /** Returns the next free row, and takes it. */
    int next() {
        return rows++;
    }

    /** Returns the number of rows taken. */
    int rows() {
        return rows;
    }

    /** Writes a title on the next row. */
    void line(Look look, Text words) {
        words(next(), 0, look, words, false, false);
    }

    /** Writes words over several columns, wrapped. */
    void paragraph(int row, int column, Look look, Text words) {
        paragraphs.add(words(row, column, look, words, false, true));
    }

    void paragraph(Look look, Text words) {
        paragraph(next(), 0, look, words);
    }

    XSSFCell text(int row, int column, Look look, Text words) {
        int length = words.in(sheets.locale()).length();
        XSSFCell cell = words(row, column, look, words, false, length > WIDEST - 2);
        widen(column, length);
        if (length > WIDEST - 2) {
            wrapped.add(cell);
        }
        return cell;
    }

    void head(int row, int column, Text words, boolean right) {
        wrapped.add(words(row, column, Look.HEAD, words, right, true));
        int length = words.in(sheets.locale()).length();
        widen(column, Math.min(length, Math.max(20, length / 2 + 2)));
    }

    /** Writes a number, or a blank cell for NaN. */
    void number(int row, int column, Look look, double value, String format) {
        boolean blank = !Double.isFinite(value);
        if (blank && look == Look.PLAIN) {
            return;
        }
        XSSFCell cell = cell(row, column, new Sheets.Style(look, format, true, false, false));
        if (!blank) {
            cell.setCellValue(value);
            widen(column, (int) (4 * Math.log10(Math.max(1, Math.abs(value))) / 3) + (format.contains(".") ? 6 : 3));
        }
    }

    /** Writes a formula of ours. No text of the user's ever comes here. */
    void formula(int row, int column, Look look, String formula, String format) {
        cell(row, column, new Sheets.Style(look, format, true, false, false)).setCellFormula(formula);
    }

    void widen(int column, int characters) {
        widths.merge(column, characters + 3, Math::max);
    }

    private XSSFCell words(int row, int column, Look look, Text words, boolean right, boolean wrap) {
        String text = words.in(sheets.locale());
        boolean quoted = FORMULA.matcher(text).lookingAt();
        XSSFCell cell = cell(row, column, new Sheets.Style(look, "General", right, wrap, quoted));
        // XML cannot hold control characters, and the format reads _x0041_ as an escape.
        String safe = ESCAPE.matcher(CONTROL.matcher(text).replaceAll(" ")).replaceAll("_x005F_");
        if (!safe.isEmpty()) {
            cell.setCellValue(safe.length() > LONGEST_TEXT ? safe.substring(0, LONGEST_TEXT) + "…" : safe);
        }
        return cell;
    }

    private XSSFCell cell(int row, int column, Sheets.Style style) {
        XSSFRow line = sheet.getRow(row);
        XSSFCell cell = (line == null ? sheet.createRow(row) : line).createCell(column);
        cell.setCellStyle(sheets.style(style));
        return cell;
    }

    private int width(int column) {
        return Math.max(NARROWEST, Math.min(WIDEST, widths.getOrDefault(column, 0)));
    }

    /** Sets the widths and heights, which Excel does not fit to merged or wrapped cells by itself, and the printing. */
    void finish() {
        sheet.setDefaultColumnWidth(NARROWEST);
        widths.keySet().forEach(column -> sheet.setColumnWidth(column, 256 * width(column)));
        wrapped.forEach(cell -> heighten(cell, width(cell.getColumnIndex())));
        for (XSSFCell cell : paragraphs) {
            int last = cell.getColumnIndex();
            // Words that start far to the right still get half of that width.
            int reach = Math.min(
                            PARAGRAPH / 2,
                            IntStream.range(0, last).map(this::width).sum())
                    + width(last);
            while (reach < PARAGRAPH) {
                reach += width(++last);
            }
            if (last > cell.getColumnIndex()) {
                sheet.addMergedRegionUnsafe(
                        new CellRangeAddress(cell.getRowIndex(), cell.getRowIndex(), cell.getColumnIndex(), last));
            }
            heighten(
                    cell,
                    IntStream.rangeClosed(cell.getColumnIndex(), last)
                            .map(this::width)
                            .sum());
        }
        sheet.setDisplayGridlines(false);
        // Origins such as 2019 are labels.
        sheet.addIgnoredErrors(
                new CellRangeAddress(0, rows, 0, widths.size() + 1), IgnoredErrorType.NUMBER_STORED_AS_TEXT);
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setFitHeight((short) 0);
        sheet.getPrintSetup().setLandscape(true);
        sheet.getPrintSetup().setPaperSize(PrintSetup.A4_PAPERSIZE);
    }

    private static void heighten(XSSFCell cell, int width) {
        int lines = cell.getStringCellValue()
                .lines()
                .mapToInt(line -> 1 + line.length() / (width - 1))
                .sum();
        XSSFRow row = cell.getRow();
        row.setHeightInPoints(Math.max(row.getHeightInPoints(), Math.min(409, 13.5f * lines + 2)));
    }
}

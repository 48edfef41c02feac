package dev.tardif.io.report.workbook;

import dev.tardif.api.Text;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** A workbook's sheets and styles. */
final class Sheets {
    private static final int LONGEST_NAME = 31;

    private final XSSFWorkbook workbook;
    private final Locale locale;
    private final boolean draft;
    private final Map<Style, XSSFCellStyle> styles = new HashMap<>();
    private final Map<Sheet, Text> parts = new LinkedHashMap<>();

    /**
     * All that a cell's style depends on.
     *
     * @param quoted whether it stays text even if the user edits the cell
     */
    record Style(Look look, String format, boolean right, boolean wrapped, boolean quoted) {}

    Sheets(XSSFWorkbook workbook, Locale locale, boolean draft) {
        this.workbook = workbook;
        this.locale = locale;
        this.draft = draft;
    }

    Locale locale() {
        return locale;
    }

    /** Adds a sheet, whose first row is its title. The contents list it beside the part of the report that it is of. */
    Sheet add(Text name, Text title, Text part) {
        Sheet sheet = new Sheet(this, workbook.createSheet(safeName(name.in(locale))));
        sheet.line(Look.TITLE, draft ? Text.of("{0} (draft)", "{0} (projet)", title) : title);
        parts.put(sheet, part);
        return sheet;
    }

    Map<Sheet, Text> parts() {
        return parts;
    }

    /** Excel refuses some characters, an apostrophe at either end, two names that differ only in case, and "History". */
    private String safeName(String wanted) {
        String plain = wanted.replaceAll("[\\p{C}\\s\\\\/?*:\\[\\]\\x{10000}-\\x{10FFFF}]+", " ");
        for (int copy = 1; ; copy++) {
            String suffix = copy == 1 ? "" : " (" + copy + ")";
            String cut = plain.substring(0, Math.min(plain.length(), LONGEST_NAME - suffix.length()));
            String name = (cut.replaceAll("^[' ]+|[' ]+$", "") + suffix).strip();
            if (!name.isEmpty() && !name.equalsIgnoreCase("History") && workbook.getSheet(name) == null) {
                return name;
            }
        }
    }

    XSSFCellStyle style(Style wanted) {
        return styles.computeIfAbsent(wanted, unused -> {
            XSSFCellStyle style = wanted.look().create(workbook);
            style.setDataFormat(workbook.createDataFormat().getFormat(wanted.format()));
            style.setAlignment(wanted.right() ? HorizontalAlignment.RIGHT : HorizontalAlignment.LEFT);
            style.setIndention((short) (wanted.right() ? 0 : 1));
            style.setWrapText(wanted.wrapped());
            style.setQuotePrefixed(wanted.quoted());
            return style;
        });
    }
}

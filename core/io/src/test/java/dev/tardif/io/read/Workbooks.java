package dev.tardif.io.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;

/** Writes workbooks whose cells are texts, numbers, dates or formulas. An empty text is no cell. */
final class Workbooks {
    private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";

    /** A formula and the value that was saved with it, or NaN if it was never calculated. */
    record Formula(String text, double cached) {}

    private final Map<String, List<? extends List<?>>> sheets = new LinkedHashMap<>();

    static Workbooks of(String name, List<? extends List<?>> rows) {
        return new Workbooks().and(name, rows);
    }

    Workbooks and(String name, List<? extends List<?>> rows) {
        sheets.put(name, rows);
        return this;
    }

    byte[] xlsx() {
        return zip(parts());
    }

    /** The files inside an .xlsx, as ECMA-376 names them. */
    Map<String, String> parts() {
        Map<String, String> parts = new LinkedHashMap<>();
        List<String> strings = new ArrayList<>();
        StringBuilder listed = new StringBuilder();
        StringBuilder related = new StringBuilder();
        sheets.forEach((name, rows) -> {
            int id = parts.size() + 1;
            listed.append("<sheet name='%s' sheetId='%s' r:id='r%s'/>".formatted(name, id, id));
            related.append(relation("r" + id, "worksheet", "worksheets/sheet" + id + ".xml"));
            parts.put("xl/worksheets/sheet" + id + ".xml", sheet(rows, strings));
        });
        parts.put(
                "[Content_Types].xml",
                "<Types xmlns='" + PACKAGE + "content-types'>" + type("workbook", "sheet.main")
                        + type("sharedStrings", "sharedStrings") + type("styles", "styles") + "</Types>");
        parts.put("_rels/.rels", relations(relation("r1", "officeDocument", "xl/workbook.xml")));
        parts.put("xl/_rels/workbook.xml.rels", relations(related.toString()));
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns='%s' xmlns:r='%s'><workbookPr/><sheets>%s</sheets></workbook>"
                        .formatted(MAIN, RELATIONS, listed));
        parts.put(
                "xl/styles.xml",
                "<styleSheet xmlns='" + MAIN
                        + "'><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>");
        parts.put("xl/sharedStrings.xml", "<sst xmlns='" + MAIN + "'>" + String.join("", strings) + "</sst>");
        return parts;
    }

    byte[] xls() {
        try (HSSFWorkbook workbook = new HSSFWorkbook()) {
            HSSFCellStyle dates = workbook.createCellStyle();
            dates.setDataFormat((short) 14);
            sheets.forEach((name, rows) -> {
                HSSFSheet sheet = workbook.createSheet(name);
                for (int line = 0; line < rows.size(); line++) {
                    HSSFRow row = sheet.createRow(line);
                    for (int column = 0; column < rows.get(line).size(); column++) {
                        fill(row.createCell(column), rows.get(line).get(column), dates);
                    }
                }
            });
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            return bytes.toByteArray();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTimeLocal(LocalDate.of(2024, 1, 1).atStartOfDay());
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(UTF_8));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    static long serial(LocalDate date) {
        return ChronoUnit.DAYS.between(LocalDate.of(1899, 12, 30), date);
    }

    private static void fill(HSSFCell cell, Object value, HSSFCellStyle dates) {
        if (value instanceof Number number) {
            cell.setCellValue(number.doubleValue());
        } else if (value instanceof LocalDate date) {
            cell.setCellValue(date);
            cell.setCellStyle(dates);
        } else if (value instanceof Formula formula) {
            cell.setCellFormula(formula.text());
            cell.setCellValue(formula.cached());
        } else if (!value.equals("")) {
            cell.setCellValue(value.toString());
        }
    }

    private static String sheet(List<? extends List<?>> rows, List<String> strings) {
        StringBuilder xml = new StringBuilder("<worksheet xmlns='" + MAIN + "'><sheetData>");
        for (int line = 1; line <= rows.size(); line++) {
            xml.append("<row r='").append(line).append("'>");
            List<?> row = rows.get(line - 1);
            for (int column = 0; column < row.size(); column++) {
                if (!row.get(column).equals("")) {
                    xml.append(
                            "<c r='" + Wording.letters(column) + line + "'" + cell(row.get(column), strings) + "</c>");
                }
            }
            xml.append("</row>");
        }
        return xml + "</sheetData></worksheet>";
    }

    private static String cell(Object value, List<String> strings) {
        if (value instanceof Number) {
            return "><v>" + value + "</v>";
        }
        if (value instanceof LocalDate date) {
            return " s='1'><v>" + serial(date) + "</v>";
        }
        if (value instanceof Formula formula) {
            return "><f>" + formula.text() + "</f>"
                    + (Double.isNaN(formula.cached()) ? "" : "<v>" + formula.cached() + "</v>");
        }
        strings.add("<si><t>" + value.toString().replace("&", "&amp;").replace("<", "&lt;") + "</t></si>");
        return " t='s'><v>" + (strings.size() - 1) + "</v>";
    }

    private static String type(String part, String kind) {
        return "<Override PartName='/xl/%s.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.%s+xml'/>"
                .formatted(part, kind);
    }

    private static String relation(String id, String kind, String target) {
        return "<Relationship Id='%s' Type='%s/%s' Target='%s'/>".formatted(id, RELATIONS, kind, target);
    }

    private static String relations(String each) {
        return "<Relationships xmlns='" + PACKAGE + "relationships'>" + each + "</Relationships>";
    }
}

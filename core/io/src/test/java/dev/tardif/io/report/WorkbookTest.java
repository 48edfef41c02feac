package dev.tardif.io.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tardif.api.Inputs;
import dev.tardif.api.Text;
import dev.tardif.api.data.Triangle;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.Engine;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.Request;
import dev.tardif.engine.compare.Comparison;
import dev.tardif.io.table.CsvTable;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

class WorkbookTest {
    private static XSSFWorkbook open(Report report, Locale locale) throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(report.bytes(Report.Format.XLSX, locale)));
    }

    static List<XSSFCell> cells(XSSFSheet sheet) {
        List<XSSFCell> cells = new ArrayList<>();
        sheet.forEach(row -> row.forEach(cell -> cells.add((XSSFCell) cell)));
        return cells;
    }

    private static List<String> words(XSSFSheet sheet) {
        return cells(sheet).stream()
                .filter(cell -> cell.getCellType() == CellType.STRING)
                .map(XSSFCell::getStringCellValue)
                .toList();
    }

    @Test
    void numbersAreNumbersUnderAFrozenHead() throws IOException {
        try (XSSFWorkbook workbook = open(Report.study(Studies.study("Motor", true)), Locale.FRENCH)) {
            XSSFSheet sheet = workbook.getSheet("Montants comptabilisés");
            assertThat(sheet.getPaneInformation().getHorizontalSplitPosition()).isEqualTo((short) 3);
            assertThat(sheet.getRow(6).getCell(0).getStringCellValue()).isEqualTo("Provision brute");
            assertThat(sheet.getRow(6).getCell(1).getNumericCellValue()).isEqualTo(315_000);
            assertThat(sheet.getRow(6).getCell(1).getCellStyle().getDataFormatString())
                    .isEqualTo("#,##0.00");
            assertThat(words(workbook.getSheet("Signatures et empreintes"))).contains(Studies.SEAL, Studies.AUDIT_HEAD);
        }
    }

    @Test
    void everySheetOfADraftSaysSo() throws IOException {
        try (XSSFWorkbook workbook = open(Report.study(Studies.study("Motor", false)), Locale.ENGLISH)) {
            assertThat(workbook)
                    .allMatch(sheet ->
                            sheet.getRow(0).getCell(0).getStringCellValue().endsWith("(draft)"));
        }
    }

    @Test
    void aUsersWordsStayText() throws IOException {
        for (String words :
                List.of("=1+1", "+1", "-2+3", "@SUM(A1)", "'a/b\\c[d]?*:_x0041_" + "long".repeat(9) + "'")) {
            try (XSSFWorkbook workbook = open(Report.study(Studies.study(words, true)), Locale.ENGLISH)) {
                List<XSSFCell> all = new ArrayList<>();
                workbook.forEach(sheet -> all.addAll(cells((XSSFSheet) sheet)));
                assertThat(all)
                        .filteredOn(cell -> cell.toString().equals(words))
                        .hasSizeGreaterThan(4)
                        .allMatch(cell -> cell.getCellType() == CellType.STRING
                                && cell.getCellStyle().getQuotePrefixed() != words.startsWith("'"));
                assertThat(all)
                        .filteredOn(cell -> cell.getCellType() == CellType.FORMULA)
                        .allMatch(cell -> cell.getSheet().getSheetName().startsWith("Formulas"));
                assertThat(workbook)
                        .allMatch(sheet -> sheet.getSheetName().matches("(?!')[^\\\\/?*:\\[\\]]{1,31}(?<!')"));
            }
        }
    }

    @Test
    void aUsersWordsStayTextInCsv() {
        Table table = Table.builder()
                .column(Text.plain("=head"), Unit.LABEL)
                .column(Text.plain("n"), Unit.NUMBER)
                .row("+1", -1)
                .row("-1", 2)
                .row("@a", 3)
                .row("\t=1", 4)
                .build();
        assertThat(CsvTable.of(table, Locale.ENGLISH)).isEqualTo("'=head,n\n'+1,-1\n'-1,2\n'@a,3\n\"'\t=1\",4\n");
    }

    @Test
    void sheetsOfOneNameAreToldApart() throws IOException {
        Outcome run = Studies.run(Studies.TRIANGLE, Map.of());
        List<Text> labels =
                Stream.of("History", "summary", "[]", "[]").map(Text::plain).toList();
        Comparison comparison = Comparison.of(Collections.nCopies(4, run), Inputs.none());
        try (XSSFWorkbook workbook = open(Report.comparison(comparison, labels, Inputs.none()), Locale.ENGLISH)) {
            assertThat(workbook).extracting(sheet -> sheet.getSheetName()).contains("History (2)", "(2)", "(3)");
        }
    }

    @Test
    void formulasCarryTheirValuesAndSayWhatTheyDoNotReproduce() throws IOException {
        Inputs inputs = Studies.inputs(Studies.TRIANGLE);
        Outcome loaded = Engine.run(
                new Studies.Developing("step.", 2), Request.of(inputs).set("step.depth", "1"));
        try (XSSFWorkbook workbook = open(Report.run(loaded, inputs), Locale.ENGLISH)) {
            XSSFSheet sheet = workbook.getSheet("Formulas");
            // 33,000 + 300,000 × (1.65 × 1.1 − 1)
            assertThat(sheet.getRow(1).getCell(1).getNumericCellValue()).isCloseTo(277_500, within(1e-6));
            assertThat(String.join(" ", words(sheet)))
                    .contains("its own reserve is 555,000", "the rule is not applied again");
        }
    }

    @Test
    void noFormulasStandOnDataThatTheRunDidNotSee() throws IOException {
        Outcome run = Studies.run(Studies.TRIANGLE, Map.of());
        // The first correction changes a factor. The second changes none.
        for (Triangle corrected : List.of(
                Studies.TRIANGLE.toBuilder().set(0, 0, 90_000).build(),
                Studies.TRIANGLE.toBuilder().set(2, 0, 1).build())) {
            try (XSSFWorkbook workbook = open(Report.run(run, Studies.inputs(corrected)), Locale.ENGLISH)) {
                assertThat(workbook.getSheet("Formulas")).isNull();
                assertThat(words(workbook.getSheet("Contents")))
                        .anyMatch(line -> line.startsWith("No sheet of formulas for Developing"));
            }
        }
    }
}

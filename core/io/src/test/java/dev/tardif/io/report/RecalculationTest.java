package dev.tardif.io.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.tardif.api.data.Grain;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Triangle;
import dev.tardif.engine.Outcome;
import dev.tardif.testkit.Samples;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** LibreOffice works the formulas out from nothing: their values are taken out of the file first. */
class RecalculationTest {
    @TempDir
    Path folder;

    private final List<Double> expected = new ArrayList<>();

    private void add(Triangle triangle, Map<String, String> settings, @Nullable Double byHand, Consumer<XSSFSheet> edit)
            throws IOException {
        Outcome run = Studies.run(triangle, settings);
        byte[] bytes = Report.run(run, Studies.inputs(triangle)).bytes(Report.Format.XLSX, Locale.ENGLISH);
        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(bytes));
                OutputStream out = Files.newOutputStream(folder.resolve(expected.size() + ".xlsx"))) {
            XSSFSheet sheet = workbook.getSheet("Formulas");
            assertThat(sheet.getRow(3).getCell(1).getNumericCellValue())
                    .as("the saved difference with %s", settings)
                    .isZero();
            edit.accept(sheet);
            WorkbookTest.cells(sheet).stream()
                    .filter(cell -> cell.getCellType() == CellType.FORMULA)
                    .forEach(cell -> cell.getCTCell().unsetV());
            workbook.write(out);
        }
        expected.add(byHand == null ? run.result().reserve() : byHand);
    }

    private static Consumer<XSSFSheet> typing(String label, int down, double value) {
        return sheet -> {
            XSSFCell found = WorkbookTest.cells(sheet).stream()
                    .filter(cell -> cell.toString().startsWith(label))
                    .findFirst()
                    .orElseThrow();
            sheet.getRow(found.getRowIndex() + down).getCell(1).setCellValue(value);
        };
    }

    @Test
    void theFormulasGiveOurReserve() throws Exception {
        assumeTrue(
                Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(place -> Files.isExecutable(Path.of(place, "soffice"))),
                "LibreOffice (soffice) is not installed");
        Consumer<XSSFSheet> untouched = sheet -> {};
        add(Studies.TRIANGLE, Map.of(), 261_000.0, untouched);
        // 1.05 × (165,000 + 330,000 × 1.1 + 300,000 × 1.65 × 1.1) − 795,000
        add(Studies.TRIANGLE, Map.of("exclude", "2021:1", "tail", "1.05"), 331_125.0, untouched);
        // The user excludes 2021's first ratio, takes the simple average of 1.575, or types a factor of 2.
        add(Studies.TRIANGLE, Map.of(), 277_500.0, typing("Weights", 2, 0));
        add(Studies.TRIANGLE, Map.of(), 252_750.0, typing("Average used", 0, 2));
        add(Studies.TRIANGLE, Map.of(), 393_000.0, typing("Typed factor", 0, 2));
        Triangle large = Samples.randomTriangle(12, 1);
        add(
                large,
                Map.of("average", "simple", "depth", "5", "excludeExtremes", "true", "tail", "exponential"),
                null,
                untouched);
        add(
                large,
                Map.of(
                        "average",
                        "regression",
                        "weights",
                        large.origin(1) + ":2:0.5",
                        "factors",
                        "3:1.2",
                        "stability",
                        "9",
                        "excludeValuations",
                        large.origin(8).toString()),
                null,
                untouched);
        double[][] tall = {{10, 18, 21}, {0, 15, 19}, {12, Double.NaN, 25}, {-4, 9, 8}, {11, 20}, {13}};
        add(Samples.triangle(2018, tall), Map.of(), null, untouched);
        add(Samples.triangle(2018, tall), Map.of("average", "simple"), null, typing("Weights", 3, 1));
        double[][] quarterly = {{0, 0, 7, 9, 12, 13, 15, 16}, {0, 0, 8, 11}};
        add(Samples.triangle(Period.year(2022), Grain.QUARTER, quarterly), Map.of("tail", "1.1"), null, untouched);
        add(Samples.triangle(2023, new double[] {100}), Map.of("tail", "1.5"), 50.0, untouched);

        recalculate();

        for (int file = 0; file < expected.size(); file++) {
            try (XSSFWorkbook workbook =
                    new XSSFWorkbook(Files.newInputStream(folder.resolve("out/" + file + ".xlsx")))) {
                assertThat(workbook.getSheet("Formulas").getRow(1).getCell(1).getNumericCellValue())
                        .as("workbook %d", file)
                        .isCloseTo(expected.get(file), within(1e-10 * Math.abs(expected.get(file))));
            }
        }
    }

    private void recalculate() throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                "soffice",
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                "xlsx",
                "--outdir",
                "out"));
        IntStream.range(0, expected.size()).forEach(file -> command.add(file + ".xlsx"));
        Path log = folder.resolve("log");
        Process office = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(office.waitFor(5, TimeUnit.MINUTES)).isTrue();
            assertThat(office.exitValue()).as(Files.readString(log)).isZero();
        } finally {
            office.descendants().forEach(ProcessHandle::destroyForcibly);
            office.destroyForcibly();
        }
    }
}

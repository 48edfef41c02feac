package dev.tardif.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tardif.api.Amount;
import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
import dev.tardif.api.Parameters;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.io.archive.Sha256;
import dev.tardif.numerics.factors.FactorSelection;
import dev.tardif.numerics.factors.Factors;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportOutputTest {
    private static final String ROWS =
            "2021,1,100000\n2021,2,150000\n2021,3,165000\n2022,1,200000\n2022,2,330000\n2023,1,300000\n";

    private final Path folder;

    /** Plain chain ladder, with an error of a tenth. */
    public static final class Simple implements ReservingMethod {
        @Override
        public Descriptor descriptor() {
            return Descriptor.builder("simple", "1", Text.plain("Simple"), Text.plain("By factors."))
                    .requires(Role.TRIANGLE)
                    .group(FactorSelection.GROUP)
                    .build();
        }

        @Override
        public Result run(Inputs inputs, Parameters parameters, RunContext context) {
            Factors factors = FactorSelection.from(parameters).fit(inputs.get(Role.TRIANGLE));
            return factors.result()
                    .total(Amount.STANDARD_ERROR, factors.reserve() / 10)
                    .build();
        }
    }

    ReportOutputTest(@TempDir Path folder) throws Exception {
        this.folder = folder;
        Path plugin = Files.createDirectory(folder.resolve("simple"));
        Path numerics = Path.of(Factors.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        if (Files.isDirectory(numerics)) {
            // Maven gives classes, not a jar, to a build that stops at the tests.
            ToolProvider.findFirst("jar")
                    .orElseThrow()
                    .run(System.out, System.err, "-cf", plugin + "/numerics.jar", "-C", numerics.toString(), ".");
        } else {
            Files.copy(numerics, plugin.resolve("numerics.jar"));
        }
        String entry = Simple.class.getName().replace('.', '/') + ".class";
        try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(plugin.resolve("simple.jar")));
                InputStream code = Simple.class.getResourceAsStream("/" + entry)) {
            jar.putNextEntry(new ZipEntry(entry));
            code.transferTo(jar);
            jar.putNextEntry(new ZipEntry("META-INF/services/" + ReservingMethod.class.getName()));
            jar.write(Simple.class.getName().getBytes(StandardCharsets.UTF_8));
        }
        String header = "origin,development,value\n";
        Files.writeString(folder.resolve("one.csv"), header + ROWS);
        String two = "line," + header + ROWS.replaceAll("(?m)^", "=motor,") + ROWS.replaceAll("(?m)^", "fire,");
        Files.writeString(folder.resolve("two.csv"), two);
        Files.writeString(folder.resolve("faulty.csv"), two + "broken,2021,1,5\nbroken,2021,1,6\n");
    }

    private List<String> arguments(String command, String file) {
        List<String> arguments = new ArrayList<>(List.of(command.split(" ")));
        arguments.addAll(List.of("--plugins", folder.toString(), "--input", "triangle=" + folder.resolve(file)));
        return arguments;
    }

    /** Writes both kinds of report, and returns the PDF's words. */
    private String report(String command, String file) throws IOException {
        for (String name : List.of("report.xlsx", "report.pdf")) {
            List<String> arguments = arguments(command, file);
            arguments.addAll(List.of("--output", folder.resolve(name).toString()));
            ByteArrayOutputStream said = new ByteArrayOutputStream();
            PrintStream stream = new PrintStream(said, true, StandardCharsets.UTF_8);
            int status = Main.run(stream, stream, arguments.toArray(String[]::new));
            assertThat(status).as(said.toString(StandardCharsets.UTF_8)).isZero();
        }
        try (XSSFWorkbook workbook = new XSSFWorkbook(Files.newInputStream(folder.resolve("report.xlsx")));
                PDDocument document =
                        Loader.loadPDF(folder.resolve("report.pdf").toFile())) {
            assertThat(workbook.getNumberOfSheets()).isGreaterThan(2);
            return new PDFTextStripper().getText(document).replaceAll("\\s+", " ");
        }
    }

    @Test
    void aRunNamesItsFileAndPluginByTheirHashes() throws IOException {
        assertThat(report("run simple", "one.csv"))
                .contains(
                        "Total 795,000 1,056,000 261,000",
                        "one.csv " + Sha256.of(Files.readAllBytes(folder.resolve("one.csv"))),
                        "Plugin of simple");
    }

    @Test
    void everyAnalysisHasAReport() throws IOException {
        assertThat(report("run simple --by line", "faulty.csv"))
                .contains("=motor 795,000 1,056,000 261,000", "No result for broken");
        assertThat(report("compare simple simple", "one.csv")).contains("Simple paid 1,056,000 261,000 26,100");
        assertThat(report("compare simple simple --by line", "faulty.csv"))
                .contains("fire 261,000 261,000", "No result for broken");
        // At the end of 2022 the only factor was 1.5: 100,000 was expected, and 15,000 + 130,000 was paid.
        assertThat(report("backtest simple --closings 1 --set depth=4", "one.csv"))
                .contains("--set depth=4", "2022-12-31 100,000 100,000 145,000");
        assertThat(report("backtest simple --closings 1 --by line", "faulty.csv"))
                .contains("=motor 1 ", "No result for broken");
        assertThat(report("aggregate simple --by line --correlation 0.5", "two.csv"))
                .contains("Total 522,000", "fire 0.5000 1.0000");
    }

    @Test
    void aCommandThatWritesNoReportLoadsNoLibraryOfReports() throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-verbose:class",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(arguments("run simple --format json", "one.csv"));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        List<String> lines = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
        assertThat(process.waitFor()).isZero();
        assertThat(lines).anyMatch(line -> line.contains("dev.tardif.cli.RunAnswer"));
        assertThat(lines)
                .filteredOn(line -> line.matches(".*(org\\.apache\\.(poi|pdfbox|fontbox)|tardif\\.io\\.report)\\..*"))
                .isEmpty();
    }

    @Test
    void segmentsSayWhatWasLeftOutAndWhatIsDoubtful() throws IOException {
        Files.writeString(
                folder.resolve("titled.csv"), "Paid, in thousands\n\n" + Files.readString(folder.resolve("two.csv")));
        for (String command : List.of("run simple", "compare simple simple", "backtest simple --closings 1")) {
            ByteArrayOutputStream said = new ByteArrayOutputStream();
            Main.run(
                    new PrintStream(OutputStream.nullOutputStream(), true, StandardCharsets.UTF_8),
                    new PrintStream(said, true, StandardCharsets.UTF_8),
                    arguments(command + " --by line --format csv", "titled.csv").toArray(String[]::new));

            assertThat(said.toString(StandardCharsets.UTF_8))
                    .containsOnlyOnce("Left out of triangle")
                    .containsPattern("Warning: fire: .*thousands");
        }
    }
}

package dev.tardif.cli;

import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import dev.tardif.engine.Monitor;
import dev.tardif.io.json.JsonOut;
import dev.tardif.io.report.Report;
import dev.tardif.io.table.CsvTable;
import dev.tardif.io.table.TextTable;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a command's words go, and the options that choose their form: answers to standard output, the rest to error. */
final class Console {
    private static final long PROGRESS_EVERY = 3_000_000_000L;

    enum Format {
        TABLE,
        JSON,
        CSV
    }

    enum Language {
        EN,
        FR
    }

    @Option(
            names = "--format",
            paramLabel = "table|json|csv",
            description = "The form of the answer; table by default.")
    private Format format = Format.TABLE;

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Write the answer to a .json, .csv, .xlsx or .pdf file.")
    private @Nullable Path output;

    @Option(names = "--lang", paramLabel = "en|fr", description = "The language of tables and messages; en by default.")
    private Language language = Language.EN;

    @SuppressWarnings("UnusedVariable") // The parser reads it.
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    private boolean help;

    private final PrintStream out;
    private final PrintStream err;
    private final Provenance provenance = new Provenance();

    Console(PrintStream out, PrintStream err) {
        this.out = out;
        this.err = err;
    }

    Locale locale() {
        return language == Language.FR ? Locale.FRENCH : Locale.ENGLISH;
    }

    Provenance provenance() {
        return provenance;
    }

    PrintStream err() {
        return err;
    }

    /** Returns whether the answer will be in a form that holds exhibits. It also checks the output before any long work. */
    boolean holdsExhibits() {
        return !form().equals("table") && !form().equals("csv");
    }

    /** Refuses an output that cannot be written, before any long work. */
    void checkOutput() {
        form();
    }

    private String form() {
        if (output == null) {
            return format.name().toLowerCase(Locale.ROOT);
        }
        String name = output.toString().toLowerCase(Locale.ROOT);
        String ending = name.substring(name.lastIndexOf('.') + 1);
        if (!ending.matches("json|csv|xlsx|pdf")) {
            throw new Refusal(
                    "The output {0} must end in .json, .csv, .xlsx or .pdf.",
                    "Le fichier {0} doit finir par .json, .csv, .xlsx ou .pdf.", output);
        }
        if (Files.isDirectory(output)
                || !Files.isDirectory(output.toAbsolutePath().resolveSibling("."))) {
            throw new Refusal(
                    "The output {0} is a folder, or its folder does not exist.",
                    "La sortie {0} est un dossier, ou son dossier n'existe pas.", output);
        }
        return ending;
    }

    void print(Answer answer) {
        byte[] bytes = render(answer);
        if (output == null) {
            out.writeBytes(bytes);
            if (out.checkError()) {
                throw new Refusal(
                        "Standard output is full or closed: the answer is incomplete.",
                        "La sortie standard est pleine ou fermée : la réponse est incomplète.");
            }
            return;
        }
        try {
            Files.write(output, bytes);
        } catch (IOException failure) {
            throw new Refusal(
                    "{0} cannot be written: {1}", "Impossible d'écrire {0} : {1}", output, failure.toString());
        }
    }

    private byte[] render(Answer answer) {
        return switch (form()) {
            case "json" -> {
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                try (JsonOut json = JsonOut.to(bytes, locale())) {
                    answer.json(json);
                }
                bytes.write('\n');
                yield bytes.toByteArray();
            }
            case "csv" -> CsvTable.of(answer.csv(), locale()).getBytes(StandardCharsets.UTF_8);
            case "table" -> {
                Page page = new Page(locale());
                answer.text(page);
                yield page.toString().getBytes(StandardCharsets.UTF_8);
            }
            default ->
                provenance
                        .addTo(answer.report()
                                .orElseThrow(() -> new Refusal(
                                        "This command cannot write {0}.",
                                        "Cette commande ne peut pas écrire de {0}.", form())))
                        .bytes(form().equals("pdf") ? Report.Format.PDF : Report.Format.XLSX, locale());
        };
    }

    void warn(Text warning) {
        err.println(Text.of("Warning: {0}", "Attention : {0}", TextTable.oneLine(warning.in(locale())))
                .in(locale()));
    }

    void note(Text words) {
        err.println(TextTable.oneLine(words.in(locale())));
    }

    void fail(Text cause) {
        err.println("tardif: "
                + String.join(
                        "\n", cause.in(locale()).lines().map(TextTable::oneLine).toList()));
    }

    /** Returns a monitor that says nothing of short work, and gives a line every few seconds of long work. */
    Monitor progress(String work) {
        AtomicLong last = new AtomicLong(System.nanoTime());
        return new Monitor() {
            @Override
            public void progress(double share) {
                long before = last.get();
                long now = System.nanoTime();
                if (now - before > PROGRESS_EVERY && last.compareAndSet(before, now)) {
                    err.println(work + ": " + Math.round(100 * share) + "%");
                }
            }
        };
    }
}

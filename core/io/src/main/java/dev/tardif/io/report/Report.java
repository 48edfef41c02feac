package dev.tardif.io.report;

import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
import dev.tardif.api.Text;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.aggregate.Aggregation;
import dev.tardif.engine.backtest.Backtest;
import dev.tardif.engine.compare.Comparison;
import dev.tardif.engine.plugin.InstalledMethod;
import dev.tardif.engine.plugin.PluginCatalog;
import dev.tardif.io.archive.StudyContent;
import dev.tardif.io.archive.StudySnapshot;
import dev.tardif.io.report.outline.Outline;
import dev.tardif.io.report.pdf.PdfReport;
import dev.tardif.io.report.workbook.WorkbookReport;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** A report on a study, a run or an analysis. It is immutable: each method that adds to it returns a copy. */
public final class Report {
    /** The kinds of file. */
    public enum Format {
        PDF("application/pdf"),
        XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

        private final String mediaType;

        Format(String mediaType) {
            this.mediaType = mediaType;
        }

        public String mediaType() {
            return mediaType;
        }

        /** Returns the ending of a file's name, without its dot. */
        public String extension() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final int LONGEST_FILE_NAME = 100;

    private final String name;
    private final Function<Context, Outline> outline;
    private final Context context;

    private Report(String name, Function<Context, Outline> outline, Context context) {
        this.name = name;
        this.outline = outline;
        this.context = context;
    }

    private static Report of(String name, Function<Context, Outline> outline) {
        return new Report(name, outline, Context.NONE);
    }

    /** Reports on a study's version, which holds its own subject, files and hashes. Unsigned, it is marked as a draft. */
    public static Report study(StudySnapshot study) {
        StudyContent content = study.content();
        return of(
                content.segment() + "-" + content.valuation() + "-v" + content.version()
                        + (study.signed() ? "" : "-draft"),
                context -> new StudyReport(study, context).outline());
    }

    /** Reports on one run. The inputs give the triangle and the sheet of formulas, and may be none. */
    public static Report run(Outcome outcome, Inputs inputs) {
        return of(
                outcome.method() + "-" + outcome.result().valuation(),
                context -> RunReport.of(outcome, inputs, context));
    }

    /** Reports on runs side by side, each under its label. */
    public static Report comparison(Comparison comparison, List<Text> labels, Inputs inputs) {
        return of("comparison", context -> AnalysisReports.comparison(comparison, labels, inputs, context));
    }

    /** Reports on one method's runs, by the name of their segment. */
    public static Report segments(Map<String, Outcome> runs) {
        return of("segments", context -> AnalysisReports.segments(runs, context));
    }

    /** Reports on comparisons, by the name of their segment. */
    public static Report comparisons(Map<String, Comparison> comparisons) {
        return of("comparisons", context -> AnalysisReports.comparisons(comparisons, context));
    }

    /** Reports on several methods' back-tests on one book. */
    public static Report backtests(List<Backtest> backtests) {
        return of("backtest", context -> BacktestReports.of(backtests, context));
    }

    /** Reports on back-tests over many books: for each method, its back-tests by the name of their segment. */
    public static Report backtestsBySegment(List<Map<String, Backtest>> methods) {
        return of("backtest", context -> BacktestReports.bySegment(methods, context));
    }

    /** Reports on a total over segments. */
    public static Report total(Aggregation total) {
        return of("total", context -> AnalysisReports.total(total, context));
    }

    /** Says on the cover what it is about, such as a segment and a closing. */
    public Report about(String subject) {
        return with(new Context(
                subject,
                context.data(),
                context.pluginHashes(),
                context.methods(),
                context.warnings(),
                context.options()));
    }

    /** Lists the files that were read, with their hashes. */
    public Report withData(List<StudyContent.Data> data) {
        return with(new Context(
                context.subject(),
                List.copyOf(data),
                context.pluginHashes(),
                context.methods(),
                context.warnings(),
                context.options()));
    }

    /** Gives the hash of the plugin that ran a method. */
    public Report withPluginHash(String method, String hash) {
        Map<String, String> hashes = new LinkedHashMap<>(context.pluginHashes());
        hashes.put(method, hash);
        return with(new Context(
                context.subject(), context.data(), hashes, context.methods(), context.warnings(), context.options()));
    }

    /** Takes the labels of the methods' own parameters from the installed plugins. Without it they go by their names. */
    public Report labelledBy(PluginCatalog plugins) {
        return labelledBy(plugins.methods());
    }

    /** Takes those labels from some methods. */
    public Report labelledBy(List<InstalledMethod> methods) {
        List<Descriptor> descriptors =
                methods.stream().map(InstalledMethod::descriptor).toList();
        return with(new Context(
                context.subject(),
                context.data(),
                context.pluginHashes(),
                descriptors,
                context.warnings(),
                context.options()));
    }

    /** Puts warnings at the head of the report, such as those on the segments that gave no result. */
    public Report warned(List<Text> warnings) {
        return with(new Context(
                context.subject(),
                context.data(),
                context.pluginHashes(),
                context.methods(),
                Stream.concat(context.warnings().stream(), warnings.stream()).toList(),
                context.options()));
    }

    /** Records the options that were typed, which the results of a back-test or a total do not hold. */
    public Report withOptions(List<String> options) {
        return with(new Context(
                context.subject(),
                context.data(),
                context.pluginHashes(),
                context.methods(),
                context.warnings(),
                List.copyOf(options)));
    }

    private Report with(Context other) {
        return new Report(name, outline, other);
    }

    /** Returns a name for the file, of letters, digits and hyphens. */
    public String fileName(Format format) {
        String words = (context.subject() + "-" + name).replaceAll("[^\\p{L}\\p{N}]+|[\\x{10000}-\\x{10FFFF}]", "-");
        return words.substring(Math.max(0, words.length() - LONGEST_FILE_NAME)).replaceFirst("^-+", "") + "."
                + format.extension();
    }

    /** Returns the file, in French or else in English. */
    public byte[] bytes(Format format, Locale locale) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            if (format == Format.PDF) {
                PdfReport.write(outline.apply(context), locale, bytes);
            } else {
                WorkbookReport.write(outline.apply(context), locale, bytes);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }
}

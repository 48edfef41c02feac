package dev.tardif.cli;

import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.Request;
import dev.tardif.engine.compare.Comparison;
import dev.tardif.engine.plugin.InstalledMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tardif compare}. */
@CommandLine.Command(description = "Run several methods on the same data, side by side.", sortOptions = false)
final class CompareCommand implements Command {
    @Parameters(paramLabel = "METHOD", arity = "2..*", description = "The methods' ids.")
    private List<String> ids = new ArrayList<>();

    @Mixin
    private final DataOptions data = new DataOptions();

    @Option(names = "--exhibits", description = "Give the exhibits with --by too.")
    private boolean exhibits;

    @Mixin
    private final PluginOptions plugins = new PluginOptions();

    @Mixin
    private final Console console;

    CompareCommand(Console console) {
        this.console = console;
    }

    @Override
    public int execute() {
        List<InstalledMethod> methods =
                ids.stream().map(plugins.catalog()::method).toList();
        List<Map<String, String>> settings = Settings.share(data.settings(), methods);
        List<DataOptions.Input> files = data.files(methods);
        console.provenance().ran(methods, files, data);
        boolean wanted = console.holdsExhibits() && (data.by().isEmpty() || exhibits);
        Request base = wanted ? data.request().withExhibits() : data.request();
        if (data.by().isEmpty()) {
            Book book = Segments.whole(files, console);
            Comparison comparison = compare(methods, settings, book, base.monitor(console.progress("compare")));
            warnings(comparison).forEach(console::warn);
            console.print(new CompareAnswer(comparison, book.inputs()));
            return 0;
        }
        Batch<Comparison> batch = Batch.run(
                Segments.by(data.by(), files, console),
                base,
                console.progress("compare"),
                (book, request) -> compare(methods, settings, book, request));
        console.print(new CompareAnswer.BySegment(data.by(), ids, batch));
        batch.warn(console, CompareCommand::warnings);
        return batch.finish(console);
    }

    private static List<Text> warnings(Comparison comparison) {
        List<Text> warnings = new ArrayList<>();
        for (Comparison.Line line : comparison.lines()) {
            line.outcome()
                    .warnings()
                    .forEach(warning -> warnings.add(of(line.outcome().method(), warning)));
        }
        warnings.addAll(comparison.flags());
        return warnings;
    }

    private static Comparison compare(
            List<InstalledMethod> methods, List<Map<String, String>> settings, Book book, Request base) {
        List<Outcome> outcomes = new ArrayList<>();
        for (int index = 0; index < methods.size(); index++) {
            try {
                outcomes.add(RunCommand.run(methods.get(index), book, base, settings.get(index)));
            } catch (Refusal refusal) {
                throw new Refusal(of(methods.get(index).descriptor().id(), refusal.text()));
            }
        }
        return Comparison.of(outcomes, book.request(base, Map.of()).inputs());
    }

    /** Says which of several methods or segments a message is about. */
    static Text of(String subject, Text message) {
        return Text.of("{0}: {1}", "{0} : {1}", subject, message);
    }
}

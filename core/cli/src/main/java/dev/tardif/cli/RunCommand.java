package dev.tardif.cli;

import dev.tardif.engine.Engine;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.Request;
import dev.tardif.engine.plugin.InstalledMethod;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tardif run}. */
@CommandLine.Command(description = "Run one method.", sortOptions = false)
final class RunCommand implements Command {
    @Parameters(paramLabel = "METHOD", description = "A method's id, as tardif methods lists them.")
    private String id = "";

    @Mixin
    private final DataOptions data = new DataOptions();

    @Option(names = "--exhibits", description = "Give the exhibits in a table, or with --by, too.")
    private boolean exhibits;

    @Mixin
    private final PluginOptions plugins = new PluginOptions();

    @Mixin
    private final Console console;

    RunCommand(Console console) {
        this.console = console;
    }

    @Override
    public int execute() {
        InstalledMethod method = plugins.catalog().method(id);
        Map<String, String> settings =
                Settings.share(data.settings(), List.of(method)).get(0);
        List<DataOptions.Input> files = data.files(List.of(method));
        console.provenance().ran(List.of(method), files, data);
        boolean wanted = (console.holdsExhibits() && data.by().isEmpty()) || exhibits;
        Request base = wanted ? data.request().withExhibits() : data.request();
        if (data.by().isEmpty()) {
            Book book = Segments.whole(files, console);
            Outcome outcome = run(method, book, base.monitor(console.progress(id)), settings);
            outcome.warnings().forEach(console::warn);
            console.print(new RunAnswer(outcome, book.inputs(), exhibits));
            return 0;
        }
        Batch<Outcome> batch = Batch.run(
                Segments.by(data.by(), files, console),
                base,
                console.progress(id),
                (book, request) -> run(method, book, request, settings));
        console.print(new BatchAnswer(data.by(), batch));
        batch.warn(console, Outcome::warnings);
        return batch.finish(console);
    }

    static Outcome run(InstalledMethod method, Book book, Request base, Map<String, String> settings) {
        return Engine.run(method.method(), book.request(base, settings)).warned(book.warnings());
    }
}

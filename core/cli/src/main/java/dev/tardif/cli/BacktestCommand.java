package dev.tardif.cli;

import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import dev.tardif.engine.Request;
import dev.tardif.engine.backtest.Backtest;
import dev.tardif.engine.backtest.Calibration;
import dev.tardif.engine.plugin.InstalledMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tardif backtest}. */
@CommandLine.Command(
        description =
                "Score methods on earlier closings. --valuation is the latest cut, and later data is the outcome.",
        sortOptions = false)
final class BacktestCommand implements Command {
    @Parameters(paramLabel = "METHOD", arity = "1..*", description = "The methods' ids.")
    private List<String> ids = new ArrayList<>();

    @Mixin
    private final DataOptions data = new DataOptions();

    @Option(
            names = "--closings",
            paramLabel = "N",
            description = "How many closings to score; ${DEFAULT-VALUE} by default.")
    private int closings = Backtest.DEFAULT_CLOSINGS;

    @Option(
            names = "--positive",
            description = "Score only books whose cells and chain-ladder reserve are positive at the valuation.")
    private boolean positive;

    @Mixin
    private final PluginOptions plugins = new PluginOptions();

    @Mixin
    private final Console console;

    BacktestCommand(Console console) {
        this.console = console;
    }

    @Override
    public int execute() {
        if (closings < 1) {
            throw new Refusal(
                    "--closings must be at least 1, not {0}.",
                    "--closings doit valoir au moins 1, et non {0}.", closings);
        }
        console.checkOutput();
        List<InstalledMethod> methods =
                ids.stream().map(plugins.catalog()::method).toList();
        List<Map<String, String>> settings = Settings.share(data.settings(), methods);
        List<DataOptions.Input> files = data.files(methods);
        console.provenance().ran(methods, files, data);
        if (data.by().isEmpty()) {
            Book book = Segments.whole(files, console);
            book.warnings().forEach(console::warn);
            List<Backtest> backtests = new ArrayList<>();
            for (int index = 0; index < methods.size(); index++) {
                backtests.add(backtest(
                        methods.get(index),
                        book.request(data.request(), settings.get(index)).monitor(console.progress(ids.get(index)))));
                backtests.get(index).warnings().forEach(console::warn);
            }
            console.print(new BacktestAnswer(backtests));
            return 0;
        }
        // A batch a method, so that one method's refusal of a segment does not cost the others theirs.
        Map<Map<String, String>, Supplier<Book>> books = Segments.by(data.by(), files, console);
        Batch.run(books, data.request(), console.progress("read"), (book, request) -> book.warnings())
                .warn(console, warnings -> warnings);
        List<Batch<Backtest>> batches = new ArrayList<>();
        for (int index = 0; index < methods.size(); index++) {
            InstalledMethod method = methods.get(index);
            Map<String, String> own = settings.get(index);
            batches.add(Batch.run(
                    books,
                    data.request(),
                    console.progress(ids.get(index)),
                    (book, request) -> backtest(method, book.request(request, own))));
        }
        console.print(new BacktestAnswer.BySegment(data.by(), ids, batches));
        batches.forEach(batch -> batch.warn(console, Backtest::warnings));
        return batches.stream().mapToInt(batch -> batch.finish(console)).max().orElseThrow();
    }

    private Backtest backtest(InstalledMethod method, Request request) {
        if (positive && !Calibration.isPositive(request)) {
            throw new Refusal(Text.of(
                    "Left out by --positive: a cell or the chain-ladder reserve is not positive.",
                    "Écarté par --positive : une cellule ou la provision chain ladder n'est pas positive."));
        }
        return Backtest.of(method.method(), request, closings);
    }
}

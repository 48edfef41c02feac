package dev.tardif.cli;

import dev.tardif.api.Refusal;
import dev.tardif.api.Result;
import dev.tardif.api.Text;
import dev.tardif.api.data.Triangle;
import dev.tardif.engine.Observed;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.aggregate.Aggregation;
import dev.tardif.engine.aggregate.CorrelationMatrix;
import dev.tardif.engine.aggregate.ResidualCorrelation;
import dev.tardif.engine.distribution.ReserveDistribution;
import dev.tardif.engine.plugin.InstalledMethod;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tardif aggregate}. */
@CommandLine.Command(
        description = {
            "Run a method on each segment of --by, and give the distribution of the total.",
            "--set total.copula=gaussian|student, total.degrees, total.level, total.simulations and total.seed steer the total."
        },
        sortOptions = false)
final class AggregateCommand implements Command {
    private static final String RESIDUALS = "residuals";

    @Parameters(paramLabel = "METHOD", description = "A method that gives a distribution.")
    private String id = "";

    @Mixin
    private final DataOptions data = new DataOptions();

    @Option(
            names = "--correlation",
            paramLabel = "FILE",
            description =
                    "A matrix with the segments' names on both sides, one number for every pair, or residuals (the default) to estimate them.")
    private String correlation = RESIDUALS;

    @Mixin
    private final PluginOptions plugins = new PluginOptions();

    @Mixin
    private final Console console;

    private record Part(Outcome outcome, Optional<Triangle> triangle) {}

    AggregateCommand(Console console) {
        this.console = console;
    }

    @Override
    public int execute() {
        if (data.by().isEmpty()) {
            throw new Refusal(
                    "aggregate needs --by, to name the columns that tell the segments apart.",
                    "aggregate demande --by, pour nommer les colonnes qui distinguent les segments.");
        }
        console.checkOutput();
        InstalledMethod method = plugins.catalog().method(id);
        Map<String, String> all = new LinkedHashMap<>(data.settings());
        Map<String, String> ofTotal = new LinkedHashMap<>();
        Aggregation.GROUP
                .parameters()
                .forEach(each -> Optional.ofNullable(all.remove("total." + each.name()))
                        .ifPresent(value -> ofTotal.put(each.name(), value)));
        Map<String, String> settings = Settings.share(all, List.of(method)).get(0);
        List<DataOptions.Input> files = data.files(List.of(method));
        console.provenance().ran(List.of(method), files, data);
        Batch<Part> batch = Batch.run(
                Segments.by(data.by(), files, console),
                data.request(),
                console.progress(id),
                (book, request) -> new Part(
                        RunCommand.run(method, book, request, settings),
                        correlation.equals(RESIDUALS)
                                ? Observed.triangle(book.request(request, settings))
                                : Optional.empty()));

        List<Text> warnings = new ArrayList<>();
        List<Aggregation.Segment> segments = segments(batch, warnings);
        List<String> names = segments.stream().map(Aggregation.Segment::name).toList();
        Aggregation total = Aggregation.of(
                        segments,
                        correlations(names, batch.answers(), warnings),
                        ofTotal,
                        data.request().threads())
                .warned(warnings);
        total.warnings().forEach(console::warn);
        console.print(new TotalAnswer(total));
        return 0;
    }

    /** A total that lacked a segment would be wrong, so here one that fails does stop the command. */
    private static List<Aggregation.Segment> segments(Batch<Part> batch, List<Text> warnings) {
        List<Aggregation.Segment> segments = new ArrayList<>();
        for (Batch.Item<Part> item : batch.items()) {
            String name = Segments.name(item.key());
            Outcome outcome = item.answer()
                    .orElseThrow(() -> new Refusal(
                            "The total cannot be made without the segment {0}: {1}",
                            "Le total est impossible sans le segment {0} : {1}",
                            name,
                            item.error().orElseThrow()))
                    .outcome();
            outcome.warnings().forEach(warning -> warnings.add(CompareCommand.of(name, warning)));
            Result result = outcome.result();
            segments.add(new Aggregation.Segment(name, result.reserve(), ReserveDistribution.of(result)));
        }
        List<?> valuations = batch.answers().stream()
                .map(part -> part.outcome().result().valuation())
                .distinct()
                .toList();
        if (valuations.size() > 1) {
            warnings.add(Text.of(
                    "The segments differ in valuation date: {0}.",
                    "Les segments n'ont pas la même date d'arrêté : {0}.", valuations));
        }
        return segments;
    }

    private CorrelationMatrix correlations(List<String> names, List<Part> parts, List<Text> warnings) {
        if (correlation.equals(RESIDUALS)) {
            List<Triangle> triangles = parts.stream()
                    .map(part -> part.triangle()
                            .orElseThrow(() -> new Refusal(
                                    "Without triangles there are no residuals: give --correlation.",
                                    "Sans triangles il n'y a pas de résidus : donnez --correlation.")))
                    .toList();
            return ResidualCorrelation.estimate(names, triangles, warnings::add);
        }
        return correlation.matches("-?\\d*\\.?\\d+")
                ? CorrelationMatrix.uniform(names, Double.parseDouble(correlation))
                : CorrelationFile.read(DataOptions.source(correlation), names);
    }
}

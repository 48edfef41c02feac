package dev.tardif.io.report;

import dev.tardif.api.Amount;
import dev.tardif.api.Inputs;
import dev.tardif.api.Result;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.aggregate.Aggregation;
import dev.tardif.engine.compare.Comparison;
import dev.tardif.engine.names.Names;
import dev.tardif.io.report.outline.Block;
import dev.tardif.io.report.outline.Chapter;
import dev.tardif.io.report.outline.Fact;
import dev.tardif.io.report.outline.Figure;
import dev.tardif.io.report.outline.Formulas;
import dev.tardif.io.report.outline.Outline;
import dev.tardif.io.table.ComparisonTables;
import dev.tardif.io.table.ResultTables;
import dev.tardif.io.table.TotalTables;
import dev.tardif.numerics.factors.Axes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a report says of a comparison, of runs by segment, and of a total. */
final class AnalysisReports {
    private static final Text COMPARISON = Text.of("Comparison of methods", "Comparaison de méthodes");
    private static final int WIDEST_MATRIX_PRINTED = 24;

    private AnalysisReports() {}

    private static Fact valuations(Stream<Outcome> outcomes) {
        return Fact.of(
                "Valuation date",
                "Date d'arrêté",
                Wording.list(outcomes.map(each -> each.result().valuation())
                        .distinct()
                        .sorted()
                        .map(Wording::date)
                        .toList()));
    }

    static Outline comparison(Comparison comparison, List<Text> labels, Inputs inputs, Context context) {
        ComparisonFigures figures = new ComparisonFigures(comparison, labels);
        Chapter summary = figures.addTo(context.summary());
        Chapter assumed = Chapter.of(Assumptions.TITLE);
        figures.differences(context).ifPresent(assumed::add);
        List<Chapter> chapters = new ArrayList<>(List.of(
                summary, DataChapter.triangle(DataChapter.of(context.data()), figures.outcome(0), inputs), assumed));
        for (int run = 0; run < labels.size(); run++) {
            Outcome outcome = figures.outcome(run);
            Assumptions assumptions = new Assumptions(outcome, context);
            assumptions.addTo(assumed.heading(labels.get(run)), true).warn(outcome.warnings());
            chapters.add(ResultFigures.appendix(labels.get(run), outcome, assumptions));
        }
        return context.outline(
                COMPARISON,
                Wording.list(labels),
                List.of(valuations(comparison.lines().stream().map(Comparison.Line::outcome))),
                chapters,
                () -> IntStream.range(0, labels.size())
                        .mapToObj(run -> Projections.of(figures.outcome(run), labels.get(run), inputs))
                        .reduce(Formulas.NONE, Formulas::and));
    }

    static Outline comparisons(Map<String, Comparison> comparisons, Context context) {
        Chapter summary = context.summary();
        Chapter detail = Chapter.of("By segment", "Par segment");
        List<Text> labels = comparisons.values().stream()
                .limit(1)
                .flatMap(each -> each.lines().stream())
                .map(line -> line.outcome().methodName())
                .toList();
        Table.Builder table = Table.builder().column(Wording.SEGMENT, Unit.LABEL);
        labels.forEach(label -> table.column(label, Unit.AMOUNT));
        comparisons.forEach((segment, comparison) -> {
            table.row(Stream.concat(
                            Stream.of(segment),
                            comparison.lines().stream()
                                    .map(line -> line.reserve().orElse(Double.NaN)))
                    .toArray());
            detail.add(Figure.of(Text.plain(segment), ComparisonTables.totals(comparison, labels)))
                    .warn(comparison.flags());
            comparison
                    .lines()
                    .forEach(line -> detail.warn(
                            about(line.outcome().methodName(), line.outcome().warnings())));
        });
        summary.add(Figure.of("Reserves by segment", "Provisions par segment", table.build())
                .noted(
                        "Ultimate less paid, for all that each method covers.",
                        "Charge ultime moins les règlements, pour tout ce que couvre chaque méthode.")
                .onOwnSheet());
        Chapter assumed = Chapter.of(Assumptions.TITLE);
        IntStream.range(0, labels.size())
                .forEach(method -> shared(
                                comparisons.values().stream()
                                        .map(each -> each.lines().get(method).outcome())
                                        .toList(),
                                context)
                        .addTo(assumed.heading(labels.get(method)), false));
        return context.outline(
                COMPARISON,
                Wording.list(labels),
                List.of(
                        valuations(comparisons.values().stream()
                                .flatMap(each -> each.lines().stream())
                                .map(Comparison.Line::outcome)),
                        count(comparisons.size())),
                List.of(summary, DataChapter.of(context.data()), assumed, detail),
                () -> Formulas.NONE);
    }

    static Fact count(int segments) {
        return Fact.of("Segments", "Segments", segments);
    }

    private static List<Text> about(Object subject, List<Text> warnings) {
        return warnings.stream().map(warning -> Wording.about(subject, warning)).toList();
    }

    /** Returns the parameters that all the runs of a batch have, which leaves out the one that picks a segment. */
    private static Assumptions shared(List<Outcome> runs, Context context) {
        Outcome first = runs.get(0);
        Map<String, Object> common = new LinkedHashMap<>(first.parameters());
        runs.forEach(run -> common.entrySet().retainAll(run.parameters().entrySet()));
        return new Assumptions(
                new Outcome(
                        first.method(),
                        first.methodVersion(),
                        first.methodName(),
                        common,
                        first.result(),
                        Map.of(),
                        List.of()),
                context);
    }

    static Outline segments(Map<String, Outcome> runs, Context context) {
        List<Amount> amounts = runs.values().stream()
                .flatMap(run -> ResultTables.amounts(run.result()).stream())
                .distinct()
                .sorted()
                .toList();
        Table.Builder totals = Table.builder().column(Wording.SEGMENT, Unit.LABEL);
        Table.Builder origins =
                Table.builder().column(Wording.SEGMENT, Unit.LABEL).column(Axes.ORIGIN, Unit.LABEL);
        for (Amount amount : amounts) {
            totals.column(Names.label(amount), Unit.AMOUNT);
            origins.column(Names.label(amount), Unit.AMOUNT);
        }
        Chapter warnings = Chapter.of("Warnings", "Avertissements");
        Chapter assumed = Chapter.of(Assumptions.TITLE);
        List<Chapter> appendices = new ArrayList<>();
        runs.forEach((segment, run) -> {
            Result result = run.result();
            totals.row(ResultTables.row(segment, result, -1, amounts).toArray());
            for (int origin = 0; origin < result.origins().size(); origin++) {
                origins.row(Stream.concat(
                                Stream.of(segment),
                                ResultTables.row(result.origins().get(origin), result, origin, amounts).stream())
                        .toArray());
            }
            warnings.warn(about(segment, run.warnings()));
            if (!run.exhibits().isEmpty()) {
                appendices.add(ResultFigures.appendix(Text.plain(segment), run, new Assumptions(run, context)));
            }
        });
        Optional<Outcome> any = runs.values().stream().findFirst();
        if (any.isPresent()) {
            shared(List.copyOf(runs.values()), context).addTo(assumed, false);
        }
        Chapter summary = context.summary()
                .add(Figure.of("Totals by segment", "Totaux par segment", totals.build())
                        .onOwnSheet())
                .add(Figure.of(ResultFigures.BY_ORIGIN, origins.build()).in(Figure.Place.WORKBOOK_ONLY));
        return context.outline(
                Text.of("Calculation by segment", "Calcul par segment"),
                any.map(Outcome::methodName).orElse(Text.of("No result", "Aucun résultat")),
                List.of(valuations(runs.values().stream()), count(runs.size())),
                Stream.concat(
                                Stream.of(summary, DataChapter.of(context.data()), assumed, warnings),
                                appendices.stream())
                        .toList(),
                () -> Formulas.NONE);
    }

    static Outline total(Aggregation total, Context context) {
        Text level = Wording.percent(total.level());
        Chapter summary = context.summary()
                .add(new Block.Headline(List.of(
                        new Block.Labelled(Names.label(Amount.RESERVE), total.reserve()),
                        new Block.Labelled(
                                Names.label(Amount.STANDARD_ERROR),
                                total.total().standardDeviation()),
                        new Block.Labelled(
                                Text.of("{0} quantile", "Quantile à {0}", level),
                                total.total().quantile(total.level())),
                        new Block.Labelled(
                                Text.of("Gain from diversification", "Gain de diversification"),
                                total.diversificationGain()))))
                .add(Figure.of("Segments and their total", "Les segments et leur total", TotalTables.shares(total))
                        .noted(
                                "Diversification is the total's {0} quantile less the sum of the segments' own.",
                                "La diversification est le quantile à {0} du total, moins la somme de ceux des segments.",
                                level)
                        .onOwnSheet())
                .add(ResultFigures.quantiles(total.total().standardQuantiles()))
                .add(Figure.of("Quantiles of the total", "Quantiles du total", quantileCurve(total))
                        .pdfOnly());
        Chapter assumed = Chapter.of(Assumptions.TITLE)
                .facts(Aggregation.GROUP.parameters().stream()
                        .filter(parameter -> total.parameters().containsKey(parameter.name()))
                        .map(parameter -> new Fact(
                                parameter.label(),
                                Assumptions.words(
                                        parameter,
                                        Objects.requireNonNull(
                                                total.parameters().get(parameter.name())))))
                        .toList())
                .add(Figure.of("Correlations", "Corrélations", TotalTables.correlations(total.correlations()))
                        .in(
                                total.shares().size() > WIDEST_MATRIX_PRINTED
                                        ? Figure.Place.WORKBOOK_ONLY
                                        : Figure.Place.OWN_SHEET));
        return context.outline(
                Text.of("Total with diversification", "Total avec diversification"),
                Text.of(
                        "Total of {0} segments",
                        "Total de {0} segments", total.shares().size()),
                List.of(),
                List.of(
                        summary,
                        DataChapter.of(context.data()),
                        assumed,
                        Chapter.of("Warnings", "Avertissements").warn(total.warnings())),
                () -> Formulas.NONE);
    }

    private static Chart quantileCurve(Aggregation total) {
        double[] levels =
                IntStream.range(1, 200).mapToDouble(step -> step / 200.0).toArray();
        return Chart.of(
                Axis.of(
                        Text.of("Probability of not being exceeded", "Probabilité de ne pas être dépassé"),
                        Unit.PERCENT),
                Axis.of(Wording.AMOUNT, Unit.AMOUNT),
                List.of(
                        Trace.of(
                                Text.plain("Quantile"),
                                Trace.Style.LINE,
                                levels,
                                Arrays.stream(levels)
                                        .map(total.total()::quantile)
                                        .toArray()),
                        Trace.of(Names.label(Amount.RESERVE), Trace.Style.DASHED, new double[] {0, 1}, new double[] {
                            total.reserve(), total.reserve()
                        })));
    }
}

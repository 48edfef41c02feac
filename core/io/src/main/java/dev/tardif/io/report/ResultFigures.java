package dev.tardif.io.report;

import dev.tardif.api.Amount;
import dev.tardif.api.CashFlows;
import dev.tardif.api.Result;
import dev.tardif.api.Text;
import dev.tardif.api.data.Period;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.names.Names;
import dev.tardif.io.report.outline.Block;
import dev.tardif.io.report.outline.Chapter;
import dev.tardif.io.report.outline.Figure;
import dev.tardif.io.table.ResultTables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** The tables and charts of one result. */
final class ResultFigures {
    static final Text BY_ORIGIN = Text.of("Results by origin", "Résultats par origine");
    private static final Text CASH_FLOWS = Text.of("Cash flows", "Flux futurs");
    private static final int MOST_FLOWS_PRINTED = 30;

    private ResultFigures() {}

    static Block.Headline headline(Result result) {
        List<Block.Labelled> amounts = new ArrayList<>();
        for (Amount amount : result.isFloor()
                ? List.of(Amount.RESERVE)
                : List.of(Amount.RESERVE, Amount.PSNEM, Amount.ULTIMATE, Amount.STANDARD_ERROR)) {
            result.total(amount).ifPresent(value -> amounts.add(new Block.Labelled(Names.label(amount), value)));
        }
        Double extreme = result.quantiles().get(0.995);
        if (extreme != null && amounts.size() < 4) {
            amounts.add(new Block.Labelled(Wording.EXTREME, extreme));
        }
        return new Block.Headline(amounts);
    }

    /** Returns the amounts that are given by origin. {@link #uncertainty} has those that are given only in total. */
    static Figure byOrigin(Text title, Result result) {
        List<Amount> amounts = ResultTables.amounts(result).stream()
                .filter(amount -> amount.addsUp() || result.byOrigin(amount).isPresent())
                .toList();
        Figure figure = Figure.of(title, ResultTables.byOrigin(result, amounts));
        return amounts.stream().allMatch(Amount::addsUp)
                ? figure
                : figure.noted(
                        "Errors do not add up over origins.",
                        "Les erreurs ne s'additionnent pas d'une origine à l'autre.");
    }

    static void uncertainty(Chapter chapter, Result result) {
        List<Amount> errors = ResultTables.amounts(result).stream()
                .filter(amount -> !amount.addsUp() && result.byOrigin(amount).isEmpty())
                .toList();
        if (!errors.isEmpty()) {
            Table.Builder table = Table.builder().column(Text.plain(""), Unit.LABEL);
            errors.forEach(error -> table.column(Names.label(error), Unit.AMOUNT));
            chapter.add(Figure.of(
                    "Error of prediction",
                    "Erreur de prédiction",
                    table.row(ResultTables.row(Wording.TOTAL, result, -1, errors)
                                    .toArray())
                            .build()));
        }
        if (!result.quantiles().isEmpty()) {
            chapter.add(quantiles(result.quantiles()));
        }
    }

    static Figure chart(Result result) {
        List<Trace> traces = new ArrayList<>();
        boolean split = result.byOrigin(Amount.IBNR).isPresent()
                && result.byOrigin(Amount.PSNEM).isPresent();
        for (Amount amount :
                split ? List.of(Amount.LATEST, Amount.IBNR, Amount.PSNEM) : List.of(Amount.LATEST, Amount.RESERVE)) {
            result.byOrigin(amount)
                    .ifPresent(values -> traces.add(Trace.of(Names.label(amount), Trace.Style.STACKED_BARS, values)));
        }
        Chart chart = Chart.of(
                Axis.categories(Names.label(result.basis().originAxis()), result.origins()),
                Axis.of(Wording.AMOUNT, Unit.AMOUNT),
                traces);
        return Figure.of("Amounts by origin", "Montants par origine", chart).pdfOnly();
    }

    static Figure quantiles(SortedMap<Double, Double> quantiles) {
        return Figure.of(
                "Distribution of the reserve", "Distribution de la provision", ResultTables.quantiles(quantiles));
    }

    static void cashFlows(Chapter chapter, Result result) {
        result.cashFlows().filter(flows -> flows.periods() > 0).ifPresent(flows -> {
            chapter.add(flowChart(List.of(Optional.of(flows)), List.of(Wording.PAYMENTS), Trace.Style.BARS));
            chapter.add(Figure.of(CASH_FLOWS, ResultTables.cashFlows(flows))
                    .in(flows.periods() > MOST_FLOWS_PRINTED ? Figure.Place.WORKBOOK_ONLY : Figure.Place.OWN_SHEET));
        });
    }

    /** Draws cash flows of one grain. It stops where all but a thousandth of each is paid, as a fitted tail runs for a century. */
    static Figure flowChart(List<Optional<CashFlows>> all, List<Text> labels, Trace.Style style) {
        TreeSet<Period> shown = new TreeSet<>();
        all.forEach(each -> each.ifPresent(
                flows -> IntStream.range(0, material(flows)).forEach(period -> shown.add(flows.period(period)))));
        List<Period> periods = List.copyOf(shown);
        List<Trace> traces = new ArrayList<>();
        boolean cut = false;
        for (int run = 0; run < all.size(); run++) {
            Map<Period, Double> amounts = new HashMap<>();
            all.get(run)
                    .ifPresent(flows -> IntStream.range(0, flows.periods())
                            .forEach(period -> amounts.put(flows.period(period), flows.amount(period))));
            cut |= amounts.entrySet().stream().anyMatch(flow -> flow.getValue() != 0 && !shown.contains(flow.getKey()));
            traces.add(Trace.of(
                    labels.get(run),
                    style,
                    amounts.isEmpty()
                            ? new double[0]
                            : periods.stream()
                                    .mapToDouble(period -> amounts.getOrDefault(period, Double.NaN))
                                    .toArray()));
        }
        Figure figure = Figure.of(
                        "Expected payments",
                        "Règlements attendus",
                        Chart.of(
                                Axis.categories(Wording.PERIOD, periods),
                                Axis.of(Wording.PAYMENTS, Unit.AMOUNT),
                                traces))
                .pdfOnly();
        return cut
                ? figure.noted(
                        "Later payments, under 0.1% of the whole, are not drawn.",
                        "Les règlements ultérieurs, moins de 0,1 % du tout, ne sont pas tracés.")
                : figure;
    }

    private static int material(CashFlows flows) {
        double whole = IntStream.range(0, flows.periods())
                .mapToDouble(period -> Math.abs(flows.amount(period)))
                .sum();
        int count = flows.periods();
        double dropped = 0;
        while (count > 1 && dropped + Math.abs(flows.amount(count - 1)) < whole / 1000) {
            dropped += Math.abs(flows.amount(--count));
        }
        return count;
    }

    /** Returns the named figures, which are for scripts: a column each. */
    static Optional<Figure> named(Result result) {
        Table.Builder table = Table.builder().column(Text.of("Position", "Rang"), Unit.LABEL);
        List<double[]> columns = new ArrayList<>();
        for (String name : result.figureNames()) {
            table.column(Text.plain(name), Unit.NUMBER);
            columns.add(result.figures(name)
                    .orElseGet(() -> result.figure(name).stream().toArray()));
        }
        for (int row = 0;
                row < columns.stream().mapToInt(values -> values.length).max().orElse(0);
                row++) {
            List<Object> cells = new ArrayList<>(List.of(String.valueOf(row + 1)));
            for (double[] values : columns) {
                cells.add(row < values.length ? values[row] : Double.NaN);
            }
            table.row(cells.toArray());
        }
        return columns.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        Figure.of("Named figures", "Indicateurs", table.build()).in(Figure.Place.WORKBOOK_ONLY));
    }

    /** Returns a run's exhibits by section, without those that stand among its assumptions. */
    static Map<Text, List<Figure>> exhibits(Outcome outcome, Assumptions assumptions) {
        Map<Text, List<Figure>> sections = new LinkedHashMap<>();
        outcome.exhibits().forEach((id, exhibit) -> {
            if (!assumptions.holds(id)) {
                sections.computeIfAbsent(exhibit.section(), unused -> new ArrayList<>())
                        .add(Figure.of(exhibit));
            }
        });
        return sections;
    }

    /** Returns one run in full, as an appendix. */
    static Chapter appendix(Text name, Outcome outcome, Assumptions assumptions) {
        Chapter chapter = Chapter.appendix(name).add(byOrigin(BY_ORIGIN, outcome.result()));
        uncertainty(chapter, outcome.result());
        exhibits(outcome, assumptions).forEach((section, figures) -> {
            chapter.heading(section);
            figures.forEach(chapter::add);
        });
        return chapter;
    }
}

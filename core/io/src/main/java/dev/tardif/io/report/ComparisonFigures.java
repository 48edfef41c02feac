package dev.tardif.io.report;

import dev.tardif.api.Amount;
import dev.tardif.api.CashFlows;
import dev.tardif.api.Cover;
import dev.tardif.api.Result;
import dev.tardif.api.Text;
import dev.tardif.api.data.Grain;
import dev.tardif.api.data.Period;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.compare.Comparison;
import dev.tardif.engine.names.Names;
import dev.tardif.io.report.outline.Block;
import dev.tardif.io.report.outline.Chapter;
import dev.tardif.io.report.outline.Figure;
import dev.tardif.io.table.ComparisonTables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs side by side, as tables and charts. A run keeps one colour in all of them. */
record ComparisonFigures(Comparison comparison, List<Text> labels) {
    Outcome outcome(int run) {
        return comparison.lines().get(run).outcome();
    }

    private Result result(int run) {
        return outcome(run).result();
    }

    private IntStream runs() {
        return IntStream.range(0, labels.size());
    }

    Figure totals() {
        return Figure.of("Reserves compared", "Provisions comparées", ComparisonTables.totals(comparison, labels))
                .noted(
                        "Reserves are ultimate less paid, and the last columns are their quantiles. A blank is what a method does not estimate.",
                        "Les provisions sont la charge ultime moins les règlements, et les dernières colonnes leurs quantiles. Une case vide est ce qu'une méthode n'estime pas.");
    }

    Chapter addTo(Chapter chapter) {
        chapter.warn(comparison.flags()).add(totals().onOwnSheet()).add(intervals());
        for (Comparison.OriginGroup group : comparison.originGroups()) {
            Text title = comparison.originGroups().size() == 1
                    ? Text.of("Ultimates by origin", "Charges ultimes par origine")
                    : Text.of("Ultimates ({0})", "Charges ultimes ({0})", Names.label(group.axis()));
            // A floor is no estimate of an ultimate.
            List<Integer> estimates = group.runs().stream()
                    .filter(run -> !result(run).isFloor()
                            && result(run).byOrigin(Amount.ULTIMATE).isPresent())
                    .toList();
            if (!estimates.isEmpty()) {
                Comparison.OriginGroup shown = new Comparison.OriginGroup(group.axis(), estimates, group.origins());
                if (estimates.size() > 1) {
                    chapter.add(Figure.of(title, ultimates(shown)).pdfOnly());
                }
                chapter.add(Figure.of(title, ComparisonTables.byOrigin(comparison, shown, Amount.ULTIMATE, labels))
                        .onOwnSheet());
            }
        }
        cashFlows(chapter);
        return chapter;
    }

    /** Returns a run's label, with what it covers where the runs differ in that. */
    private Text qualified(int run) {
        Result result = result(run);
        boolean unlike =
                runs().mapToObj(each -> result(each).covers()).distinct().count() > 1;
        Text part = !result.covers().contains(Cover.NOT_YET_OCCURRED)
                ? Text.of("occurred", "survenus")
                : result.covers().size() == 1 ? Text.plain("PSNEM") : Text.of("occurred + PSNEM", "survenus + PSNEM");
        return unlike ? Text.of("{0} ({1})", "{0} ({1})", labels.get(run), part) : labels.get(run);
    }

    private Block.Intervals intervals() {
        List<Block.Interval> intervals = new ArrayList<>();
        for (int run = 0; run < labels.size(); run++) {
            Comparison.Line line = comparison.lines().get(run);
            Result result = result(run);
            DoubleUnaryOperator quantile = level -> result.quantiles().getOrDefault(level, Double.NaN)
                    + line.caseReserves().orElse(Double.NaN);
            intervals.add(new Block.Interval(
                    qualified(run),
                    line.reserve().orElse(Double.NaN),
                    quantile.applyAsDouble(0.05),
                    quantile.applyAsDouble(0.95),
                    quantile.applyAsDouble(0.995)));
        }
        return new Block.Intervals(Text.of("Reserves and their intervals", "Provisions et intervalles"), intervals);
    }

    private Chart ultimates(Comparison.OriginGroup group) {
        List<Trace> traces = runs().mapToObj(run -> Trace.of(
                        labels.get(run),
                        Trace.Style.LINE,
                        group.origins().stream()
                                .filter(origin -> group.runs().contains(run))
                                .mapToDouble(origin -> comparison
                                        .amount(run, origin, Amount.ULTIMATE)
                                        .orElse(Double.NaN))
                                .toArray()))
                .toList();
        return Chart.of(
                Axis.categories(Names.label(group.axis()), group.origins()),
                Axis.of(Names.label(Amount.ULTIMATE), Unit.AMOUNT),
                traces);
    }

    /** Flows of different grains cannot share an axis. */
    private void cashFlows(Chapter chapter) {
        for (Grain grain : Grain.values()) {
            List<Optional<CashFlows>> flows = runs().mapToObj(run -> result(run)
                            .cashFlows()
                            .filter(each -> each.periods() > 0 && each.period(0).grain() == grain))
                    .toList();
            if (flows.stream().anyMatch(Optional::isPresent)) {
                chapter.add(ResultFigures.flowChart(
                        flows, runs().mapToObj(this::qualified).toList(), Trace.Style.LINE));
                chapter.add(Figure.of("Cash flows compared", "Flux comparés", flowTable(flows))
                        .in(Figure.Place.WORKBOOK_ONLY));
            }
        }
    }

    private Table flowTable(List<Optional<CashFlows>> all) {
        Table.Builder table = Table.builder().column(Wording.PERIOD, Unit.LABEL);
        labels.forEach(label -> table.column(label, Unit.AMOUNT));
        Map<Period, Object[]> rows = new TreeMap<>();
        runs().forEach(run -> all.get(run).ifPresent(flows -> {
            for (int period = 0; period < flows.periods(); period++) {
                Object[] cells = rows.computeIfAbsent(
                        flows.period(period),
                        label -> Stream.concat(Stream.of(label), runs().mapToObj(unused -> Double.NaN))
                                .toArray());
                cells[run + 1] = flows.amount(period);
            }
        }));
        rows.values().forEach(table::row);
        return table.build();
    }

    /** Returns the parameters that several runs take, and on which they differ. A parameter left unset differs too. */
    Optional<Figure> differences(Context context) {
        List<Assumptions> assumptions =
                runs().mapToObj(run -> new Assumptions(outcome(run), context)).toList();
        Table.Builder table = Table.builder().column(Text.of("Parameter", "Paramètre"), Unit.LABEL);
        labels.forEach(label -> table.column(label, Unit.LABEL));
        comparison.differingParameters().forEach((name, values) -> {
            int[] taking = runs().filter(run ->
                            values.get(run).isPresent() || assumptions.get(run).takes(name))
                    .toArray();
            if (Arrays.stream(taking).mapToObj(values::get).distinct().count() > 1) {
                List<Object> cells =
                        new ArrayList<>(List.of(assumptions.get(taking[0]).label(name)));
                runs().forEach(run -> cells.add(values.get(run)
                        .map(value -> assumptions.get(run).value(name, value))
                        .orElse(
                                assumptions.get(run).takes(name)
                                        ? Text.of("Not set", "Non renseigné")
                                        : Text.plain(""))));
                table.row(cells.toArray());
            }
        });
        return Optional.of(table.build())
                .filter(built -> built.rows() > 0)
                .map(built -> Figure.of("Parameters that differ", "Paramètres qui diffèrent", built));
    }
}

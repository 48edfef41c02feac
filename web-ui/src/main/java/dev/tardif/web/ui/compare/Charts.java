package dev.tardif.web.ui.compare;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import dev.tardif.api.Amount;
import dev.tardif.api.Result;
import dev.tardif.api.Text;
import dev.tardif.api.data.Period;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.compare.Comparison.OriginGroup;
import dev.tardif.engine.names.Names;
import dev.tardif.web.ui.compare.LineUp.Entry;
import dev.tardif.web.ui.figures.Plot;
import dev.tardif.web.ui.figures.Sheet;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Card;
import dev.tardif.web.ui.parts.Choices;
import dev.tardif.web.ui.parts.Mark;
import dev.tardif.web.ui.result.ResultCharts;
import dev.tardif.web.ui.result.ResultCharts.Named;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The charts of a comparison. Each leaves out the runs that have nothing for it. */
final class Charts {
    private final LineUp lineUp;
    private final List<Component> grid = new ArrayList<>();

    /** What is shown by origin. Ultimates are often too close to tell apart, hence their gaps to the first run. */
    private enum View {
        ULTIMATE,
        RESERVE,
        GAP;

        Amount amount() {
            return this == RESERVE ? Amount.RESERVE : Amount.ULTIMATE;
        }

        Text label() {
            return switch (this) {
                case ULTIMATE -> Text.of("Ultimate", "Ultime");
                case RESERVE -> Names.label(Amount.RESERVE);
                case GAP -> Text.of("Gap", "Écart");
            };
        }
    }

    private Charts(LineUp lineUp) {
        this.lineUp = lineUp;
    }

    static Div of(LineUp lineUp) {
        Charts charts = new Charts(lineUp);
        charts.intervals();
        charts.distributions();
        lineUp.comparison().originGroups().forEach(charts::origins);
        charts.cashFlows();
        return Boxes.tiles(charts.grid);
    }

    private void intervals() {
        List<Plot.Interval> intervals = lineUp.entries().stream()
                .filter(entry -> entry.line().reserve().isPresent())
                .sorted(Comparator.comparing(entry -> entry.cover().english(), String.CASE_INSENSITIVE_ORDER))
                .map(entry -> new Plot.Interval(
                        LineUp.legend(entry, lineUp.entries()),
                        entry.mark(),
                        entry.line().reserve().getAsDouble(),
                        Plot.LEVELS.stream().mapToDouble(entry::quantile).toArray()))
                .toList();
        if (!intervals.isEmpty()) {
            grid.add(new Card(
                    Text.of("Reserves and their intervals", "Provisions et intervalles"),
                    Plot.intervals(Names.label(Amount.RESERVE), intervals, lineUp.formats())));
        }
    }

    /** Laws are overlaid only where they are for the same claims. */
    private void distributions() {
        lineUp.entries().stream()
                .filter(entry -> entry.law()
                        .filter(law -> law.distribution().standardDeviation() > 0)
                        .isPresent())
                .collect(Collectors.groupingBy(Entry::cover, LinkedHashMap::new, Collectors.toList()))
                .forEach((cover, entries) -> {
                    Text title = Text.of("Distributions of the reserve", "Distributions de la provision");
                    Chart chart = ResultCharts.distributions(entries.stream()
                            .map(entry -> new Named<>(entry.name(), entry.law().orElseThrow()))
                            .toList());
                    grid.add(new Card(
                                    lineUp.coversDiffer() ? Text.of("{0} ({1})", "{0} ({1})", title, cover) : title,
                                    Plot.of(chart, marks(entries), lineUp.formats())
                                            .shaded())
                            .note(Text.of(
                                    "Simulations where a method has them; otherwise a law fitted to its standard error.",
                                    "Simulations si la méthode en donne ; sinon, loi calée sur son erreur type.")));
                });
    }

    private void cashFlows() {
        List<Entry> entries = lineUp.entries().stream()
                .filter(entry -> entry.result().cashFlows().isPresent())
                .toList();
        if (!entries.isEmpty()) {
            Chart chart = ResultCharts.cashFlows(entries.stream()
                    .map(entry -> new Named<>(
                            LineUp.legend(entry, entries),
                            entry.result().cashFlows().orElseThrow()))
                    .toList());
            grid.add(new Card(
                    Text.of("Cash flows", "Flux de règlements"), Plot.of(chart, marks(entries), lineUp.formats())));
        }
    }

    private void origins(OriginGroup group) {
        // A reserve on incurred amounts leaves out the case reserves, so it cannot stand beside one on payments.
        boolean oneMeasure = group.runs().stream()
                        .map(run -> lineUp.entries().get(run).result())
                        .filter(result -> !result.isFloor())
                        .map(result -> result.basis().measure())
                        .distinct()
                        .count()
                == 1;
        List<View> views = new ArrayList<>(List.of(View.values()));
        views.removeIf(view -> (view == View.RESERVE && !oneMeasure)
                || having(group, view.amount()).size() < (view == View.GAP ? 2 : 1));
        if (!views.isEmpty()) {
            Div place = Boxes.box("fill");
            grid.add(place);
            drawOrigins(place, group, views, views.get(0), false);
        }
    }

    private void drawOrigins(Div place, OriginGroup group, List<View> views, View view, boolean asTable) {
        List<Integer> runs = having(group, view.amount());
        List<Entry> entries = runs.stream().map(lineUp.entries()::get).toList();
        List<Trace> traces = runs.stream()
                .map(run -> Trace.of(
                        LineUp.legend(lineUp.entries().get(run), entries),
                        Trace.Style.LINE,
                        group.origins().stream()
                                .mapToDouble(origin -> amount(run, origin, view)
                                        - (view == View.GAP ? amount(runs.get(0), origin, view) : 0))
                                .toArray()))
                .toList();
        Text measured = view == View.GAP
                ? Text.of(
                        "Ultimate less that of {0}",
                        "Charge ultime moins celle de {0}", entries.get(0).name())
                : Names.label(view.amount());
        Chart chart = Chart.of(
                Axis.categories(Names.label(group.axis()), group.origins()), Axis.of(measured, Unit.AMOUNT), traces);
        Card card = new Card(
                Text.of("{0} by origin", "{0} par origine", view.label()),
                asTable ? Sheet.of(table(chart), lineUp.formats()) : Plot.of(chart, marks(entries), lineUp.formats()));
        if (asTable && view == View.GAP) {
            card.note(measured);
        }
        card.action(Choices.toggle(
                Text.of("View", "Affichage"),
                List.of(false, true),
                asTable,
                table -> table ? Text.of("Table", "Tableau") : Text.of("Chart", "Courbes"),
                table -> drawOrigins(place, group, views, view, table)));
        if (views.size() > 1) {
            card.action(Choices.toggle(
                    Text.of("Amount", "Montant"),
                    views,
                    view,
                    View::label,
                    other -> drawOrigins(place, group, views, other, asTable)));
        }
        place.removeAll();
        place.add(card);
    }

    private double amount(int run, Period origin, View view) {
        return lineUp.comparison().amount(run, origin, view.amount()).orElse(Double.NaN);
    }

    /** A regulatory floor estimates nothing, so it is not drawn among the estimates. */
    private List<Integer> having(OriginGroup group, Amount amount) {
        return group.runs().stream()
                .filter(run -> {
                    Result result = lineUp.entries().get(run).result();
                    return result.byOrigin(amount).isPresent() && !result.isFloor();
                })
                .toList();
    }

    private static Table table(Chart chart) {
        Table.Builder table = Table.builder().column(chart.x().title(), Unit.LABEL);
        chart.traces().forEach(trace -> table.column(trace.name(), Unit.AMOUNT));
        IntStream.range(0, chart.x().categories().size()).forEach(origin -> {
            List<Object> cells = new ArrayList<>(List.of(chart.x().categories().get(origin)));
            chart.traces().forEach(trace -> cells.add(trace.y(origin)));
            table.row(cells.toArray());
        });
        return table.build();
    }

    private static List<Mark> marks(List<Entry> entries) {
        return entries.stream().map(Entry::mark).toList();
    }
}

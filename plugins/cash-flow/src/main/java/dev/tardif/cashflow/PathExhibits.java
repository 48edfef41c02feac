package dev.tardif.cashflow;

import dev.tardif.api.CashFlows;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.data.Triangle;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.HeatMap;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.numerics.factors.Axes;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What the choice would have said of each origin at each past closing, and what it says of the future. */
final class PathExhibits {
    private static final Text SECTION = Text.of("Past closings", "Arrêtés passés");

    private final Choice choice;
    private final Closings closings;
    private final Triangle paid;
    private final Replay usual;

    @FunctionalInterface
    private interface Cell {
        double at(int closing, int origin, int age);
    }

    PathExhibits(Choice choice) {
        this.choice = choice;
        closings = choice.evidence().closings();
        paid = closings.paid(0);
        usual = choice.houseDefault().replay;
    }

    void add(CashFlows spread, RunContext context) {
        context.exhibit("chosen-flows", () -> futureFlows(spread));
        context.exhibit(
                "gap-triangle",
                () -> triangle(
                        Words.GAP,
                        (closing, origin, age) -> choice.forFlow(age)
                                .replay
                                .change(closing, origin)
                                .gap()));
        context.exhibit(
                "boni-mali-triangle",
                () -> triangle(
                        Words.BONI_MALI,
                        (closing, origin, age) ->
                                choice.ultimate(closing, origin) - choice.ultimate(closing - 1, origin)));
        context.exhibit("ultimate-paths", this::ultimatePaths);
        context.exhibit("paths", this::paths);
    }

    private Exhibit futureFlows(CashFlows spread) {
        double[] chosen = choice.flowProjection().flows();
        double[] byDefault = usual.at(0).flows();
        int periods = Math.max(chosen.length, spread.periods());
        Chart chart = Chart.of(
                Axis.categories(
                        Text.of("Period", "Période"),
                        IntStream.range(0, periods).mapToObj(spread::period).toList()),
                Axis.of(Words.AMOUNT, Unit.AMOUNT),
                List.of(
                        Trace.of(
                                Text.of("Chosen reserves, spread", "Provisions choisies, écoulées"),
                                Trace.Style.BARS,
                                IntStream.range(0, periods)
                                        .mapToDouble(spread::amount)
                                        .toArray()),
                        Trace.of(Text.of("Chosen flows", "Flux choisis"), Trace.Style.LINE, chosen),
                        Trace.of(Words.DEFAULT, Trace.Style.DASHED, byDefault)));
        return Exhibit.of(BacktestParameters.GROUP.label(), Text.of("Future flows", "Flux futurs"), chart)
                .withNote(
                        Text.of(
                                "Flows and ultimates are chosen apart, so their totals may differ. The result spreads the reserves on the pattern of the chosen flows; the method cash-flow reconciles the two.",
                                "Les flux et les charges ultimes sont choisis séparément, et leurs totaux peuvent différer. Le résultat écoule les provisions selon la cadence des flux choisis ; la méthode cash-flow concilie les deux."));
    }

    private Exhibit triangle(Text title, Cell cell) {
        Axis columns = Axis.categories(
                Axes.DEVELOPMENT,
                IntStream.range(0, paid.developments() - 1)
                        .mapToObj(Axes::column)
                        .toList());
        HeatMap.Builder map = HeatMap.builder(Axes.origins(paid), columns, Unit.AMOUNT, HeatMap.Shading.DIVERGING);
        for (int closing = 1; closing <= closings.count(); closing++) {
            for (int origin = 0; origin < paid.origins(); origin++) {
                int age = closings.age(closing, origin);
                if (age >= 0) {
                    map.set(origin, age, cell.at(closing, origin, age));
                }
            }
        }
        return Exhibit.of(SECTION, title, map.build()).withNote(Words.SIGNS);
    }

    private boolean existed(int closing, int origin) {
        return !Double.isNaN(usual.ultimate(closing, origin));
    }

    private Exhibit ultimatePaths() {
        int[] oldestFirst = IntStream.rangeClosed(0, closings.count())
                .map(at -> closings.count() - at)
                .toArray();
        List<Trace> traces = IntStream.range(0, paid.origins())
                .mapToObj(origin -> Trace.of(
                        Text.plain(paid.origin(origin)),
                        Trace.Style.LINE,
                        Arrays.stream(oldestFirst)
                                .mapToDouble(closing ->
                                        existed(closing, origin) ? choice.ultimate(closing, origin) : Double.NaN)
                                .toArray()))
                .toList();
        Axis dates = Axis.categories(
                Words.CLOSING,
                Arrays.stream(oldestFirst)
                        .mapToObj(closing -> paid.calendarPeriod(-closing))
                        .toList());
        return Exhibit.of(
                SECTION,
                Text.of(
                        "Each origin's ultimate, closing after closing",
                        "Charge ultime de chaque survenance, d'arrêté en arrêté"),
                Chart.of(dates, Axis.of(Words.AMOUNT, Unit.AMOUNT), traces));
    }

    private Exhibit paths() {
        Table.Builder table = Table.builder()
                .column(Axes.ORIGIN, Unit.LABEL)
                .column(Words.CLOSING, Unit.LABEL)
                .column(Text.of("Chosen ultimate", "Charge ultime choisie"), Unit.AMOUNT)
                .column(Text.of("Default ultimate", "Charge ultime témoin"), Unit.AMOUNT)
                .column(Text.of("Chosen next flow", "Flux suivant choisi"), Unit.AMOUNT)
                .column(Text.of("Default next flow", "Flux suivant témoin"), Unit.AMOUNT)
                .column(Text.of("Actual next flow", "Flux suivant réel"), Unit.AMOUNT);
        for (int origin = 0; origin < paid.origins(); origin++) {
            for (int closing = closings.count(); closing >= 0; closing--) {
                if (existed(closing, origin)) {
                    int age = closings.paid(closing).lastKnown(origin);
                    double base = paid.value(origin, age);
                    table.row(
                            paid.origin(origin),
                            paid.calendarPeriod(-closing),
                            choice.ultimate(closing, origin),
                            usual.ultimate(closing, origin),
                            base * (choice.forFlow(age).replay.at(closing).factor(age) - 1),
                            base * (usual.at(closing).factor(age) - 1),
                            age + 1 < paid.developments() ? paid.increment(origin, age + 1) : Double.NaN);
                }
            }
        }
        return Exhibit.of(
                SECTION,
                Text.of("Ultimates and flows by origin", "Charges ultimes et flux par survenance"),
                table.build());
    }
}

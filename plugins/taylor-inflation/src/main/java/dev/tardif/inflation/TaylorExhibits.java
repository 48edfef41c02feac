package dev.tardif.inflation;

import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.numerics.factors.Axes;
import dev.tardif.numerics.factors.FactorSelection;
import dev.tardif.numerics.factors.Factors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The exhibits on the separation and its projection. */
final class TaylorExhibits {
    private static final Text SEPARATION = Text.of("Separation", "Séparation");
    private static final Text SEPARATED = Text.of("Separated level", "Niveau séparé");
    private static final Text CLAIMS_INFLATION = Text.of("Claims inflation", "Inflation des sinistres");

    private final TaylorModel model;
    private final TaylorProjection projection;
    private final Timeline timeline;
    private final Optional<IndexFit> fit;
    private final double[] levels;

    TaylorExhibits(TaylorModel model, TaylorProjection projection) {
        this.model = model;
        this.projection = projection;
        timeline = model.timeline();
        fit = model.chosen();
        levels = model.separation().levels();
    }

    void add(double nextYearPayments, RunContext context) {
        context.exhibit("level-chart", this::levelChart);
        context.exhibit("inflation-chart", this::inflationChart);
        context.exhibit("summary", () -> summary(nextYearPayments));
        context.exhibit("pattern", this::pattern);
        context.exhibit("levels", this::levelTable);
        context.exhibit(
                "restated-triangle",
                () -> Restatement.of(timeline, model.separation().bridgedLevels())
                        .exhibit());
    }

    private double[] past(IntToDoubleFunction value) {
        return IntStream.range(0, levels.length).mapToDouble(value).toArray();
    }

    private double claimsInflation(int position) {
        boolean measured = position > 0 && levels[position - 1] > 0;
        return measured ? timeline.yearly(levels[position] / levels[position - 1] - 1) : Double.NaN;
    }

    private double indexInflation(int position) {
        return fit.filter(used -> position > 0)
                .map(used -> timeline.yearly(used.index().growth(position - 1)))
                .orElse(Double.NaN);
    }

    private Exhibit levelChart() {
        double[] prices = projection.prices();
        double today = projection.futureLevels()[0] / prices[1];
        List<Trace> traces = new ArrayList<>();
        fit.ifPresent(used -> traces.add(Trace.of(
                Text.of("Fitted on {0}", "Ajusté sur {0}", used.index().name()),
                Trace.Style.LINE,
                past(used::fitted))));
        traces.add(Trace.of(
                Text.plain("Projection"),
                Trace.Style.DASHED,
                IntStream.range(0, prices.length)
                        .mapToDouble(ahead -> timeline.last() + ahead)
                        .toArray(),
                Arrays.stream(prices).map(price -> today * price).toArray()));
        traces.add(Trace.of(SEPARATED, Trace.Style.POINTS, levels));
        return Exhibit.of(
                Words.INFLATION,
                Text.of("Price levels and their projection", "Niveaux de prix et leur projection"),
                Chart.of(
                        Axis.categories(Words.PERIOD, timeline.through(prices.length - 1)),
                        Axis.of(Words.LEVEL, Unit.NUMBER),
                        traces));
    }

    private Exhibit inflationChart() {
        List<Trace> traces = new ArrayList<>();
        traces.add(Trace.of(CLAIMS_INFLATION, Trace.Style.BARS, past(this::claimsInflation)));
        fit.ifPresent(used ->
                traces.add(Trace.of(Text.plain(used.index().name()), Trace.Style.BARS, past(this::indexInflation))));
        return Exhibit.of(
                        Words.INFLATION,
                        fit.isPresent()
                                ? Text.of(
                                        "Claims inflation against the index's",
                                        "Inflation des sinistres et de l'indice")
                                : CLAIMS_INFLATION,
                        Chart.of(
                                Axis.categories(Words.PERIOD, timeline.through(0)),
                                Axis.of(Words.YEARLY_GROWTH, Unit.PERCENT),
                                traces))
                .withNote(Text.of(
                        "The first levels rest on few cells, so their growth is erratic.",
                        "Les premiers niveaux reposent sur peu de cellules, d'où une croissance erratique."));
    }

    private Exhibit summary(double nextYearPayments) {
        Table table = Table.builder()
                .column(Text.of("Figure", "Grandeur"), Unit.LABEL)
                .column(Text.of("Value", "Valeur"), Unit.AMOUNT)
                .row(
                        Text.of("Index used", "Indice retenu"),
                        fit.map(used -> Text.plain(used.index().name())).orElse(Words.NO_INDEX))
                .rowIn(
                        Unit.PERCENT,
                        Text.of(
                                "Past claims inflation, yearly mean",
                                "Inflation passée des sinistres, moyenne annuelle"),
                        model.pastInflation())
                .rowIn(
                        Unit.PERCENT,
                        Text.of("Claims inflation next year", "Inflation des sinistres l'an prochain"),
                        projection.nextYearInflation())
                .row(
                        Text.of("Paid next year out of the reserve", "Règlements de l'an prochain sur la provision"),
                        nextYearPayments)
                .row(
                        Text.of(
                                "Paid next year on new origins",
                                "Règlements de l'an prochain sur les nouvelles survenances"),
                        projection.nextOriginPayments())
                .total(
                        Text.of("Paid next year in all", "Total des règlements de l'an prochain"),
                        nextYearPayments + projection.nextOriginPayments())
                .build();
        return Exhibit.of(
                        Words.INFLATION,
                        Text.of("Inflation and next year's payments", "Inflation et règlements de l'an prochain"),
                        table)
                .withNote(
                        Text.of(
                                "A new origin is given as many claims as the newest one. Its payments are not part of the reserve.",
                                "Une nouvelle survenance reçoit autant de sinistres que la plus récente. Ses règlements ne font pas partie de la provision."));
    }

    private Exhibit pattern() {
        double[] pattern = model.separation().pattern();
        double total = Arrays.stream(pattern).sum();
        Factors factors = FactorSelection.defaults().fit(timeline.triangle());
        Table.Builder table = Table.builder()
                .column(Axes.DEVELOPMENT, Unit.LABEL)
                .column(Text.plain("c"), Unit.NUMBER)
                .column(Text.of("Share", "Part"), Unit.PERCENT)
                .column(Text.of("Cumulative", "Cumul"), Unit.PERCENT)
                .column(Text.of("Chain ladder's share", "Part chain ladder"), Unit.PERCENT)
                .column(Text.of("Chain ladder's cumulative", "Cumul chain ladder"), Unit.PERCENT);
        double separated = 0;
        double before = 0;
        for (int development = 0; development < pattern.length; development++) {
            separated += pattern[development] / total;
            double developed = 1 / factors.toUltimate(development);
            table.row(
                    development + 1,
                    pattern[development],
                    pattern[development] / total,
                    separated,
                    developed - before,
                    developed);
            before = developed;
        }
        return Exhibit.of(
                        SEPARATION,
                        Text.of("Pattern, beside chain ladder's", "Cadence, comparée à celle de chain ladder"),
                        table.build())
                .withNote(
                        Text.of(
                                "The separated pattern is at constant prices. Chain ladder's holds past inflation, which makes it slower.",
                                "La cadence séparée est à prix constants. Celle de chain ladder contient l'inflation passée, ce qui la ralentit."));
    }

    private Exhibit levelTable() {
        Table.Builder table = Table.builder()
                .column(Words.PERIOD, Unit.LABEL)
                .column(SEPARATED, Unit.NUMBER)
                .column(Words.YEARLY_GROWTH, Unit.PERCENT)
                .column(Text.of("Fitted or projected level", "Niveau ajusté ou projeté"), Unit.NUMBER)
                .column(Text.of("Residual", "Résidu"), Unit.NUMBER)
                .column(Text.of("Growth of the index", "Croissance de l'indice"), Unit.PERCENT);
        double[] fitted =
                past(position -> fit.map(used -> used.fitted(position)).orElse(Double.NaN));
        double[] residuals =
                past(position -> fit.map(used -> used.residual(position)).orElse(Double.NaN));
        for (int at = 0; at < levels.length; at++) {
            table.row(
                    timeline.period(at),
                    levels[at],
                    claimsInflation(at),
                    fitted[at],
                    residuals[at],
                    indexInflation(at));
        }
        double[] prices = projection.prices();
        double[] future = projection.futureLevels();
        for (int ahead = 1; ahead < prices.length; ahead++) {
            double growth = prices[ahead] / prices[ahead - 1] - 1;
            table.row(
                    timeline.period(timeline.last() + ahead),
                    Double.NaN,
                    timeline.yearly(growth),
                    future[ahead - 1],
                    Double.NaN,
                    fit.map(used -> timeline.yearly(growth / used.a())).orElse(Double.NaN));
        }
        return Exhibit.of(SEPARATION, Text.of("Price levels", "Niveaux de prix"), table.build());
    }
}

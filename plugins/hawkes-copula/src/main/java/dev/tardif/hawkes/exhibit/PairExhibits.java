package dev.tardif.hawkes.exhibit;

import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.HeatMap;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.hawkes.copula.Copula;
import dev.tardif.hawkes.copula.RankPlots;
import dev.tardif.hawkes.copula.Ranks;
import dev.tardif.hawkes.exhibit.DependenceExhibits.Pair;
import dev.tardif.hawkes.maths.Numbers;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The plots of one pair of variables, under a heading of its own. */
record PairExhibits(Pair pair, RankPlots plots) {
    private static final int TENTHS = 10;
    private static final Text INDEPENDENCE = Text.of("Independence", "Indépendance");

    static void add(RunContext context, Pair pair) {
        PairExhibits exhibits = new PairExhibits(pair, new RankPlots(pair.ranks(), Words.POINTS));
        context.exhibit(pair.id() + "-ranks", exhibits::ranks);
        context.exhibit(pair.id() + "-observed", exhibits::observed);
        context.exhibit(pair.id() + "-model", exhibits::modelled);
        context.exhibit(pair.id() + "-chi-plot", exhibits::chiPlot);
        context.exhibit(pair.id() + "-kendall-plot", exhibits::kendallPlot);
    }

    private Exhibit ranks() {
        RankPlots.Points seen = plots.ranks();
        SplittableRandom random = new SplittableRandom(0);
        double[] drawn = Numbers.each(seen.x().length, at -> pair.model().drawGiven(seen.x()[at], random));
        Chart chart = Chart.of(
                Axis.of(pair.first(), Unit.PERCENT),
                Axis.of(pair.second(), Unit.PERCENT),
                List.of(
                        Trace.of(Words.MODEL, Trace.Style.POINTS, seen.x(), drawn),
                        Trace.of(Words.OBSERVED, Trace.Style.POINTS, seen.x(), seen.y())));
        return Exhibit.of(pair.name(), Text.of("Ranks, observed and simulated", "Rangs observés et simulés"), chart)
                .withNote(Text.of("A sample of {0} claims.", "Échantillon de {0} sinistres.", drawn.length));
    }

    private Exhibit observed() {
        Ranks ranks = pair.ranks();
        double[][] shares = new double[TENTHS][TENTHS];
        double total = Numbers.sum(Numbers.each(ranks.size(), ranks::weight));
        for (int row = 0; row < ranks.size(); row++) {
            shares[(int) (TENTHS * ranks.rank(0, row))][(int) (TENTHS * ranks.rank(1, row))] +=
                    ranks.weight(row) / total;
        }
        return heatMap(
                Text.of("Share of claims by tenth, observed", "Part des sinistres par décile, observée"), shares);
    }

    private Exhibit modelled() {
        double[][] shares = new double[TENTHS][];
        for (int u = 0; u < TENTHS; u++) {
            int first = u;
            shares[u] = Numbers.each(
                    TENTHS,
                    v -> Math.max(
                            0, level(first + 1, v + 1) - level(first, v + 1) - level(first + 1, v) + level(first, v)));
        }
        return heatMap(
                Text.of("Share of claims by tenth, in the model", "Part des sinistres par décile, dans le modèle"),
                shares);
    }

    private double level(int firstTenths, int secondTenths) {
        return pair.model()
                .level(Copula.inside((double) firstTenths / TENTHS), Copula.inside((double) secondTenths / TENTHS));
    }

    /** Puts the highest tenth at the top, as on the plot of ranks. */
    private Exhibit heatMap(Text title, double[][] shares) {
        HeatMap.Builder map = HeatMap.builder(
                Axis.categories(
                        pair.second(),
                        IntStream.range(0, TENTHS).mapToObj(row -> TENTHS - row).toList()),
                Axis.categories(
                        pair.first(), IntStream.rangeClosed(1, TENTHS).boxed().toList()),
                Unit.PERCENT,
                HeatMap.Shading.SEQUENTIAL);
        for (int u = 0; u < TENTHS; u++) {
            for (int v = 0; v < TENTHS; v++) {
                map.set(TENTHS - 1 - v, u, shares[u][v]);
            }
        }
        return Exhibit.of(pair.name(), title, map.build());
    }

    private Exhibit chiPlot() {
        RankPlots.Points points = plots.chiPlot();
        double bound = plots.chiBound();
        Chart chart = Chart.of(
                Axis.of(Text.plain("λ"), Unit.NUMBER),
                Axis.of(Text.plain("χ"), Unit.NUMBER),
                List.of(
                        Trace.band(INDEPENDENCE, new double[] {-1, 1}, new double[] {-bound, -bound}, new double[] {
                            bound, bound
                        }),
                        Trace.of(Words.OBSERVED, Trace.Style.POINTS, points.x(), points.y())));
        return Exhibit.of(pair.name(), Text.plain("Chi-plot"), chart)
                .withNote(
                        Text.of(
                                "Under independence 95% of the points fall in the band. Points above it show positive dependence.",
                                "Sous indépendance, 95 % des points sont dans la bande. Au-dessus, la dépendance est positive."));
    }

    private Exhibit kendallPlot() {
        RankPlots.Points points = plots.kendallPlot();
        double[] together = Numbers.each(points.x().length, at -> (at + 1.0) / (points.x().length + 1));
        Chart chart = Chart.of(
                Axis.of(Text.of("Expected under independence", "Attendu sous indépendance"), Unit.NUMBER),
                Axis.of(Words.OBSERVED, Unit.NUMBER),
                List.of(
                        Words.diagonal(INDEPENDENCE, 0, 1),
                        Trace.of(
                                Text.of("Perfect dependence", "Dépendance parfaite"),
                                Trace.Style.DASHED,
                                points.x(),
                                together),
                        Trace.of(Words.OBSERVED, Trace.Style.LINE, points.x(), points.y())));
        return Exhibit.of(pair.name(), Text.of("Kendall plot", "Kendall-plot"), chart);
    }
}

package dev.tardif.inflation;

import dev.tardif.api.Inputs;
import dev.tardif.api.Parameters;
import dev.tardif.api.Refusal;
import dev.tardif.api.Role;
import dev.tardif.api.data.Triangle;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A triangle separated on one count basis, with each index fitted to its levels.
 *
 * @param start the position at which the fits and the trend start
 * @param fits the most likely first
 * @param requested the fit of the index that the user named
 */
record TaylorModel(
        AverageCosts costs, Separation separation, int start, List<IndexFit> fits, Optional<IndexFit> requested) {

    static TaylorModel of(Triangle triangle, Inputs inputs, Parameters parameters, String countBasis) {
        requireEvenDiagonals(triangle);
        Timeline timeline = Timeline.of(triangle);
        List<PriceIndex> indices = Indices.read(inputs, parameters, timeline);
        AverageCosts costs =
                AverageCosts.of(timeline, inputs.find(Role.COUNTS).orElse(null), countBasis, excludedCells(parameters));
        Separation separation =
                Separation.of(costs, parameters.get(TaylorParameters.SEPARATION).equals("geometric"));
        double[] levels = separation.levels();
        int start = start(
                timeline, levels, parameters.find(TaylorParameters.FIT_FROM).orElse(0));
        boolean simple = parameters.get(TaylorParameters.MODEL).equals("simple");
        List<IndexFit> fits = indices.stream()
                .map(index -> new IndexFit(index, levels, start, simple))
                .sorted(Comparator.comparingDouble(IndexFit::sigma))
                .toList();
        Optional<IndexFit> requested = Indices.requested(indices, parameters)
                .flatMap(index -> fits.stream()
                        .filter(fit -> fit.index().name().equals(index.name()))
                        .findFirst());
        return new TaylorModel(costs, separation, start, fits, requested);
    }

    static Set<String> excludedCells(Parameters parameters) {
        return parameters.find(TaylorParameters.EXCLUDE_CELLS).orElse(List.of()).stream()
                .map(cell -> cell.replace(" ", "").toUpperCase(Locale.ROOT))
                .collect(Collectors.toSet());
    }

    /** The levels of diagonals compare only if each covers the same time and holds every development. */
    private static void requireEvenDiagonals(Triangle triangle) {
        if (triangle.origin(0).grain() != triangle.developmentGrain()) {
            throw new Refusal(
                    "The separation needs origins and developments of one length, and these have {0} and {1} months. Regroup the triangle, or use inflation-adjusted-chain-ladder.",
                    "La séparation demande des survenances et des développements de même durée ; ils ont ici {0} et {1} mois. Regroupez le triangle, ou utilisez inflation-adjusted-chain-ladder.",
                    triangle.origin(0).grain().months(),
                    triangle.developmentGrain().months());
        }
        if (YearMonth.from(triangle.valuation())
                .isBefore(YearMonth.from(triangle.calendarPeriod(0).end()))) {
            throw new Refusal(
                    "The last diagonal stops at {0}, before the end of {1}, and would read as a fall in prices. Value the triangle at the end of a period.",
                    "La dernière diagonale s'arrête au {0}, avant la fin de {1}, et passerait pour une baisse des prix. Arrêtez le triangle en fin de période.",
                    triangle.valuation(),
                    triangle.calendarPeriod(0));
        }
    }

    private static int start(Timeline timeline, double[] levels, int fromYear) {
        if (!(levels[timeline.last()] > 0)) {
            throw new Refusal(
                    "The average costs of the last calendar period, {0}, give no positive price level to project from.",
                    "Les coûts moyens de la dernière période calendaire, {0}, ne donnent aucun niveau de prix positif à projeter.",
                    timeline.period(timeline.last()));
        }
        for (int position = 0; position < levels.length; position++) {
            if (timeline.period(position).end().getYear() >= fromYear && levels[position] > 0) {
                return position;
            }
        }
        throw new Refusal(
                "The parameter fitFrom is {0}, after the last calendar period, {1}.",
                "Le paramètre fitFrom vaut {0}, au-delà de la dernière période calendaire, {1}.",
                fromYear,
                timeline.period(timeline.last()));
    }

    Timeline timeline() {
        return costs.timeline();
    }

    /** Returns the fit to project by: the one asked for, or else the most likely, among those that explain the claims. */
    Optional<IndexFit> chosen() {
        return requested
                .filter(IndexFit::explains)
                .or(() -> fits.stream().filter(IndexFit::explains).findFirst());
    }

    /** Returns the levels as their own index, growing at the log-linear trend of the positive ones. */
    Scenario.Past ownPast() {
        double[] levels =
                Arrays.copyOfRange(separation.levels(), start, timeline().periods());
        double trend = PriceIndex.regression(
                        Arrays.stream(levels).map(Math::log).toArray())
                .getSlope();
        return new Scenario.Past(
                Math.expm1(trend),
                levels[levels.length - 1],
                PriceIndex.regression(levels).getSlope());
    }

    /** Returns the geometric mean of the levels' yearly growth since the start, or NaN from a single level. */
    double pastInflation() {
        int last = timeline().last();
        double[] levels = separation.levels();
        return timeline().yearly(Math.pow(levels[last] / levels[start], 1.0 / (last - start)) - 1);
    }
}

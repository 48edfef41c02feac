package dev.tardif.inflation;

import dev.tardif.api.Inputs;
import dev.tardif.api.Parameters;
import dev.tardif.api.Role;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Triangle;
import dev.tardif.numerics.factors.FactorSelection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** What is doubtful in a separation and its projection. */
final class TaylorWarnings {
    private static final double STEEP = 0.15;

    private TaylorWarnings() {}

    static void give(
            TaylorModel model, TaylorProjection projection, Inputs inputs, Parameters parameters, RunContext context) {
        Restatement.warnUnlessPaid(model.timeline().triangle(), context);
        if (inputs.find(Role.COUNTS).isEmpty()) {
            context.warn(
                    Text.of(
                            "There are no claim counts, so any change in volume reads as inflation. Give the input counts.",
                            "Faute de nombres de sinistres, toute variation de volume passe pour de l'inflation. Fournissez la donnée counts."));
        }
        ofCells(model, parameters, context);
        ofLevels(model, context);
        ofIndex(model, context);
        ofReserve(model.timeline().triangle(), projection.reserve(), context);
        if (Math.abs(projection.nextYearInflation()) > STEEP) {
            context.warn(Text.of(
                    "Claims costs are projected to change by {0}% next year. Check the levels and the scenario.",
                    "Le coût des sinistres projeté varie de {0} % l'an prochain. Vérifiez les niveaux et le scénario.",
                    Math.round(100 * projection.nextYearInflation())));
        }
    }

    private static void ofReserve(Triangle triangle, double reserve, RunContext context) {
        double chainLadder = FactorSelection.defaults().fit(triangle).reserve();
        if (Math.abs(reserve - chainLadder) > Math.max(Math.abs(reserve), Math.abs(chainLadder)) / 2 + 1e-6) {
            context.warn(Text.of(
                    "The reserve, {0}, is more than twice or less than half chain ladder's, {1}. The separation gives every origin the same cost for each claim: check the counts and the scenario.",
                    "La provision, {0}, dépasse le double ou n'atteint pas la moitié de celle de chain ladder, {1}. La séparation donne le même coût par sinistre à toutes les survenances : vérifiez les nombres et le scénario.",
                    reserve,
                    chainLadder));
        }
    }

    private static void ofCells(TaylorModel model, Parameters parameters, RunContext context) {
        Triangle triangle = model.timeline().triangle();
        Set<String> unmatched = new TreeSet<>(TaylorModel.excludedCells(parameters));
        for (int origin = 0; origin < triangle.origins() && !unmatched.isEmpty(); origin++) {
            for (int development = 0; development <= triangle.lastKnown(origin); development++) {
                unmatched.remove(AverageCosts.name(triangle, origin, development));
            }
        }
        warnOf(
                List.copyOf(unmatched),
                "In excludeCells, these match no increment and change nothing: {0}.",
                "Dans excludeCells, ces éléments ne désignent aucun incrément et restent sans effet : {0}.",
                context);
        warnOf(
                model.costs().uncounted(),
                "These increments have no claim count, and are left out (origin:development): {0}.",
                "Ces incréments n'ont pas de nombre de sinistres et sont écartés (survenance:développement) : {0}.",
                context);
        warnOf(
                IntStream.range(0, triangle.origins())
                        .filter(origin -> triangle.lastKnown(origin) + 1 < triangle.developments()
                                && !triangle.isFuture(origin, triangle.lastKnown(origin) + 1))
                        .mapToObj(triangle::origin)
                        .toList(),
                "The latest amounts of {0} are missing. They are estimated, and fall in the first future period.",
                "Les derniers montants de {0} manquent. Ils sont estimés, et tombent dans la première période future.",
                context);
    }

    private static void ofLevels(TaylorModel model, RunContext context) {
        double[] levels = model.separation().levels();
        List<Period> periods = model.timeline().through(0);
        warnOf(
                IntStream.range(0, levels.length)
                        .filter(at -> Double.isNaN(levels[at]))
                        .mapToObj(periods::get)
                        .toList(),
                "No increment is usable in {0}. The level there is read from its neighbours, and enters no fit.",
                "Aucun incrément n'est utilisable en {0}. Le niveau y est déduit de ses voisins, et n'entre dans aucun ajustement.",
                context);
        warnOf(
                IntStream.range(0, levels.length)
                        .filter(at -> levels[at] <= 0)
                        .mapToObj(periods::get)
                        .toList(),
                "The level is zero or negative in {0}, which no price is: the separation suits this triangle poorly.",
                "Le niveau est nul ou négatif en {0}, ce qu'un prix ne peut pas être : la séparation convient mal à ce triangle.",
                context);
    }

    private static void ofIndex(TaylorModel model, RunContext context) {
        Optional<IndexFit> chosen = model.chosen();
        Text instead = chosen.map(fit -> Text.of(
                        "The next best, \"{0}\", is used.",
                        "Le meilleur indice suivant, « {0} », est retenu.",
                        fit.index().name()))
                .orElse(
                        Text.of(
                                "No other index does, so the scenario applies to the last separated level itself.",
                                "Aucun autre indice n'y parvient : le scénario s'applique directement au dernier niveau séparé."));
        List<IndexFit> passedOver = model.requested().map(List::of).orElse(model.fits()).stream()
                .takeWhile(fit -> !fit.explains())
                .toList();
        for (IndexFit fit : passedOver) {
            context.warn(Text.of(
                    "The index \"{0}\" does not explain the claims: its fit gives a = {1} and b = {2}, and both must be positive and determined. {3}",
                    "L'indice « {0} » n'explique pas les sinistres : son ajustement donne a = {1} et b = {2}, qui doivent être positifs et déterminés. {3}",
                    fit.index().name(),
                    fit.a(),
                    fit.b(),
                    instead));
        }
        chosen.filter(fit -> fit.varianceExplained() < 0.5)
                .ifPresent(fit -> context.warn(Text.of(
                        "The index \"{0}\" explains less than half of the variance of the levels.",
                        "L'indice « {0} » explique moins de la moitié de la variance des niveaux.",
                        fit.index().name())));
    }

    private static void warnOf(List<?> places, String english, String french, RunContext context) {
        if (!places.isEmpty()) {
            context.warn(Text.of(english, french, Words.some(places)));
        }
    }
}

package dev.tardif.hawkes.exhibit;

import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.hawkes.copula.Copula;
import dev.tardif.hawkes.copula.NestedCopula;
import dev.tardif.hawkes.copula.PairFamily;
import dev.tardif.hawkes.copula.Ranks;
import dev.tardif.hawkes.cost.Branch;
import dev.tardif.hawkes.cost.ClosedClaims;
import dev.tardif.hawkes.cost.Margin;
import dev.tardif.hawkes.cost.Settlement;
import dev.tardif.hawkes.maths.Association;
import dev.tardif.hawkes.maths.FitLog;
import dev.tardif.hawkes.maths.Numbers;
import java.util.ArrayList;
import java.util.List;

/** The choice of copulas, and how each pair of payment, recourse and time to close goes together. */
public final class DependenceExhibits {
    private static final Text SECTION = Text.of("Dependence", "Dépendance");
    private static final Text COPULA = Text.of("Copula", "Copule");
    private static final Text PAIR = Text.of("Pair", "Couple");
    private static final Text DISTANCE = Text.of("Distance to the empirical copula", "Distance à la copule empirique");
    private static final Text TAU = Text.of("Kendall's τ", "τ de Kendall");
    private static final Text LOWER = Text.of("Lower tail dependence", "Dépendance de queue inférieure");
    private static final Text UPPER = Text.of("Upper tail dependence", "Dépendance de queue supérieure");
    private static final Text DAYS = Text.of("Time to close", "Durée de vie");

    /**
     * Two variables of one branch.
     *
     * @param model the copula that the simulation gives them
     */
    record Pair(String id, Text name, Text first, Text second, double pearson, Ranks ranks, Copula model) {
        static Pair of(
                String id,
                Text name,
                Text first,
                Text second,
                double[] x,
                double[] y,
                ClosedClaims claims,
                Copula model) {
            return new Pair(
                    id,
                    name,
                    first,
                    second,
                    Association.pearson(x, y, claims.weights()),
                    Ranks.of(claims.weights(), x, y),
                    model);
        }
    }

    private DependenceExhibits() {}

    public static void add(RunContext context, Settlement settlement, ClosedClaims paid) {
        List<Pair> pairs = new ArrayList<>();
        Text payment = Margin.PAYMENT.label();
        Text recourse = Margin.RECOURSE.label();
        Branch.Paired plain = settlement.withoutRecourse();
        if (!plain.fits().isEmpty()) {
            context.exhibit("copula-choice", () -> choice(plain.fits()));
            ClosedClaims claims = Settlement.withoutRecourse(paid);
            Text name = Text.of("Payment and time, without recourse", "Règlement et durée, sans recours");
            pairs.add(Pair.of(
                    "payment-time", name, payment, DAYS, claims.payments(), claims.days(), claims, plain.timing()));
        }
        if (settlement.withRecourse() instanceof Branch.Nested nested) {
            context.exhibit("nested-copula-choice", () -> nestedChoice(nested.fits()));
            ClosedClaims claims = Settlement.withRecourse(paid);
            List<Pair> three = List.of(
                    Pair.of(
                            "payment-recourse",
                            Text.of("Payment and recourse", "Règlement et recours"),
                            payment,
                            recourse,
                            claims.payments(),
                            claims.recourses(),
                            claims,
                            nested.copula().innerPair()),
                    Pair.of(
                            "payment-time-with-recourse",
                            Text.of("Payment and time, with recourse", "Règlement et durée, avec recours"),
                            payment,
                            DAYS,
                            claims.payments(),
                            claims.days(),
                            claims,
                            nested.timing()),
                    Pair.of(
                            "recourse-time",
                            Text.of("Recourse and time", "Recours et durée"),
                            recourse,
                            DAYS,
                            claims.recourses(),
                            claims.days(),
                            claims,
                            nested.timing()));
            context.exhibit("pair-copulas", () -> bestOfEach(three, context));
            pairs.addAll(three);
        }
        if (!pairs.isEmpty()) {
            context.exhibit("dependence", () -> measures(pairs));
        }
        pairs.forEach(pair -> PairExhibits.add(context, pair));
    }

    private static Table.Builder fitColumns(Table.Builder table) {
        return table.column(COPULA, Unit.LABEL)
                .column(Text.of("θ or ρ", "θ ou ρ"), Unit.NUMBER)
                .column(TAU, Unit.NUMBER)
                .column(LOWER, Unit.NUMBER)
                .column(UPPER, Unit.NUMBER)
                .column(DISTANCE, Unit.NUMBER);
    }

    private static Object[] fitCells(PairFamily.Fit fit, Text... labels) {
        List<Object> cells = new ArrayList<>(List.of(labels));
        Copula copula = fit.copula();
        cells.addAll(List.of(copula.parameter(), copula.tau(), copula.lowerTail(), copula.upperTail(), fit.distance()));
        return cells.toArray();
    }

    private static Exhibit choice(List<PairFamily.Fit> fits) {
        Table.Builder table = fitColumns(Table.builder());
        for (int at = 0; at < fits.size(); at++) {
            table.row(fitCells(
                    fits.get(at),
                    at == 0 ? Words.chosen(fits.get(at).label()) : fits.get(at).label()));
        }
        return Exhibit.of(
                SECTION,
                Text.of("Copula of claims without recourse", "Copule des sinistres sans recours"),
                table.build());
    }

    private static Exhibit nestedChoice(List<NestedCopula.Fit> fits) {
        Table.Builder table = Table.builder()
                .column(COPULA, Unit.LABEL)
                .column(Text.of("Inner θ", "θ intérieur"), Unit.NUMBER)
                .column(Text.of("Outer θ", "θ extérieur"), Unit.NUMBER)
                .column(Text.of("Inner τ", "τ intérieur"), Unit.NUMBER)
                .column(Text.of("Outer τ", "τ extérieur"), Unit.NUMBER)
                .column(DISTANCE, Unit.NUMBER);
        for (int at = 0; at < fits.size(); at++) {
            NestedCopula copula = fits.get(at).copula();
            Text name = copula.family().label();
            table.row(
                    at == 0 ? Words.chosen(name) : name,
                    copula.inner(),
                    copula.outer(),
                    copula.innerPair().tau(),
                    copula.outerPair().tau(),
                    fits.get(at).distance());
        }
        return Exhibit.of(
                        SECTION,
                        Text.of(
                                "Nested copula of claims with recourse",
                                "Copule hiérarchique des sinistres avec recours"),
                        table.build())
                .withNote(
                        Text.of(
                                "The inner copula joins payment and recourse; the outer one joins them to the time to close.",
                                "La copule intérieure lie le règlement et le recours ; l'extérieure les lie à la durée de vie."));
    }

    private static Exhibit bestOfEach(List<Pair> pairs, RunContext context) {
        PairFamily.Fit[] best = new PairFamily.Fit[pairs.size()];
        context.parallel(
                best.length,
                0,
                (at, random) -> best[at] = PairFamily.fitAll(
                                List.of(PairFamily.values()), pairs.get(at).ranks, new FitLog(context::checkCancelled))
                        .get(0));
        Table.Builder table = fitColumns(Table.builder().column(PAIR, Unit.LABEL));
        for (int at = 0; at < best.length; at++) {
            table.row(fitCells(best[at], pairs.get(at).name, best[at].label()));
        }
        return Exhibit.of(
                        SECTION,
                        Text.of(
                                "Best copula of each pair, with recourse",
                                "Meilleure copule de chaque couple, avec recours"),
                        table.build())
                .withNote(
                        Text.of(
                                "Nesting suits the data if the first pair is the closest and the other two are alike.",
                                "La structure hiérarchique convient si le premier couple est le plus lié et si les deux autres se ressemblent."));
    }

    private static Exhibit measures(List<Pair> pairs) {
        Table.Builder table = Table.builder()
                .column(PAIR, Unit.LABEL)
                .column(Text.plain("Pearson"), Unit.NUMBER)
                .column(Text.plain("Spearman"), Unit.NUMBER)
                .column(TAU, Unit.NUMBER)
                .column(Text.of("τ of the model", "τ du modèle"), Unit.NUMBER)
                .column(Text.of("Both in the lowest 5%", "Tous deux dans les 5 % inférieurs"), Unit.NUMBER)
                .column(LOWER, Unit.NUMBER)
                .column(Text.of("Both in the highest 5%", "Tous deux dans les 5 % supérieurs"), Unit.NUMBER)
                .column(UPPER, Unit.NUMBER);
        for (Pair pair : pairs) {
            Ranks ranks = pair.ranks;
            double[] u = Numbers.each(ranks.size(), row -> ranks.rank(0, row));
            double[] v = Numbers.each(ranks.size(), row -> ranks.rank(1, row));
            double[] weights = Numbers.each(ranks.size(), ranks::weight);
            table.row(
                    pair.name,
                    pair.pearson,
                    Association.pearson(u, v, weights),
                    ranks.kendall(0, 1),
                    pair.model.tau(),
                    Numbers.mean(Numbers.each(u.length, row -> Math.max(u[row], v[row]) < 0.05 ? 1 : 0), weights)
                            / 0.05,
                    pair.model.lowerTail(),
                    Numbers.mean(Numbers.each(u.length, row -> Math.min(u[row], v[row]) > 0.95 ? 1 : 0), weights)
                            / 0.05,
                    pair.model.upperTail());
        }
        return Exhibit.of(SECTION, Text.of("Measures of dependence", "Mesures de dépendance"), table.build())
                .withNote(
                        Text.of(
                                "The 5% columns give the observed chance that one variable is in that tail when the other is. Tail dependence is its limit under the model.",
                                "Les colonnes à 5 % donnent la probabilité observée qu'une variable soit dans cette queue quand l'autre y est. La dépendance de queue en est la limite dans le modèle."));
    }
}

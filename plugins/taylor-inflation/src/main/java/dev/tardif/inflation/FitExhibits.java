package dev.tardif.inflation;

import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Unit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.TTest;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** The ranking of the indices, and the checks on the residuals of the one that is used. */
final class FitExhibits {
    private static final double SIGNIFICANCE = 0.05;
    private static final Text RESIDUAL = Text.of("Residual", "Résidu");

    private FitExhibits() {}

    /** The residuals of a fit, with their periods and the index's growth into each. */
    private record Residuals(double[] positions, double[] rates, double[] values) {
        static Residuals of(IndexFit fit) {
            int[] fitted = IntStream.range(0, fit.index().values().length)
                    .filter(position -> !Double.isNaN(fit.residual(position)))
                    .toArray();
            return new Residuals(
                    Arrays.stream(fitted).asDoubleStream().toArray(),
                    Arrays.stream(fitted)
                            .mapToDouble(position -> fit.index().growth(position - 1))
                            .toArray(),
                    Arrays.stream(fitted).mapToDouble(fit::residual).toArray());
        }

        /** Returns the p-value of Student's test that their mean is 0. */
        double meanTest() {
            return StatUtils.variance(values) > 0 ? new TTest().tTest(0, values) : 1;
        }

        SimpleRegression onRate() {
            SimpleRegression line = new SimpleRegression();
            for (int at = 0; at < values.length; at++) {
                line.addData(rates[at], values[at]);
            }
            return line;
        }

        /** Returns the p-value of the test that they do not depend on the index's growth. */
        double slopeTest() {
            SimpleRegression line = onRate();
            return line.getSlopeStdErr() > 0 ? line.getSignificance() : 1;
        }
    }

    static void add(TaylorModel model, RunContext context) {
        if (model.fits().isEmpty()) {
            return;
        }
        context.exhibit("index-fits", () -> ranking(model.fits()));
        model.chosen().map(Residuals::of).ifPresent(residuals -> {
            context.exhibit("residuals", () -> byPeriod(residuals, model.timeline()));
            context.exhibit("residuals-by-rate", () -> byRate(residuals));
        });
        IndexExhibits.add(model.fits().stream().map(IndexFit::index).toList(), model.timeline(), context);
    }

    private static Exhibit ranking(List<IndexFit> fits) {
        Table.Builder table = Table.builder()
                .column(Words.INDEX, Unit.LABEL)
                .column(Text.plain("a"), Unit.NUMBER)
                .column(Text.plain("b"), Unit.NUMBER)
                .column(Text.plain("σ"), Unit.NUMBER)
                .column(Text.of("Log-likelihood", "Log-vraisemblance"), Unit.NUMBER)
                .column(Text.of("Variance explained", "Variance expliquée"), Unit.PERCENT)
                .column(Text.of("Mean residual, p-value", "Résidu moyen, p-valeur"), Unit.PERCENT)
                .column(Text.of("Residuals on the rate, p-value", "Résidus selon le taux, p-valeur"), Unit.PERCENT)
                .column(Text.of("Usable", "Utilisable"), Unit.LABEL);
        for (IndexFit fit : fits) {
            Residuals residuals = Residuals.of(fit);
            table.row(
                    fit.index().name(),
                    fit.a(),
                    fit.b(),
                    fit.sigma(),
                    fit.logLikelihood(),
                    fit.varianceExplained(),
                    residuals.meanTest(),
                    residuals.slopeTest(),
                    fit.explains() ? Text.of("Yes", "Oui") : Text.of("No", "Non"));
        }
        return Exhibit.of(
                        Words.INDICES,
                        Text.of("Indices by likelihood", "Indices classés par vraisemblance"),
                        table.build())
                .withNote(
                        Text.of(
                                "One point of index inflation gives a points of claims inflation. An index is usable if a and b are positive. The standard error covers a, b and the residuals only, not the pattern or the scenario.",
                                "Un point d'inflation de l'indice donne a points d'inflation des sinistres. Un indice est utilisable si a et b sont positifs. L'erreur de prédiction ne couvre que a, b et les résidus, et non la cadence ni le scénario."));
    }

    private static Exhibit byPeriod(Residuals residuals, Timeline timeline) {
        Chart chart = Chart.of(
                Axis.categories(Words.PERIOD, timeline.through(0)),
                Axis.of(RESIDUAL, Unit.NUMBER),
                List.of(Trace.of(RESIDUAL, Trace.Style.BARS, residuals.positions(), residuals.values())));
        return judged(
                Exhibit.of(Words.INDICES, Text.of("Residuals of the index model", "Résidus du modèle indiciel"), chart),
                residuals.meanTest(),
                Text.of("their mean is zero", "leur moyenne est nulle"));
    }

    private static Exhibit byRate(Residuals residuals) {
        double[] ends = {StatUtils.min(residuals.rates()), StatUtils.max(residuals.rates())};
        Chart chart = Chart.of(
                Axis.of(Text.of("Growth of the index", "Croissance de l'indice"), Unit.PERCENT),
                Axis.of(RESIDUAL, Unit.NUMBER),
                List.of(
                        Trace.of(
                                Text.of("Regression", "Régression"),
                                Trace.Style.DASHED,
                                ends,
                                Arrays.stream(ends)
                                        .map(residuals.onRate()::predict)
                                        .toArray()),
                        Trace.of(RESIDUAL, Trace.Style.POINTS, residuals.rates(), residuals.values())));
        return judged(
                Exhibit.of(Words.INDICES, Text.of("Residuals against the rate", "Résidus selon le taux"), chart),
                residuals.slopeTest(),
                Text.of("they do not depend on the rate", "ils ne dépendent pas du taux"));
    }

    private static Exhibit judged(Exhibit exhibit, double pValue, Text assumption) {
        return pValue < SIGNIFICANCE
                ? exhibit.withVerdict(
                        Exhibit.Verdict.FAILED,
                        Text.of(
                                "The model assumes that {0}. Student's test rejects this at 5% (p = {1}).",
                                "Le modèle suppose ceci : {0}. Le test de Student le rejette à 5 % (p = {1}).",
                                assumption,
                                pValue))
                : exhibit.withVerdict(
                        Exhibit.Verdict.PASSED,
                        Text.of(
                                "The model assumes that {0}. Student's test does not reject this at 5% (p = {1}).",
                                "Le modèle suppose ceci : {0}. Le test de Student ne le rejette pas à 5 % (p = {1}).",
                                assumption,
                                pValue));
    }
}

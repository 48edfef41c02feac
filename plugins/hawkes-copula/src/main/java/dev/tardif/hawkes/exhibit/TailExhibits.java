package dev.tardif.hawkes.exhibit;

import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.hawkes.law.Pareto;
import dev.tardif.hawkes.law.Sample;
import dev.tardif.hawkes.maths.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The plots by which a threshold is judged. */
record TailExhibits(Sample payments, @Nullable Pareto tail, double[] thresholds) {
    private static final int THRESHOLDS = 50;
    private static final int FEWEST_ABOVE = 10;

    static void add(RunContext context, Sample payments, @Nullable Pareto tail) {
        double[] thresholds = Arrays.stream(Words.towardsTheTail(payments.size() / 2, THRESHOLDS))
                .mapToDouble(rank -> payments.value(rank + payments.size() / 2))
                .filter(threshold -> payments.size() - payments.countUpTo(threshold) >= FEWEST_ABOVE)
                .distinct()
                .toArray();
        TailExhibits plots = new TailExhibits(payments, tail, thresholds);
        if (thresholds.length > 1) {
            context.exhibit("mean-excess", plots::meanExcess);
            context.exhibit("hill", plots::hill);
            context.exhibit("parameter-stability", () -> plots.stability(context));
        }
        if (tail != null) {
            context.exhibit("tail-quantiles", () -> plots.quantiles(tail));
        }
    }

    private Exhibit meanExcess() {
        Text title = Text.of("Mean excess", "Excès moyen");
        double[] means = Numbers.each(
                thresholds.length, at -> payments.excesses(thresholds[at]).mean());
        return plot(title, Axis.of(Words.THRESHOLD, Unit.AMOUNT), Axis.of(title, Unit.AMOUNT), means, List.of())
                .withNote(Text.of(
                        "Above a good threshold the mean excess follows a straight line.",
                        "Au-delà d'un bon seuil, l'excès moyen suit une droite."));
    }

    private Exhibit hill() {
        double[] shapes = Numbers.each(thresholds.length, at -> payments.hill(thresholds[at]));
        return plot(
                        Text.of("Hill plot", "Estimateur de Hill"),
                        Axis.logarithmic(Words.THRESHOLD, Unit.AMOUNT),
                        Axis.of(Text.plain("ξ"), Unit.NUMBER),
                        shapes,
                        List.of())
                .withNote(Text.of(
                        "Hill's estimate of ξ levels off where the tail is a power law.",
                        "L'estimateur de Hill de ξ se stabilise là où la queue suit une loi puissance."));
    }

    private Exhibit stability(RunContext context) {
        double[] shapes = Numbers.each(thresholds.length, at -> {
            context.checkCancelled();
            return Pareto.fit(payments, thresholds[at]).shape();
        });
        // Smith (1987): the standard error of ξ is (1 + ξ)/√n.
        double[] margins = Numbers.each(
                thresholds.length,
                at -> 1.96
                        * (1 + shapes[at])
                        / Math.sqrt(payments.excesses(thresholds[at]).effectiveSize()));
        Trace band = Trace.band(
                Text.of("95% interval", "Intervalle à 95 %"),
                thresholds,
                Numbers.each(shapes.length, at -> shapes[at] - margins[at]),
                Numbers.each(shapes.length, at -> shapes[at] + margins[at]));
        return plot(
                        Text.of("Stability of the Pareto shape", "Stabilité du paramètre de forme"),
                        Axis.logarithmic(Words.THRESHOLD, Unit.AMOUNT),
                        Axis.of(Text.plain("ξ"), Unit.NUMBER),
                        shapes,
                        List.of(band))
                .withNote(Text.of(
                        "Above a good threshold the fitted ξ stays the same, within its interval.",
                        "Au-delà d'un bon seuil, le ξ ajusté reste stable, à son intervalle près."));
    }

    private Exhibit plot(Text title, Axis x, Axis y, double[] values, List<Trace> behind) {
        List<Trace> traces = new ArrayList<>(behind);
        traces.add(Trace.of(Words.OBSERVED, Trace.Style.LINE, thresholds, values));
        if (tail != null) {
            var range = Arrays.stream(values).summaryStatistics();
            traces.add(Trace.of(
                    Text.of("Threshold used", "Seuil retenu"),
                    Trace.Style.DASHED,
                    new double[] {tail.threshold(), tail.threshold()},
                    new double[] {range.getMin(), range.getMax()}));
        }
        return Exhibit.of(SeverityExhibits.SECTION, title, Chart.of(x, y, traces));
    }

    private Exhibit quantiles(Pareto fitted) {
        Sample excesses = payments.excesses(fitted.threshold());
        int[] ranks = Words.towardsTheTail(excesses.size(), Words.POINTS);
        double[] expected = Numbers.each(
                ranks.length,
                at -> fitted.exceededWith(1 - (excesses.share(ranks[at]) + excesses.share(ranks[at] + 1)) / 2));
        Chart chart = Chart.of(
                Axis.logarithmic(Words.MODEL, Unit.AMOUNT),
                Axis.logarithmic(Words.OBSERVED, Unit.AMOUNT),
                List.of(
                        Trace.of(
                                Words.CLAIMS,
                                Trace.Style.POINTS,
                                expected,
                                Numbers.each(ranks.length, at -> fitted.threshold() + excesses.value(ranks[at]))),
                        Words.diagonal(Words.MODEL, fitted.threshold(), expected[expected.length - 1])));
        double distance = fitted.distance(payments);
        double bound = fitted.distanceBound(payments);
        return Exhibit.of(
                        SeverityExhibits.SECTION,
                        Text.of("QQ plot of the Pareto tail", "Diagramme quantile-quantile de la queue de Pareto"),
                        chart)
                .withVerdict(
                        distance <= bound ? Exhibit.Verdict.PASSED : Exhibit.Verdict.FAILED,
                        Text.of(
                                "The Kolmogorov-Smirnov distance on the {0} claims above {1} is {2}, against a bound of {3} at 5%. The bound is lenient, as the law was fitted to these claims.",
                                "La distance de Kolmogorov-Smirnov sur les {0} sinistres au-delà de {1} vaut {2}, pour une borne de {3} à 5 %. Cette borne est indulgente, car la loi est ajustée sur ces sinistres.",
                                (double) excesses.size(),
                                fitted.threshold(),
                                Numbers.rounded(distance, 3),
                                Numbers.rounded(bound, 3)));
    }
}

package dev.tardif.settlement;

import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.numerics.factors.Axes;
import dev.tardif.numerics.simulation.Sampling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What the sampler found, and whether it can be believed. */
final class PosteriorExhibits {
    private static final Text SECTION = Text.of("Model", "Modèle");
    private static final int POINTS = 250;

    private PosteriorExhibits() {}

    static Exhibit pattern(LogAmounts data, Posterior posterior, double gamma) {
        double[] betas = posterior.betas();
        List<Trace> traces = new ArrayList<>();
        for (int origin : IntStream.of(0, data.origins() - 1).distinct().toArray()) {
            double speed = Math.pow(1 - gamma, origin);
            double[] shares = new double[betas.length];
            Arrays.setAll(shares, at -> data.count(at) == 0 ? Double.NaN : Math.exp(betas[at] * speed));
            traces.add(Trace.of(Text.plain(data.triangle().origin(origin)), Trace.Style.LINE, shares));
        }
        double faster = Arrays.stream(posterior.gammas())
                .map(draw -> draw > 0 ? 100 : 0)
                .average()
                .orElseThrow();
        return Exhibit.of(
                        SECTION,
                        Text.of(
                                "Pattern of the oldest and the latest origin",
                                "Cadence de la première et de la dernière origine"),
                        Chart.of(
                                Axes.developments(betas.length),
                                Axis.of(Text.of("Share of the ultimate", "Part de la charge ultime"), Unit.PERCENT),
                                traces))
                .withNote(Text.of(
                        "γ is {0} on average. It is positive, which means faster settlement, in {1}% of the draws.",
                        "γ vaut {0} en moyenne. Il est positif, signe d'un règlement plus rapide, dans {1} % des tirages.",
                        gamma,
                        Math.round(faster)));
    }

    static Exhibit chains(Posterior posterior, Convergence convergence) {
        double[] totals = posterior.totals();
        int length = totals.length / Posterior.CHAINS;
        double[] sweeps = new double[Math.min(POINTS, length)];
        Arrays.setAll(sweeps, point -> Sampling.firstOfBlock(point, sweeps.length, length));
        List<Trace> traces = new ArrayList<>();
        for (int chain = 0; chain < Posterior.CHAINS; chain++) {
            int first = Sampling.firstOfBlock(chain, Posterior.CHAINS, totals.length);
            double[] drawn = Arrays.stream(sweeps)
                    .map(sweep -> totals[first + (int) sweep])
                    .toArray();
            traces.add(Trace.of(Text.of("Chain {0}", "Chaîne {0}", chain + 1), Trace.Style.LINE, sweeps, drawn));
        }
        return Exhibit.of(
                        SECTION,
                        Text.of("The total reserve along each chain", "La provision totale le long de chaque chaîne"),
                        Chart.of(
                                Axis.of(Text.of("Sweep", "Itération"), Unit.COUNT),
                                Axis.of(Text.of("Reserve", "Provision"), Unit.AMOUNT),
                                traces))
                .withVerdict(
                        convergence.isPoor() ? Exhibit.Verdict.FAILED : Exhibit.Verdict.PASSED, convergence.verdict());
    }
}

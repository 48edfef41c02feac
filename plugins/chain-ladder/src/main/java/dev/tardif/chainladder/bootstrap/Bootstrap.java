package dev.tardif.chainladder.bootstrap;

import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
import dev.tardif.api.Parameter;
import dev.tardif.api.Parameters;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.numerics.diagnostics.Diagnostics;
import dev.tardif.numerics.factors.FactorSelection;
import dev.tardif.numerics.factors.Factors;
import org.apache.commons.math3.stat.StatUtils;

/** The bootstrap of England and Verrall (2002), British Actuarial Journal 8(3). Its reserve is the simulations' mean. */
public final class Bootstrap implements ReservingMethod {
    private static final Parameter<Integer> SIMULATIONS = Parameter.integer(
                    "simulations",
                    Text.of("Simulations", "Simulations"),
                    Text.of("The number of pseudo-triangles to draw.", "Nombre de pseudo-triangles à tirer."))
            .between(2, 10_000_000)
            .withDefault(10_000);

    private static final Parameter<Integer> SEED = Parameter.integer(
                    "seed",
                    Text.of("Seed", "Graine"),
                    Text.of(
                            "The same seed gives the same simulations.",
                            "La même graine redonne les mêmes simulations."))
            .withDefault(1);

    /** The gap between the simulated mean and the chain ladder, as a share of the latter, that earns a warning. */
    private static final double WIDE_GAP = 0.1;

    /** The share of the variance that one simulation may carry, in a sample large enough to tell, before a warning. */
    private static final double DOMINANT = 0.1;

    private final Descriptor descriptor = Descriptor.builder(
                    "bootstrap",
                    "1",
                    Text.of("Bootstrap", "Bootstrap"),
                    Text.of(
                            "Simulates the whole distribution of the chain-ladder reserve, to the ultimate and over one year, under an over-dispersed Poisson model.",
                            "Simule toute la distribution de la provision chain ladder, à l'ultime et à un an, selon un modèle de Poisson surdispersé."))
            .requires(Role.TRIANGLE)
            .parameters(SIMULATIONS, SEED)
            .group(FactorSelection.GROUP)
            .build();

    @Override
    public Descriptor descriptor() {
        return descriptor;
    }

    @Override
    public Result run(Inputs inputs, Parameters parameters, RunContext context) {
        Factors factors = FactorSelection.from(parameters).fit(inputs.get(Role.TRIANGLE));
        PoissonFit fit = new PoissonFit(factors);
        if (!fit.hasFreedom()) {
            context.warn(Text.of(
                    "Nothing is simulated, and this is the chain ladder with no errors: without the increments that are"
                            + " excluded or fitted at zero, there are no more of them than parameters.",
                    "Rien n'est simulé, et ce résultat est le chain ladder sans erreurs : hors incréments exclus ou ajustés"
                            + " à zéro, il n'y en a pas plus que de paramètres."));
            report(factors, context);
            return factors.result().build();
        }
        Sample sample = new Sample(new Layout(fit), parameters.get(SIMULATIONS), parameters.get(SEED), context);
        Result.Builder result = sample.result(factors);
        context.exhibit("distribution", () -> Distributions.histogram(sample));
        context.exhibit("quantiles", () -> Distributions.quantiles(sample));
        report(factors, context);
        fit.report(context);
        warn(sample.totals(), factors, context);
        double oneYearMean = StatUtils.sum(sample.oneYearTotals()) / sample.totals().length;
        return factors.addFigures(result)
                .figure("chainLadderReserve", factors.reserve())
                .figure("dispersion", fit.dispersion())
                .figure("negativeSimulations", sample.negatives())
                .figure("oneYearMean", oneYearMean)
                .figure(
                        "oneYearValueAtRisk",
                        Distributions.percentiles(sample.oneYearTotals()).evaluate(99.5) - oneYearMean)
                .build();
    }

    private static void report(Factors factors, RunContext context) {
        factors.report(context);
        factors.warnOfEmptyOrigins(context);
        Diagnostics.add(factors, context);
    }

    /** A pseudo-column that sums to almost zero gives a huge factor, and then the mean and the errors mean little. */
    private static void warn(double[] totals, Factors factors, RunContext context) {
        double mean = StatUtils.sum(totals) / totals.length;
        double squares = 0;
        double largest = 0;
        for (double total : totals) {
            double square = (total - mean) * (total - mean);
            squares += square;
            largest = square > largest ? square : largest;
        }
        double chainLadder = factors.reserve();
        double gap = Math.abs(mean - chainLadder);
        if (totals.length >= 1000 && largest > DOMINANT * squares) {
            context.warn(Text.of(
                    "One simulation makes {0}% of the variance, so the mean ({1}, against {2} by chain ladder) and the errors"
                            + " change with the seed. The triangle is too erratic for this model.",
                    "Une seule simulation fait {0} % de la variance : la moyenne ({1}, contre {2} par chain ladder) et les"
                            + " erreurs changent avec la graine. Le triangle est trop erratique pour ce modèle.",
                    Math.round(100 * largest / squares),
                    mean,
                    chainLadder));
        } else if (gap > WIDE_GAP * Math.abs(chainLadder) && gap > 4 * Math.sqrt(squares) / totals.length) {
            context.warn(Text.of(
                    "The mean of the simulations, {0}, is far from the chain-ladder reserve, {1}.",
                    "La moyenne des simulations, {0}, est éloignée de la provision chain ladder, {1}.",
                    mean,
                    chainLadder));
        }
    }
}

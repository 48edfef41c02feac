package dev.tardif.chainladder.bootstrap;

import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
import dev.tardif.api.Parameters;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.numerics.diagnostics.Diagnostics;
import dev.tardif.numerics.factors.FactorSelection;
import dev.tardif.numerics.factors.Factors;
import dev.tardif.numerics.simulation.Distributions;
import dev.tardif.numerics.simulation.Sampling;

/** The bootstrap of England and Verrall (2002), British Actuarial Journal 8(3). Its reserve is the simulations' mean. */
public final class Bootstrap implements ReservingMethod {
    private final Descriptor descriptor = Descriptor.builder(
                    "bootstrap",
                    "1",
                    Text.of("Bootstrap", "Bootstrap"),
                    Text.of(
                            "Simulates the whole distribution of the chain-ladder reserve, to the ultimate and over one year, under an over-dispersed Poisson model.",
                            "Simule toute la distribution de la provision chain ladder, à l'ultime et à un an, selon un modèle de Poisson surdispersé."))
            .requires(Role.TRIANGLE)
            .parameters(Sampling.SIMULATIONS, Sampling.SEED)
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
        Sample sample = new Sample(
                new Layout(fit), parameters.get(Sampling.SIMULATIONS), parameters.get(Sampling.SEED), context);
        Result.Builder result = sample.result(factors);
        Distributions views = new Distributions(sample.totals()).withOneYear(sample.oneYearTotals());
        context.exhibit("distribution", views::histogram);
        context.exhibit("quantiles", views::quantiles);
        report(factors, context);
        fit.report(context);
        Sampling.check(sample.totals(), factors.reserve(), context);
        factors.addFigures(result)
                .figure("chainLadderReserve", factors.reserve())
                .figure("dispersion", fit.dispersion())
                .figure("negativeSimulations", sample.negatives());
        Distributions.addOneYearFigures(sample.oneYearTotals(), result);
        return result.build();
    }

    private static void report(Factors factors, RunContext context) {
        factors.report(context);
        factors.warnOfEmptyOrigins(context);
        Diagnostics.add(factors, context);
    }
}

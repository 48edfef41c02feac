package dev.tardif.settlement;

import dev.tardif.api.Amount;
import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
import dev.tardif.api.Parameter;
import dev.tardif.api.Parameters;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Triangle;
import dev.tardif.numerics.factors.DataWarnings;
import dev.tardif.numerics.simulation.Distributions;
import dev.tardif.numerics.simulation.Sampling;
import org.apache.commons.math3.stat.StatUtils;

/** A Bayesian model of paid amounts in which settlement may speed up or slow down from one origin to the next. */
public final class SettlementRate implements ReservingMethod {
    private static final Parameter<Integer> SIMULATIONS =
            Sampling.SIMULATIONS.between(100, Sampling.SIMULATIONS.maximum());

    @Override
    public Descriptor descriptor() {
        return Descriptor.builder(
                        "settlement-rate",
                        "1",
                        Text.of("Changing settlement rate", "Cadence de règlement évolutive"),
                        Text.of(
                                "Meyers' Bayesian model of paid amounts, in which settlement may speed up over the years."
                                        + " Use it for ranges that allow for that doubt.",
                                "Le modèle bayésien de Meyers sur les règlements, où la cadence peut s'accélérer au fil"
                                        + " des survenances. Pour des intervalles qui tiennent compte de ce doute."))
                .requires(Role.TRIANGLE)
                .parameters(SIMULATIONS, Sampling.SEED)
                .build();
    }

    @Override
    public Result run(Inputs inputs, Parameters parameters, RunContext context) {
        Triangle triangle = inputs.get(Role.TRIANGLE);
        if (triangle.basis().measure() != Measure.PAID) {
            context.warn(
                    Text.of(
                            "This model is made for paid amounts. Its ranges have not been tested on another measure.",
                            "Ce modèle est conçu pour des règlements. Ses intervalles n'ont pas été validés sur une autre mesure."));
        }
        LogAmounts data = new LogAmounts(triangle, context);
        Posterior posterior = new Posterior(data, parameters.get(SIMULATIONS), parameters.get(Sampling.SEED), context);
        Convergence convergence = Convergence.of(posterior.totals(), Posterior.CHAINS);
        if (convergence.isPoor()) {
            context.warn(convergence.verdict());
        }
        Sampling.warnIfErratic(posterior.totals(), context);
        double gamma = StatUtils.mean(posterior.gammas());
        context.exhibit("distribution", () -> new Distributions(posterior.totals()).histogram());
        context.exhibit("quantiles", () -> new Distributions(posterior.totals()).quantiles());
        context.exhibit("pattern", () -> PosteriorExhibits.pattern(data, posterior, gamma));
        context.exhibit("chains", () -> PosteriorExhibits.chains(posterior, convergence));
        Result result = posterior
                .result()
                .figure("gamma", gamma)
                .figure("gammaError", Math.sqrt(StatUtils.variance(posterior.gammas(), gamma)))
                .figures("betas", posterior.betas())
                .figures("sigmas", posterior.sigmas())
                .figure("rHat", convergence.rHat())
                .figure("effectiveSampleSize", convergence.effectiveSize())
                .build();
        DataWarnings.ofOverdueOrigins(triangle).ifPresent(context::warn);
        DataWarnings.ofOutsizedReserves(
                        triangle, result.byOrigin(Amount.RESERVE).orElseThrow())
                .ifPresent(context::warn);
        return result;
    }
}

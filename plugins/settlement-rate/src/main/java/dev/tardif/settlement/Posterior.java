package dev.tardif.settlement;

import dev.tardif.api.Amount;
import dev.tardif.api.Refusal;
import dev.tardif.api.Result;
import dev.tardif.api.RunContext;
import dev.tardif.api.Simulations;
import dev.tardif.api.data.Triangle;
import dev.tardif.numerics.factors.FutureFlows;
import dev.tardif.numerics.random.Draws;
import dev.tardif.numerics.simulation.Moments;
import dev.tardif.numerics.simulation.Sampling;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;

/** The futures drawn from each sweep of four chains, and the posterior means of the parameters. */
final class Posterior {
    static final int CHAINS = 4;

    private static final int WARM_UP = 600;

    private final LogAmounts data;
    private final Triangle triangle;
    private final double[] totals;
    private final double[] gammas;
    private final int years;
    private final double[] yearlyFlows;

    /** The year after the valuation in which each cell is paid. One that is overdue goes to the first. */
    private final int[][] yearOf;

    private final Sums sums;

    /** What one chain adds up. Chains are joined in order, so that rounding does not depend on the threads. */
    private final class Sums {
        private final double[][] increments = new double[data.origins()][data.developments()];
        private final double[] betas = new double[data.developments()];
        private final double[] sigmas = new double[data.developments()];
        private final Moments reserves = new Moments(new double[data.origins()]);

        private void addAll(Sums other) {
            for (int development = 0; development < betas.length; development++) {
                betas[development] += other.betas[development];
                sigmas[development] += other.sigmas[development];
                for (int origin = 0; origin < increments.length; origin++) {
                    increments[origin][development] += other.increments[origin][development];
                }
            }
            reserves.addAll(other.reserves);
        }
    }

    Posterior(LogAmounts data, int simulations, int seed, RunContext context) {
        this.data = data;
        triangle = data.triangle();
        totals = new double[simulations];
        gammas = new double[simulations];
        yearOf = new int[data.origins()][data.developments()];
        int lastYear = -1;
        for (int origin = 0; origin < data.origins(); origin++) {
            for (int development = triangle.lastKnown(origin) + 1; development < data.developments(); development++) {
                yearOf[origin][development] = Math.max(0, triangle.diagonal(origin, development) - 1)
                        / triangle.developmentGrain().perYear();
                lastYear = Math.max(lastYear, yearOf[origin][development]);
            }
        }
        years = lastYear + 1;
        yearlyFlows = new double[Math.min(simulations, Simulations.KEPT) * years];
        sums = new Sums();
        Sums[] chains = new Sums[CHAINS];
        AtomicInteger done = new AtomicInteger();
        context.parallel(CHAINS, seed, (chain, random) -> {
            chains[chain] = sample(new Chain(data, new Draws(random)), chain, context);
            context.progress((double) done.incrementAndGet() / CHAINS);
        });
        for (Sums chain : chains) {
            sums.addAll(chain);
        }
    }

    private Sums sample(Chain chain, int number, RunContext context) {
        Sums own = new Sums();
        int first = Sampling.firstOfBlock(number, CHAINS, totals.length);
        int end = Sampling.firstOfBlock(number + 1, CHAINS, totals.length);
        for (int simulation = first - WARM_UP; simulation < end; simulation++) {
            if (simulation % 16 == 0) {
                context.checkCancelled();
            }
            chain.sweep(simulation < first);
            if (simulation >= first) {
                keep(chain, simulation, own);
            }
        }
        return own;
    }

    private void keep(Chain chain, int simulation, Sums own) {
        for (int origin = 0; origin < data.origins(); origin++) {
            own.reserves.add(origin, drawReserve(chain, origin, simulation, own.increments[origin]));
        }
        own.reserves.close();
        totals[simulation] = own.reserves.lastTotal();
        gammas[simulation] = chain.gamma();
        for (int development = 0; development < data.developments(); development++) {
            own.betas[development] += chain.beta(development);
            own.sigmas[development] += chain.sigma(development);
        }
    }

    /** A development without data has only its prior, so nothing is paid at it and the next one catches up. */
    private double drawReserve(Chain chain, int origin, int simulation, double[] increments) {
        double latest = triangle.latest(origin);
        double paid = latest;
        for (int development = triangle.lastKnown(origin) + 1; development < increments.length; development++) {
            double next = data.count(development) == 0 ? paid : chain.drawAmount(origin, development);
            if (!(next < 1e100)) {
                throw new Refusal(
                        "The projection of {0} is too large to compute. Check its amounts.",
                        "La projection de {0} est trop grande pour être calculée. Vérifiez ses montants.",
                        triangle.origin(origin));
            }
            increments[development] += next - paid;
            if (simulation < Simulations.KEPT) {
                yearlyFlows[simulation * years + yearOf[origin][development]] += next - paid;
            }
            paid = next;
        }
        return paid - latest;
    }

    /** Starts the result: mean reserves and cash flows, standard errors and simulations. */
    Result.Builder result() {
        FutureFlows flows = new FutureFlows(triangle, data.developments());
        for (int origin = 0; origin < data.origins(); origin++) {
            for (int development = triangle.lastKnown(origin) + 1; development < data.developments(); development++) {
                flows.add(origin, development, sums.increments[origin][development] / totals.length);
            }
        }
        Result.Builder result = Result.builder(triangle)
                .byOrigin(Amount.RESERVE, flows.reserves())
                .cashFlows(flows.cashFlows())
                .simulations(Simulations.of(totals, years, yearlyFlows));
        sums.reserves.addError(result, Amount.STANDARD_ERROR);
        return result;
    }

    /** Returns the simulated total reserves, one chain after another. */
    double[] totals() {
        return totals;
    }

    /** Returns the draws of γ, in the same order. */
    double[] gammas() {
        return gammas;
    }

    double[] betas() {
        return means(sums.betas);
    }

    double[] sigmas() {
        return means(sums.sigmas);
    }

    private double[] means(double[] sum) {
        return Arrays.stream(sum).map(value -> value / totals.length).toArray();
    }
}

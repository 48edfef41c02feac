package dev.tardif.chainladder.bootstrap;

import dev.tardif.api.Amount;
import dev.tardif.api.Refusal;
import dev.tardif.api.Result;
import dev.tardif.api.RunContext;
import dev.tardif.api.Simulations;
import dev.tardif.api.data.Triangle;
import dev.tardif.numerics.factors.Factors;
import dev.tardif.numerics.factors.FutureFlows;
import dev.tardif.numerics.factors.Variances;
import dev.tardif.numerics.random.Draws;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.math3.stat.StatUtils;

/** All the simulations of a run. The reserve, cash flows, errors and quantiles all come from these same draws. */
final class Sample {
    private static final int SMALLEST_BLOCK = 250;
    private static final int MOST_BLOCKS = 128;

    private final Layout layout;
    private final int years;
    private final double[] totals;
    private final double[] oneYearTotals;
    private final double[] flows;
    private final Simulator sums;

    Sample(Layout layout, int simulations, long seed, RunContext context) {
        this.layout = layout;
        years = layout.yearCount();
        totals = new double[simulations];
        oneYearTotals = new double[simulations];
        flows = new double[Math.min(simulations, Simulations.KEPT) * years];
        int size = Math.max(SMALLEST_BLOCK, 1 + (simulations - 1) / MOST_BLOCKS);
        Simulator[] blocks = new Simulator[1 + (simulations - 1) / size];
        AtomicInteger done = new AtomicInteger();
        context.parallel(blocks.length, seed, (block, random) -> {
            blocks[block] = new Simulator(layout, new Draws(random));
            fill(blocks[block], block * size, Math.min(simulations, (block + 1) * size), context);
            context.progress((double) done.incrementAndGet() / blocks.length);
        });
        sums = blocks[0];
        for (int block = 1; block < blocks.length; block++) {
            sums.addAll(blocks[block]);
        }
    }

    private void fill(Simulator simulator, int from, int to, RunContext context) {
        double[] unkept = new double[years];
        for (int simulation = from; simulation < to; simulation++) {
            if (simulation % 64 == 0) {
                context.checkCancelled();
            }
            boolean kept = simulation < Simulations.KEPT;
            simulator.simulate(kept ? flows : unkept, kept ? simulation * years : 0);
            totals[simulation] = simulator.reserves.lastTotal();
            oneYearTotals[simulation] = simulator.oneYear.lastTotal();
        }
    }

    double[] totals() {
        return totals;
    }

    /** Returns each simulation's payments of the next twelve months plus the reserve that would then be set. */
    double[] oneYearTotals() {
        return oneYearTotals;
    }

    int negatives() {
        return sums.negatives;
    }

    Result.Builder result(Factors factors) {
        Triangle triangle = factors.triangle();
        double[] variances = sums.reserves.variances();
        double[] oneYear = sums.oneYear.variances();
        if (!Double.isFinite(StatUtils.sum(variances) + StatUtils.sum(oneYear))) {
            throw new Refusal(
                    "Some simulations overflow: the residuals are so large that a column's amounts can sum to almost zero.",
                    "Des simulations débordent : les résidus sont si grands que la somme d'une colonne peut presque s'annuler.");
        }
        FutureFlows means = new FutureFlows(triangle, factors.horizon());
        for (int origin = 0; origin < layout.origins; origin++) {
            double[] increments = sums.increments[origin];
            for (int step = 0; step < increments.length; step++) {
                means.add(origin, layout.firstColumns[origin] + step + 1, increments[step] / totals.length);
            }
        }
        // The two parts are uncorrelated in law but not quite in a sample, so they share out the variance seen.
        double[] process = sums.noise.variances();
        double[] estimation = sums.expected.variances();
        for (int at = 0; at < variances.length; at++) {
            double both = process[at] + estimation[at];
            process[at] = both == 0 ? 0 : variances[at] * (process[at] / both);
            estimation[at] = variances[at] - process[at];
        }
        int origins = layout.origins;
        Result.Builder result = Result.builder(triangle)
                .byOrigin(Amount.RESERVE, means.reserves())
                .cashFlows(means.cashFlows())
                .simulations(Simulations.of(totals, years, flows));
        Variances.addErrors(
                result,
                Arrays.copyOf(process, origins),
                process[origins],
                Arrays.copyOf(estimation, origins),
                estimation[origins]);
        return Variances.addError(result, Amount.ONE_YEAR_ERROR, Arrays.copyOf(oneYear, origins), oneYear[origins]);
    }
}

package dev.tardif.glm;

import dev.tardif.api.Amount;
import dev.tardif.api.CashFlows;
import dev.tardif.api.Refusal;
import dev.tardif.api.Result;
import dev.tardif.api.RunContext;
import dev.tardif.api.Simulations;
import dev.tardif.numerics.pyramid.Pyramids;
import dev.tardif.numerics.random.Draws;
import dev.tardif.numerics.simulation.Moments;
import dev.tardif.numerics.simulation.Sampling;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;

/** All the simulations of a bootstrap: their totals one by one, and their sums by origin. */
final class Sample {
    private static final int MOST_BLOCKS = 64;
    private static final int LEAST_BLOCK = 250;

    private final Resampling base;
    private final double[] fitted;
    private final double[] totals;
    private final double[] ibnrTotals;
    private final double[] oneYearTotals;
    private final int years;
    private final double[] yearlyFlows;
    private final Sums sums;

    /** What one block adds up. Blocks are joined in order, so that rounding does not depend on the threads. */
    private final class Sums {
        private final double[][][] payments = new double[2][base.origins][base.periods];
        private final Moments ultimate = new Moments(fitted);
        private final Moments oneYear = new Moments(fitted);
        private int negatives;
        private int redrawn;

        private void addAll(Sums other) {
            for (int part = 0; part < payments.length; part++) {
                for (int origin = 0; origin < base.origins; origin++) {
                    for (int period = 0; period < base.periods; period++) {
                        payments[part][origin][period] += other.payments[part][origin][period];
                    }
                }
            }
            ultimate.addAll(other.ultimate);
            oneYear.addAll(other.oneYear);
            negatives += other.negatives;
            redrawn += other.redrawn;
        }
    }

    Sample(Forecast forecast, int simulations, int seed, RunContext context) {
        base = new Resampling(forecast.fit());
        fitted = new double[base.origins];
        Arrays.setAll(fitted, origin -> forecast.reserve(origin).mean());
        totals = new double[simulations];
        ibnrTotals = new double[simulations];
        oneYearTotals = new double[simulations];
        years = (base.periods + base.perYear - 1) / base.perYear;
        yearlyFlows = new double[Math.min(simulations, Simulations.KEPT) * years];
        sums = new Sums();
        Sums[] blocks = new Sums[Math.min(MOST_BLOCKS, 1 + simulations / LEAST_BLOCK)];
        AtomicInteger done = new AtomicInteger();
        context.parallel(blocks.length, seed, (block, random) -> {
            blocks[block] = simulate(
                    new Simulator(base, new Draws(random)),
                    Sampling.firstOfBlock(block, blocks.length, simulations),
                    Sampling.firstOfBlock(block + 1, blocks.length, simulations),
                    context);
            context.progress((double) done.incrementAndGet() / blocks.length);
        });
        for (Sums block : blocks) {
            sums.addAll(block);
        }
    }

    private Sums simulate(Simulator simulator, int first, int end, RunContext context) {
        Sums block = new Sums();
        for (int simulation = first; simulation < end; simulation++) {
            context.checkCancelled();
            while (!simulator.draw()) {
                if (++block.redrawn > 10 + (end - first) / 10) {
                    throw new Refusal(
                            "More than one pseudo-pyramid in ten cannot be fitted, so there is no figure. The data is too"
                                    + " erratic for a bootstrap; glm-3d gives errors by formula.",
                            "Plus d'une pseudo-pyramide sur dix ne peut pas être ajustée : il n'y a donc pas de résultat."
                                    + " Les données sont trop erratiques pour un bootstrap ; glm-3d donne les erreurs par"
                                    + " formule.");
                }
            }
            keep(simulator, simulation, block);
        }
        return block;
    }

    private void keep(Simulator simulator, int simulation, Sums block) {
        for (int origin = 0; origin < base.origins; origin++) {
            double ibnr = 0;
            double psnem = 0;
            for (int period = 0; period < base.periods; period++) {
                double occurred = simulator.payment(Simulator.IBNR, origin, period);
                double toOccur = simulator.payment(Simulator.PSNEM, origin, period);
                block.payments[Simulator.IBNR][origin][period] += occurred;
                block.payments[Simulator.PSNEM][origin][period] += toOccur;
                ibnr += occurred;
                psnem += toOccur;
                if (simulation < Simulations.KEPT) {
                    yearlyFlows[simulation * years + period / base.perYear] += occurred + toOccur;
                }
            }
            ibnrTotals[simulation] += ibnr;
            totals[simulation] += ibnr + psnem;
            block.ultimate.add(origin, ibnr + psnem);
            block.oneYear.add(origin, simulator.oneYear(origin));
        }
        block.ultimate.close();
        block.oneYear.close();
        oneYearTotals[simulation] = block.oneYear.lastTotal();
        block.negatives += simulator.hadNegativeMargin() ? 1 : 0;
    }

    /** Gives a result the mean reserves and cash flows, the errors of both views, and the simulations. */
    void addTo(Result.Builder result) {
        double[][] flows = new double[base.origins][base.periods];
        double[] reserves = new double[base.origins];
        for (int origin = 0; origin < base.origins; origin++) {
            for (int period = 0; period < base.periods; period++) {
                flows[origin][period] = mean(Simulator.IBNR, origin, period) + mean(Simulator.PSNEM, origin, period);
                reserves[origin] += flows[origin][period];
            }
        }
        result.byOrigin(Amount.RESERVE, reserves)
                .byOrigin(Amount.IBNR, byOrigin(Simulator.IBNR))
                .byOrigin(Amount.PSNEM, byOrigin(Simulator.PSNEM))
                .cashFlows(CashFlows.byOrigin(base.design.increments().calendarPeriod(1), flows))
                .simulations(Simulations.of(totals, years, yearlyFlows))
                .figure("negativeSimulations", sums.negatives)
                .figure("redrawnSimulations", sums.redrawn);
        sums.ultimate.addError(result, Amount.STANDARD_ERROR);
        sums.oneYear.addError(result, Amount.ONE_YEAR_ERROR);
    }

    private double mean(int part, int origin, int period) {
        return sums.payments[part][origin][period] / totals.length;
    }

    double[] byOrigin(int part) {
        double[] means = new double[base.origins];
        Arrays.setAll(means, origin -> Pyramids.sum(sums.payments[part][origin]) / totals.length);
        return means;
    }

    double[] byPeriod(int part) {
        double[] means = new double[base.periods];
        for (int origin = 0; origin < base.origins; origin++) {
            for (int period = 0; period < means.length; period++) {
                means[period] += mean(part, origin, period);
            }
        }
        return means;
    }

    double[] totals() {
        return totals;
    }

    double[] ibnrTotals() {
        return ibnrTotals;
    }

    double[] oneYearTotals() {
        return oneYearTotals;
    }

    /** Returns how many draws were dropped because a fit did not converge. */
    int redrawn() {
        return sums.redrawn;
    }
}

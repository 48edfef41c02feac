package dev.tardif.chainladder.bootstrap;

import dev.tardif.numerics.factors.Average;
import dev.tardif.numerics.random.Draws;
import dev.tardif.numerics.simulation.Moments;
import java.util.Arrays;

/**
 * One block of simulations, and their sums. Each makes a pseudo-triangle, refits the factors with the selection's weights,
 * and draws the future around their projection. It then adds the next twelve months to the real triangle and reserves
 * again, which is the one-year view (Ohlsson and Lauzeningks 2009).
 *
 * <p>As in Mack's method, a typed factor keeps its column's estimation error, and a stable column or a tail has none.
 */
final class Simulator {
    private final Layout layout;
    private final Draws draws;
    private final double[] sums;
    private final double[] masses;
    private final double[] factors;
    private final double[] pseudoLatest;
    private final double[] afterAYear;
    private final double[] toUltimate;

    /** The sum of the simulated increments of each origin, by development. */
    final double[][] increments;

    final Moments reserves;
    final Moments expected;
    final Moments noise;
    final Moments oneYear;

    /** The number of simulations in which some future increment had a negative mean. */
    int negatives;

    Simulator(Layout layout, Draws draws) {
        this.layout = layout;
        this.draws = draws;
        sums = new double[layout.columns];
        masses = new double[layout.columns];
        factors = layout.factors.clone();
        toUltimate = layout.toUltimate.clone();
        pseudoLatest = new double[layout.origins];
        afterAYear = new double[layout.origins];
        increments = new double[layout.origins][];
        for (int origin = 0; origin < layout.origins; origin++) {
            increments[origin] = new double[layout.years[origin].length];
        }
        reserves = new Moments(layout.reserves);
        expected = new Moments(layout.reserves);
        noise = new Moments(new double[layout.origins]);
        oneYear = new Moments(layout.reserves);
    }

    /** Runs one simulation, and adds its yearly payments to {@code flows} from an offset. */
    void simulate(double[] flows, int offset) {
        Arrays.fill(sums, 0);
        Arrays.fill(masses, 0);
        for (int origin = 0; origin < layout.origins; origin++) {
            resample(origin);
        }
        refit();
        System.arraycopy(layout.sums, 0, sums, 0, sums.length);
        System.arraycopy(layout.masses, 0, masses, 0, masses.length);
        boolean negative = false;
        for (int origin = 0; origin < layout.origins; origin++) {
            negative |= project(origin, flows, offset);
        }
        negatives += negative ? 1 : 0;
        reserveAgain();
        reserves.close();
        expected.close();
        noise.close();
        oneYear.close();
    }

    /** Adds another block's sums to this one's. */
    void addAll(Simulator other) {
        for (int origin = 0; origin < increments.length; origin++) {
            for (int step = 0; step < increments[origin].length; step++) {
                increments[origin][step] += other.increments[origin][step];
            }
        }
        reserves.addAll(other.reserves);
        expected.addAll(other.expected);
        noise.addAll(other.noise);
        oneYear.addAll(other.oneYear);
        negatives += other.negatives;
    }

    private void resample(int origin) {
        double[] means = layout.means[origin];
        double[] deviations = layout.deviations[origin];
        double[] weights = layout.weights[origin];
        double[] pool = layout.pool;
        double amount = 0;
        for (int development = 0; development < means.length; development++) {
            double next = amount + means[development] + deviations[development] * pool[draws.index(pool.length)];
            if (weights[development] > 0) {
                addRatio(development - 1, weights[development], amount, next);
            }
            amount = next;
        }
        pseudoLatest[origin] = amount;
    }

    private void addRatio(int column, double weight, double base, double next) {
        Average average = layout.average;
        if (average == Average.VOLUME || base != 0) {
            sums[column] += weight * average.massTimesRatio(base, next);
            masses[column] += weight * average.mass(base);
        }
    }

    private void refit() {
        for (int column = 0; column < layout.columns; column++) {
            boolean varies = layout.uncertain[column] && masses[column] != 0;
            factors[column] =
                    varies ? sums[column] / masses[column] + layout.typedGaps[column] : layout.factors[column];
        }
    }

    /** Draws an origin's future, and returns whether some increment had a negative mean. */
    private boolean project(int origin, double[] flows, int offset) {
        int[] years = layout.years[origin];
        double[] drawnSums = increments[origin];
        int first = layout.firstColumns[origin];
        double projected = pseudoLatest[origin];
        double actual = layout.latest[origin];
        double reserve = 0;
        boolean negative = false;
        for (int step = 0; step < years.length; step++) {
            int column = first + step;
            double mean = projected * (factors[column] - 1);
            double drawn = draws.overDispersed(mean, layout.dispersion);
            negative |= mean < 0;
            projected += mean;
            reserve += drawn;
            drawnSums[step] += drawn;
            flows[offset + years[step]] += drawn;
            if (years[step] == 0) {
                if (column < layout.columns) {
                    addRatio(column, 1, actual, actual + drawn);
                }
                actual += drawn;
            }
        }
        afterAYear[origin] = actual;
        double mean = projected - pseudoLatest[origin];
        reserves.add(origin, reserve);
        expected.add(origin, mean);
        noise.add(origin, reserve - mean);
        return negative;
    }

    private void reserveAgain() {
        for (int column = layout.columns - 1; column >= 0; column--) {
            boolean moves = layout.estimated[column] && masses[column] != 0;
            toUltimate[column] =
                    toUltimate[column + 1] * (moves ? sums[column] / masses[column] : layout.factors[column]);
        }
        for (int origin = 0; origin < layout.origins; origin++) {
            oneYear.add(origin, afterAYear[origin] * toUltimate[layout.inAYear[origin]] - layout.latest[origin]);
        }
    }
}

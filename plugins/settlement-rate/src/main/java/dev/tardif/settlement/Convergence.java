package dev.tardif.settlement;

import dev.tardif.api.Text;
import dev.tardif.numerics.simulation.Sampling;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Whether chains agree, and how many independent draws they are worth: the split R-hat and the effective sample size of
 * Gelman and others, Bayesian Data Analysis, third edition, sections 11.4 and 11.5.
 */
record Convergence(double rHat, double effectiveSize) {
    private static final double HIGHEST_R_HAT = 1.05;
    private static final double LEAST_EFFECTIVE_SIZE = 400;
    private static final int MOST_LAGS = 1_000;

    /** Measures draws that hold so many chains of the same length, give or take one, one after another. */
    static Convergence of(double[] draws, int chains) {
        int halves = 2 * chains;
        int length = draws.length / halves;
        int[] starts = new int[halves];
        double[] means = new double[halves];
        double within = 0;
        for (int half = 0; half < halves; half++) {
            starts[half] = Sampling.firstOfBlock(half, halves, draws.length);
            means[half] = StatUtils.mean(draws, starts[half], length);
            within += StatUtils.variance(draws, means[half], starts[half], length) / halves;
        }
        if (within == 0) {
            return new Convergence(1, draws.length);
        }
        double variance = within * (length - 1) / length + StatUtils.variance(means);
        double sum = 1 - variogram(draws, starts, length, 1) / (2 * variance);
        for (int lag = 2; lag + 1 < Math.min(length, MOST_LAGS); lag += 2) {
            double pair = 2
                    - (variogram(draws, starts, length, lag) + variogram(draws, starts, length, lag + 1))
                            / (2 * variance);
            if (pair < 0) {
                break;
            }
            sum += pair;
        }
        return new Convergence(Math.sqrt(variance / within), halves * length / (1 + 2 * Math.max(0, sum)));
    }

    private static double variogram(double[] draws, int[] starts, int length, int lag) {
        double sum = 0;
        for (int start : starts) {
            for (int at = start + lag; at < start + length; at++) {
                double gap = draws[at] - draws[at - lag];
                sum += gap * gap;
            }
        }
        return sum / ((double) starts.length * (length - lag));
    }

    boolean isPoor() {
        return rHat > HIGHEST_R_HAT || effectiveSize < LEAST_EFFECTIVE_SIZE;
    }

    Text verdict() {
        Text measures = Text.of(
                "R-hat is {0} (at most {1} is wanted) and the draws of the total are worth {2} independent ones (at least"
                        + " {3}).",
                "Le R-chapeau vaut {0} (au plus {1} attendu) et les tirages du total en valent {2} indépendants (au moins"
                        + " {3}).",
                rHat,
                HIGHEST_R_HAT,
                Math.rint(effectiveSize),
                LEAST_EFFECTIVE_SIZE);
        return isPoor()
                ? Text.of(
                        "The chains have not settled: raise simulations. {0}",
                        "Les chaînes ne sont pas stabilisées : augmentez simulations. {0}", measures)
                : measures;
    }
}

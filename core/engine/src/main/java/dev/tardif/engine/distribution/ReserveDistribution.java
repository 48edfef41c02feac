package dev.tardif.engine.distribution;

import dev.tardif.api.Amount;
import dev.tardif.api.Result;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;

/** The law of a total reserve. */
public sealed interface ReserveDistribution permits ReserveDistribution.Simulated, ReserveDistribution.Fitted {
    /** Returns a result's law: its simulations, else a law on its reserve and standard error, else none. */
    static Optional<ReserveDistribution> of(Result result) {
        if (result.simulations().isPresent()) {
            return Optional.of(simulated(result.simulations().get().totals()));
        }
        OptionalDouble error = result.total(Amount.STANDARD_ERROR);
        return error.isPresent() ? Optional.of(fitted(result.reserve(), error.getAsDouble())) : Optional.empty();
    }

    /** Returns the empirical law of some draws. */
    static ReserveDistribution simulated(double[] draws) {
        double[] sorted = draws.clone();
        Arrays.parallelSort(sorted);
        return new Simulated(sorted);
    }

    /** Returns the log-normal law with these moments or, where the mean is not positive, the normal one. */
    static ReserveDistribution fitted(double mean, double standardDeviation) {
        return new Fitted(mean, standardDeviation);
    }

    double mean();

    double standardDeviation();

    double quantile(double level);

    /** Returns the chance of an amount below this one, counting half of the chance of exactly this one. */
    double percentile(double amount);

    /** Returns the quantiles that every result with a distribution carries. */
    default SortedMap<Double, Double> standardQuantiles() {
        SortedMap<Double, Double> quantiles = new TreeMap<>();
        for (double level : StandardNormal.LEVELS) {
            quantiles.put(level, quantile(level));
        }
        return quantiles;
    }

    /** Draws in rising order. */
    final class Simulated implements ReserveDistribution {
        private final double[] sorted;

        private Simulated(double[] sorted) {
            this.sorted = sorted;
        }

        @Override
        public double mean() {
            return Arrays.stream(sorted).sum() / sorted.length;
        }

        @Override
        public double standardDeviation() {
            double mean = mean();
            double squares = Arrays.stream(sorted)
                    .map(draw -> (draw - mean) * (draw - mean))
                    .sum();
            return Math.sqrt(squares / Math.max(1, sorted.length - 1));
        }

        /** Linear between order statistics, as R's default (type 7) and Excel's PERCENTILE.INC. */
        @Override
        public double quantile(double level) {
            double position = level * (sorted.length - 1);
            int below = (int) position;
            int above = Math.min(below + 1, sorted.length - 1);
            return sorted[below] + (position - below) * (sorted[above] - sorted[below]);
        }

        @Override
        public double percentile(double amount) {
            return (countBelow(amount) + countBelow(Math.nextUp(amount))) / (2.0 * sorted.length);
        }

        private int countBelow(double amount) {
            int low = 0;
            int high = sorted.length;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (sorted[middle] < amount) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            return low;
        }
    }

    /** A log-normal or normal law, by its moments. */
    record Fitted(double mean, double standardDeviation) implements ReserveDistribution {
        @Override
        public double quantile(double level) {
            double z = StandardNormal.quantile(level);
            if (mean <= 0) {
                return mean + z * standardDeviation;
            }
            double sigma = logDeviation();
            return mean * Math.exp(sigma * z - sigma * sigma / 2);
        }

        @Override
        public double percentile(double amount) {
            if (standardDeviation == 0) {
                return 0.5 + Math.signum(amount - mean) / 2;
            }
            if (mean <= 0) {
                return StandardNormal.cumulative((amount - mean) / standardDeviation);
            }
            double sigma = logDeviation();
            return amount <= 0 ? 0 : StandardNormal.cumulative(Math.log(amount / mean) / sigma + sigma / 2);
        }

        private double logDeviation() {
            double variation = standardDeviation / mean;
            return Math.sqrt(Math.log1p(variation * variation));
        }
    }
}

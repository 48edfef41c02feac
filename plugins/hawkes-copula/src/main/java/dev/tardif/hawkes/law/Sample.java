package dev.tardif.hawkes.law;

import dev.tardif.hawkes.maths.Numbers;
import java.util.Arrays;

/** Positive values with positive weights, from the smallest to the largest. */
public final class Sample {
    private static final int BINS = 400;

    /**
     * A sample gathered in narrow bins of its logarithm, so that a likelihood costs the same whatever the size. The
     * weights sum to the effective size.
     *
     * @param levels the empirical distribution function at the middle of each bin's weight
     */
    record Binned(double[] logs, double[] weights, double[] levels) {}

    private final double[] values;
    private final double[] weights;
    private final double[] cumulative;

    private Sample(double[] values, double[] weights) {
        this.values = values;
        this.weights = weights;
        cumulative = new double[values.length + 1];
        for (int at = 0; at < values.length; at++) {
            cumulative[at + 1] = cumulative[at] + weights[at];
        }
    }

    public static Sample of(double[] values, double[] weights) {
        int[] order = Numbers.order(values);
        return new Sample(Numbers.pick(values, order), Numbers.pick(weights, order));
    }

    public int size() {
        return values.length;
    }

    public double effectiveSize() {
        return Numbers.effectiveSize(weights);
    }

    /** Returns a value, counted from 0 for the smallest. */
    public double value(int rank) {
        return values[rank];
    }

    public double largest() {
        return values[values.length - 1];
    }

    /** Returns the share of the weight that the so many smallest values have. */
    public double share(int count) {
        return cumulative[count] / cumulative[values.length];
    }

    public double mean() {
        return Numbers.mean(values, weights);
    }

    /** Hill (1975): the mean logarithm of the values above a threshold, over that threshold, which estimates ξ. */
    public double hill(double threshold) {
        Sample above = excesses(threshold);
        return Numbers.mean(Numbers.each(above.size(), at -> Math.log1p(above.values[at] / threshold)), above.weights);
    }

    public double quantile(double level) {
        return values[Math.max(0, Math.min(size(), Numbers.countBelow(cumulative, level * cumulative[size()])) - 1)];
    }

    /** Returns how many values are at most a bound. */
    public int countUpTo(double bound) {
        return Numbers.countBelow(values, Math.nextUp(bound));
    }

    public Sample upTo(double bound) {
        int count = countUpTo(bound);
        return new Sample(Arrays.copyOf(values, count), Arrays.copyOf(weights, count));
    }

    /** Returns by how much the values above a bound exceed it. */
    public Sample excesses(double bound) {
        int from = countUpTo(bound);
        return new Sample(
                Numbers.each(size() - from, at -> values[from + at] - bound),
                Arrays.copyOfRange(weights, from, size()));
    }

    Binned binned() {
        double ratio = Math.pow(largest() / values[0], 1.0 / BINS);
        double scale = effectiveSize() / cumulative[size()];
        double[] logs = new double[Math.min(size(), BINS + 2)];
        double[] masses = new double[logs.length];
        double[] levels = new double[logs.length];
        int bins = 0;
        for (int from = 0; from < size(); bins++) {
            int to = bins == logs.length - 1 ? size() : countUpTo(values[from] * ratio);
            double sum = 0;
            double weight = 0;
            for (int at = from; at < to; at++) {
                sum += weights[at] * values[at];
                weight += weights[at];
            }
            logs[bins] = Math.log(sum / weight);
            masses[bins] = weight * scale;
            levels[bins] = (share(from) + share(to)) / 2;
            from = to;
        }
        return new Binned(Arrays.copyOf(logs, bins), Arrays.copyOf(masses, bins), Arrays.copyOf(levels, bins));
    }
}

package dev.tardif.hawkes.copula;

import dev.tardif.hawkes.maths.Numbers;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.correlation.KendallsCorrelation;

/**
 * Weighted observations of a few variables, each replaced by its rank over n + 1, with ties averaged. Ranks and the
 * empirical copula use every observation; likelihoods use at most 10,000, evenly spread, which fixes τ to about 0.005.
 */
public final class Ranks {
    private static final int MOST_IN_LIKELIHOOD = 10_000;
    private static final int MOST_IN_DISTANCE = 400;

    private final double[][] ranks;
    private final double[] weights;
    private final int[] fitted;
    private final double likelihoodScale;
    private final int[] compared;
    private final double[] empirical;

    private Ranks(double[][] ranks, double[] weights) {
        this.ranks = ranks;
        this.weights = weights;
        fitted = Numbers.spread(weights.length, MOST_IN_LIKELIHOOD);
        double[] fittedWeights = Numbers.pick(weights, fitted);
        likelihoodScale = Numbers.effectiveSize(fittedWeights) / Numbers.sum(fittedWeights);
        compared = Numbers.spread(weights.length, MOST_IN_DISTANCE);
        double total = Numbers.sum(weights);
        empirical = Numbers.each(compared.length, at -> weightUpTo(compared[at]) / total);
    }

    /** Ranks two or three variables. */
    public static Ranks of(double[] weights, double[]... variables) {
        return new Ranks(
                Arrays.stream(variables).map(values -> ranks(values, weights)).toArray(double[][]::new), weights);
    }

    private static double[] ranks(double[] values, double[] weights) {
        int[] order = Numbers.order(values);
        double total = Numbers.sum(weights);
        double unit = total / values.length;
        double[] ranks = new double[values.length];
        double below = 0;
        int from = 0;
        while (from < order.length) {
            double tied = 0;
            int to = from;
            for (; to < order.length && values[order[to]] == values[order[from]]; to++) {
                tied += weights[order[to]];
            }
            for (; from < to; from++) {
                ranks[order[from]] = (below + (tied + unit) / 2) / (total + unit);
            }
            below += tied;
        }
        return ranks;
    }

    private double weightUpTo(int corner) {
        double[] first = ranks[0];
        double[] second = ranks[1];
        double[] last = ranks[ranks.length - 1];
        double sum = 0;
        for (int row = 0; row < weights.length; row++) {
            double margin = Math.min(
                    first[corner] - first[row], Math.min(second[corner] - second[row], last[corner] - last[row]));
            // The sign bit stands in for a test that the processor could not predict.
            sum += weights[row] * (1 + (Double.doubleToRawLongBits(margin) >> 63));
        }
        return sum;
    }

    /** Returns two of the variables. */
    public Ranks pair(int first, int second) {
        return new Ranks(new double[][] {ranks[first], ranks[second]}, weights);
    }

    public int size() {
        return weights.length;
    }

    public double rank(int variable, int row) {
        return ranks[variable][row];
    }

    public double weight(int row) {
        return weights[row];
    }

    /** Returns at most so many rows, each with a chance in proportion to its weight, to be used without weights. */
    public int[] representatives(int most) {
        int[] rows = new int[Math.min(most, size())];
        double stride = Numbers.sum(weights) / rows.length;
        int row = 0;
        double reached = weights[0];
        for (int at = 0; at < rows.length; at++) {
            while (reached < (at + 0.5) * stride && row < size() - 1) {
                reached += weights[++row];
            }
            rows[at] = row;
        }
        return rows;
    }

    /** Returns Kendall's τ between two variables, or NaN if one is constant. */
    public double kendall(int first, int second) {
        int[] rows = representatives(MOST_IN_LIKELIHOOD);
        return new KendallsCorrelation()
                .correlation(Numbers.pick(ranks[first], rows), Numbers.pick(ranks[second], rows));
    }

    double logLikelihood(IntToDoubleFunction logDensity) {
        double sum = 0;
        for (int row : fitted) {
            sum += weights[row] * logDensity.applyAsDouble(row);
        }
        return sum * likelihoodScale;
    }

    /** Returns the root mean squared distance, at observed points, between a copula and the empirical one. */
    double distance(IntToDoubleFunction level) {
        double[] squares =
                Numbers.each(compared.length, at -> Math.pow(level.applyAsDouble(compared[at]) - empirical[at], 2));
        return Math.sqrt(Numbers.mean(squares, Numbers.pick(weights, compared)));
    }
}

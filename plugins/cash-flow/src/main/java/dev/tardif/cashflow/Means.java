package dev.tardif.cashflow;

/** Running means of one quantity, by development. Each is NaN until it has a value. */
final class Means {
    private final double[] sums;
    private final double[] absoluteSums;
    private final int[] counts;

    Means(int developments) {
        sums = new double[developments];
        absoluteSums = new double[developments];
        counts = new int[developments];
    }

    /** Adds a value, unless it is not finite. */
    void add(int development, double value) {
        if (Double.isFinite(value)) {
            sums[development] += value;
            absoluteSums[development] += Math.abs(value);
            counts[development]++;
        }
    }

    int count(int development) {
        return counts[development];
    }

    double mean(int development) {
        return sums[development] / counts[development];
    }

    double meanAbsolute(int development) {
        return absoluteSums[development] / counts[development];
    }

    /** Returns the mean of min(value, 0). */
    double meanNegative(int development) {
        return (mean(development) - meanAbsolute(development)) / 2;
    }

    /** Returns the score of a forecast's gaps, abs(bias) + variability − prudence, in which less is better. */
    double score(int development) {
        return Math.abs(mean(development)) + meanAbsolute(development) - meanNegative(development);
    }
}

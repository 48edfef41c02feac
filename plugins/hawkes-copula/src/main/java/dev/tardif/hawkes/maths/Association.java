package dev.tardif.hawkes.maths;

/** Weighted measures of how two variables go together. Categories are numbered from 0. Each is NaN if a variable is constant. */
public final class Association {
    private Association() {}

    /** Returns Pearson's correlation, on the rows where x is known. */
    public static double pearson(double[] x, double[] y, double[] weights) {
        int[] known = Numbers.where(x.length, row -> !Double.isNaN(x[row]));
        double[] kept = Numbers.pick(weights, known);
        double[] dx = centred(Numbers.pick(x, known), kept);
        double[] dy = centred(Numbers.pick(y, known), kept);
        return meanProduct(dx, dy, kept) / Math.sqrt(meanProduct(dx, dx, kept) * meanProduct(dy, dy, kept));
    }

    /** Returns the correlation ratio η: the root of the share of y's variance that lies between the categories. */
    public static double correlationRatio(double[] categories, int levels, double[] y, double[] weights) {
        double[] dy = centred(y, weights);
        double[] sums = new double[levels];
        double[] masses = new double[levels];
        for (int row = 0; row < y.length; row++) {
            sums[(int) categories[row]] += weights[row] * dy[row];
            masses[(int) categories[row]] += weights[row];
        }
        double between = Numbers.sum(
                Numbers.each(levels, level -> masses[level] > 0 ? sums[level] * sums[level] / masses[level] : 0));
        return Math.sqrt(between / Numbers.sum(weights) / meanProduct(dy, dy, weights));
    }

    /** Returns Cramér's V between categories and outcomes of 0 or 1. With two outcomes, √(χ²/n) is their correlation ratio. */
    public static double cramersV(double[] categories, int levels, double[] outcomes, double[] weights) {
        return correlationRatio(categories, levels, outcomes, weights);
    }

    private static double[] centred(double[] values, double[] weights) {
        double mean = Numbers.mean(values, weights);
        return Numbers.each(values.length, row -> values[row] - mean);
    }

    private static double meanProduct(double[] x, double[] y, double[] weights) {
        return Numbers.mean(Numbers.each(x.length, row -> x[row] * y[row]), weights);
    }
}

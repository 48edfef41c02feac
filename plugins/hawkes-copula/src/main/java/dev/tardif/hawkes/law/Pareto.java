package dev.tardif.hawkes.law;

import dev.tardif.hawkes.maths.Estimate;
import dev.tardif.hawkes.maths.Numbers;
import java.util.random.RandomGenerator;

/** The generalised Pareto law of values above a threshold: P(X > u + y | X > u) = (1 + ξy/σ)^(−1/ξ). */
public final class Pareto {
    /** The largest ξ that is fitted or drawn. From 1 on there is no mean, and so no reserve. */
    public static final double HEAVIEST = 0.9;

    private final double threshold;
    private final double scale;
    private final double shape;
    private final Estimate estimate;

    private Pareto(double threshold, double[] parameters, Estimate estimate) {
        this.threshold = threshold;
        this.estimate = estimate;
        scale = Math.exp(parameters[0]);
        shape = notZero(parameters[1]);
    }

    /** Fits the values of a sample that are above the threshold, by maximum likelihood. */
    public static Pareto fit(Sample sample, double threshold) {
        Sample excesses = sample.excesses(threshold);
        Sample.Binned binned = excesses.binned();
        double[] values = Numbers.each(binned.logs().length, bin -> Math.exp(binned.logs()[bin]));
        double logMean = Math.log(excesses.mean());
        Estimate estimate = new Estimate(
                parameters -> {
                    double shape = notZero(parameters[1]);
                    double slope = shape / Math.exp(parameters[0]);
                    double sum = 0;
                    for (int bin = 0; bin < values.length; bin++) {
                        sum -= binned.weights()[bin]
                                * (parameters[0] + (1 + 1 / shape) * Numbers.log1p(slope * values[bin]));
                    }
                    return sum;
                },
                new double[] {logMean - 0.2, 0.2},
                new double[] {logMean - 12, -0.5},
                new double[] {logMean + 3, HEAVIEST});
        return new Pareto(threshold, estimate.point(), estimate);
    }

    /** The formulas tend to the exponential law's as ξ tends to 0, but cannot be evaluated there. */
    private static double notZero(double shape) {
        return Math.abs(shape) < 1e-7 ? 1e-7 : shape;
    }

    public double threshold() {
        return threshold;
    }

    /** Returns σ. */
    public double scale() {
        return scale;
    }

    /** Returns ξ. */
    public double shape() {
        return shape;
    }

    public boolean hasVariance() {
        return shape < 0.5;
    }

    /** Returns the chance of exceeding a value that is at least the threshold. */
    public double survival(double value) {
        double growth = shape * (value - threshold) / scale;
        return growth <= -1 ? 0 : Math.exp(-Numbers.log1p(growth) / shape);
    }

    /** Returns the value that is exceeded with this chance. */
    public double exceededWith(double chance) {
        return threshold + scale / shape * Numbers.expm1(-shape * Math.log(chance));
    }

    /** Returns E (X − bound)₊. */
    public double expectedExcess(double bound) {
        double from = Math.max(bound, threshold);
        return from - bound + survival(from) * (scale + shape * (from - threshold)) / (1 - shape);
    }

    /** Returns the Kolmogorov-Smirnov distance to the values of a sample that are above the threshold. */
    public double distance(Sample sample) {
        Sample excesses = sample.excesses(threshold);
        double widest = 0;
        for (int rank = 0; rank < excesses.size(); rank++) {
            double level = 1 - survival(threshold + excesses.value(rank));
            widest = Math.max(widest, Math.max(level - excesses.share(rank), excesses.share(rank + 1) - level));
        }
        return widest;
    }

    /** Returns the {@link #distance} that a sample from this law exceeds one time in twenty. */
    public double distanceBound(Sample sample) {
        return 1.36 / Math.sqrt(sample.excesses(threshold).effectiveSize());
    }

    public Pareto redrawn(RandomGenerator random) {
        return new Pareto(threshold, estimate.redraw(random), estimate);
    }
}

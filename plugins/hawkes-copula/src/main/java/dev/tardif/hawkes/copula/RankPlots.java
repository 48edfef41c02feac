package dev.tardif.hawkes.copula;

import dev.tardif.hawkes.maths.Numbers;
import java.util.Arrays;

/** The points of two plots that show dependence, from a few hundred representatives of the first two variables. */
public final class RankPlots {
    /** Points to draw. */
    public record Points(double[] x, double[] y) {}

    private final double[] first;
    private final double[] second;
    /** For each point, the share of the others that are at most it in the first variable, in the second, and in both. */
    private final double[] belowFirst;

    private final double[] belowSecond;
    private final double[] belowBoth;

    public RankPlots(Ranks ranks, int most) {
        int[] rows = Arrays.stream(ranks.representatives(most)).distinct().toArray();
        first = Numbers.each(rows.length, at -> ranks.rank(0, rows[at]));
        second = Numbers.each(rows.length, at -> ranks.rank(1, rows[at]));
        belowFirst = sharesBelow(first, first);
        belowSecond = sharesBelow(second, second);
        belowBoth = sharesBelow(first, second);
    }

    private static double[] sharesBelow(double[] x, double[] y) {
        return Numbers.each(
                x.length,
                at -> (Numbers.where(x.length, other -> x[other] <= x[at] && y[other] <= y[at]).length - 1.0)
                        / (x.length - 1));
    }

    public Points ranks() {
        return new Points(first.clone(), second.clone());
    }

    /** Fisher and Switzer (1985): λ, the signed distance from the centre, and χ, the local correlation. */
    public Points chiPlot() {
        double edge = 4 * Math.pow(1.0 / (first.length - 1) - 0.5, 2);
        double[] lambda = Numbers.each(first.length, at -> {
            double f = belowFirst[at] - 0.5;
            double g = belowSecond[at] - 0.5;
            return 4 * Math.signum(f * g) * Math.max(f * f, g * g);
        });
        double[] chi = Numbers.each(first.length, at -> {
            double f = belowFirst[at];
            double g = belowSecond[at];
            return (belowBoth[at] - f * g) / Math.sqrt(f * (1 - f) * g * (1 - g));
        });
        int[] inner = Numbers.where(first.length, at -> Math.abs(lambda[at]) < edge && Double.isFinite(chi[at]));
        return new Points(Numbers.pick(lambda, inner), Numbers.pick(chi, inner));
    }

    /** Returns the bound within which 95% of the χ fall under independence. */
    public double chiBound() {
        return 1.78 / Math.sqrt(first.length);
    }

    /** Genest and Boies (2003): the joint shares in order, against their quantiles under independence. */
    public Points kendallPlot() {
        double[] observed = belowBoth.clone();
        Arrays.sort(observed);
        return new Points(
                Numbers.each(observed.length, at -> independentQuantile((at + 1.0) / (observed.length + 1))), observed);
    }

    /** Inverts K(w) = w − w·ln w by Newton's method, which from below the root rises to it. */
    private static double independentQuantile(double level) {
        double w = level * level / 4;
        for (int step = 0; step < 40; step++) {
            w += (w - w * Math.log(w) - level) / Math.log(w);
        }
        return w;
    }
}

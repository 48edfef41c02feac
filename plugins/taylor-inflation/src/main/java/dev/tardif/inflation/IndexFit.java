package dev.tardif.inflation;

import dev.tardif.api.Refusal;
import java.util.Arrays;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Levels explained by an index: λ(k) = b·λ(0)·Π(1 + a·i(m)) + ε over m < k, with ε normal. Murzeau (2021), chapter 3.
 * The likelihood is greatest at the least sum of squares, in which b has a closed form for any a.
 */
final class IndexFit {
    private static final int GRID = 240;
    private static final int FEWEST_LEVELS = 3;

    private final PriceIndex index;
    private final double[] levels;
    private final int start;
    private final boolean simple;
    private final double[] path;
    private final double a;
    private final double scale;
    private final double squares;
    private final boolean interior;

    /**
     * Fits the levels that come after a start.
     *
     * @param start the position whose level stands for λ(0)
     * @param simple whether b is fixed at 1
     */
    IndexFit(PriceIndex index, double[] levels, int start, boolean simple) {
        this.index = index;
        this.levels = levels;
        this.start = start;
        this.simple = simple;
        if (observed().length < FEWEST_LEVELS) {
            throw new Refusal(
                    "The index model needs at least {0} calendar periods after its first positive level, and has {1}.",
                    "Le modèle indiciel demande au moins {0} périodes calendaires après le premier niveau positif, et en a {1}.",
                    FEWEST_LEVELS,
                    observed().length);
        }
        path = new double[levels.length];
        double rise = 0;
        double fall = 0;
        for (int position = start; position < levels.length - 1; position++) {
            rise = Math.max(rise, index.growth(position));
            fall = Math.max(fall, -index.growth(position));
        }
        // Each factor 1 + a·i must stay positive, and none may pass 4.
        double lowest = -1 / Math.max(Math.max(rise, fall / 3), 1e-9);
        double step = (1 / Math.max(Math.max(fall, rise / 3), 1e-9) - lowest) / GRID;
        int best = bestOnGrid(lowest, step);
        a = new BrentOptimizer(1e-11, 1e-12)
                .optimize(
                        new MaxEval(1000),
                        new UnivariateObjectiveFunction(this::squaresAt),
                        GoalType.MINIMIZE,
                        new SearchInterval(lowest + (best - 1) * step, lowest + (best + 1) * step))
                .getPoint();
        interior = Math.max(rise, fall) > 1e-9 && a < lowest + (GRID - 0.01) * step;
        squares = squaresAt(a);
        scale = trace(a);
    }

    /** The sum of squares may have several hollows, so a grid finds the deepest before Brent's method refines it. */
    private int bestOnGrid(double lowest, double step) {
        int best = 1;
        double least = Double.POSITIVE_INFINITY;
        for (int point = 1; point < GRID; point++) {
            double sum = squaresAt(lowest + point * step);
            if (sum < least) {
                least = sum;
                best = point;
            }
        }
        return best;
    }

    /** Fills the path with the products g for this a, and returns b·λ(0) = Σλ·g / Σg². */
    private double trace(double sensitivity) {
        double cross = 0;
        double norm = 0;
        path[start] = 1;
        for (int position = start + 1; position < levels.length; position++) {
            path[position] = path[position - 1] * (1 + sensitivity * index.growth(position - 1));
            if (!Double.isNaN(levels[position])) {
                cross += levels[position] * path[position];
                norm += path[position] * path[position];
            }
        }
        return simple ? levels[start] : cross / norm;
    }

    private double squaresAt(double sensitivity) {
        double first = trace(sensitivity);
        double sum = 0;
        for (int position = start + 1; position < levels.length; position++) {
            double residual = levels[position] - first * path[position];
            sum += Double.isNaN(levels[position]) ? 0 : residual * residual;
        }
        return sum;
    }

    private double[] observed() {
        return Arrays.stream(levels, start + 1, levels.length)
                .filter(Double::isFinite)
                .toArray();
    }

    PriceIndex index() {
        return index;
    }

    double a() {
        return a;
    }

    double b() {
        return scale / levels[start];
    }

    /** Returns whether a and b are determined and positive, as the model requires. */
    boolean explains() {
        return interior && a > 0 && b() > 0;
    }

    /** Returns the standard deviation of ε, on one degree of freedom fewer than the levels fitted. */
    double sigma() {
        return Math.sqrt(squares / (observed().length - 1));
    }

    double logLikelihood() {
        int count = observed().length;
        return -0.5 * count * (Math.log(2 * Math.PI * squares / count) + 1);
    }

    double varianceExplained() {
        double[] observed = observed();
        return 1 - squares / (StatUtils.variance(observed) * (observed.length - 1));
    }

    /** Returns the model's level in a period, or NaN before the start. */
    double fitted(int position) {
        return position < start ? Double.NaN : scale * path[position];
    }

    /** Returns ε in a period, or NaN where no level was fitted. */
    double residual(int position) {
        return position <= start ? Double.NaN : levels[position] - fitted(position);
    }

    /** Returns the derivative of the logarithm of the fitted level with respect to a. */
    double elasticity(int position) {
        double sum = 0;
        for (int before = start; before < position; before++) {
            sum += index.growth(before) / (1 + a * index.growth(before));
        }
        return sum;
    }

    /**
     * Returns the variance that the estimates give to a quantity, by the delta method on σ²·(JᵀJ)⁻¹.
     *
     * @param byA its derivative with respect to a
     * @param byLogB its derivative with respect to ln b
     */
    double estimationVariance(double byA, double byLogB) {
        double aa = 0;
        double ab = 0;
        double bb = 0;
        for (int position = start + 1; position < levels.length; position++) {
            double weight = Double.isNaN(levels[position]) ? 0 : fitted(position) * fitted(position);
            double elasticity = elasticity(position);
            aa += weight * elasticity * elasticity;
            ab += weight * elasticity;
            bb += weight;
        }
        double form = simple
                ? byA * byA / aa
                : (bb * byA * byA - 2 * ab * byA * byLogB + aa * byLogB * byLogB) / (aa * bb - ab * ab);
        return sigma() * sigma() * Math.max(0, form);
    }
}

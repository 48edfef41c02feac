package dev.tardif.hawkes.maths;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimplePointChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** A few parameters, estimated by maximum likelihood within bounds, and their sampling law. */
public final class Estimate {
    private static final double STEP = 1e-3;
    private static final double IMPOSSIBLE = -1e30;

    private final ToDoubleFunction<double[]> logLikelihood;
    private final double[] lowest;
    private final double[] highest;
    private final double[] point;
    private final double maximum;
    private final SamplingLaw errors;

    /** Maximises a log-likelihood, which must be cheap: each redraw evaluates it. */
    public Estimate(ToDoubleFunction<double[]> logLikelihood, double[] start, double[] lowest, double[] highest) {
        this.logLikelihood = logLikelihood;
        this.lowest = lowest.clone();
        this.highest = highest.clone();
        point = start.length == 1
                ? new double[] {maximise(x -> at(new double[] {x}), lowest[0], highest[0], 1e-6)}
                : climb(start);
        maximum = at(point);
        errors = new SamplingLaw(information());
    }

    /** Returns where a function of one variable is highest, by Brent's method. */
    public static double maximise(DoubleUnaryOperator function, double lowest, double highest, double tolerance) {
        return new BrentOptimizer(1e-10, tolerance)
                .optimize(
                        MaxEval.unlimited(),
                        new UnivariateObjectiveFunction(x -> finite(function.applyAsDouble(x))),
                        GoalType.MAXIMIZE,
                        new SearchInterval(lowest, highest))
                .getPoint();
    }

    private static double finite(double value) {
        return Double.isFinite(value) ? value : IMPOSSIBLE;
    }

    private double[] climb(double[] start) {
        // Outside the bounds the value is that of the nearest allowed point, less a slope that leads back to it.
        ObjectiveFunction objective = new ObjectiveFunction(trial -> {
            double[] inside = bounded(trial);
            double value = at(inside);
            for (int i = 0; i < trial.length; i++) {
                value -= Math.abs(trial[i] - inside[i]);
            }
            return value;
        });
        return bounded(new SimplexOptimizer(new SimplePointChecker<>(0, 1e-5, 400))
                .optimize(
                        MaxEval.unlimited(),
                        objective,
                        GoalType.MAXIMIZE,
                        new InitialGuess(bounded(start)),
                        new NelderMeadSimplex(start.length, 0.3))
                .getPoint());
    }

    private double[] bounded(double[] trial) {
        return Numbers.each(trial.length, i -> Numbers.clamp(trial[i], lowest[i], highest[i]));
    }

    private double at(double[] parameters) {
        return finite(logLikelihood.applyAsDouble(parameters));
    }

    private double[][] information() {
        double[][] information = new double[point.length][point.length];
        for (int i = 0; i < point.length; i++) {
            for (int j = 0; j <= i; j++) {
                double bend = moved(i, 1, j, 1) - moved(i, 1, j, -1) - moved(i, -1, j, 1) + moved(i, -1, j, -1);
                information[i][j] = Numbers.clamp(-bend / (4 * STEP * STEP), -1e12, 1e12);
            }
        }
        return information;
    }

    private double moved(int first, int firstSign, int second, int secondSign) {
        double[] trial = point.clone();
        trial[first] += firstSign * STEP;
        trial[second] += secondSign * STEP;
        return at(trial);
    }

    public double[] point() {
        return point.clone();
    }

    public double logLikelihood() {
        return maximum;
    }

    /**
     * Draws parameters from their normal sampling law. Where the likelihood is a curved ridge, that law reaches points
     * that the data rules out; such a draw is pulled back until its likelihood ratio is credible.
     */
    public double[] redraw(RandomGenerator random) {
        double[] error = errors.draw(random);
        double credibleLoss = 6 + point.length;
        for (double length = 1; length > 1e-3; length /= 2) {
            double share = length;
            double[] trial = bounded(Numbers.each(point.length, i -> point[i] + share * error[i]));
            if (maximum - at(trial) < credibleLoss) {
                return trial;
            }
        }
        return point();
    }
}

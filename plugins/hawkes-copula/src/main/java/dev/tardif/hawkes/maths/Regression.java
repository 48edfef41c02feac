package dev.tardif.hawkes.maths;

import java.util.random.RandomGenerator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * A Poisson or logistic regression, fitted by Newton's method. The first regressor is the constant 1. A standard normal
 * prior on each coefficient, about the model with no regressor, keeps thin or collinear data from driving it to infinity.
 */
public final class Regression {
    /** The law of the response, with its canonical link. */
    public enum Link {
        LOG,
        LOGIT;

        double mean(double score) {
            return this == LOG ? Math.exp(score) : 1 / (1 + Math.exp(-score));
        }
    }

    /** Writes one observation's regressors. */
    @FunctionalInterface
    public interface Rows {
        void fill(int row, double[] regressors);
    }

    private final double[] coefficients;
    private final SamplingLaw errors;

    private Regression(double[] coefficients, SamplingLaw errors) {
        this.coefficients = coefficients;
        this.errors = errors;
    }

    /** Fits counts whose mean is the exposure times the inverse link. */
    public static Regression fit(Link link, int width, Rows rows, double[] counts, double[] exposures, FitLog log) {
        double rate = (Numbers.sum(counts) + 0.1) / (Numbers.sum(exposures) + 0.2);
        double[] centre = new double[width];
        centre[0] = Math.log(link == Link.LOG ? rate : rate / (1 - rate));
        double[] coefficients = centre.clone();
        double[] x = new double[width];
        for (int round = 1; ; round++) {
            log.checkCancelled();
            double[] gradient = Numbers.each(width, i -> centre[i] - coefficients[i]);
            double[][] information = new double[width][width];
            for (int row = 0; row < counts.length; row++) {
                rows.fill(row, x);
                double score = 0;
                for (int i = 0; i < width; i++) {
                    score += coefficients[i] * x[i];
                }
                double mean = link.mean(score);
                double residual = counts[row] - exposures[row] * mean;
                double variance = exposures[row] * (link == Link.LOG ? mean : mean * (1 - mean));
                for (int i = 0; i < width; i++) {
                    if (x[i] != 0) {
                        gradient[i] += residual * x[i];
                        for (int j = 0; j <= i; j++) {
                            information[i][j] += variance * x[i] * x[j];
                        }
                    }
                }
            }
            if (step(coefficients, gradient, information) < 1e-3 || round == 50) {
                return new Regression(coefficients, new SamplingLaw(information));
            }
        }
    }

    /** Adds the prior's information, moves no coefficient by more than 1, and returns the length of the full step. */
    private static double step(double[] coefficients, double[] gradient, double[][] information) {
        for (int i = 0; i < gradient.length; i++) {
            information[i][i] += 1;
            for (int j = 0; j < i; j++) {
                information[j][i] = information[i][j];
            }
        }
        var step = new LUDecomposition(new Array2DRowRealMatrix(information))
                .getSolver()
                .solve(new ArrayRealVector(gradient));
        double length = step.getLInfNorm();
        for (int i = 0; i < gradient.length; i++) {
            coefficients[i] += step.getEntry(i) / Math.max(1, length);
        }
        return length;
    }

    public double coefficient(int regressor) {
        return coefficients[regressor];
    }

    public Regression redrawn(RandomGenerator random) {
        double[] error = errors.draw(random);
        return new Regression(Numbers.each(error.length, i -> coefficients[i] + error[i]), errors);
    }
}

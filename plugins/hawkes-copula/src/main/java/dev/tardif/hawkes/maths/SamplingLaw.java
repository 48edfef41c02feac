package dev.tardif.hawkes.maths;

import java.util.random.RandomGenerator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;

/**
 * The normal law of an estimator's error, whose covariance is the inverse of the information. Parameters are on scales,
 * such as logarithms, where 1 is a large error: no direction is given a wider standard deviation than that.
 */
public final class SamplingLaw {
    private final double[][] root;

    /** Takes an information matrix, of which only the lower triangle is read. */
    public SamplingLaw(double[][] information) {
        int size = information.length;
        double[][] symmetric = new double[size][size];
        for (int row = 0; row < size; row++) {
            for (int column = 0; column <= row; column++) {
                symmetric[row][column] = information[row][column];
                symmetric[column][row] = information[row][column];
            }
        }
        EigenDecomposition axes = new EigenDecomposition(new Array2DRowRealMatrix(symmetric, false));
        root = axes.getV().getData();
        for (double[] row : root) {
            for (int axis = 0; axis < size; axis++) {
                row[axis] /= Math.sqrt(Math.max(1, axes.getRealEigenvalue(axis)));
            }
        }
    }

    public double variance(int parameter) {
        double sum = 0;
        for (double loading : root[parameter]) {
            sum += loading * loading;
        }
        return sum;
    }

    /** Draws an error for each parameter. */
    public double[] draw(RandomGenerator random) {
        double[] errors = new double[root.length];
        for (int axis = 0; axis < root.length; axis++) {
            double normal = random.nextGaussian();
            for (int parameter = 0; parameter < root.length; parameter++) {
                errors[parameter] += root[parameter][axis] * normal;
            }
        }
        return errors;
    }
}

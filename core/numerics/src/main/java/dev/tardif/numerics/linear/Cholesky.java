package dev.tardif.numerics.linear;

import java.util.Arrays;

/**
 * The decomposition A = UᵀU of a positive definite matrix, done in place. Unlike Commons Math's it allocates nothing,
 * skips zeros, and gives the two triangular solves apart, as a quadratic form and a Gaussian draw need. One instance
 * serves one thread.
 */
public final class Cholesky {
    /** A pivot that has lost twelve digits is taken for zero. */
    private static final double SINGULAR = 1e-12;

    private final int size;
    private final double[][] upper;
    private final double[] diagonal;

    /** Makes room for a matrix of this many rows. */
    public Cholesky(int size) {
        this.size = size;
        upper = new double[size][size];
        diagonal = new double[size];
    }

    /** Starts a new matrix, all zeros. */
    public void clear() {
        for (double[] row : upper) {
            Arrays.fill(row, 0);
        }
    }

    /** Adds to an element on or above the diagonal, and so to its mirror. */
    public void add(int row, int column, double value) {
        upper[row][column] += value;
    }

    /** Replaces the matrix by U, and returns false if it is not positive definite. */
    public boolean decompose() {
        for (int row = 0; row < size; row++) {
            diagonal[row] = upper[row][row];
        }
        for (int row = 0; row < size; row++) {
            double[] pivotRow = upper[row];
            if (!(pivotRow[row] > SINGULAR * Math.abs(diagonal[row]))) {
                return false;
            }
            double scale = 1 / Math.sqrt(pivotRow[row]);
            for (int column = row; column < size; column++) {
                pivotRow[column] *= scale;
            }
            for (int below = row + 1; below < size; below++) {
                subtract(upper[below], pivotRow[below], pivotRow, below);
            }
        }
        return true;
    }

    /** Replaces b by U⁻ᵀb. */
    public void forward(double[] vector) {
        for (int row = 0; row < size; row++) {
            vector[row] /= upper[row][row];
            subtract(vector, vector[row], upper[row], row + 1);
        }
    }

    /** Replaces b by U⁻¹b. After {@link #forward}, this solves Ax = b. */
    public void backward(double[] vector) {
        for (int row = size - 1; row >= 0; row--) {
            double[] elements = upper[row];
            double rest = vector[row];
            for (int column = row + 1; column < size; column++) {
                rest -= elements[column] * vector[column];
            }
            vector[row] = rest / elements[row];
        }
    }

    /** Returns bᵀA⁻¹b, leaving b as it is. */
    public double inverseForm(double[] vector) {
        double[] solved = vector.clone();
        forward(solved);
        double sum = 0;
        for (int row = 0; row < size; row++) {
            sum += solved[row] * solved[row];
        }
        return sum;
    }

    private void subtract(double[] target, double multiple, double[] source, int from) {
        if (multiple != 0) {
            for (int column = from; column < size; column++) {
                target[column] -= multiple * source[column];
            }
        }
    }
}

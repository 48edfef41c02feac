package dev.tardif.engine.aggregate;

import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** Correlations between named segments: symmetric, with ones on the diagonal, and positive semi-definite. */
public final class CorrelationMatrix {
    private static final double TOLERANCE = 1e-9;

    private final List<String> names;
    private final double[][] values;

    private CorrelationMatrix(List<String> names, double[][] values) {
        this.names = List.copyOf(names);
        this.values = Arrays.stream(values).map(double[]::clone).toArray(double[][]::new);
    }

    /**
     * Checks a typed matrix.
     *
     * @throws Refusal naming a wrong cell or, where the cells contradict one another, offering the nearest valid matrix
     */
    public static CorrelationMatrix of(List<String> names, double[][] values) {
        checkCells(names, values);
        if (Arrays.stream(decompose(values).getRealEigenvalues()).min().orElseThrow() < -TOLERANCE) {
            throw new Refusal(
                    "These correlations cannot all hold: the matrix is not positive semi-definite. The nearest one that is:\n{0}",
                    "Ces corrélations sont incompatibles : la matrice n'est pas semi-définie positive. La plus proche qui le soit :\n{0}",
                    nearest(names, values).toString());
        }
        return new CorrelationMatrix(names, values);
    }

    /** Returns the matrix with one correlation for every pair. */
    public static CorrelationMatrix uniform(List<String> names, double correlation) {
        double[][] values = new double[names.size()][names.size()];
        for (int row = 0; row < values.length; row++) {
            Arrays.fill(values[row], correlation);
            values[row][row] = 1;
        }
        return of(names, values);
    }

    /**
     * Returns the nearest valid matrix, by Higham's (2002) alternating projections. Its cells have four decimals, and are
     * shrunk until it is valid as it is printed.
     */
    public static CorrelationMatrix nearest(List<String> names, double[][] values) {
        checkCells(names, values);
        RealMatrix matrix = MatrixUtils.createRealMatrix(values);
        RealMatrix correction = matrix.scalarMultiply(0);
        for (int sweep = 0; sweep < 200; sweep++) {
            RealMatrix corrected = matrix.subtract(correction);
            RealMatrix root = root(corrected.getData());
            RealMatrix projected = root.multiply(root.transpose());
            correction = projected.subtract(corrected);
            matrix = projected.copy();
            for (int row = 0; row < values.length; row++) {
                matrix.setEntry(row, row, 1);
            }
            if (matrix.subtract(projected).getFrobeniusNorm() < 1e-6) {
                break;
            }
        }
        for (double shrink = 0; ; shrink = 2 * shrink + 1e-5) {
            double[][] rounded = new double[values.length][values.length];
            for (int row = 0; row < values.length; row++) {
                for (int column = 0; column <= row; column++) {
                    rounded[row][column] = row == column
                            ? 1
                            : Math.rint(1e4 * Math.max(0, 1 - shrink) * matrix.getEntry(row, column)) / 1e4;
                    rounded[column][row] = rounded[row][column];
                }
            }
            if (Arrays.stream(decompose(rounded).getRealEigenvalues()).min().orElseThrow() >= -TOLERANCE) {
                return new CorrelationMatrix(names, rounded);
            }
        }
    }

    private static void checkCells(List<String> names, double[][] values) {
        if (names.isEmpty()
                || values.length != names.size()
                || Arrays.stream(values).anyMatch(row -> row.length != names.size())) {
            throw new Refusal(
                    "The correlation matrix needs a row and a column for each of the {0} segments.",
                    "La matrice de corrélation doit avoir une ligne et une colonne pour chacun des {0} segments.",
                    names.size());
        }
        for (int row = 0; row < values.length; row++) {
            for (int column = 0; column < values.length; column++) {
                double value = values[row][column];
                if (row == column
                        ? value != 1
                        : !(Math.abs(value) <= 1 && Math.abs(value - values[column][row]) <= TOLERANCE)) {
                    Text rule = row == column
                            ? Text.of("it must be 1", "elle doit valoir 1")
                            : Text.of(
                                    "it must be from -1 to 1, and the same both ways",
                                    "elle doit être entre -1 et 1, et la même dans les deux sens");
                    Text given = Double.isNaN(value) ? Text.of("missing", "absente") : Text.of("{0}", "{0}", value);
                    throw new Refusal(
                            "The correlation of {0} with {1} is {2}: {3}.",
                            "La corrélation de {0} avec {1} est {2} : {3}.",
                            names.get(row),
                            names.get(column),
                            given,
                            rule);
                }
            }
        }
    }

    /** The library takes a matrix that is not exactly symmetric for a general one, with complex eigenvalues. */
    private static EigenDecomposition decompose(double[][] values) {
        RealMatrix matrix = MatrixUtils.createRealMatrix(values);
        return new EigenDecomposition(matrix.add(matrix.transpose()).scalarMultiply(0.5));
    }

    /** A with A·Aᵀ equal to the matrix, its negative eigenvalues set to 0. Unlike Cholesky's, it allows a correlation of 1. */
    private static RealMatrix root(double[][] values) {
        EigenDecomposition eigen = decompose(values);
        double[] roots = Arrays.stream(eigen.getRealEigenvalues())
                .map(value -> value < TOLERANCE ? 0 : Math.sqrt(value))
                .toArray();
        return eigen.getV().multiply(MatrixUtils.createRealDiagonalMatrix(roots));
    }

    double[][] root() {
        return root(values).getData();
    }

    public List<String> names() {
        return names;
    }

    public double value(int row, int column) {
        return values[row][column];
    }

    /** Returns the matrix in the CSV form that {@code --correlation} reads. */
    @Override
    public String toString() {
        List<String> quoted = names.stream()
                .map(name -> name.matches("[^,\"\r\n]*") ? name : '"' + name.replace("\"", "\"\"") + '"')
                .toList();
        StringJoiner lines = new StringJoiner("\n").add("segment," + String.join(",", quoted));
        for (int row = 0; row < values.length; row++) {
            StringJoiner line = new StringJoiner(",").add(quoted.get(row));
            Arrays.stream(values[row]).forEach(value -> line.add(String.format(Locale.ROOT, "%.4f", value)));
            lines.add(line.toString());
        }
        return lines.toString();
    }
}

package dev.tardif.persistence.closing;

import dev.tardif.api.Refusal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the segments of a closing are joined. Segments with no coefficient between them are independent.
 *
 * @param degreesOfFreedom of a Student copula, or null for the Gaussian one
 */
public record Dependence(
        List<Correlation> correlations, @Nullable Integer degreesOfFreedom) {
    public Dependence {
        correlations = List.copyOf(correlations);
        if (degreesOfFreedom != null && (degreesOfFreedom < 1 || degreesOfFreedom > 200)) {
            throw new Refusal(
                    "A Student copula has 1 to 200 degrees of freedom.",
                    "Une copule de Student a de 1 à 200 degrés de liberté.");
        }
    }

    /** The coefficient between two segments, named by their ids. */
    public record Correlation(long first, long second, double coefficient) {
        public Correlation {
            if (first == second || !(Math.abs(coefficient) <= 1)) {
                throw new Refusal(
                        "A correlation joins two different segments, and is between -1 and 1.",
                        "Une corrélation relie deux segments différents et va de -1 à 1.");
            }
            long lower = Math.min(first, second);
            second = Math.max(first, second);
            first = lower;
        }
    }

    /** Returns the correlation matrix of these segments, in their order. */
    public double[][] matrix(List<Long> segmentIds) {
        double[][] matrix = new double[segmentIds.size()][segmentIds.size()];
        for (int segment = 0; segment < matrix.length; segment++) {
            matrix[segment][segment] = 1;
        }
        for (Correlation correlation : correlations) {
            int row = segmentIds.indexOf(correlation.first());
            int column = segmentIds.indexOf(correlation.second());
            if (row >= 0 && column >= 0) {
                matrix[row][column] = correlation.coefficient();
                matrix[column][row] = correlation.coefficient();
            }
        }
        return matrix;
    }
}

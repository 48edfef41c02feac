package dev.tardif.numerics.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;

class CholeskyTest {
    @Property(tries = 50, seed = "1")
    void agreesWithCommonsMath(@ForAll @IntRange(min = 1, max = 30) int size, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        RealMatrix root = MatrixUtils.createRealMatrix(size, size);
        for (int entry = 0; entry < 3 * size; entry++) {
            root.setEntry(random.nextInt(size), random.nextInt(size), random.nextDouble(-2, 2));
        }
        RealMatrix matrix = root.multiply(root.transpose()).add(MatrixUtils.createRealIdentityMatrix(size));
        Cholesky cholesky = new Cholesky(size);
        for (int row = 0; row < size; row++) {
            for (int column = row; column < size; column++) {
                cholesky.add(row, column, matrix.getEntry(row, column));
            }
        }
        double[] vector = random.doubles(size).toArray();
        RealVector solution = new CholeskyDecomposition(matrix).getSolver().solve(new ArrayRealVector(vector));

        assertThat(cholesky.decompose()).isTrue();
        assertThat(cholesky.inverseForm(vector))
                .isCloseTo(solution.dotProduct(new ArrayRealVector(vector)), within(1e-10));
        cholesky.forward(vector);
        cholesky.backward(vector);
        assertThat(vector).containsExactly(solution.toArray(), within(1e-10));
    }

    @Test
    void findsASingularMatrixAtAnyScale() {
        for (double scale : new double[] {1e-20, 1, 1e20}) {
            Cholesky cholesky = new Cholesky(2);
            cholesky.add(0, 0, 0.1 * scale);
            cholesky.add(0, 1, 0.3 * scale);
            cholesky.add(1, 1, 0.9 * scale);
            assertThat(cholesky.decompose()).isFalse();
        }
    }
}

package dev.tardif.numerics.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Draws are held against the distribution functions of Commons Math. */
class DrawsTest {
    private static final int SIZE = 50_000;

    private final Draws draws = new Draws(new SplittableRandom(7));

    private static void assertFollows(RealDistribution law, DoubleSupplier source) {
        double gap = new KolmogorovSmirnovTest()
                .kolmogorovSmirnovStatistic(
                        law, DoubleStream.generate(source).limit(SIZE).toArray());
        // The 99.9% point of Kolmogorov's law.
        assertThat(gap * Math.sqrt(SIZE)).isLessThan(1.95);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.6, 1, 2.5, 400})
    void gammaFollowsItsLaw(double shape) {
        assertFollows(new GammaDistribution(shape, 1), () -> draws.gamma(shape));
    }

    @Test
    void normalAndUniformFollowTheirLaws() {
        assertFollows(new NormalDistribution(), draws::normal);
        assertFollows(new UniformRealDistribution(), draws::uniform);
    }

    @Test
    void aNegativeMeanKeepsItsSign() {
        assertFollows(new GammaDistribution(3, 20), () -> -draws.overDispersed(-60, 20));
    }

    @Test
    void noDispersionOrNoMeanGivesNoNoise() {
        assertThat(draws.overDispersed(60, 0)).isEqualTo(60);
        assertThat(draws.overDispersed(0, 0)).isZero();
        assertThat(draws.overDispersed(0, 20)).isZero();
    }

    @Test
    void successiveIndicesAreUniformAndIndependent() {
        long[] pairs = new long[49];
        for (int draw = 0; draw < SIZE; draw++) {
            pairs[7 * draws.index(7) + draws.index(7)]++;
        }
        double[] even = new double[49];
        Arrays.fill(even, SIZE / 49.0);
        assertThat(new ChiSquareTest().chiSquareTest(even, pairs)).isGreaterThan(0.001);
    }

    @Test
    void restsOnTheStreamsBitsAlone() {
        SplittableRandom same = new SplittableRandom(7);
        RandomGenerator bitsOnly = same::nextLong;
        Draws other = new Draws(bitsOnly);
        for (int draw = 0; draw < 100; draw++) {
            assertThat(other.index(55) + other.gamma(0.7)).isEqualTo(draws.index(55) + draws.gamma(0.7));
        }
    }
}

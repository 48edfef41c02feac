package dev.tardif.hawkes.copula;

import static dev.tardif.hawkes.copula.PairCopulaTest.inCorner;
import static dev.tardif.hawkes.copula.PairCopulaTest.kendall;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.tardif.hawkes.maths.FitLog;
import dev.tardif.hawkes.maths.Numbers;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NestedCopulaTest {
    private static double[][] sample(NestedCopula copula, int size) {
        SplittableRandom random = new SplittableRandom(1);
        double[][] ranks = {random.doubles(size).toArray(), new double[size], new double[size]};
        double[] others = new double[2];
        for (int row = 0; row < size; row++) {
            copula.drawGiven(ranks[0][row], random, others);
            ranks[1][row] = others[0];
            ranks[2][row] = others[1];
        }
        return ranks;
    }

    /** The closed forms of Nelsen (2006), table 4.1, which share nothing with the generators under test. */
    private static double level(Archimedean family, double theta, double u, double v) {
        double a = Math.pow(1 - u, theta);
        double b = Math.pow(1 - v, theta);
        return switch (family) {
            case GUMBEL ->
                Math.exp(-Math.pow(Math.pow(-Math.log(u), theta) + Math.pow(-Math.log(v), theta), 1 / theta));
            case CLAYTON -> Math.pow(Math.pow(u, -theta) + Math.pow(v, -theta) - 1, -1 / theta);
            case FRANK -> -Math.log1p(Math.expm1(-theta * u) * Math.expm1(-theta * v) / Math.expm1(-theta)) / theta;
            case JOE -> 1 - Math.pow(a + b - a * b, 1 / theta);
            case ALI_MIKHAIL_HAQ -> u * v / (1 - theta * (1 - u) * (1 - v));
        };
    }

    @ParameterizedTest
    @CsvSource({
        "GUMBEL, 9.6, 1.3, 0.8958, 0.2308",
        "CLAYTON, 6, 1, 0.75, 0.3333",
        "FRANK, 10, 2, 0.6658, 0.2139",
        "JOE, 5, 2, 0.6772, 0.3551",
        "ALI_MIKHAIL_HAQ, 0.9, 0.5, 0.2782, 0.1288"
    })
    void drawsHaveEachTauAndTheJointLaw(
            Archimedean family, double inner, double outer, double innerTau, double outerTau) {
        int size = 20_000;
        double[][] ranks = sample(new NestedCopula(family, inner, outer), size);

        assertThat(kendall(ranks[0], ranks[1])).isCloseTo(innerTau, within(0.015));
        assertThat(kendall(ranks[0], ranks[2])).isCloseTo(outerTau, within(0.015));
        assertThat(kendall(ranks[1], ranks[2])).isCloseTo(outerTau, within(0.015));
        for (double[] to : new double[][] {{0.1, 0.1, 0.1}, {0.3, 0.7, 0.5}, {0.8, 0.4, 0.2}, {0.9, 0.9, 0.9}}) {
            double expected = level(family, outer, level(family, inner, to[0], to[1]), to[2]);
            int seen = Numbers.where(
                            size, row -> ranks[0][row] <= to[0] && ranks[1][row] <= to[1] && ranks[2][row] <= to[2])
                    .length;
            assertThat((double) seen / size)
                    .isCloseTo(expected, within(4 * Math.sqrt(expected * (1 - expected) / size)));
        }
    }

    /** Upper: 2 − 2^(1/θ) for Gumbel and Joe. Lower: 2^(−1/θ) for Clayton. The other corners are empty. */
    @ParameterizedTest
    @CsvSource({
        "GUMBEL, 9.6, 1.3, true, 0.9251, 0.2956",
        "JOE, 5, 2, true, 0.8513, 0.5858",
        "JOE, 5, 2, false, 0, 0",
        "CLAYTON, 6, 1, false, 0.8909, 0.5",
        "CLAYTON, 6, 1, true, 0, 0",
        "FRANK, 10, 2, true, 0, 0",
        "FRANK, 10, 2, false, 0, 0",
        "ALI_MIKHAIL_HAQ, 0.9, 0.5, true, 0, 0",
        "ALI_MIKHAIL_HAQ, 0.9, 0.5, false, 0, 0"
    })
    void drawsHaveEachTailDependence(
            Archimedean family, double inner, double outer, boolean upper, double innerTail, double outerTail) {
        NestedCopula copula = new NestedCopula(family, inner, outer);

        assertThat(inCorner(other(copula, 0), 1e-5, upper)).isCloseTo(innerTail, within(0.02));
        assertThat(inCorner(other(copula, 1), 1e-5, upper)).isCloseTo(outerTail, within(0.02));
    }

    private static DoubleUnaryOperator other(NestedCopula copula, int which) {
        SplittableRandom random = new SplittableRandom(2);
        double[] others = new double[2];
        return first -> {
            copula.drawGiven(Copula.inside(first), random, others);
            return others[which];
        };
    }

    @ParameterizedTest
    @CsvSource({"GUMBEL, 9.6, 1.3", "CLAYTON, 6, 1", "FRANK, 10, 2", "JOE, 5, 2", "ALI_MIKHAIL_HAQ, 0.97, 0.8"})
    void theFitRecoversTheFamilyAndBothParameters(Archimedean family, double inner, double outer) {
        Ranks ranks = Ranks.of(Numbers.each(3_000, at -> 1), sample(new NestedCopula(family, inner, outer), 3_000));

        NestedCopula fitted = NestedCopula.fitAll(List.of(Archimedean.values()), ranks, FitLog.unwatched())
                .get(0)
                .copula();

        assertThat(fitted.family()).isEqualTo(family);
        assertThat(fitted.inner()).isCloseTo(inner, within(0.08 * inner));
        assertThat(fitted.outer()).isCloseTo(outer, within(0.18 * outer));
    }

    @Test
    void theOuterDependenceNeverExceedsTheInnerOne() {
        double[][] drawn = sample(new NestedCopula(Archimedean.GUMBEL, 4, 1.2), 500);
        Ranks swapped = Ranks.of(Numbers.each(500, at -> 1), drawn[0], drawn[2], drawn[1]);

        assertThat(NestedCopula.fitAll(List.of(Archimedean.values()), swapped, FitLog.unwatched()))
                .allMatch(fit -> fit.copula().outer() <= fit.copula().inner());
        assertThatIllegalArgumentException().isThrownBy(() -> new NestedCopula(Archimedean.GUMBEL, 2, 3));
    }
}

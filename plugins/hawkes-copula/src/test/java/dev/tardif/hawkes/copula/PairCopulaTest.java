package dev.tardif.hawkes.copula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tardif.hawkes.maths.FitLog;
import dev.tardif.hawkes.maths.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.KendallsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PairCopulaTest {
    /** A copula, with its τ and tail dependence from Nelsen (2006) or Demarta and McNeil (2005). */
    record Known(String name, Copula copula, double tau, double lower, double upper) {
        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Known> copulas() {
        double root = Math.sqrt(2);
        return Stream.of(
                new Known("Gaussian", EllipticalCopula.of(0.5, Double.POSITIVE_INFINITY), 1 / 3.0, 0, 0),
                new Known("Student", EllipticalCopula.of(0.5, 4), 1 / 3.0, 0.2532, 0.2532),
                new Known("Gumbel", ArchimedeanCopula.of(Archimedean.GUMBEL, 2), 0.5, 0, 2 - root),
                new Known("strong Gumbel", ArchimedeanCopula.of(Archimedean.GUMBEL, 10), 0.9, 0, 0.9282),
                new Known("Clayton", ArchimedeanCopula.of(Archimedean.CLAYTON, 2), 0.5, 1 / root, 0),
                new Known(
                        "survival Clayton",
                        new ArchimedeanCopula(Archimedean.CLAYTON, 2, true, true),
                        0.5,
                        0,
                        1 / root),
                new Known("Frank", ArchimedeanCopula.of(Archimedean.FRANK, 5), 0.4567, 0, 0),
                new Known("negative Frank", new ArchimedeanCopula(Archimedean.FRANK, 5, false, true), -0.4567, 0, 0),
                new Known("Joe", ArchimedeanCopula.of(Archimedean.JOE, 2), 2 - Math.PI * Math.PI / 6, 0, 2 - root),
                new Known("Ali-Mikhail-Haq", ArchimedeanCopula.of(Archimedean.ALI_MIKHAIL_HAQ, 0.5), 0.1288, 0, 0));
    }

    static double kendall(double[] x, double[] y) {
        return new KendallsCorrelation().correlation(x, y);
    }

    /** Returns the share of 10,000 draws of V that fall in a corner of this width, given that U does. */
    static double inCorner(DoubleUnaryOperator draw, double width, boolean upper) {
        int size = 10_000;
        double[] drawn = Numbers.each(size, at -> {
            double depth = width * (at + 0.5) / size;
            return draw.applyAsDouble(upper ? 1 - depth : depth);
        });
        return (double) Numbers.where(size, at -> (upper ? 1 - drawn[at] : drawn[at]) < width).length / size;
    }

    private static double[][] sample(Copula copula, int size) {
        SplittableRandom random = new SplittableRandom(1);
        double[] u = random.doubles(size).toArray();
        return new double[][] {u, Numbers.each(size, at -> copula.drawGiven(u[at], random))};
    }

    @ParameterizedTest
    @MethodSource("copulas")
    void drawsHaveTheTauOfTheirFamily(Known known) {
        double[][] drawn = sample(known.copula, 15_000);

        assertThat(known.copula.tau()).isCloseTo(known.tau, within(5e-4));
        assertThat(kendall(drawn[0], drawn[1])).isCloseTo(known.tau, within(0.015));
        assertThat(Arrays.stream(drawn[1]).filter(v -> v < 0.2).count() / 15_000.0)
                .isCloseTo(0.2, within(0.01));
    }

    @ParameterizedTest
    @MethodSource("copulas")
    void drawsHaveTheTailDependenceOfTheirFamily(Known known) {
        SplittableRandom random = new SplittableRandom(2);
        DoubleUnaryOperator draw = u -> known.copula.drawGiven(Copula.inside(u), random);
        // Gumbel's lower corner empties only as width^(2^(1/θ) − 1).
        double slow = known.name.endsWith("Gumbel") ? Math.pow(1e-6, Math.pow(2, 1 / known.copula.parameter()) - 1) : 0;

        assertThat(known.copula.lowerTail()).isCloseTo(known.lower, within(5e-4));
        assertThat(known.copula.upperTail()).isCloseTo(known.upper, within(5e-4));
        assertThat(inCorner(draw, 1e-6, false)).isCloseTo(known.lower + slow, within(0.02));
        assertThat(inCorner(draw, 1e-6, true)).isCloseTo(known.upper, within(0.02));
    }

    @ParameterizedTest
    @MethodSource("copulas")
    void theConditionalLawAndTheDensityAreDerivativesOfTheCopula(Known known) {
        Copula copula = known.copula;
        double step = 2e-3;
        for (double[] point : new double[][] {{0.3, 0.35}, {0.8, 0.75}}) {
            double u = point[0];
            double v = point[1];
            assertThat((copula.level(u + step, v) - copula.level(u - step, v)) / (2 * step))
                    .isCloseTo(copula.levelGiven(u, v), within(3e-3));
            assertThat(Math.log((copula.levelGiven(u, v + step) - copula.levelGiven(u, v - step)) / (2 * step)))
                    .isCloseTo(copula.logDensity(u, v), within(0.01));
        }
    }

    /** The conditional distribution function, which numerical inversion would invert, makes exact draws uniform. */
    @ParameterizedTest
    @MethodSource("copulas")
    void conditionalDrawsFollowTheConditionalLawAboveAnyFloor(Known known) {
        SplittableRandom random = new SplittableRandom(3);
        Copula copula = known.copula;
        for (double[] given : new double[][] {{0.001, 1e-9}, {0.5, 0.4}, {0.5, 0.7}, {0.97, 0.995}, {0.9999, 0.5}}) {
            double u = given[0];
            double closed = copula.levelGiven(u, given[1]);
            double[] levels = Numbers.each(2_000, at -> {
                double v = copula.drawGivenAbove(u, given[1], closed, random);
                return (copula.levelGiven(u, v) - closed) / (1 - closed);
            });
            Arrays.sort(levels);
            assertThat(Numbers.each(levels.length, at -> levels[at] - (at + 0.5) / levels.length))
                    .as("given %s, above %s", u, given[1])
                    .containsExactly(new double[levels.length], within(0.05));
        }
    }

    static Stream<Object[]> families() {
        return Stream.of(
                new Object[] {PairFamily.GAUSSIAN, EllipticalCopula.of(-0.6, Double.POSITIVE_INFINITY)},
                new Object[] {PairFamily.STUDENT, EllipticalCopula.of(0.5, 3)},
                new Object[] {PairFamily.GUMBEL, ArchimedeanCopula.of(Archimedean.GUMBEL, 1.8)},
                new Object[] {PairFamily.FRANK, ArchimedeanCopula.of(Archimedean.FRANK, 6)},
                new Object[] {PairFamily.JOE, ArchimedeanCopula.of(Archimedean.JOE, 2.5)},
                new Object[] {PairFamily.SURVIVAL_CLAYTON, new ArchimedeanCopula(Archimedean.CLAYTON, 1.5, true, true)
                });
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("families")
    void theFitRecoversTheParameterAndTheFamilyIsAmongTheClosestTwo(PairFamily family, Copula truth) {
        double[][] drawn = sample(truth, 2_500);

        List<PairFamily.Fit> fits = PairFamily.fitAll(
                List.of(PairFamily.values()), Ranks.of(Numbers.each(2_500, at -> 1), drawn), FitLog.unwatched());

        // Gaussian is the limit of Student, and Joe is all but survival Clayton.
        assertThat(fits.subList(0, 2))
                .filteredOn(fit -> fit.family() == family)
                .singleElement()
                .satisfies(fit -> {
                    assertThat(fit.copula().parameter())
                            .isCloseTo(truth.parameter(), within(3.5 * fit.standardError()));
                    assertThat(fit.standardError()).isLessThan(0.05 * Math.abs(truth.parameter()));
                });
    }

    @Test
    void ranksAreOverOneMoreThanTheSizeWithTiesAveraged() {
        Ranks ranks = Ranks.of(new double[] {1, 1, 1, 1}, new double[] {7, 3, 7, 9}, new double[] {1, 2, 3, 4});

        assertThat(Numbers.each(4, row -> ranks.rank(0, row)))
                .containsExactly(new double[] {0.5, 0.2, 0.5, 0.8}, within(1e-12));
    }

    @Test
    void thePlotsTellIndependenceFromPerfectDependence() {
        double[][] drawn = sample(PairFamily.independence(), 400);
        double[] weights = Numbers.each(400, at -> 1);
        RankPlots apart = new RankPlots(Ranks.of(weights, drawn), 400);
        RankPlots together = new RankPlots(Ranks.of(weights, drawn[0], drawn[0]), 400);

        double[] chi = apart.chiPlot().y();
        assertThat(Arrays.stream(chi).filter(each -> Math.abs(each) < apart.chiBound()))
                .hasSizeGreaterThan(chi.length * 85 / 100);
        assertThat(apart.kendallPlot().y()).containsExactly(apart.kendallPlot().x(), within(0.08));
        assertThat(Arrays.stream(together.chiPlot().y())).isNotEmpty().allMatch(each -> Math.abs(each - 1) < 1e-9);
    }
}

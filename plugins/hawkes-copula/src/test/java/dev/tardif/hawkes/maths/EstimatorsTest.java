package dev.tardif.hawkes.maths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EstimatorsTest {
    private final SplittableRandom random = new SplittableRandom(1);

    @ParameterizedTest
    @EnumSource
    void aRegressionRecoversItsCoefficients(Regression.Link link) {
        int rows = 30_000;
        double[] x = Numbers.each(rows, row -> random.nextGaussian());
        double[] exposures = Numbers.each(rows, row -> link == Regression.Link.LOG ? random.nextDouble(0.2, 2) : 1);
        double[] counts = Numbers.each(rows, row -> {
            double odds = Math.exp(-1 + 0.6 * x[row]);
            if (link == Regression.Link.LOGIT) {
                return random.nextDouble() < odds / (1 + odds) ? 1 : 0;
            }
            int count = 0;
            for (double spent = random.nextExponential();
                    spent < odds * exposures[row];
                    spent += random.nextExponential()) {
                count++;
            }
            return count;
        });

        Regression fit = Regression.fit(
                link,
                2,
                (row, regressors) -> {
                    regressors[0] = 1;
                    regressors[1] = x[row];
                },
                counts,
                exposures,
                FitLog.unwatched());

        assertThat(fit.coefficient(0)).isCloseTo(-1, within(0.04));
        assertThat(fit.coefficient(1)).isCloseTo(0.6, within(0.04));
    }

    @Test
    void redrawsHaveTheCovarianceThatTheLikelihoodImplies() {
        // The information is [[200, 100], [100, 100]], whose inverse has the diagonal 0.01 and 0.02.
        Estimate estimate = new Estimate(
                p -> -50 * Math.pow(p[0] - 1, 2) - 50 * Math.pow(p[0] + p[1] - 3, 2),
                new double[] {0, 0},
                new double[] {-9, -9},
                new double[] {9, 9});

        assertThat(estimate.point()).containsExactly(new double[] {1, 2}, within(2e-3));
        assertThat(StatUtils.variance(Numbers.each(5_000, at -> estimate.redraw(random)[0])))
                .isCloseTo(0.01, withinPercentage(6));
        assertThat(StatUtils.variance(Numbers.each(5_000, at -> estimate.redraw(random)[1])))
                .isCloseTo(0.02, withinPercentage(6));
    }

    @Test
    void aChanceIsRedrawnWithTheBinomialError() {
        double[] drawn =
                Numbers.each(5_000, at -> new Chance(0.2, 400).redrawn(random).value());

        assertThat(StatUtils.mean(drawn)).isCloseTo(0.2, within(1e-3));
        assertThat(StatUtils.variance(drawn)).isCloseTo(0.2 * 0.8 / 400, withinPercentage(6));
    }

    @Test
    void associationsAreThoseOfAHandCalculation() {
        double[] ones = {1, 1, 1, 1};
        double[] halves = {0, 0, 1, 1};

        assertThat(Association.pearson(new double[] {1, 2, 3, Double.NaN}, new double[] {1, 3, 2, 9}, ones))
                .isCloseTo(0.5, within(1e-12));
        // Of a sum of squares of 20, 16 lies between the halves.
        assertThat(Association.correlationRatio(halves, 2, new double[] {1, 3, 5, 7}, ones))
                .isCloseTo(Math.sqrt(0.8), within(1e-12));
        // The table [[30, 10], [10, 30]] has χ² = 20 on 80 rows.
        assertThat(Association.cramersV(halves, 2, new double[] {0, 1, 0, 1}, new double[] {30, 10, 10, 30}))
                .isCloseTo(0.5, within(1e-12));
    }
}

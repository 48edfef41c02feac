package dev.tardif.numerics.factors;

import static dev.tardif.numerics.factors.Fits.mack;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tardif.api.Amount;
import dev.tardif.api.Result;
import dev.tardif.api.data.Grain;
import dev.tardif.api.data.Triangle;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are worked by hand unless a test says otherwise. */
class MackTest {
    private static final String ROWS = "100 140 160 168 | 100 160 170 | 100 150 | 100";

    @Test
    void sigmaCountsOnlyTheRatiosUsed() {
        // 100·(0.1² + 0.1²) over 2 − 1, then over 3 − 1 with a ratio on the mean.
        assertThat(mack("100 300 | 100 140 | 100 160 | 100", "exclude=2020:1").sigma(0))
                .isCloseTo(Math.sqrt(2), within(1e-12));
        assertThat(mack(ROWS).sigma(0)).isCloseTo(1, within(1e-12));
        // The zero base lifts f to 1.6 but is not a ratio: 100·(0.2² + 0 + 0.1²) over 3 − 1.
        assertThat(mack("0 30 | 100 140 | 100 160 | 100 150 | 100").sigma(0)).isCloseTo(Math.sqrt(2.5), within(1e-12));
    }

    @Test
    void oneColumnGivesTheTextbookVariances() {
        // σ² = 2 and Var f = 2/200. The two open origins share the factor's error.
        Mack mack = mack("100 140 | 100 160 | 50 | 30");
        assertThat(mack.processVariance(2)).isCloseTo(100, within(1e-9));
        assertThat(mack.estimationVariance(2)).isCloseTo(25, within(1e-9));
        assertThat(mack.totalProcessVariance()).isCloseTo(160, within(1e-9));
        assertThat(mack.totalEstimationVariance()).isCloseTo(64, within(1e-9));
    }

    @Test
    void aNegativeAmountTakesItsAbsoluteValue() {
        assertThat(mack("100 140 | 100 160 | -50").processVariance(2)).isCloseTo(100, within(1e-9));
    }

    @Test
    void aTypedFactorKeepsItsSigmaAndAStableOneHasNone() {
        assertThat(mack(ROWS, "factors=1:3").sigma(0)).isCloseTo(1, within(1e-12));
        assertThat(mack(ROWS, "stability=2").sigmas()).endsWith(0, 0);
    }

    @Test
    void theLastSigmaFallsBackAsTheDataThins() {
        Mack full = mack(ROWS);
        assertThat(full.sigma(2)).isCloseTo(full.sigma(1) * full.sigma(1) / full.sigma(0), within(1e-12));
        assertThat(mack("100 140 150 | 100 160 | 100").sigma(1)).isCloseTo(Math.sqrt(2), within(1e-12));
        assertThat(mack("100 140 150 | 100 160 | 100", "lastSigma=log-linear").sigma(1))
                .isCloseTo(Math.sqrt(2), within(1e-12));
        assertThat(mack("100 150 160 168 | 100 150 170 | 100 150 | 100").sigma(2))
                .isZero();
        assertThat(mack("100 140 | 100").hasErrors()).isFalse();
    }

    @Test
    void aTailHasOnlyTheErrorsItIsGiven() {
        String rows = "100 140 | 100 160 | 50";
        assertThat(mack(rows, "tail=1.1").processVariance(0)).isZero();
        Mack given = mack(rows, "tail=1.1", "tailSigma=2", "tailError=0.05");
        assertThat(given.processVariance(0)).isCloseTo(4 * 140, within(1e-9));
        assertThat(given.estimationVariance(0)).isCloseTo(7 * 7, within(1e-9));
    }

    /** The reference draws the next four quarters under Mack's model, reserves again, and takes the variance. */
    @ParameterizedTest
    @ValueSource(strings = {"volume", "simple", "regression"})
    void theOneYearErrorIsThatOfReservingAgain(String average) {
        Triangle now = Fits.triangle(
                "100 150 181 200 214 220 227 230 232 235 236 237 | 110 160 196 214 231 240 244 249 251 253 255 255 | 90 139 165 185 195 203 207 211 | 120 178 212 238",
                Grain.QUARTER);
        FactorSelection selection = FactorSelection.from(Fits.parameters("average=" + average, "weights=2020:9:0.5"));
        Factors factors = selection.fit(now);
        Mack mack = Mack.of(factors);
        Random random = new Random(1);
        double[] totals = new double[10_000];
        double[] youngest = new double[totals.length];
        for (int draw = 0; draw < totals.length; draw++) {
            Triangle.Builder later = now.toBuilder().valuation(now.valuation().plusYears(1));
            double[] truth = IntStream.range(0, factors.columns())
                    .mapToDouble(column ->
                            factors.factor(column) + Math.sqrt(mack.factorVariance(column)) * random.nextGaussian())
                    .toArray();
            for (int origin = 2; origin < 4; origin++) {
                double amount = now.latest(origin);
                for (int column = now.lastKnown(origin); column < now.lastKnown(origin) + 4; column++) {
                    double deviation = mack.sigma(column)
                            * Math.pow(amount, 1 - selection.average().alpha() / 2.0);
                    amount = amount * truth[column] + deviation * random.nextGaussian();
                    later.set(origin, column + 1, amount);
                }
            }
            Factors again = selection.fit(later.build());
            youngest[draw] = again.ultimate(3);
            totals[draw] = again.ultimate(2) + again.ultimate(3);
        }
        Result result = mack.addErrors(factors.result()).build();
        assertThat(result.total(Amount.ONE_YEAR_ERROR).orElseThrow())
                .isCloseTo(Math.sqrt(StatUtils.variance(totals)), withinPercentage(2));
        assertThat(result.byOrigin(Amount.ONE_YEAR_ERROR).orElseThrow()[3])
                .isCloseTo(Math.sqrt(StatUtils.variance(youngest)), withinPercentage(2));
    }
}

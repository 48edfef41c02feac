package dev.tardif.settlement;

import static dev.tardif.testkit.Samples.row;
import static dev.tardif.testkit.Samples.triangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tardif.api.Amount;
import dev.tardif.api.Inputs;
import dev.tardif.api.Refusal;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.data.Grain;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Triangle;
import dev.tardif.engine.Engine;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.Request;
import dev.tardif.numerics.random.Draws;
import dev.tardif.testkit.MethodContract;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SettlementRateTest extends MethodContract {
    @Override
    protected ReservingMethod method() {
        return new SettlementRate();
    }

    @Override
    protected Map<String, String> settings() {
        return Map.of("simulations", "1000");
    }

    private static Outcome run(Triangle triangle, int simulations) {
        return Engine.run(
                new SettlementRate(),
                Request.of(Inputs.of(Role.TRIANGLE, triangle)).set("simulations", Integer.toString(simulations)));
    }

    private static double beta(int development, int size) {
        return -1.5 * Math.pow(1 - development / (size - 1.0), 3);
    }

    /** Returns a whole square drawn from the model, in which every a(i) is the same. */
    private static double[][] square(int size, double gamma, double share, long seed) {
        Draws draws = new Draws(new SplittableRandom(seed));
        double[][] square = new double[size][size];
        for (int origin = 0; origin < size; origin++) {
            double level = 8 + 0.2 * draws.normal();
            for (int development = 0; development < size; development++) {
                square[origin][development] = Math.exp(level
                        + beta(development, size) * Math.pow(1 - gamma, origin)
                        + Math.sqrt(share * (size - development)) * draws.normal());
            }
        }
        return square;
    }

    private static Triangle past(double[][] square) {
        double[][] rows = new double[square.length][];
        Arrays.setAll(rows, origin -> Arrays.copyOf(square[origin], square.length - origin));
        return triangle(2000, rows);
    }

    @Test
    void recoversKnownParametersAndTheOutcome() {
        for (double gamma : new double[] {-0.03, 0, 0.04}) {
            double[][] square = square(20, gamma, 1e-5, 1);
            Outcome outcome = run(past(square), 4000);
            Result result = outcome.result();
            assertThat(result.figure("gamma").orElseThrow()).isCloseTo(gamma, within(0.003));
            assertThat(result.figures("betas").orElseThrow())
                    .containsExactly(
                            IntStream.range(0, 20)
                                    .mapToDouble(at -> beta(at, 20))
                                    .toArray(),
                            within(0.03));
            assertThat(result.figures("sigmas").orElseThrow()[5]).isCloseTo(Math.sqrt(15e-5), withinPercentage(30));
            double ultimate = Arrays.stream(square).mapToDouble(row -> row[19]).sum();
            assertThat(result.total(Amount.ULTIMATE).orElseThrow())
                    .isCloseTo(
                            ultimate,
                            within(3 * result.total(Amount.STANDARD_ERROR).orElseThrow()));
            assertThat(result.byOrigin(Amount.RESERVE).orElseThrow()[0]).isZero();
            assertThat(outcome.warnings()).isEmpty();
        }
    }

    /**
     * With one cell an origin nothing is learnt, so the chain must give back the priors: γ has a deviation of 0.05 a year,
     * and the root of a uniform number has a mean of 2/3.
     */
    @Test
    void keepsThePriorsWhereTheDataSaysNothing() {
        Result yearly = run(triangle(2020, row(5), row(7)), 40_000).result();
        assertThat(yearly.figure("gammaError").orElseThrow()).isCloseTo(0.05, withinPercentage(3));
        assertThat(yearly.figures("sigmas").orElseThrow()[0]).isCloseTo(2.0 / 3, withinPercentage(2));
        Result quarterly = run(triangle(Period.parse("2020-Q1"), Grain.QUARTER, row(5), row(7)), 40_000)
                .result();
        assertThat(quarterly.figure("gammaError").orElseThrow()).isCloseTo(0.0125, withinPercentage(3));
    }

    @Test
    void leavesOutACellThatIsNotPositive() {
        double[][] square = square(8, 0, 1e-4, 2);
        square[2][0] = -5;
        Outcome negative = run(past(square), 2000);
        square[2][0] = Double.NaN;
        assertThat(negative.result().reserve())
                .isEqualTo(run(past(square), 2000).result().reserve());
        assertThat(negative.warnings()).anyMatch(warning -> warning.english().matches(".*not positive.*2002.*"));
    }

    @Test
    void refusesAnOriginThatItCannotProject() {
        assertThatThrownBy(() -> run(triangle(2021, row(5, 8, 9), row(6, 9), row(0)), 100))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("2023 has no positive amount");
        assertThatThrownBy(() -> run(triangle(2021, row(0, 8, 9), row(0, 9), row(4)), 100))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("how 2023 will develop");
    }

    @Test
    void warnsOfAnOriginThatStopsBeforeTheLastDiagonal() {
        double[][] square = square(8, 0, 1e-4, 2);
        square[3][4] = Double.NaN;
        assertThat(run(past(square), 100).warnings())
                .anyMatch(warning -> warning.english().contains("missing from 2003:5"));
    }

    @Test
    void warnsOfTooFewDraws() {
        assertThat(run(past(square(8, 0, 1e-4, 2)), 100).warnings())
                .anyMatch(warning -> warning.english().contains("have not settled"));
    }
}

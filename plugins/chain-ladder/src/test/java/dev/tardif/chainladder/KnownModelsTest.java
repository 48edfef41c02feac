package dev.tardif.chainladder;

import static dev.tardif.chainladder.Runs.reserves;
import static dev.tardif.chainladder.Runs.run;
import static dev.tardif.chainladder.Runs.total;
import static dev.tardif.chainladder.Runs.warnings;
import static dev.tardif.testkit.Samples.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tardif.api.Amount;
import dev.tardif.api.Inputs;
import dev.tardif.api.Refusal;
import dev.tardif.api.Role;
import dev.tardif.api.data.Grain;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Series;
import dev.tardif.api.data.Triangle;
import dev.tardif.engine.Engine;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.Request;
import dev.tardif.engine.backtest.Backtest;
import dev.tardif.testkit.Samples;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each method on data whose answer is worked by hand, or that is made by the method's own model. */
class KnownModelsTest {
    /** Its factors are 2 and 1.25, so 40%, 80% and 100% have developed. */
    private static final Triangle SMALL = Samples.triangle(2022, row(40, 80, 100), row(60, 120), row(0));

    private static Inputs exposed(Triangle triangle, double... exposures) {
        return Inputs.of(Role.TRIANGLE, triangle)
                .with(Role.EXPOSURE, Series.of("premium", triangle.origin(0), exposures));
    }

    @Test
    void exposureMethodsReserveForAnOriginWithNothingReported() {
        Inputs inputs = exposed(SMALL, 200, 200, 200);
        Outcome prior = run("bornhuetter-ferguson", inputs, "lossRatio=0.5");
        assertThat(reserves(prior)).containsExactly(row(0, 20, 60), within(1e-9));
        assertThat(prior.result().cashFlows().orElseThrow().amount(0)).isCloseTo(20 + 40, within(1e-9));
        assertThat(reserves(run("benktander", inputs, "lossRatio=0.5"))).containsExactly(row(0, 28, 36), within(1e-9));
        // 220 reported on 200·(1 + 0.8 + 0.4) used up is 50% again.
        assertThat(reserves(run("cape-cod", inputs))).containsExactly(row(0, 20, 60), within(1e-9));
        assertThat(reserves(run("cape-cod", inputs, "decay=0"))).containsExactly(row(0, 30, 0), within(1e-9));
        assertThat(warnings(run("chain-ladder", SMALL))).contains("Nothing is reported for 2024");
    }

    @Test
    void anOriginWithNoCellIsReservedAtItsAgeAndLeftOutOfTheLossRatio() {
        Triangle gap = Samples.triangle(2022, row(40, 80, 100), row(), row(40));
        Outcome outcome = run("cape-cod", exposed(gap, 200, 200, 200));
        assertThat(reserves(outcome)).containsExactly(row(0, 20, 60), within(1e-9));
        assertThat(warnings(outcome)).contains("No amount is given for 2023");
    }

    @Test
    void capeCodRecoversATrend() {
        Triangle growing = Runs.triangle(4, (origin, development) -> 25 * (development + 1) * Math.pow(1.1, origin));
        assertThat(run("cape-cod", exposed(growing, 200, 200, 200, 200), "trend=0.1", "decay=0.7")
                        .result()
                        .figures("lossRatios")
                        .orElseThrow())
                .containsExactly(row(0.5, 0.55, 0.605, 0.6655), within(1e-12));
    }

    @Test
    void lossRatiosMustMatchTheOrigins() {
        assertThatThrownBy(() -> run("benktander", exposed(SMALL, 1, 1, 1), "lossRatio=0.5,0.6"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("3 origins from 2022 to 2024");
    }

    /** A year earlier the only factor is 2, so half of 2023's 0.6 × 200 is to come. */
    @Test
    void lossRatiosByOriginServeAtAnEarlierValuationAndInABacktest() {
        Triangle paid = Samples.triangle(2022, row(40, 80, 100), row(60, 120), row(50));
        Request request = Runs.request(exposed(paid, 200, 200, 200), "lossRatio=0.5,0.6,0.9");
        Outcome earlier = Engine.run(Runs.method("bornhuetter-ferguson"), request.asAt(LocalDate.of(2023, 12, 31)));
        assertThat(reserves(earlier)).containsExactly(row(0, 60), within(1e-9));
        assertThat(warnings(earlier)).contains("3 values for 2 origins");
        assertThat(Backtest.of(Runs.method("benktander"), request, 2).closings())
                .hasSize(2)
                .allMatch(closing -> closing.refusal().isEmpty());
    }

    @Test
    void londonChainRecoversALine() {
        // 1.5·C + 20 but for 2020, which is excluded. The second column has two pairs, and takes 1.1.
        Triangle triangle =
                Samples.triangle(2020, row(50, 500, 550), row(100, 170, 187), row(200, 320), row(120, 200), row(80));
        Outcome outcome = run("london-chain", triangle, "exclude=2020:1");
        assertThat(outcome.result().figures("intercepts").orElseThrow()).containsExactly(row(20, 0), within(1e-9));
        assertThat(reserves(outcome)[4]).isCloseTo(140 * 1.1 - 80, within(1e-9));
    }

    @Test
    void deVylderRecoversAProductWithAMissingCorner() {
        double[] pattern = {0.4, 0.7, 0.9, 0.97, 1};
        Triangle triangle = Runs.triangle(
                5,
                (origin, development) ->
                        origin + development < 1 ? Double.NaN : 100 * (origin + 1) * pattern[development]);
        Outcome outcome = run("de-vylder", triangle);
        assertThat(reserves(outcome)).containsExactly(row(0, 6, 30, 120, 300), within(1e-6));
        assertThat(outcome.result().figures("pattern").orElseThrow())
                .containsExactly(row(0.4, 0.3, 0.2, 0.07, 0.03), within(1e-9));
    }

    @Test
    void clarkRecoversItsCurveAndStopsAtTheMaximumAge() {
        DoubleUnaryOperator curve = age -> 1 - Math.exp(-Math.pow(age / 3, 1.4));
        Triangle triangle = Runs.triangle(
                6,
                (origin, development) ->
                        origin == 1 && development == 2 ? Double.NaN : 1000 * curve.applyAsDouble(development + 0.5));
        Outcome outcome = run("clark", triangle);
        assertThat(outcome.result().figure("omega").orElseThrow()).isCloseTo(1.4, within(1e-5));
        assertThat(outcome.result().figure("theta").orElseThrow()).isCloseTo(3, within(1e-5));
        assertThat(total(outcome, Amount.ULTIMATE)).isCloseTo(6000, within(0.01));
        assertThat(total(run("clark", triangle, "maximumAge=7"), Amount.ULTIMATE))
                .isCloseTo(6000 * curve.applyAsDouble(6.5), within(0.01));
        assertThatThrownBy(() -> run("clark", triangle, "maximumAge=5"))
                .hasMessageContaining("already has 6 developments");
    }

    @Test
    void clarkAllowsForAYearThatIsStillRunning() {
        // After q quarters, q/4 of the claims have occurred, and are q/2 quarters old on average.
        double[] first = IntStream.rangeClosed(1, 10)
                .mapToDouble(q -> 1000 * Math.min(1, q / 4.0) / (1 + Math.pow(5 / (q <= 4 ? q / 2.0 : q - 2), 2)))
                .toArray();
        Triangle triangle = Samples.triangle(
                Period.year(2022), Grain.QUARTER, first, Arrays.copyOf(first, 6), Arrays.copyOf(first, 2));
        assertThat(total(run("clark", triangle, "growthCurve=loglogistic"), Amount.ULTIMATE))
                .isCloseTo(3000, within(0.01));
    }

    @Test
    void averageCostMultipliesTwoProjections() {
        // Counts develop by 33/30. Average costs of 10 and 20 become 20 and 30, which is 5/3.
        Inputs inputs = Inputs.of(Role.TRIANGLE, Samples.triangle(2022, row(100, 240), row(400, 630), row(150)))
                .with(Role.COUNTS, Samples.triangle(2022, row(10, 12), row(20, 21), row(10)));
        assertThat(reserves(run("average-cost", inputs))).containsExactly(row(0, 0, 11 * 25 - 150), within(1e-9));
    }

    @Test
    void pairedTrianglesMustMatch() {
        Inputs paid = Inputs.of(Role.PAID, SMALL);
        assertThatThrownBy(() -> run("munich", paid.with(Role.INCURRED, Samples.randomTriangle(3, 1))))
                .hasMessageContaining("same shape");
        assertThatThrownBy(() ->
                        run("munich", paid.with(Role.INCURRED, Samples.triangle(2022, row(4, 8, 9), row(6), row(1)))))
                .hasMessageContaining("incurred has no value for 2023 at development 2");
        assertThatThrownBy(() -> run(
                        "average-cost",
                        paid.with(Role.COUNTS, Samples.triangle(2022, row(4, 8, 9), row(0, 0), row(1)))))
                .hasMessageContaining("2023 has a count of 0 at development 2");
    }

    /** Over many squares drawn from the model, the errors that are claimed must be those that are made. */
    @ParameterizedTest
    @ValueSource(strings = {"mack", "bootstrap"})
    void errorsAreCalibrated(String method) {
        Well19937c random = new Well19937c(3);
        double claimed = 0;
        double made = 0;
        for (int book = 0; book < 600; book++) {
            double[][] square = new double[8][8];
            double ultimate = 0;
            for (double[] amounts : square) {
                for (int development = 0; development < 8; development++) {
                    double increment = new GammaDistribution(random, 200 * Math.pow(0.6, development), 5).sample();
                    amounts[development] = increment + (development == 0 ? 0 : amounts[development - 1]);
                }
                ultimate += amounts[7];
            }
            Triangle known = Runs.triangle(8, (origin, development) -> square[origin][development]);
            Outcome outcome =
                    method.equals("mack") ? run(method, known) : run(method, known, "simulations=250", "seed=" + book);
            claimed += Math.pow(total(outcome, Amount.STANDARD_ERROR), 2);
            made += Math.pow(total(outcome, Amount.ULTIMATE) - ultimate, 2);
        }
        assertThat(Math.sqrt(claimed / made)).isBetween(0.9, 1.1);
    }
}

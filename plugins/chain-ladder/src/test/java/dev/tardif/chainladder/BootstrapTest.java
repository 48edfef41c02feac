package dev.tardif.chainladder;

import static dev.tardif.chainladder.Runs.run;
import static dev.tardif.chainladder.Runs.total;
import static dev.tardif.testkit.Samples.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tardif.api.Amount;
import dev.tardif.api.Result;
import dev.tardif.api.Simulations;
import dev.tardif.api.data.Triangle;
import dev.tardif.engine.Outcome;
import dev.tardif.testkit.Samples;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BootstrapTest {
    private static final Triangle TRIANGLE = Samples.randomTriangle(9, 4);

    @Test
    void reserveErrorsAndFlowsAreThoseOfTheSimulations() {
        Outcome outcome = run("bootstrap", TRIANGLE, "simulations=1234", "tail=1.03");
        Simulations drawn = outcome.result().simulations().orElseThrow();
        assertThat(outcome.result().reserve()).isCloseTo(StatUtils.mean(drawn.totals()), withinPercentage(1e-9));
        double error = total(outcome, Amount.STANDARD_ERROR);
        assertThat(error).isCloseTo(Math.sqrt(StatUtils.variance(drawn.totals())), withinPercentage(1e-9));
        assertThat(Math.hypot(total(outcome, Amount.PROCESS_ERROR), total(outcome, Amount.ESTIMATION_ERROR)))
                .isCloseTo(error, withinPercentage(1e-9));
        assertThat(IntStream.range(0, drawn.years())
                        .mapToDouble(year -> drawn.flow(1233, year))
                        .sum())
                .isCloseTo(drawn.totals()[1233], withinPercentage(1e-9));
        assertThat(IntStream.range(0, 1234)
                        .mapToDouble(at -> drawn.flow(at, 2))
                        .average()
                        .orElseThrow())
                .isCloseTo(outcome.result().cashFlows().orElseThrow().amount(2), withinPercentage(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "depth=3",
                "average=simple",
                "excludeExtremes=true",
                "stability=4",
                "factors=1:2.5",
                "tail=1.2",
                "tail=exponential",
                "excludeValuations=2020"
            })
    void bothViewsCentreOnTheSelectedChainLadder(String setting) {
        double selected = run("chain-ladder", TRIANGLE, setting).result().reserve();
        Outcome outcome = run("bootstrap", TRIANGLE, setting, "simulations=4000");
        assertThat(outcome.result().reserve()).isCloseTo(selected, withinPercentage(0.5));
        assertThat(outcome.result().figure("oneYearMean").orElseThrow()).isCloseTo(selected, withinPercentage(0.5));
        assertThat(total(outcome, Amount.ONE_YEAR_ERROR))
                .isPositive()
                .isLessThan(total(outcome, Amount.STANDARD_ERROR));
    }

    @Test
    void anExcludedIncrementLeavesTheDispersion() {
        Triangle shocked =
                TRIANGLE.toBuilder().set(4, 4, 10 * TRIANGLE.value(4, 4)).build();
        assertThat(run("bootstrap", shocked, "exclude=2017:4", "simulations=2")
                        .result()
                        .figure("dispersion")
                        .orElseThrow())
                .isCloseTo(
                        run("bootstrap", TRIANGLE, "exclude=2017:4", "simulations=2")
                                .result()
                                .figure("dispersion")
                                .orElseThrow(),
                        withinPercentage(1e-9));
    }

    @Test
    void anOriginThatEndsWithinTheYearShowsAllItsRiskInIt() {
        Result result = run("bootstrap", TRIANGLE, "simulations=500").result();
        assertThat(result.byOrigin(Amount.ONE_YEAR_ERROR).orElseThrow()[1])
                .isCloseTo(result.byOrigin(Amount.STANDARD_ERROR).orElseThrow()[1], withinPercentage(1e-6));
    }

    @Test
    void aFallingColumnKeepsItsSignAndIsCounted() {
        Triangle falling =
                Samples.triangle(2021, row(1000, 1500, 1610, 1300), row(1000, 1510, 1600), row(1000, 1490), row(1000));
        Result result = run("bootstrap", falling, "simulations=500").result();
        assertThat(result.byOrigin(Amount.RESERVE).orElseThrow()[1])
                .isCloseTo(1600 * (1300.0 / 1610 - 1), withinPercentage(1));
        assertThat(result.figure("negativeSimulations")).hasValue(500);
    }

    @Test
    void withNoDegreeOfFreedomTheErrorsAreLeftOut() {
        Outcome outcome = run("bootstrap", TRIANGLE, "depth=1");
        assertThat(outcome.result().reserve())
                .isEqualTo(run("chain-ladder", TRIANGLE, "depth=1").result().reserve());
        assertThat(outcome.result().total(Amount.STANDARD_ERROR)).isEmpty();
        assertThat(Runs.warnings(outcome)).contains("Nothing is simulated");
    }
}

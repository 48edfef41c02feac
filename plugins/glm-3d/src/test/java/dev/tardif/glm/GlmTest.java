package dev.tardif.glm;

import static dev.tardif.testkit.Samples.row;
import static dev.tardif.testkit.Samples.triangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tardif.api.Amount;
import dev.tardif.api.Inputs;
import dev.tardif.api.Refusal;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.data.Grain;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Triangle;
import dev.tardif.api.exhibit.Table;
import dev.tardif.engine.Engine;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.Request;
import dev.tardif.numerics.factors.FactorSelection;
import dev.tardif.numerics.factors.Factors;
import dev.tardif.testkit.MethodContract;
import dev.tardif.testkit.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class GlmTest extends MethodContract {
    @Override
    protected ReservingMethod method() {
        return new Glm();
    }

    private static Outcome run(Triangle triangle, String family) {
        return Engine.run(
                new Glm(),
                Request.of(Inputs.of(Role.TRIANGLE, triangle))
                        .set("family", family)
                        .withExhibits());
    }

    private static double[] reserves(Outcome outcome) {
        return outcome.result().byOrigin(Amount.RESERVE).orElseThrow();
    }

    @Property(tries = 200, seed = "1")
    void overDispersedPoissonIsChainLadder(
            @ForAll @IntRange(min = 1, max = 14) int origins,
            @ForAll @IntRange(min = 1, max = 14) int developments,
            @ForAll @IntRange(min = -3, max = 9) int magnitude,
            @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] rows = new double[origins][];
        for (int origin = 0; origin < origins; origin++) {
            rows[origin] = random.doubles(Math.min(developments, Math.max(origins, developments) - origin))
                    .map(uniform -> Math.pow(10, magnitude + 4 * uniform))
                    .toArray();
            Arrays.parallelPrefix(rows[origin], Double::sum);
        }
        Triangle triangle = triangle(2000, rows);
        Factors chainLadder = FactorSelection.defaults().fit(triangle);
        Result result = Engine.run(new Glm(), Request.of(Inputs.of(Role.TRIANGLE, triangle)))
                .result();
        double tolerance = 1e-8 * chainLadder.reserve();
        assertThat(result.byOrigin(Amount.RESERVE).orElseThrow())
                .containsExactly(chainLadder.reserves(), within(tolerance));
        assertThat(result.cashFlows().orElseThrow().amount(0))
                .isCloseTo(chainLadder.cashFlows().amount(0), within(tolerance));
    }

    /** Taylor and Ashe's triangle, by glmReserve of R ChainLadder 0.2.21. */
    @Test
    void reproducesThePublishedErrors() throws IOException {
        Triangle.Builder triangle = Triangle.builder(Period.year(2001), 10, Grain.YEAR, 10);
        List<String[]> lines = Files.readAllLines(SharedData.path("data/triangles/genins.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
        for (String[] line : lines) {
            triangle.set(
                    Integer.parseInt(line[0]) - Integer.parseInt(lines.get(0)[0]),
                    Integer.parseInt(line[1]) - 1,
                    Double.parseDouble(line[2]));
        }
        Result gamma = run(triangle.build(), "gamma").result();
        assertThat(gamma.reserve()).isCloseTo(18_085_772.43, within(1.0));
        assertThat(gamma.total(Amount.STANDARD_ERROR).orElseThrow()).isCloseTo(2_702_701.28, within(1.0));
        assertThat(run(triangle.build(), "odp")
                        .result()
                        .total(Amount.STANDARD_ERROR)
                        .orElseThrow())
                .isCloseTo(2_945_646.23, within(1.0));
    }

    /** By hand: the means are 15 and 15 in both full rows, so χ² = 4 × 25/15 on one degree of freedom. */
    @Test
    void givesTheMeasuresAndCoefficientsOfAFitDoneByHand() {
        Outcome outcome = run(triangle(2021, row(10, 30), row(20, 30), row(60)), "odp");
        assertThat(outcome.result().figure("dispersion").orElseThrow()).isCloseTo(20.0 / 3, within(1e-9));
        Table measures = (Table) outcome.exhibits().get("fit-measures").content();
        double deviance = 4 * (10 * Math.log(10.0 / 15) + 20 * Math.log(20.0 / 15));
        assertThat(IntStream.range(3, 8)
                        .mapToDouble(column -> measures.number(0, column))
                        .toArray())
                .containsExactly(new double[] {Math.sqrt(20), 1 - 100.0 / 1720, 2.5, deviance, 1}, within(1e-9));
        // The second development's coefficient is the logarithm of a ratio of two sums of 30.
        Table coefficients = (Table) outcome.exhibits().get("coefficients").content();
        assertThat(coefficients.number(3, 2)).isCloseTo(Math.log(4), within(1e-9));
        assertThat(coefficients.number(5, 3)).isCloseTo(Math.sqrt(20.0 / 3 * 2 / 30), within(1e-9));
    }

    @Test
    void leavesStructuralZerosOutOfTheDegreesOfFreedom() {
        Result plain =
                run(triangle(2021, row(10, 30), row(20, 30), row(60)), "odp").result();
        Result padded = run(triangle(2020, row(0, 0, 0, 0), row(10, 30, 30), row(20, 30), row(60)), "odp")
                .result();
        assertThat(padded.figure("degreesOfFreedom")).hasValue(1);
        assertThat(padded.total(Amount.STANDARD_ERROR).orElseThrow())
                .isCloseTo(plain.total(Amount.STANDARD_ERROR).orElseThrow(), within(1e-9));
    }

    /**
     * Developments 2 and 3 share a ratio r to the first. The first two origins' first cells are then 140/(1 + 2r) and
     * 150/(1 + r), which must sum to 200: 40r² + 16r − 9 = 0.
     */
    @Test
    void poolsANegativeLevelAndNamesIt() {
        Outcome outcome = run(triangle(2021, row(100, 150, 140), row(100, 150), row(100)), "odp");
        double ratio = (Math.sqrt(16 * 16 + 4 * 40 * 9) - 16) / 80;
        assertThat(reserves(outcome))
                .containsExactly(new double[] {0, 150 * ratio / (1 + ratio), 200 * ratio}, within(1e-8));
        assertThat(outcome.warnings())
                .anyMatch(warning -> warning.english().matches(".*development 3 sum to -10.*with development 2."));
    }

    @Test
    void givesNoFigureWhereTheFitRunsAway() {
        Triangle infiniteFactor = triangle(2021, row(0, 50, 70), row(0, 60), row(10));
        for (String family : List.of("odp", "gamma", "tweedie", "negative-binomial")) {
            assertThatThrownBy(() -> run(infiniteFactor, family))
                    .isInstanceOf(Refusal.class)
                    .hasMessageContaining("does not converge");
        }
    }

    @Test
    void refusesANegativeIncrementInTheOtherFamilies() {
        assertThatThrownBy(() -> run(triangle(2021, row(10, 30, 35), row(20, 15), row(60)), "gamma"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("-5 at origin 2022, development 2");
    }

    @Test
    void warnsOfAnOriginThatStopsBeforeTheLastDiagonal() {
        Triangle late = triangle(2020, row(10, 30, 35, 36), row(20, 45, Double.NaN), row(15, 40), row(60));
        assertThat(run(late, "odp").warnings())
                .anyMatch(warning -> warning.english().contains("missing from 2021:3"));
    }

    /** The engine turns a NaN, or cash flows that miss the reserve, into a failure that is not a refusal. */
    @Property(tries = 400, seed = "2")
    void anyScatterOfCellsGivesAResultOrARefusal(@ForAll @IntRange(min = 1, max = 6) int size, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] increments = {0, 0, 1, 1, 2, 3, 5, 0.1, 1e6, -1};
        double[][] rows = new double[size][];
        for (int origin = 0; origin < size; origin++) {
            rows[origin] = random.ints(size - origin, 0, increments.length)
                    .mapToDouble(at -> increments[at])
                    .toArray();
            Arrays.parallelPrefix(rows[origin], Double::sum);
        }
        String family = List.of("odp", "gamma", "tweedie", "negative-binomial").get(random.nextInt(4));
        try {
            assertThat(reserves(run(triangle(2000, rows), family))).hasSize(size);
        } catch (Refusal refusal) {
            assertThat(refusal.getMessage()).doesNotContain("NaN", "Infinity");
        }
    }

    @Test
    void doesNotTakeAMissingIncrementForZero() {
        assertThatThrownBy(() -> run(triangle(2021, row(10, 30, 35), row(Double.NaN, 45), row(60)), "odp"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("No increment is known for origin 2022");
    }
}

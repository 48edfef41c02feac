package dev.tardif.chainladder;

import static dev.tardif.chainladder.Runs.reserves;
import static dev.tardif.chainladder.Runs.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tardif.api.Amount;
import dev.tardif.api.Inputs;
import dev.tardif.api.Refusal;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.data.Triangle;
import dev.tardif.engine.Engine;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.Request;
import dev.tardif.testkit.Samples;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

class InvariantsTest {
    @Provide
    Arbitrary<String> methods() {
        return Arbitraries.oneOf(factorMethods(), Arbitraries.of("de-vylder", "clark"));
    }

    @Provide
    Arbitrary<String> factorMethods() {
        return Arbitraries.of(
                "chain-ladder",
                "mack",
                "bootstrap",
                "bornhuetter-ferguson",
                "benktander",
                "cape-cod",
                "london-chain",
                "munich",
                "average-cost");
    }

    @Provide
    Arbitrary<String> averages() {
        return Arbitraries.of("average=volume", "average=simple", "average=regression");
    }

    /** Runs any method around a paid triangle. The loss ratio carries the scale, since the sample exposure is fixed. */
    private static Outcome runAround(String id, Triangle paid, double scale, String... settings) {
        Request request =
                Runs.request(Samples.inputsAround(paid, Runs.method(id).descriptor()), settings);
        request = switch (id) {
            case "bootstrap" -> request.set("simulations", "50");
            case "bornhuetter-ferguson", "benktander" -> request.set("lossRatio", Double.toString(0.7 * scale));
            default -> request;
        };
        return Engine.run(Runs.method(id), request);
    }

    @Property(seed = "1", tries = 300)
    void scalingTheDataScalesReservesAndErrors(
            @ForAll("methods") String id,
            @ForAll @IntRange(min = 5, max = 12) int size,
            @ForAll long seed,
            @ForAll @IntRange(min = -6, max = 9) int power) {
        double scale = 3 * Math.pow(10, power);
        Triangle triangle = Samples.randomTriangle(size, seed);
        Result plain = runAround(id, triangle, 1).result();
        Result scaled = runAround(
                        id,
                        Runs.triangle(size, (origin, development) -> scale * triangle.value(origin, development)),
                        scale)
                .result();
        double tolerance = id.equals("clark") ? 1e-3 : 1e-7;
        for (Amount amount : Amount.values()) {
            plain.total(amount).ifPresent(total -> {
                assertThat(scaled.total(amount).orElseThrow() / scale).isCloseTo(total, withinPercentage(tolerance));
                assertThat(scaled.byOrigin(amount).orElseThrow()[size - 1] / scale)
                        .isCloseTo(plain.byOrigin(amount).orElseThrow()[size - 1], withinPercentage(tolerance));
            });
        }
    }

    @Property(seed = "2")
    void aFullRectangleHasNoReserve(
            @ForAll("factorMethods") String id,
            @ForAll("averages") String average,
            @ForAll @IntRange(min = 2, max = 6) int developments,
            @ForAll long seed) {
        Triangle source = Samples.randomTriangle(12, seed);
        double[][] rows = new double[5][developments];
        for (int origin = 0; origin < rows.length; origin++) {
            for (int development = 0; development < developments; development++) {
                rows[origin][development] = source.value(origin, development);
            }
        }
        assertThat(reserves(runAround(id, Samples.triangle(2013, rows), 1, average)))
                .containsOnly(new double[] {0}, within(0.0));
    }

    @Property(seed = "3")
    void anExcludedRatioOnTheLastDiagonalChangesNoFactorOrSigma(
            @ForAll("averages") String average,
            @ForAll boolean trimmed,
            @ForAll @IntRange(min = 1, max = 6) int origin,
            @ForAll @DoubleRange(min = -1e6, max = 1e6) double value,
            @ForAll long seed) {
        Triangle triangle = Samples.randomTriangle(8, seed);
        String[] settings = {
            average, "exclude=" + (2013 + origin) + ":" + (7 - origin), "depth=5", "excludeExtremes=" + trimmed
        };
        Result before = run("mack", triangle, settings).result();
        Result after = run(
                        "mack",
                        triangle.toBuilder().set(origin, 7 - origin, value).build(),
                        settings)
                .result();
        assertThat(after.figures("factors").orElseThrow())
                .containsExactly(before.figures("factors").orElseThrow());
        assertThat(after.figures("sigmas").orElseThrow())
                .containsExactly(before.figures("sigmas").orElseThrow());
    }

    @Property(seed = "4", tries = 20)
    void aSeedGivesTheSameSimulationsOnOneThreadAndOnFour(
            @ForAll int seed, @ForAll @IntRange(min = 2, max = 2000) int simulations) {
        Request request = Runs.request(
                Inputs.of(Role.TRIANGLE, Samples.randomTriangle(6, 1)), "seed=" + seed, "simulations=" + simulations);
        Result alone = Engine.run(Runs.method("bootstrap"), request.threads(1)).result();
        Result together =
                Engine.run(Runs.method("bootstrap"), request.threads(4)).result();
        assertThat(together.simulations().orElseThrow().totals())
                .containsExactly(alone.simulations().orElseThrow().totals());
        assertThat(together.total(Amount.ONE_YEAR_ERROR)).isEqualTo(alone.total(Amount.ONE_YEAR_ERROR));
        assertThat(together.reserve()).isEqualTo(alone.reserve());
    }

    @Property(seed = "5")
    void oneYearHoldsNoMoreRiskThanTheWholeRunOff(
            @ForAll("averages") String average, @ForAll @IntRange(min = 3, max = 15) int size, @ForAll long seed) {
        Outcome outcome = run("mack", Samples.randomTriangle(size, seed), average);
        assertThat(Runs.total(outcome, Amount.ONE_YEAR_ERROR))
                .isPositive()
                .isLessThanOrEqualTo(Runs.total(outcome, Amount.STANDARD_ERROR));
    }

    /** The engine turns a NaN, or cash flows that miss the reserve, into a failure that is not a refusal. */
    @Property(seed = "6", tries = 1500)
    void anyScatterOfCellsGivesAResultOrARefusal(
            @ForAll("methods") String id, @ForAll("averages") String average, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] cells = {Double.NaN, 0, 0, -1, 1, 1, 2, 3, 5, 0.1, 1e9};
        Triangle triangle = Runs.triangle(
                1 + random.nextInt(7),
                (origin, development) -> origin + development == 0 ? 1 : cells[random.nextInt(cells.length)]);
        try {
            Outcome outcome = id.equals("clark") || id.equals("de-vylder")
                    ? runAround(id, triangle, 1)
                    : runAround(id, triangle, 1, average);
            assertThat(outcome.result().origins()).hasSize(triangle.origins());
            assertThat(Runs.warnings(outcome)).doesNotContain("NaN", "Infinity");
        } catch (Refusal refusal) {
            assertThat(refusal.getMessage()).doesNotContain("NaN", "Infinity");
        }
    }
}

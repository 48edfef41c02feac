package dev.tardif.cashflow;

import static dev.tardif.cashflow.Runs.numbers;
import static dev.tardif.cashflow.Runs.run;
import static dev.tardif.testkit.Samples.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tardif.api.Inputs;
import dev.tardif.api.Refusal;
import dev.tardif.api.Role;
import dev.tardif.api.data.Triangle;
import dev.tardif.engine.Outcome;
import dev.tardif.testkit.Samples;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RunOffTest {
    /** The old factors are 1.5 and 1.1; the new ones 1.6, 1.2 and 170/165. */
    @Test
    void splitsABoniMaliWorkedByHand() {
        Triangle paid = Samples.triangle(2020, row(100, 150, 165, 170), row(100, 150, 195), row(100, 180), row(100));
        Outcome outcome = run(new RunOff(), Inputs.of(Role.TRIANGLE, paid));
        double last = 170.0 / 165;
        assertThat(numbers(outcome, "actualVersusExpected")).containsExactly(row(-5, -30, -30), within(1e-9));
        assertThat(numbers(outcome, "projectionEffect")).containsExactly(row(0, 0, -3), within(1e-9));
        assertThat(numbers(outcome, "factorUpdateEffect"))
                .containsExactly(row(0, 195 * (1 - last), 180 * (1.1 - 1.2 * last)), within(1e-9));
        assertThat(numbers(outcome, "boniMali"))
                .containsExactly(row(-5, 165 - 195 * last, 165 - 216 * last), within(1e-9));
    }

    @Property(tries = 80, seed = "1")
    void theThreePartsSumToTheBoniMali(
            @ForAll @IntRange(min = 4, max = 14) int size,
            @ForAll @IntRange(min = 1, max = 8) int depth,
            @ForAll boolean excludeExtremes,
            @ForAll boolean withTail,
            @ForAll long seed) {
        Triangle smooth = Samples.randomTriangle(size, seed);
        int shaken = new SplittableRandom(seed).nextInt(size - 1);
        Triangle paid = smooth.toBuilder()
                .set(shaken, size - 1 - shaken, 0.7 * smooth.latest(shaken))
                .build();
        Outcome outcome = run(
                new RunOff(),
                Inputs.of(Role.TRIANGLE, paid),
                "depth=" + depth,
                "excludeExtremes=" + excludeExtremes,
                "tail=" + (withTail ? "1.05" : "none"));
        assertThat(numbers(outcome, "boniMali")).hasSize(size - 1);
        for (int origin = 0; origin < size - 1; origin++) {
            assertThat(numbers(outcome, "actualVersusExpected")[origin]
                            + numbers(outcome, "projectionEffect")[origin]
                            + numbers(outcome, "factorUpdateEffect")[origin])
                    .isCloseTo(numbers(outcome, "boniMali")[origin], within(1e-8));
        }
    }

    @Test
    void refusesATriangleWithNoEarlierClosing() {
        assertThatThrownBy(() -> run(new RunOff(), Inputs.of(Role.TRIANGLE, Samples.triangle(2024, row(80)))))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("The previous closing, 2023-12-31");
    }
}

package dev.tardif.cashflow;

import static dev.tardif.cashflow.Runs.asIncurred;
import static dev.tardif.cashflow.Runs.following;
import static dev.tardif.cashflow.Runs.number;
import static dev.tardif.cashflow.Runs.numbers;
import static dev.tardif.cashflow.Runs.request;
import static dev.tardif.cashflow.Runs.run;
import static dev.tardif.cashflow.Runs.said;
import static dev.tardif.cashflow.Runs.table;
import static dev.tardif.testkit.Samples.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tardif.api.Amount;
import dev.tardif.api.Inputs;
import dev.tardif.api.Parameters;
import dev.tardif.api.Refusal;
import dev.tardif.api.Role;
import dev.tardif.api.data.Triangle;
import dev.tardif.api.exhibit.Table;
import dev.tardif.engine.Engine;
import dev.tardif.engine.Outcome;
import dev.tardif.testkit.Samples;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BacktestSelectionTest {
    private static Outcome select(Inputs inputs, String... settings) {
        return Engine.run(new BacktestSelection(), request(inputs, settings).withExhibits());
    }

    /** Returns twelve origins that are paid in two years, by a factor that jumps from 1.5 to 2 at the fifth. */
    private static Inputs withABreak() {
        return Inputs.of(
                Role.PAID,
                Samples.triangle(
                        2010,
                        IntStream.range(0, 12)
                                .mapToObj(origin -> IntStream.range(0, 12 - origin)
                                        .mapToDouble(age -> age == 0 ? 100 : origin < 4 ? 150 : 200)
                                        .toArray())
                                .toArray(double[][]::new)));
    }

    /** The gaps of the first development are 150 − 180 and 165 − 155. */
    @Test
    void scoresFlowsAsWorkedByHand() {
        Triangle paid = Samples.triangle(2020, row(100, 150, 150, 150), row(100, 180, 180), row(100, 155), row(100));
        Table table = table(select(Inputs.of(Role.PAID, paid), "holdOut=0"), "flow-indicators");
        assertThat(IntStream.of(3, 5, 6, 7, 8)
                        .mapToDouble(column -> table.number(1, column))
                        .toArray())
                .containsExactly(row(2, -10, 20, -15, 45), within(1e-9));
    }

    @Test
    void choosesAShortMemoryAfterABreak() {
        Outcome outcome = select(withABreak(), "holdOut=0");
        assertThat(table(outcome, "flow-indicators").text(0, 2).orElseThrow().english())
                .contains("depth 3");
        assertThat(numbers(outcome, "flowFactors")[0]).isCloseTo(2, within(1e-12));
        assertThat(said(outcome)).anyMatch(words -> words.contains("No closing is held out"));
    }

    /** At the first of the four closings the default averages 1.5, 2 and 2: it is short by 50/3 once, and then right. */
    @Test
    void reportsTheHeldOutScoreFirst() {
        Outcome outcome = select(withABreak(), "holdOut=4");
        assertThat(outcome.exhibits().keySet()).first().isEqualTo("held-out");
        assertThat(outcome.result().figureNames()).first().isEqualTo("heldOutFlowScore");
        assertThat(number(outcome, "heldOutFlowScore")).isCloseTo(0, within(1e-9));
        assertThat(number(outcome, "heldOutDefaultFlowScore")).isCloseTo(3 * (50.0 / 3) / 4, within(1e-9));
        assertThat(said(outcome)).noneMatch(words -> words.contains("house default for cash flows"));
        assertThat(said(select(withABreak(), "holdOut=2")))
                .anyMatch(words -> words.contains("does not beat the house default for cash flows"));
    }

    /** Case estimates are right from the start, and even the oldest origin, on which no closing gives evidence, is open. */
    @Test
    void keepsTheCaseReservesOfTheOldestOrigins() {
        Inputs inputs = Inputs.of(Role.PAID, following(0.3, 0.5, 0.7, 0.85, 0.92, 0.94, 0.95))
                .with(Role.INCURRED, asIncurred(following(1, 1, 1, 1, 1, 1, 1)));
        assertThat(select(inputs).result().byOrigin(Amount.RESERVE).orElseThrow())
                .containsExactly(row(50, 60, 80, 150, 300, 500, 700), within(1e-9));
        assertThat(number(select(inputs), "defaultReserve")).isCloseTo(1840 - 7 * 50, within(1e-9));
        assertThat(said(select(inputs))).anyMatch(words -> words.contains("1,840, is more than 20% away"));
    }

    /** Every origin grows by about a half each year to the end, so none shows what a final cost is. */
    @Test
    void keepsTheHouseDefaultWhereNoOriginIsSettled() {
        SplittableRandom random = new SplittableRandom(1);
        double[][] rows = new double[12][];
        for (int origin = 0; origin < 12; origin++) {
            rows[origin] = IntStream.range(0, 12 - origin)
                    .mapToDouble(age -> 100 * Math.pow(1.5, age) * random.nextDouble(0.85, 1.15))
                    .toArray();
        }
        Outcome outcome = select(Inputs.of(Role.PAID, Samples.triangle(2010, rows)));
        assertThat(outcome.result().reserve())
                .isCloseTo(outcome.result().figure("defaultReserve").orElseThrow(), within(1e-6));
        assertThat(said(outcome)).anyMatch(words -> words.contains("No origin is settled"));
    }

    @Test
    void warnsThatPaymentsAloneTendToUnderstate() {
        Inputs paid = Inputs.of(Role.PAID, following(0.3, 0.6, 0.9, 1, 1, 1, 1));
        assertThat(said(select(paid, "stabilities=3"))).anyMatch(words -> words.contains("tends to understate"));
        assertThat(said(select(paid))).noneMatch(words -> words.contains("tends to understate"));
    }

    /** Case estimates start 20% too high, and the payments of the oldest origins were too few to project from. */
    @Test
    void prefersAnEstimateAboveTheFinalCostWhenPrudent() {
        Inputs inputs = Inputs.of(Role.PAID, following(0.3, 0.6, 0.95, 1, 1, 1, 1))
                .with(Role.INCURRED, asIncurred(following(1.2, 1, 1, 1, 1, 1, 1)));
        Outcome accurate = select(inputs, "sources=paid,case", "band=500");
        Outcome prudent = select(inputs, "sources=paid,case", "objective=prudence");
        assertThat(accurate.result().byOrigin(Amount.ULTIMATE).orElseThrow()[6]).isCloseTo(1000, within(1e-9));
        assertThat(prudent.result().byOrigin(Amount.ULTIMATE).orElseThrow()[6]).isCloseTo(1200, within(1e-9));
    }

    @Property(tries = 25, seed = "1")
    void dataAfterACutChangesNoEarlierEstimateOrChoice(
            @ForAll @IntRange(min = 7, max = 11) int size,
            @ForAll @IntRange(min = 1, max = 3) int cut,
            @ForAll long seed) {
        Triangle paid = Samples.randomTriangle(size, seed);
        Triangle.Builder altered = paid.toBuilder();
        SplittableRandom random = new SplittableRandom(seed);
        for (int origin = 0; origin < size; origin++) {
            for (int age = Math.max(0, size - origin - cut); age < size - origin; age++) {
                altered.set(origin, age, paid.value(origin, age) * random.nextDouble(1.1, 2));
            }
        }
        Choice before = choiceAt(cut, paid);
        Choice after = choiceAt(cut, altered.build());
        for (int age = 0; age < size; age++) {
            assertThat(after.forFlow(age).replay.combination())
                    .isEqualTo(before.forFlow(age).replay.combination());
        }
        for (int closing = cut; closing < size - 1; closing++) {
            for (int origin = 0; origin < size - closing; origin++) {
                assertThat(after.ultimate(closing, origin)).isEqualTo(before.ultimate(closing, origin));
            }
        }
        assertThat(after.ultimate(cut - 1, 0)).isNotEqualTo(before.ultimate(cut - 1, 0));
    }

    private static Choice choiceAt(int cut, Triangle paid) {
        Parameters defaults = Parameters.of(BacktestParameters.GROUP.parameters(), Map.of());
        Closings closings = new Closings(Inputs.of(Role.PAID, paid), 15);
        Choice choice =
                new Choice(new Evidence(closings, cut, defaults), closings.replay(Combination.HOUSE_DEFAULT), false);
        Grid grid = Grid.of(defaults, closings);
        grid.bases().stream()
                .map(closings::replay)
                .forEach(base -> grid.stabilities().forEach(stability -> choice.consider(base.stableFrom(stability))));
        return choice;
    }

    @Test
    void narrowsTheGridAndRefusesWhatMakesNoSense() {
        Inputs inputs = withABreak();
        assertThat(number(run(new BacktestSelection(), inputs), "combinations")).isEqualTo(10 * 2 * 12);
        assertThat(number(select(inputs, "depths=3,4", "extremes=kept", "stabilities=2,5,12"), "combinations"))
                .isEqualTo(6);
        Map.of(
                        "band=wide",
                        "band",
                        "fromOrigin=1999",
                        "2010 to 2021",
                        "sources=case",
                        "incurred is missing",
                        "depths=2.5",
                        "whole numbers")
                .forEach((setting, words) -> assertThatThrownBy(() -> select(inputs, setting))
                        .isInstanceOf(Refusal.class)
                        .hasMessageContaining(words));
    }

    /** The second newest origin moves by 100 more than any factor foresaw, and all the older ones as foreseen. */
    @Test
    void theHeldOutScoreOfTheUltimateLeavesOutTheTwoNewestOrigins() {
        Triangle steady = Samples.triangle(
                2010,
                IntStream.range(0, 12)
                        .mapToObj(origin -> IntStream.range(0, 12 - origin)
                                .mapToDouble(age -> age == 0 ? 100 : 200)
                                .toArray())
                        .toArray(double[][]::new));
        Outcome outcome =
                select(Inputs.of(Role.PAID, steady.toBuilder().set(10, 1, 300).build()), "holdOut=2");

        assertThat(number(outcome, "heldOutDefaultFlowScore")).isPositive();
        assertThat(number(outcome, "heldOutDefaultUltimateScore")).isCloseTo(0, within(1e-9));
    }
}

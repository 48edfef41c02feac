package dev.tardif.cashflow;

import static dev.tardif.cashflow.Runs.asIncurred;
import static dev.tardif.cashflow.Runs.book;
import static dev.tardif.cashflow.Runs.flow;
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

import dev.tardif.api.CashFlows;
import dev.tardif.api.Inputs;
import dev.tardif.api.Refusal;
import dev.tardif.api.Role;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Series;
import dev.tardif.api.data.Triangle;
import dev.tardif.api.exhibit.Table;
import dev.tardif.engine.Engine;
import dev.tardif.engine.Outcome;
import dev.tardif.testkit.Samples;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CashFlowTest {
    /** Its chain ladder pays 700, then 380, then 200. */
    private static final Triangle PAID = following(0.3, 0.62, 0.8, 0.91, 0.97, 1);

    private static final Inputs BOOK = book(PAID, 10, 40, 110, 260, 480, 900);

    private static Outcome spread(Inputs inputs, String... settings) {
        return run(new CashFlow(), inputs, settings);
    }

    private static Inputs reservesAlone(double... reserves) {
        return Inputs.of(Role.RESERVES, Series.of("reserves", Period.year(2020), reserves));
    }

    @Property(tries = 15, seed = "1")
    void flowsSumToTheReservesForEveryLawAndEffort(
            @ForAll @IntRange(min = 3, max = 12) int size, @ForAll @IntRange(max = 10) int tenths, @ForAll long seed) {
        double[] reserves = new SplittableRandom(seed).doubles(size, -500, 1500).toArray();
        reserves[0] = -Math.abs(reserves[0]);
        for (String law : CashFlowParameters.LAW.options().keySet()) {
            CashFlows flows = spread(
                            book(Samples.randomTriangle(size, seed), reserves), "law=" + law, "effort=" + tenths / 10.0)
                    .result()
                    .cashFlows()
                    .orElseThrow();
            double[] sums = IntStream.range(0, size)
                    .mapToDouble(origin -> IntStream.range(0, flows.periods())
                            .mapToDouble(period -> flows.amount(origin, period))
                            .sum())
                    .toArray();
            assertThat(sums).as(law).containsExactly(reserves, within(1e-9));
        }
    }

    /** Burr's law with c = k = 1 survives as 1 / (1 + x), so 2/50 of a reserve of age 1 is left at 49. */
    @Test
    void paysWhatIsLeftAtFifty() {
        Outcome outcome = spread(reservesAlone(600), "law=burr", "lawParameters=1,1");
        assertThat(outcome.result().cashFlows().orElseThrow().periods()).isEqualTo(49);
        assertThat(row(flow(outcome, 0), flow(outcome, 1), flow(outcome, 48)))
                .containsExactly(row(200, 100, 24), within(1e-9));
    }

    @Test
    void paysAtOnceWhereTheSurvivalUnderflows() {
        assertThat(flow(spread(reservesAlone(70, 0, 0, 0, 0), "lawParameters=900,1"), 0))
                .isEqualTo(70);
    }

    @Test
    void spreadsByTheRawPatternAndDiscounts() {
        Outcome outcome =
                spread(book(following(0.5, 0.8, 1), 7, 30, 100), "law=empirical", "discountRate=0.1", "timing=end");
        assertThat(row(flow(outcome, 0), flow(outcome, 1))).containsExactly(row(97, 40), within(1e-9));
        assertThat(number(outcome, "discountedReserve")).isCloseTo(97 / 1.1 + 40 / 1.21, within(1e-9));
        assertThat(number(outcome, "duration")).isCloseTo(177.0 / 137, within(1e-9));
        assertThat(number(outcome, "prudence")).isCloseTo((97 - 500) / 1.1 + (40 - 200) / 1.21, within(1e-9));
    }

    @Test
    void capsThePatternAndNeverLetsItFall() {
        Outcome outcome = spread(Inputs.of(Role.PAID, following(0.5, 0.4, 1.1, 1)), "law=empirical");
        assertThat(numbers(outcome, "pattern")).containsExactly(row(0.5, 0, 0.5), within(1e-12));
    }

    @Test
    void takesTheReservesFromTheIncurredTriangle() {
        Inputs inputs =
                Inputs.of(Role.PAID, following(0.5, 0.8, 1)).with(Role.INCURRED, asIncurred(following(0.9, 1, 1.1)));
        assertThat(spread(inputs).result().reserve()).isCloseTo(100 + 300 + 600, within(1e-9));
    }

    @Test
    void constrainsTheSumOfSeveralYearsOrEachOfThem() {
        Outcome summed = spread(BOOK, "effort=1", "constrainedYears=2");
        assertThat(flow(summed, 0) + flow(summed, 1)).isCloseTo(1080, within(0.01));
        Outcome each = spread(BOOK, "effort=1", "constrainedYears=2", "perYear=true", "law=generalised-beta-prime");
        assertThat(row(flow(each, 0), flow(each, 1))).containsExactly(row(700, 380), within(0.01));
    }

    @Test
    void boundsTheDuration() {
        double free = number(spread(BOOK, "effort=1"), "duration");
        Outcome bounded = spread(BOOK, "effort=1", "maximumDuration=" + 0.95 * free);
        assertThat(number(bounded, "duration")).isCloseTo(0.95 * free, within(1e-4));
        assertThat(flow(bounded, 0)).isCloseTo(700, within(0.01));
        assertThat(said(spread(BOOK, "maximumDuration=0.3")))
                .anyMatch(words -> words.contains("cannot keep the duration"));
    }

    /** Chain ladder expects nothing more, so nine tenths of the way from 500 is 50. */
    @Test
    void makesAnEffortWhereTheFreeFitPaysEverythingAtOnce() {
        assertThat(flow(spread(book(following(1, 1, 1), 0, 0, 500), "effort=0.9"), 0))
                .isCloseTo(50, within(0.01));
    }

    /** No law pays 700 in the first year out of 180. */
    @Test
    void saysThatAnEffortIsOutOfReach() {
        Outcome outcome = spread(book(PAID, 1, 4, 11, 26, 48, 90), "effort=0.9");
        assertThat(said(outcome)).anyMatch(words -> words.contains("cannot reach the effort 0.9"));
        assertThat(number(outcome, "effort")).isCloseTo((180 - 90.867) / (700 - 90.867), within(0.005));
    }

    @Test
    void setsEveryLawAgainstElevenEfforts() {
        Table table = table(
                Engine.run(new CashFlow(), request(BOOK).withExhibits("laws-and-efforts"::equals)), "laws-and-efforts");
        assertThat(table.rows()).isEqualTo(6 * 8);
        int firstFlow = 5;
        assertThat(table.number(firstFlow, 2)).isCloseTo(700, within(1e-9));
        for (int step = 0; step <= 10; step++) {
            assertThat(table.number(firstFlow, 4 + step)).isCloseTo(908.67263 - 20.867263 * step, within(0.01));
        }
    }

    @Test
    void chainsTheBacktestedChoices() {
        Inputs inputs = Inputs.of(Role.PAID, Samples.randomTriangle(10, 4));
        Outcome chosen = run(new BacktestSelection(), inputs);
        Outcome chained = spread(inputs, "assumptions=backtested", "effort=1");
        assertThat(chained.result().reserve()).isEqualTo(chosen.result().reserve());
        assertThat(flow(chained, 0)).isCloseTo(numbers(chosen, "chosenFlows")[0], within(0.01));
    }

    @Test
    void refusesWhatItCannotSpread() {
        assertThatThrownBy(() -> spread(reservesAlone(5)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("lawParameters");
        assertThatThrownBy(() -> spread(BOOK, "lawParameters=1,-2"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("shape, scale");
        assertThatThrownBy(() -> spread(book(following(0.5, 1), 1, 2, 3)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("reserve for 2012");
    }
}

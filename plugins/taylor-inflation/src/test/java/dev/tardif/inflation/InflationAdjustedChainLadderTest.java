package dev.tardif.inflation;

import static dev.tardif.inflation.Books.FIRST;
import static dev.tardif.inflation.Books.PATTERN;
import static dev.tardif.inflation.Books.book;
import static dev.tardif.inflation.Books.figures;
import static dev.tardif.inflation.Books.index;
import static dev.tardif.inflation.Books.levels;
import static dev.tardif.inflation.Books.run;
import static dev.tardif.inflation.Books.triangle;
import static dev.tardif.testkit.Samples.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tardif.api.Amount;
import dev.tardif.api.Inputs;
import dev.tardif.api.Refusal;
import dev.tardif.api.Role;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Series;
import dev.tardif.engine.Outcome;
import dev.tardif.testkit.Samples;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class InflationAdjustedChainLadderTest {
    private static Outcome adjusted(Inputs inputs, String... settings) {
        return run(new InflationAdjustedChainLadder(), inputs, settings);
    }

    /** By hand: at 2021's prices 2020 paid 110 then 55, so 2021 has 60 to pay, and 63 once inflated. */
    @Test
    void restatesProjectsAndInflates() {
        Inputs inputs = Inputs.of(Role.TRIANGLE, Samples.triangle(2020, row(100, 155), row(120)))
                .with(Role.INDEX, Series.of("index", Period.year(2020), 100, 110));
        Outcome outcome = adjusted(inputs, "rate=0.05");
        assertThat(figures(outcome, "factors")).containsExactly(row(1.5), within(1e-12));
        assertThat(outcome.result().reserve()).isCloseTo(63, within(1e-9));
        assertThat(outcome.result().total(Amount.LATEST)).hasValue(275);
        assertThat(figures(outcome, "shockedReserves")[5]).isCloseTo(66, within(1e-9));
        assertThat(outcome.exhibits()).containsKeys("link-ratios", "factors");
        assertThat(adjusted(inputs, "rate=0.05", "tail=1.1").result().reserve())
                .isCloseTo(63 + 16.5 * 1.05 + 18 * 1.05 * 1.05, within(1e-9));
    }

    @Property(tries = 20, seed = "4")
    void recoversTheFutureOfABookThatFollowsItsIndex(@ForAll long seed) {
        Series index = index("index", 8, seed);
        double[] levels = levels(index, 1, 1);
        double[] counts = new SplittableRandom(seed).doubles(8, 10, 100).toArray();
        double reserve = 0;
        for (int origin = 5; origin < 8; origin++) {
            for (int development = 8 - origin; development < 4; development++) {
                reserve += counts[origin] * PATTERN[development] * levels[7] * Math.pow(1.04, origin + development - 7);
            }
        }
        Inputs inputs = Inputs.of(Role.TRIANGLE, triangle(FIRST, PATTERN, levels, counts))
                .with(Role.INDEX, index);
        assertThat(adjusted(inputs, "rate=0.04").result().reserve()).isCloseTo(reserve, withinPercentage(1e-9));
    }

    @Test
    void asksWhichOfSeveralIndicesToUse() {
        Inputs inputs = Inputs.of(Role.TRIANGLE, book(1, 2, 3, 4).get(Role.TRIANGLE))
                .with(Role.INDEX, index("one", 4, 1))
                .with(Role.INDEX, index("two", 4, 2));
        assertThatThrownBy(() -> adjusted(inputs)).isInstanceOf(Refusal.class).hasMessageContaining("useIndex");
        assertThat(adjusted(inputs, "blend=one:0,two:1").result().reserve())
                .isCloseTo(adjusted(inputs, "useIndex=two").result().reserve(), within(1e-9));
    }
}

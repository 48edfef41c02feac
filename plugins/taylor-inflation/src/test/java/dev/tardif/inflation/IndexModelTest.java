package dev.tardif.inflation;

import static dev.tardif.inflation.Books.FIRST;
import static dev.tardif.inflation.Books.book;
import static dev.tardif.inflation.Books.figure;
import static dev.tardif.inflation.Books.figures;
import static dev.tardif.inflation.Books.index;
import static dev.tardif.inflation.Books.levels;
import static dev.tardif.inflation.Books.quarter;
import static dev.tardif.inflation.Books.table;
import static dev.tardif.inflation.Books.taylor;
import static dev.tardif.inflation.Books.warnings;
import static dev.tardif.testkit.Samples.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tardif.api.Amount;
import dev.tardif.api.Inputs;
import dev.tardif.api.Refusal;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.api.data.Series;
import dev.tardif.api.exhibit.Table;
import dev.tardif.engine.Engine;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.Request;
import dev.tardif.testkit.Samples;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IndexModelTest {
    private static final Series BUILDING = index("building", 12, 1);
    private static final Series WAGES = index("wages", 12, 2);

    private static Inputs following(Series index, double a, double b) {
        return book(levels(index, a, b)).with(Role.INDEX, index);
    }

    @Property(tries = 40, seed = "2")
    void recoversAKnownAAndB(
            @ForAll @DoubleRange(min = 0.2, max = 4) double a,
            @ForAll @DoubleRange(min = 0.5, max = 1.5) double b,
            @ForAll @IntRange(min = 5, max = 20) int years,
            @ForAll long seed) {
        Series index = index("index", years, seed);
        Outcome outcome = taylor(following(index, a, b), "rate=0.02");
        assertThat(figure(outcome, "a")).isCloseTo(a, within(1e-6));
        assertThat(figure(outcome, "b")).isCloseTo(b, within(1e-6));
        assertThat(figures(outcome, "futureLevels")[0])
                .isCloseTo(levels(index, a, b)[years - 1] * (1 + a * 0.02), withinPercentage(1e-4));
    }

    @Test
    void fixesBInTheSimpleModelAndStartsWhereAsked() {
        assertThat(figure(taylor(following(BUILDING, 2, 1), "model=simple"), "a"))
                .isCloseTo(2, within(1e-6));
        assertThat(figure(taylor(following(BUILDING, 2, 0.7), "model=simple"), "b"))
                .isEqualTo(1);
        double[] levels = levels(BUILDING, 2, 0.7);
        levels[2] *= 3;
        Outcome late = taylor(book(levels).with(Role.INDEX, BUILDING), "fitFrom=2013");
        assertThat(row(figure(late, "a"), figure(late, "b"))).containsExactly(row(2, 1), within(1e-6));
    }

    @Test
    void usesTheMostLikelyIndexUnlessOneIsNamed() {
        Inputs inputs = book(levels(WAGES, 1.5, 1)).with(Role.INDEX, BUILDING).with(Role.INDEX, WAGES);
        assertThat(figure(taylor(inputs), "a")).isCloseTo(1.5, within(1e-6));
        assertThat(table(taylor(inputs), "index-fits").text(0, 0)).contains(Text.plain("wages"));
        assertThat(figure(taylor(inputs, "useIndex=building"), "sigma")).isGreaterThan(1);
        assertThatThrownBy(() -> taylor(inputs, "useIndex=steel")).hasMessageContaining("building, wages");
    }

    @Test
    void takesABlendAsOneMoreIndex() {
        double[] mixed = IntStream.range(0, 12)
                .mapToDouble(year -> 0.75 * BUILDING.value(year) + 0.25 * WAGES.value(year))
                .toArray();
        Series wagesOnAnotherBase = Series.of(
                "wages",
                FIRST,
                IntStream.range(0, 12)
                        .mapToDouble(year -> 7 * WAGES.value(year))
                        .toArray());
        Inputs inputs = book(levels(Series.of("mixed", FIRST, mixed), 2, 1))
                .with(Role.INDEX, BUILDING)
                .with(Role.INDEX, wagesOnAnotherBase);
        assertThat(figure(taylor(inputs, "blend=building:3,wages:1"), "a")).isCloseTo(2, within(1e-6));
        assertThatThrownBy(() -> taylor(inputs, "blend=building")).hasMessageContaining("name:weight");
    }

    @Test
    void passesOverAnIndexThatMovesAgainstTheClaims() {
        Series falling = Series.of(
                "falling",
                FIRST,
                IntStream.range(0, 12)
                        .mapToDouble(year -> 1e4 / BUILDING.value(year))
                        .toArray());
        Inputs alone = following(falling, -1, 1);
        Outcome outcome = taylor(alone.with(Role.INDEX, WAGES));
        assertThat(warnings(outcome))
                .anyMatch(warning -> warning.matches(".*\"falling\" does not explain.*next best, \"wages\".*"));
        assertThat(figure(outcome, "a")).isPositive();
        assertThat(taylor(alone).result().figure("a")).isEmpty();
        assertThat(taylor(alone).result().reserve())
                .isEqualTo(taylor(book(levels(falling, -1, 1))).result().reserve());
    }

    @Test
    void namesThePeriodsThatAnIndexLacks() {
        Inputs inputs = book(levels(BUILDING, 1, 1)).with(Role.INDEX, index("short", 10, 1));
        assertThatThrownBy(() -> taylor(inputs)).isInstanceOf(Refusal.class).hasMessageEndingWith("for: 2020, 2021.");
    }

    /** The quarters of 2009 to 2012 are numbered 1 to 16, and the triangle ends with 2011. */
    @ParameterizedTest
    @CsvSource({"average,6.5,10.5", "opening,4,8", "closing,8,12"})
    void readsOneValueAYear(String point, double first, double second) {
        Series quarters = Series.of(
                "index",
                quarter(2009),
                IntStream.rangeClosed(1, 16).asDoubleStream().toArray());
        PriceIndex index = PriceIndex.of(quarters, Timeline.of(Samples.triangle(2010, row(1, 2), row(1))), point);
        assertThat(index.values()).containsExactly(row(first, second), within(1e-12));
        assertThat(index.slope()).isCloseTo(4, within(1e-12));
    }

    /** The engine cuts its inputs, so this calls the reading directly, at a valuation inside the last year. */
    @ParameterizedTest
    @ValueSource(strings = {"average", "opening", "closing"})
    void neverLooksPastTheValuation(String point) {
        Timeline timeline = Timeline.of(Samples.triangle(2010, row(1, 2), row(1)).toBuilder()
                .valuation(LocalDate.of(2011, 8, 31))
                .build());
        double[] values = IntStream.rangeClosed(1, 16).asDoubleStream().toArray();
        PriceIndex known = PriceIndex.of(Series.of("index", quarter(2009), Arrays.copyOf(values, 10)), timeline, point);
        Arrays.fill(values, 10, 16, 999);
        assertThat(PriceIndex.of(Series.of("index", quarter(2009), values), timeline, point))
                .usingRecursiveComparison()
                .isEqualTo(known);
    }

    /** The levels, past and future, are drawn from the model itself, and the errors made are set against those announced. */
    @Test
    void announcesTheErrorThatItMakes() {
        Series index = index("index", 30, 3);
        double[] means = levels(index, 1.5, 1);
        Random random = new Random(4);
        double made = 0;
        double announced = 0;
        for (int draw = 0; draw < 1500; draw++) {
            double[] levels = Arrays.stream(means)
                    .map(mean -> mean + 30 * random.nextGaussian())
                    .toArray();
            Result result = Engine.run(
                            new Taylor(),
                            Request.of(book(levels).with(Role.INDEX, index)).set("rate", "0.02"))
                    .result();
            double real = 0;
            double[] stillToPay = {0.5, 0.2, 0.05};
            for (int ahead = 1; ahead <= 3; ahead++) {
                real += stillToPay[ahead - 1] * (means[29] * Math.pow(1.03, ahead) + 30 * random.nextGaussian());
            }
            made += Math.pow(result.reserve() - real, 2);
            announced += Math.pow(result.total(Amount.STANDARD_ERROR).orElseThrow(), 2);
        }
        assertThat(Math.sqrt(announced / made)).isCloseTo(1, within(0.06));
    }

    /** An index with steady increments is predicted exactly in all of the 6 + 5 + … + 1 windows of five to ten years. */
    @Test
    void retroSimulatesWithoutAGapWhereTheModelHolds() {
        Series steady = Series.of(
                "steady",
                FIRST,
                IntStream.range(0, 11).mapToDouble(year -> 100 + 8 * year).toArray());
        Table table = table(
                taylor(following(steady, 2, 1), "retroSimulation=true", "scenario=constant-increment"),
                "retro-simulation");
        assertThat(table.number(0, 2)).isEqualTo(21);
        assertThat(table.number(0, 3)).isCloseTo(0, within(1e-4));
        assertThat(table.number(0, 4))
                .as("chain ladder repeats an inflation that is slowing")
                .isPositive();
    }

    @Test
    void correlatesInterestRatesWithTheIndex() {
        double[] rates = IntStream.range(1, 12)
                .mapToDouble(year -> 0.01 + 0.5 * (BUILDING.value(year) / BUILDING.value(year - 1) - 1))
                .toArray();
        Inputs inputs = following(BUILDING, 1, 1)
                .with(TaylorParameters.INTEREST_RATES, Series.of("rates", FIRST.plus(1), rates));
        assertThat(figure(taylor(inputs), "interestCorrelation")).isCloseTo(1, within(1e-9));
    }
}

package dev.tardif.inflation;

import static dev.tardif.inflation.Books.FIRST;
import static dev.tardif.inflation.Books.PATTERN;
import static dev.tardif.inflation.Books.book;
import static dev.tardif.inflation.Books.figure;
import static dev.tardif.inflation.Books.figures;
import static dev.tardif.inflation.Books.quarter;
import static dev.tardif.inflation.Books.table;
import static dev.tardif.inflation.Books.taylor;
import static dev.tardif.inflation.Books.triangle;
import static dev.tardif.inflation.Books.warnings;
import static dev.tardif.testkit.Samples.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tardif.api.Inputs;
import dev.tardif.api.Refusal;
import dev.tardif.api.Role;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Series;
import dev.tardif.api.data.Triangle;
import dev.tardif.api.exhibit.Table;
import dev.tardif.engine.Outcome;
import dev.tardif.numerics.factors.FactorSelection;
import dev.tardif.testkit.Samples;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeparationTest {
    /** With no extra origin the triangle is whole and takes the recursion; every other shape takes the iteration. */
    @Property(tries = 60, seed = "1")
    void recoversAKnownPatternAndKnownLevels(
            @ForAll @IntRange(min = 4, max = 12) int developments,
            @ForAll @IntRange(max = 5) int extraOrigins,
            @ForAll boolean geometric,
            @ForAll boolean withHole,
            @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] raw = random.doubles(developments, 0.05, 1).toArray();
        double norm = geometric
                ? Math.exp(Arrays.stream(raw).map(Math::log).average().orElseThrow())
                : Arrays.stream(raw).sum();
        double[] pattern = Arrays.stream(raw).map(share -> share / norm).toArray();
        double[] levels = random.doubles(developments + extraOrigins, 500, 2000).toArray();
        double[] counts = random.doubles(levels.length, 10, 1000).toArray();
        Triangle.Builder cells = triangle(FIRST, pattern, levels, counts).toBuilder();
        if (withHole && levels.length > 4) {
            cells.set(2, 0, Double.NaN);
        }
        Outcome outcome = taylor(
                Inputs.of(Role.TRIANGLE, cells.build()).with(Role.COUNTS, Series.of("counts", FIRST, counts)),
                "separation=" + (geometric ? "geometric" : "arithmetic"),
                "rate=0.02");
        assertThat(figures(outcome, "pattern")).containsExactly(pattern, within(1e-9));
        assertThat(figures(outcome, "levels")).containsExactly(levels, within(1e-6));
    }

    @Test
    void separatesATriangleWhoseHistoryStartsLate() {
        double[] levels = {90, 95, 100, 110, 105, 120, 130};
        Triangle.Builder cells = book(levels).get(Role.TRIANGLE).toBuilder();
        cells.set(0, 0, Double.NaN).set(0, 1, Double.NaN).set(1, 0, Double.NaN);
        Outcome outcome = taylor(Inputs.of(Role.TRIANGLE, cells.build()));
        assertThat(figures(outcome, "pattern")).containsExactly(PATTERN, within(1e-9));
        assertThat(figures(outcome, "levels")).containsExactly(Arrays.copyOfRange(levels, 2, 7), within(1e-7));
        assertThat(warnings(outcome)).anyMatch(warning -> warning.contains("volume"));
    }

    /** By hand: λ(1) = 60 + 120, c(1) = 60/180, λ(0) = 100/(2/3), and the reserve is 180 × 1.1 / 3. */
    @Test
    void projectsTheLastLevelAtTheRate() {
        Outcome outcome = taylor(Inputs.of(Role.TRIANGLE, Samples.triangle(2020, row(100, 160), row(120))), "rate=0.1");
        assertThat(figures(outcome, "levels")).containsExactly(row(150, 180), within(1e-9));
        assertThat(outcome.result().reserve()).isCloseTo(66, within(1e-9));
        assertThat(figure(outcome, "nextOriginPayments")).isCloseTo(132, within(1e-9));
        assertThat(figure(outcome, "pastInflation")).isCloseTo(0.2, within(1e-12));
        assertThat(figures(outcome, "shockedReserves")[5]).isCloseTo(69, within(1e-9));
    }

    @Test
    void agreesWithChainLadderUnderSteadyInflationAtAnyGrain() {
        double[] levels = IntStream.range(0, 9)
                .mapToDouble(at -> 100 * Math.pow(1.01, at))
                .toArray();
        for (Period first : List.of(FIRST, quarter(2010))) {
            Triangle paid = triangle(first, PATTERN, levels, row(1, 1, 1, 1, 1, 1, 1, 1, 1));
            Outcome outcome = taylor(Inputs.of(Role.TRIANGLE, paid));
            assertThat(outcome.result().reserve())
                    .isCloseTo(FactorSelection.defaults().fit(paid).reserve(), within(1e-7));
            assertThat(figure(outcome, "futureInflation"))
                    .isCloseTo(Math.pow(1.01, first.grain().perYear()) - 1, within(1e-9));
        }
    }

    @Test
    void warnsOfAReserveFarFromChainLadders() {
        Inputs flat = book(100, 100, 100, 100, 100);
        assertThat(warnings(taylor(flat, "rate=0.9"))).anyMatch(warning -> warning.contains("more than twice"));
        assertThat(warnings(taylor(flat, "rate=0.1"))).isEmpty();
    }

    @Test
    void leavesOutAnExcludedIncrement() {
        Triangle clean = book(100, 110, 120, 130, 140).get(Role.TRIANGLE);
        Triangle.Builder cells = clean.toBuilder();
        IntStream.range(1, 4).forEach(development -> cells.set(1, development, clean.value(1, development) - 500));
        Inputs inputs = Inputs.of(Role.TRIANGLE, cells.build());
        assertThatThrownBy(() -> taylor(inputs, "separation=geometric"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("2011:2");
        Outcome outcome = taylor(inputs, "excludeCells=2011:2,1999:1");
        assertThat(figures(outcome, "pattern")).containsExactly(PATTERN, within(1e-9));
        assertThat(warnings(outcome)).anyMatch(warning -> warning.endsWith("change nothing: 1999:1."));
        assertThatThrownBy(() -> taylor(inputs, "excludeCells=2010:4,2011:4"))
                .hasMessageEndingWith("cannot be separated: 4.");
    }

    /** The last diagonal holds 60 and 120; the counts are 10 then 20 for 2020, and 12, which develops to 24, for 2021. */
    @ParameterizedTest
    @CsvSource({"latest,13,36", "ultimate,8,72", "triangle,13,72"})
    void dividesByTheCountOfEachBasis(String basis, double lastLevel, double reserve) {
        Inputs inputs = Inputs.of(Role.TRIANGLE, Samples.triangle(2020, row(100, 160), row(120)))
                .with(Role.COUNTS, Samples.triangle(2020, row(10, 20), row(12)));
        Outcome outcome = taylor(inputs, "countBasis=" + basis, "rate=0");
        assertThat(figures(outcome, "levels")[1]).isCloseTo(lastLevel, within(1e-9));
        assertThat(outcome.result().reserve()).isCloseTo(reserve, within(1e-9));
        Table bases = table(outcome, "count-bases");
        assertThat(IntStream.range(0, 4).mapToDouble(at -> bases.number(at, 4)).toArray())
                .containsExactly(row(36, 72, 72, 72), within(1e-9));
    }

    @Test
    void refusesAnUnfinishedLastDiagonal() {
        Triangle paid = Samples.triangle(2020, row(100, 160), row(120)).toBuilder()
                .valuation(LocalDate.of(2021, 9, 30))
                .build();
        assertThatThrownBy(() -> taylor(Inputs.of(Role.TRIANGLE, paid)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("2021-09-30");
    }
}

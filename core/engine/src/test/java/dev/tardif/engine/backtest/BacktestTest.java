package dev.tardif.engine.backtest;

import static dev.tardif.engine.Fakes.request;
import static dev.tardif.engine.Fakes.row;
import static dev.tardif.engine.Fakes.triangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tardif.api.Amount;
import dev.tardif.api.CashFlows;
import dev.tardif.api.Inputs;
import dev.tardif.api.Refusal;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.Simulations;
import dev.tardif.api.Text;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Series;
import dev.tardif.api.data.Triangle;
import dev.tardif.engine.Fakes;
import dev.tardif.engine.Request;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BacktestTest {
    private static final Triangle BOOK = triangle(row(100, 160, 170), row(120, 200), row(90));

    /** Reserves half of each latest amount, all for next year, with simulations of 0, 1, … 399 in total. */
    private static final ReservingMethod HALF = Fakes.method((inputs, context) -> {
        Triangle triangle = inputs.get(Role.TRIANGLE);
        double[] reserves = new double[triangle.origins()];
        Arrays.setAll(reserves, origin -> triangle.latest(origin) / 2);
        return Result.builder(triangle)
                .byOrigin(Amount.RESERVE, reserves)
                .cashFlows(CashFlows.of(
                        triangle.calendarPeriod(1), Arrays.stream(reserves).sum()))
                .simulations(
                        Simulations.of(IntStream.range(0, 400).asDoubleStream().toArray()))
                .build();
    });

    private static LocalDate end(int year) {
        return Period.year(year).end();
    }

    @Test
    void scoresEachClosingAsByHand() {
        Backtest backtest = Backtest.of(HALF, request(BOOK), 2);
        assertThat(backtest.closings().stream().map(PastClosing::valuation)).containsExactly(end(2020), end(2021));
        // The new origin's payments are no part of either side.
        assertThat(backtest.closings().stream().map(each -> each.payments().orElseThrow()))
                .containsExactly(new Gap(50, 60), new Gap(140, 10 + 80));
        assertThat(backtest.closings().stream().map(each -> each.ultimate().orElseThrow()))
                .containsExactly(new Gap(150, 240), new Gap(420, 555));
        assertThat(backtest.bias()).hasValue((-10 + 50) / 150.0);
        assertThat(backtest.absoluteError()).hasValue((10 + 50) / 150.0);
        assertThat(backtest.revision()).hasValue((-90 - 135) / 570.0);
    }

    @Test
    void placesTheOutcomeOnlyWhereTheRunOffIsKnown() {
        List<PastClosing> closings = Backtest.of(HALF, request(BOOK), 2).closings();
        assertThat(closings.get(0).runOff()).hasValue(new Gap(50, 70));
        assertThat(closings.get(0).percentile()).hasValue(70.5 / 400);
        assertThat(closings.get(1).percentile()).isEmpty();
    }

    @Test
    void saysWhenThereAreTooFewClosingsOrNone() {
        assertThat(Backtest.of(HALF, request(BOOK), 5).warnings().get(0).english())
                .contains("only 2 of the 5");
        assertThatThrownBy(() -> Backtest.of(HALF, request(BOOK).asAt(end(2022)), 1))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("from 2020-12-31 to 2022-12-31");
    }

    @Test
    void aBacktestBeforeAValuationScoresNothingLater() {
        assertThat(Backtest.before(HALF, request(BOOK).asAt(end(2022)), 2).closings())
                .hasSize(2);
        List<PastClosing> closings =
                Backtest.before(HALF, request(BOOK).asAt(end(2021)), 2).closings();
        assertThat(closings.stream().map(PastClosing::valuation)).containsExactly(end(2020));
        assertThat(closings.get(0).payments()).hasValue(new Gap(50, 60));
        assertThat(closings.get(0).runOff()).isNotEqualTo(Optional.of(new Gap(50, 70)));
    }

    @Test
    void listsAClosingAtWhichTheMethodRefuses() {
        ReservingMethod choosy = Fakes.method((inputs, context) -> {
            Triangle triangle = inputs.get(Role.TRIANGLE);
            if (triangle.origins() < 2) {
                throw new Refusal(Text.plain("Too small"));
            }
            return Result.builder(triangle)
                    .byOrigin(Amount.RESERVE, new double[triangle.origins()])
                    .build();
        });
        assertThat(Backtest.of(choosy, request(BOOK), 2).closings().stream().map(PastClosing::refusal))
                .containsExactly(Optional.of(Text.plain("Too small")), Optional.empty());
    }

    /** The method adds up every number that it can reach, so any leak would show. */
    @Property(seed = "3", tries = 50)
    void nothingAfterACutChangesItsEstimate(@ForAll long seed, @ForAll @IntRange(min = 2020, max = 2026) int cut) {
        ReservingMethod greedy = Fakes.method((inputs, context) -> {
            Triangle triangle = inputs.get(Role.TRIANGLE);
            Series index = inputs.get(Role.INDEX);
            double[] reserves = new double[triangle.origins()];
            Arrays.setAll(
                    reserves,
                    origin -> IntStream.range(0, triangle.developments())
                            .mapToDouble(development -> triangle.value(origin, development))
                            .filter(Double::isFinite)
                            .sum());
            reserves[0] +=
                    IntStream.range(0, index.size()).mapToDouble(index::value).sum();
            return Result.builder(triangle).byOrigin(Amount.RESERVE, reserves).build();
        });
        List<PastClosing> real = Backtest.of(greedy, book(seed, 9999), 7).closings();
        List<PastClosing> altered = Backtest.of(greedy, book(seed, cut), 7).closings();
        for (int closing = 0; closing < 7; closing++) {
            assertThat(altered.get(closing).reserve().equals(real.get(closing).reserve()))
                    .as("the same estimate at %s", 2020 + closing)
                    .isEqualTo(2020 + closing <= cut);
        }
    }

    /** Eight years of payments and of an index, all doubled after a year. */
    private static Request book(long seed, int lastTrueYear) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] rows = new double[8][];
        double[] index = new double[8];
        for (int origin = 0; origin < 8; origin++) {
            rows[origin] = random.doubles(8 - origin, 1, 100).sorted().toArray();
            for (int development = 0; development < 8 - origin; development++) {
                rows[origin][development] *= 2020 + origin + development > lastTrueYear ? 2 : 1;
            }
            index[origin] = random.nextDouble(90, 110) * (2020 + origin > lastTrueYear ? 2 : 1);
        }
        return Request.of(
                Inputs.of(Role.TRIANGLE, triangle(rows)).with(Role.INDEX, Series.of("icc", Period.year(2020), index)));
    }

    @Test
    void measuresCalibrationAsByHand() {
        double[] percentiles = {0.01, 0.4, 0.5, 0.6};
        List<PastClosing> closings = IntStream.range(0, 4)
                .mapToObj(each -> new PastClosing(
                        end(2020),
                        Optional.empty(),
                        OptionalDouble.of(100 + 10 * each),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.of(new Gap(100 + 10 * each, 100)),
                        OptionalDouble.of(percentiles[each])))
                .toList();
        Calibration calibration = Calibration.of(List.of(new Backtest("fake", Text.plain("-"), closings, List.of())))
                .orElseThrow();
        assertThat(calibration.held90()).isEqualTo(0.75);
        assertThat(calibration.kolmogorovSmirnov()).isCloseTo(1 - 0.6, within(1e-12));
        assertThat(calibration.medianError()).isCloseTo(0.15, within(1e-12));
    }
}

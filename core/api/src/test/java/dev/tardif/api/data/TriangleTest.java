package dev.tardif.api.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tardif.api.Refusal;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TriangleTest {
    /** 2023 and 2024 by quarter, at the end of June 2024. A cell holds ten times its origin plus its development. */
    private static Triangle yearsByQuarter() {
        Triangle.Builder builder = Triangle.builder(Period.year(2023), 2, Grain.QUARTER, 6);
        for (int origin = 0; origin < 2; origin++) {
            for (int development = 0; development < 6 - 4 * origin; development++) {
                builder.set(origin, development, 10 * origin + development);
            }
        }
        return builder.build();
    }

    @Test
    void findsItsCalendarWhenTheGrainsDiffer() {
        Triangle triangle = yearsByQuarter();
        assertThat(triangle.valuation()).isEqualTo("2024-06-30");
        assertThat(triangle.diagonal(0, 0)).isEqualTo(-5);
        assertThat(triangle.diagonal(1, 2)).isEqualTo(1);
        assertThat(triangle.calendarPeriod(1)).hasToString("2024-Q3");
    }

    @Test
    void tellsMissingFromFuture() {
        Triangle triangle = yearsByQuarter().toBuilder().set(1, 1, Double.NaN).build();
        assertThat(triangle.isKnown(1, 1)).isFalse();
        assertThat(triangle.isFuture(1, 1)).isFalse();
        assertThat(triangle.isFuture(1, 2)).isTrue();
        assertThat(triangle.latest(1)).isEqualTo(10);
    }

    @Test
    void keepsOnlyTheDiagonalsThatHadEnded() {
        Triangle cut = yearsByQuarter().asAt(LocalDate.of(2024, 3, 30));
        assertThat(cut.valuation()).isEqualTo("2023-12-31");
        assertThat(cut.origins()).isEqualTo(1);
        assertThat(cut.latest(0)).isEqualTo(3);
        assertThatThrownBy(() -> cut.asAt(LocalDate.of(2023, 1, 31))).isInstanceOf(Refusal.class);
    }

    @Test
    void aPyramidSumsToBothOfItsTriangles() {
        Pyramid pyramid = Pyramid.builder(Period.year(2023), 2, 2)
                .set(Measure.PAID, 0, 0, 0, 1)
                .set(Measure.PAID, 0, 0, 1, 3)
                .set(Measure.PAID, 0, 1, 0, 20)
                .set(Measure.PAID, 1, 0, 0, 500)
                .build();
        assertThat(pyramid.occurrenceTriangle().latest(0)).isEqualTo(3);
        assertThat(pyramid.occurrenceTriangle().latest(1)).isEqualTo(520);
        assertThat(pyramid.docTriangle().latest(0)).isEqualTo(23);
        assertThat(pyramid.docTriangle().latest(1)).isEqualTo(500);
        assertThat(pyramid.asAt(LocalDate.of(2024, 6, 30)).docTriangle().latest(0))
                .isEqualTo(1);
    }

    @Test
    void labelsAFiscalYearByItsMonths() {
        assertThat(Period.containing(LocalDate.of(2021, 2, 1), Grain.YEAR, Month.JUNE))
                .hasToString("2020-07..2021-06");
    }

    @Property(seed = "4")
    void aPeriodIsReadFromItsLabel(@ForAll Grain grain, @ForAll @IntRange(max = 1200) int months) {
        Period period = Period.of(grain, YearMonth.of(1950, 1).plusMonths(months));
        assertThat(Period.parse(period.toString())).isEqualTo(period);
        assertThat(period.end())
                .isEqualTo(period.start().plusMonths(grain.months()).minusDays(1));
    }
}

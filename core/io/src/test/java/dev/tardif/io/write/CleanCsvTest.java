package dev.tardif.io.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tardif.api.data.Column;
import dev.tardif.api.data.Grain;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Pyramid;
import dev.tardif.api.data.Records;
import dev.tardif.api.data.Series;
import dev.tardif.api.data.Triangle;
import java.util.List;
import org.junit.jupiter.api.Test;

class CleanCsvTest {
    @Test
    void recordsKeepTextAsTextAndNumbersInFull() {
        Records records = Records.of(
                "claims",
                List.of(
                        Column.ofTexts("claim_id", List.of("=1+1", "é, \"b\""), new int[] {0, 1, -1}),
                        Column.ofDates("close_date", new int[] {31, Column.NO_DATE, 0}),
                        Column.ofNumbers("paid", new double[] {1.25e10, -0.0001, Double.NaN})));
        assertThat(CleanCsv.of(records))
                .asString(UTF_8)
                .isEqualTo(
                        "claim_id,close_date,paid\n'=1+1,1970-02-01,12500000000\n\"é, \"\"b\"\"\",,-0.0001\n,1970-01-01,\n");
    }

    @Test
    void aSeriesHasTheHeaderOfItsRole() {
        assertThat(CleanCsv.of(Series.of("premiums", Period.year(2020), 10, 0), "doc"))
                .asString(UTF_8)
                .isEqualTo("doc,value\n2020,10\n2021,0\n");
    }

    @Test
    void aTriangleCountsDevelopmentsFromOneUnlessTheFirstIsShort() {
        Triangle.Builder cells = Triangle.builder(Period.year(2020), 2, Grain.YEAR, 2)
                .set(0, 1, 7.5)
                .set(1, 0, 3);
        assertThat(CleanCsv.of(cells.build()))
                .asString(UTF_8)
                .isEqualTo("origin,development,value\n2020,2,7.5\n2021,1,3\n");
        assertThat(CleanCsv.of(cells.firstAge(6).build())).asString(UTF_8).endsWith("2020,18,7.5\n2021,6,3\n");
    }

    @Test
    void aPyramidHasAColumnForEachMeasureAndNoRowForAMissingCell() {
        Pyramid pyramid = Pyramid.builder(Period.year(2020), 2, 2)
                .set(Measure.PAID, 0, 0, 0, Double.NaN)
                .set(Measure.COUNT, 0, 0, 0, Double.NaN)
                .set(Measure.PAID, 0, 0, 1, 5)
                .set(Measure.COUNT, 0, 1, 0, 2)
                .build();
        assertThat(CleanCsv.of(pyramid))
                .asString(UTF_8)
                .isEqualTo(
                        "doc,occurrence,valuation,paid,count\n2020,2020,2021,5,0\n2020,2021,2021,0,2\n2021,2021,2021,0,0\n");
    }
}

package dev.tardif.io.read;

import static dev.tardif.io.read.Read.refuses;
import static dev.tardif.io.read.Read.show;
import static dev.tardif.io.read.Read.triangle;
import static dev.tardif.io.read.Read.words;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tardif.api.Role;
import dev.tardif.io.read.Workbooks.Formula;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Containers, encodings, numbers and periods. */
class FormsTest {
    private static final String FRENCH = "Année de survenance;1;2\n2020;100,5;150\n2021;110;\n";
    private static final String CELLS = "2020: 100.5 150 | 2021: 110";
    private static final List<List<?>> GRID =
            List.of(List.of("AY", 1, 2), List.of(2020, 100.5, 150), List.of(2021, 110));

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "windows-1252,false"})
    void encodings(String charset, boolean marked) {
        Reading reading =
                Read.of(Role.TRIANGLE, ((marked ? "\uFEFF" : "") + FRENCH).getBytes(Charset.forName(charset)));
        assertThat(show(reading.dataset())).isEqualTo(CELLS);
        assertThat(reading.columns()).startsWith("Année de survenance");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "origin,1,2\r2020,100.5,150\r2021,110",
                "origin|1|2\r\n2020|100.5|150\r\n2021|110|\r\n",
                "\t1\t2\n2020\t100,5\t150\n2021\t110\t\n",
                "sep=;\norigin;1;2\n2020;100,5;150\n2021;110;",
                "\"origin\",\"1\",\"2\"\n\"2020\",\"100,5\",\"150\"\n\"2021\",\"110\",\"\""
            })
    void separatorsLineEndsAndQuotes(String text) {
        assertThat(triangle(text)).isEqualTo(CELLS);
    }

    @Test
    void aContainerIsKnownByItsBytes() {
        Workbooks book = Workbooks.of("Paid", GRID);
        for (byte[] file : List.of(
                Read.gzip(FRENCH.getBytes(UTF_8)),
                Workbooks.zip(Map.of("paid.csv", FRENCH)),
                book.xlsx(),
                book.xls())) {
            assertThat(show(Read.of(Role.TRIANGLE, file).dataset())).isEqualTo(CELLS);
        }
    }

    @Test
    void workbooksGiveCachedValuesAndDates() {
        Workbooks book = Workbooks.of("Notes", List.of(List.of("Checked by the auditors")))
                .and(
                        "Paid",
                        List.of(
                                List.of("survenance", "arrêté", "montant"),
                                List.of(2020, LocalDate.of(2020, 12, 31), 1.204),
                                List.of(2020, LocalDate.of(2021, 12, 31), new Formula("C2*2", 2.408))));
        for (byte[] file : List.of(book.xlsx(), book.xls())) {
            Reading reading = Read.of(Role.TRIANGLE, file);
            assertThat(show(reading.dataset())).isEqualTo("2020: 1.204 2.408");
            assertThat(words(reading.leftOut())).contains("Notes");
        }
    }

    @Test
    void aFormulaThatWasNeverCalculatedIsNoEmptyCell() {
        byte[] file = Workbooks.of(
                        "Paid", List.of(List.of("AY", 1, 2), List.of(2020, 100, new Formula("B2*2", Double.NaN))))
                .xlsx();
        refuses(() -> Read.of(Role.TRIANGLE, file), "C2", "=B2*2");
    }

    @Test
    void twoSheetsThatCouldHoldTheTableNeedAChoice() {
        byte[] file = Workbooks.of("Motor", List.of(List.of("AY", 1), List.of(2020, 7)))
                .and("Home", GRID)
                .xlsx();
        refuses(() -> Read.of(Role.TRIANGLE, file), "Motor", "Home", "sheet");
        assertThat(show(Read.of(Role.TRIANGLE, file, "sheet=home").dataset())).isEqualTo(CELLS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1234.5        | 1234.5
            1 234,5       | 1234.5
            1\u00A0234,5  | 1234.5
            1\u202F234,5  | 1234.5
            1.234,5       | 1234.5
            1,234.5       | 1234.5
            1'234.5       | 1234.5
            1.234.567     | 1234567
            (12)          | -12
            12-           | -12
            −12           | -12
            1e6           | 1000000
            1,5E+03       | 1500
            12 €          | 12
            -12,50 €      | -12.5
            2,5 %         | 0.025
            -             | 0
            - €           | 0
            """)
    void numbers(String written, String value) {
        assertThat(triangle("origin;development;value\n2020;1;" + written)).isEqualTo("2020: " + value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"12 34", "1,23,4", "1.2.3", "--5", "(-5)", "12 k€", "1e999", "Infinity", "0x10", "12d", "#DIV/0!"
            })
    void whatOnlyLooksLikeANumberIsRefused(String written) {
        refuses(() -> triangle("origin;development;value\n2020;1;5\n2020;2;" + written), "line 3", written);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "NA", "N/A", "#N/A", "NULL"})
    void nothingIsMissingInThePastAndFutureBeyond(String nothing) {
        Reading reading =
                Read.of(Role.TRIANGLE, "origin,1,2,3\n2020,5,x,7\n2021,6,8,x\n2022,4,x,x".replace("x", nothing));
        assertThat(show(reading.dataset())).isEqualTo("2020: 5 ? 7 | 2021: 6 8 | 2022: 4");
        assertThat(words(reading.warnings())).contains("2020 at development 2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-", "0.00"})
    void zerosAreZerosInThePastAndFutureBeyond(String zero) {
        assertThat(triangle("origin,1,2,3\n2020,x,6,7\n2021,6,8,x\n2022,x,x,x".replace("x", zero)))
                .isEqualTo("2020: 0 6 7 | 2021: 6 8 | 2022: 0");
    }

    @Test
    void theDecimalMarkIsSettledOnceForTheFile() {
        String either = "origin;1;2\n2020;1,204;2,630\n2021;1,390;";
        refuses(() -> triangle(either), "line 2", "1204", "1.204", "decimal");
        assertThat(triangle(either, "decimal=point")).isEqualTo("2020: 1204 2630 | 2021: 1390");
        assertThat(triangle(either.replace("1,390", "1,39"))).isEqualTo("2020: 1.204 2.63 | 2021: 1.39");
        refuses(() -> triangle("origin;1;2\n2020;1,5;2,5\n2021;1.5;"), "line 3", "decimal");
    }

    @Test
    void whatOneFileSettlesServesTheNext() {
        ReadOptions settled = Read.of(Role.TRIANGLE, FRENCH).settled();
        Source next = Source.ofText("next.csv", "survenance;1\n2020;1,204");
        assertThat(show(DatasetReader.read(Role.TRIANGLE, next, settled).dataset()))
                .isEqualTo("2020: 1.204");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2021       | 2022       | 2021
            2021-Q3    | 2021-Q4    | 2021-Q3
            2021T3     | 2021T4     | 2021-Q3
            T3 2021    | T4 2021    | 2021-Q3
            2021-H1    | 2021-H2    | 2021-H1
            2021-07    | 2021-08    | 2021-07
            202107     | 202108     | 2021-07
            juil. 2021 | août 2021  | 2021-07
            2020/21    | 2021/22    | 2020-07..2021-06
            2011/12    | 2012/13    | 2011-07..2012-06
            2021-01-01 | 2022-01-01 | 2021
            30/09/2021 | 31/12/2021 | 2021-Q3
            09/30/2021 | 12/31/2021 | 2021-Q3
            44197      | 44562      | 2021
            """)
    void periods(String first, String second, String label) {
        assertThat(triangle("origin;1;2\n" + first + ";5;6\n" + second + ";7;"))
                .startsWith(label + ": 5 6 | ")
                .endsWith(": 7");
    }

    @Test
    void theOrderOfDatesIsSettledForTheColumn() {
        String either = "origin;1;2\n01/04/2021;5;6\n01/07/2021;7;";
        refuses(() -> triangle(either), "2021-04-01", "2021-01-04", "dateOrder");
        assertThat(triangle(either, "dateOrder=dmy")).isEqualTo("2021-Q2: 5 6 | 2021-Q3: 7");
        refuses(() -> triangle("origin;1\n31/12/2020;5\n12/31/2021;7"), "31/12/2020", "12/31/2021", "dateOrder");
    }

    @Test
    void fiscalYears() {
        String years = "origin,1,2\n2020,5,6\n2021,7,";
        assertThat(triangle(years, "yearEnd=3")).isEqualTo("2019-04..2020-03: 5 6 | 2020-04..2021-03: 7");
        assertThat(Read.as(Role.TRIANGLE, years, "yearEnd=3").valuation()).isEqualTo("2021-03-31");
    }
}

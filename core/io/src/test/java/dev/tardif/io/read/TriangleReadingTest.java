package dev.tardif.io.read;

import static dev.tardif.io.read.Read.refuses;
import static dev.tardif.io.read.Read.show;
import static dev.tardif.io.read.Read.triangle;
import static dev.tardif.io.read.Read.words;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tardif.api.Role;
import dev.tardif.api.data.Basis;
import dev.tardif.api.data.Grain;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Triangle;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TriangleReadingTest {
    private static final String CELLS = "2020: 100 150 | 2021: 110";
    private static final String TWO_LINES = """
            line,origin,development,value
            motor,2020,1,60
            motor,2020,2,90
            motor,2021,1,70
            home,2020,1,40
            home,2020,2,60
            home,2021,1,40
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "origin,development,value\n2020,1,100\n2020,2,150\n2021,1,110",
                "Montant,LAG,Accident Year\n110,0,2021\n150,1,2020\n100,0,2020",
                "AY,dev,paid\n2020,12,100\n2020,24,150\n2021,12,110",
                "Survenance,Inventaire,Règlements\n2020,2020,100\n2020,2021,150\n2021,2021,110",
                "survenance,arrêté,montant\n2020,31/12/2020,100\n2020,31/12/2021,150\n2021,31/12/2021,110",
                "\"\",\"origin\",\"dev\",\"value\"\n\"1\",2020,1,100\n\"2\",2020,2,150\n\"3\",2021,1,110",
                "2020,1,100\n2020,2,150\n2021,1,110",
                "origin,0,1\n2021,110,\n2020,100,150",
                "origin,1,2\n2020,100,150\n2021*,110,\n* provisoire",
                "origin,N,N+1\n2020,100,150\n2021,110,",
                "origin,12 mois,24 mois\n2020,100,150\n2021,110,",
                "origin,2020,2021\n2020,100,150\n2021,,110",
                ",Développement,\nSurvenance,1,2\n2020,100,150\n2021,110,",
                "origin;1;2\n2 020;100;150\n2 021;110;",
                "origin,development,value\n-,year,EUR\n2020,1,100\n2020,2,150\n2021,1,110",
                "Somme de Montant;Étiquettes de colonnes;;\nÉtiquettes de lignes;0;1;Total général\n2020;100;150;250\n2021;110;;110\nTotal général;210;150;360",
                "2020,100,150\n2021,110"
            })
    void layouts(String text) {
        assertThat(triangle(text)).isEqualTo(CELLS);
    }

    @Test
    void whatSurroundsTheTableIsListedAsLeftOut() {
        Reading reading = Read.of(Role.TRIANGLE, """
                ;Dommages-ouvrage;;;
                ;;;;
                ;Survenance;1;2;Total
                ;2020;100;150;250
                ;2021;110;;110
                ;Total;210;150;360
                ;;;;
                ;Source : comptabilité;;;
                """);
        assertThat(show(reading.dataset())).isEqualTo(CELLS);
        assertThat(words(reading.leftOut()))
                .contains("Line 1", "Dommages-ouvrage", "Line 6, a total", "Line 8, a note", "Column \"Total\"");
    }

    @Test
    void headingsGiveTheBasis() {
        Basis basis =
                Read.as(Role.TRIANGLE, "DOC;développement;charge\n2020;1;5").basis();
        assertThat(basis).isEqualTo(Basis.PAID.withMeasure(Measure.INCURRED).withOriginAxis(Basis.Axis.DOC));
        refuses(() -> Read.of(Role.PAID, "DOC;développement;charge\n2020;1;5"), "charge", "measure");
    }

    @Test
    void optionsNameColumnsRangesAndUnits() {
        assertThat(triangle(
                        "a,b,c,d\n2020,1,9,0.1\n2020,2,9,0.15\n2021,1,9,0.11",
                        "origin=a",
                        "development=b",
                        "value=d",
                        "unit=1000"))
                .isEqualTo(CELLS);
        assertThat(triangle("origin,1,2,,origin,1\n2020,100,150,,2020,7\n2021,110,,,2021,8", "range=A1:C3"))
                .isEqualTo(CELLS);
        refuses(() -> Read.options("decimals=comma"), "decimals", "nearest is decimal");
    }

    @Test
    void incrementsAreRefusedUntilDeclared() {
        String increments = "origin,1,2,3\n2020,100,40,5\n2021,110,30,\n2022,90,,";
        refuses(() -> triangle(increments), "cumulative");
        assertThat(triangle(increments, "cumulative=false")).isEqualTo("2020: 100 140 145 | 2021: 110 140 | 2022: 90");
        assertThat(triangle(increments, "cumulative=true")).isEqualTo("2020: 100 40 5 | 2021: 110 30 | 2022: 90");
    }

    @Test
    void anAbsentPastCellIsZeroAmongIncrementsAndMissingOtherwise() {
        String text = "origin,development,value\n2020,1,100\n2020,3,120\n2021,1,110\n2022,1,90";
        assertThat(triangle(text, "cumulative=false")).isEqualTo("2020: 100 100 220 | 2021: 110 110 | 2022: 90");
        Reading cumulative = Read.of(Role.TRIANGLE, text);
        assertThat(show(cumulative.dataset())).isEqualTo("2020: 100 ? 120 | 2021: 110 ? | 2022: 90");
        assertThat(words(cumulative.warnings())).contains("missing (2)");
    }

    @Test
    void anEmptyIncrementIsNeverZeroedSilently() {
        String text = "origin,1,2,3\n2020,100,,5\n2021,110,30,\n2022,90,,";
        refuses(() -> triangle(text, "cumulative=false"), "line 2", "blanks");
        assertThat(triangle(text, "cumulative=false", "blanks=zero")).startsWith("2020: 100 100 105 |");
        assertThat(triangle(text, "cumulative=false", "blanks=missing")).startsWith("2020: 100 ? ? |");
    }

    @Test
    void aCellGivenTwiceIsRefusedWithWhatSettlesIt() {
        refuses(() -> triangle(TWO_LINES), "lines 2 and 5", "differ in line", "--by", "where", "duplicates");
        assertThat(triangle(TWO_LINES, "duplicates=sum")).isEqualTo(CELLS);
        assertThat(triangle(TWO_LINES, "where=line:home")).isEqualTo("2020: 40 60 | 2021: 40");
        refuses(() -> triangle(TWO_LINES, "where=line:marine"), "marine", "motor, home");
    }

    @Test
    void aColumnOfMeasuresIsNotAddedUp() {
        String text = TWO_LINES.replace("motor", "charge").replace("home", "règlements");
        refuses(() -> triangle(text, "duplicates=sum"), "charge", "where=line:règlements");
        assertThat(Read.as(Role.TRIANGLE, text, "where=line:charge").basis().measure())
                .isEqualTo(Measure.INCURRED);
    }

    @Test
    void aTitleThatIsDatedBeforeTheLastDiagonalWarns() {
        String grid = "\norigin;1;2\n2020;100;150\n2021;110;";
        assertThat(words(Read.of(Role.TRIANGLE, "Au 30/09/2021" + grid).warnings()))
                .contains("2021-09-30", "2021-12-31");
        assertThat(Read.of(Role.TRIANGLE, "Du 31/01/2020 au 31/12/2021" + grid).warnings())
                .isEmpty();
    }

    @Test
    void aTotalSegmentIsNotAddedToItsParts() {
        String text = TWO_LINES + "Total,2020,1,100\nTotal,2020,2,150\nTotal,2021,1,110\n";
        Reading reading = Read.of(Role.TRIANGLE, text, "duplicates=sum");
        assertThat(show(reading.dataset())).isEqualTo(CELLS);
        assertThat(words(reading.leftOut())).contains("Total");
        assertThat(triangle(text, "duplicates=sum", "where=line:Total")).isEqualTo(CELLS);
    }

    @Test
    void aSegmentThatOnlySoundsLikeATotalIsAddedWithAWarning() {
        Reading reading = Read.of(Role.TRIANGLE, TWO_LINES.replace("home", "Somme"), "duplicates=sum");
        assertThat(show(reading.dataset())).isEqualTo(CELLS);
        assertThat(words(reading.warnings())).contains("Somme", "twice");
    }

    @Test
    void aCumulativeSumThatLosesAPartWarns() {
        Reading reading = Read.of(Role.TRIANGLE, TWO_LINES.replace("home,2020,2,60\n", ""), "duplicates=sum");
        assertThat(words(reading.warnings())).contains("2020 at development 2", "fewer");
        assertThat(Read.of(Role.TRIANGLE, TWO_LINES, "duplicates=sum").warnings())
                .isEmpty();
    }

    @Test
    void aSegmentThatFailsDoesNotStopTheOthers() {
        List<Segment> segments = DatasetReader.readBy(
                Role.TRIANGLE,
                Source.ofText("lines.csv", TWO_LINES.replace(",90", ",soon")),
                ReadOptions.none(),
                List.of("line"));
        assertThat(segments).extracting(Segment::key).containsExactly(Map.of("line", "motor"), Map.of("line", "home"));
        refuses(() -> segments.get(0).reading(), "lines.csv", "line 3", "soon");
        assertThat(show(segments.get(1).reading().dataset())).isEqualTo("2020: 40 60 | 2021: 40");
    }

    @Test
    void everyBadRowIsCountedAndTheFirstTwentyShown() {
        StringBuilder text =
                new StringBuilder("origin,development,value\n1999,1,5\n1999,1,6\n20x0,1,5\n2000,first,5\n");
        for (int year = 2001; year <= 2022; year++) {
            text.append(year).append(",1,bad\n");
        }
        assertThatThrownBy(() -> triangle(text + "2023,1,5"))
                .hasMessageContainingAll("25 faults", "lines 2 and 3", "20x0", "first", "line 22,")
                .hasMessageNotContaining("line 23,");
    }

    @Test
    void aStraySeparatorOrQuoteIsRefused() {
        refuses(() -> triangle("origin,development,value\n2020,1,100,5\n2021,1,7"), "line 2", "more cells");
        refuses(() -> triangle("origin,development,value\n2020,1,\"100\n2021,1,7"), "Line 2", "quote");
    }

    @Test
    void oddShapesAreStillTriangles() {
        assertThat(triangle("origin,1,2,3\n2020,5,6,7\n2022,4,,")).isEqualTo("2020: 5 6 7 | 2021: ? ? | 2022: 4");
        assertThat(triangle("origin,1,2,3\n2020,5,6,7")).isEqualTo("2020: 5 6 7");
        assertThat(triangle("origin,1\n2020,5\n2021,6")).isEqualTo("2020: 5 | 2021: 6");
    }

    @Test
    void theLastDiagonalGivesTheDevelopmentGrain() {
        String text = "origin,1,2,3,4,5,6\n2020,1,2,3,4,5,6\n2021,7,8,,,,";
        Triangle quarterly = Read.as(Role.TRIANGLE, text);
        assertThat(quarterly.developmentGrain()).isEqualTo(Grain.QUARTER);
        assertThat(quarterly.valuation()).isEqualTo("2021-06-30");
        assertThat(triangle(text, "grain=year")).isEqualTo("2020: 2 6 | 2021: 8");
    }

    @Test
    void quartersAreViewedByYearWithTheLatestAsDiagonal() {
        String text =
                "origin,1,2,3,4,5\n2020-Q1,1,2,3,4,5\n2020-Q2,10,20,30,40,\n2020-Q3,100,200,300,,\n2020-Q4,1000,2000,,,\n2021-Q1,7,,,,";
        Triangle yearly = Read.as(Role.TRIANGLE, text, "grain=year");
        assertThat(show(yearly)).isEqualTo("2020: 1 2345 | 2021: 7");
        assertThat(yearly.age(0)).isEqualTo(3);
        assertThat(triangle(text, "grain=year", "yearEnd=3"))
                .isEqualTo("2019-04..2020-03: 1 5 | 2020-04..2021-03: 2347");
    }
}

package dev.tardif.io.read;

import static dev.tardif.io.read.Read.refuses;
import static dev.tardif.io.read.Read.show;
import static dev.tardif.io.read.Read.words;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tardif.api.Inputs;
import dev.tardif.api.Role;
import dev.tardif.api.data.Column;
import dev.tardif.api.data.Curve;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Pyramid;
import dev.tardif.api.data.Records;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pyramids, series, curves and claim files. */
class OtherRolesTest {
    private static final String PYRAMID = """
            DOC;Survenance;Inventaire;Règlements;Charge
            2020;2020;2020;10;30
            2020;2020;2021;20;35
            2020;2020;2022;25;35
            2020;2021;2022;5;8
            2022;2022;2022;1;2
            """;
    private static final String FLAT = """
            N° sinistre;Date de survenance;Date de déclaration;Date de règlement;Règlement;Provision;Garantie
            007;15/03/2020;20/03/2020;01/04/2020;1 000,50;500;DO
            007;15/03/2020;20/03/2020;01/02/2021;499,50;0;DO
            7;05/06/2021;07/06/2021;30/06/2021;0;80;RCD
            """;

    @Test
    void aPyramidIsZeroWhereItsExportHasNoClaim() {
        Pyramid pyramid = Read.as(Role.PYRAMID, PYRAMID);
        assertThat(show(pyramid.docTriangle())).isEqualTo("2020: 10 20 30 | 2021: 0 0 | 2022: 1");
        assertThat(show(pyramid.occurrenceTriangle())).isEqualTo("2020: 10 20 25 | 2021: 0 5 | 2022: 1");
        assertThat(pyramid.view(Measure.INCURRED).latest(0, 1)).isEqualTo(8);
        assertThat(Read.as(Role.PYRAMID, PYRAMID, "value=incurred").latest(0, 0))
                .isEqualTo(35);
    }

    @Test
    void aPyramidIsMissingBeforeItsFirstValuationAndInItsGaps() {
        Pyramid late = Read.as(Role.PYRAMID, PYRAMID.replace("2020;2020;2020;10;30\n", ""));
        assertThat(show(late.occurrenceTriangle())).isEqualTo("2020: ? 20 25 | 2021: 0 5 | 2022: 1");
        Reading gap = Read.of(Role.PYRAMID, PYRAMID.replace("2020;2020;2022;25;35\n", ""));
        assertThat(words(gap.warnings())).contains("DOC 2020, occurrence 2020, valuation 2022");
    }

    @Test
    void aPyramidsImpossibleRowsAreRefusedTogether() {
        refuses(
                () -> Read.of(Role.PYRAMID, PYRAMID + "2021;2020;2022;1;1\n2020;2022;2021;1;1\n2022;2022;2022;3;3\n"),
                "3 faults",
                "before its DOC",
                "before its occurrence",
                "lines 6 and 9");
    }

    @Test
    void aPyramidsSumThatLosesAPartWarns() {
        assertThat(words(Read.of(Role.PYRAMID, PYRAMID + "2020;2020;2020;1;1\n", "duplicates=sum")
                        .warnings()))
                .contains("fewer", "valuation 2021");
    }

    @Test
    void aQuarterlyPyramidIsViewedByYear() {
        Pyramid yearly = Read.as(Role.PYRAMID, """
                doc,occurrence,valuation,paid
                2020-Q3,2020-Q4,2020-Q4,1
                2020-Q4,2020-Q4,2020-Q4,10
                2020-Q3,2020-Q4,2021-Q1,100
                2020-Q4,2021-Q1,2021-Q1,1000
                """, "cumulative=false", "grain=year");
        assertThat(show(yearly.occurrenceTriangle())).isEqualTo("2020: 11 111 | 2021: 1000");
        assertThat(yearly.valuation()).isEqualTo("2021-03-31");
    }

    @Test
    void seriesRunDownOrAcross() {
        for (String text : List.of(
                "origin,value\n2021,12\n2020,10",
                "Exercice;Primes acquises\n2020;10\n2021;12\nTotal;22",
                "Année;2020;2021\nPrimes;10;12",
                "2020,10\n2021,12")) {
            assertThat(show(Read.as(Role.EXPOSURE, text))).isEqualTo("2020: 10 | 2021: 12");
        }
        assertThat(show(Read.as(Role.COUNTS, "origin,value\n2020,10\n2022,12")))
                .isEqualTo("2020: 10 | 2021: ? | 2022: 12");
        refuses(() -> Read.of(Role.EXPOSURE, "origin,gross,net\n2020,10,8"), "gross", "net", "value");
    }

    @Test
    void anIndexAsInseeServesIt() {
        String text = """
                "Libellé";"Indice inventé";"Codes"
                "idBank";"000000001";""
                "Dernière mise à jour";"15/01/2022 08:45";""
                "Période";"";""
                "2021-T2";"104.5";"A"
                "2021-T1";"103.5";"A"
                "2020-T4";"101";"A"
                """;
        assertThat(show(Read.as(Role.INDEX, text))).isEqualTo("2020-Q4: 101 | 2021-Q1: 103.5 | 2021-Q2: 104.5");
        assertThat(show(Read.as(Role.INDEX, text, "grain=year"))).isEqualTo("2020: 101 | 2021: 104");
        refuses(() -> Read.of(Role.INDEX, "period,value\n2020,100\n2021,0"), "line 3", "above zero");
    }

    @Test
    void curvesOfRatesAndBonds() {
        Curve rates = Read.as(Role.CURVE, "Maturité;Taux\n2 ans;2,5 %\n6 mois;-0,1 %");
        assertThat(new double[] {rates.maturity(0), rates.rate(0), rates.maturity(1), rates.rate(1)})
                .containsExactly(0.5, -0.001, 2, 0.025);
        assertThat(Read.as(Role.REAL_CURVE, "maturity,coupon,price\n5,0.01,98.5")
                        .price(0))
                .isEqualTo(98.5);
        refuses(() -> Read.of(Role.CURVE, "maturity,rate\n1,2.5"), "2.5%", "250%", "unit");
        assertThat(Read.as(Role.CURVE, "maturity,rate\n1,2.5", "unit=0.01").rate(0))
                .isEqualTo(0.025);
    }

    @Test
    void anEiopaWorkbook() {
        List<List<?>> rows = new ArrayList<>(List.of(
                List.of(),
                List.of("", "Main menu", "Euro", "Norway"),
                List.of("", "", "EUR_31_12_2023_SWP", "NO_31_12_2023_SWP")));
        while (rows.size() < 160) {
            rows.add(rows.size() < 10 ? List.of() : List.of("", rows.size() - 9, 0.03, 0.04));
        }
        byte[] file = Workbooks.of("RFR_spot_no_VA", rows).xlsx();
        Curve euro = Read.of(Role.CURVE, file).inputs().get(Role.CURVE);
        assertThat(euro.rate(149)).isEqualTo(0.03);
        assertThat(euro.date()).contains(LocalDate.of(2023, 12, 31));
        assertThat(Read.of(Role.CURVE, file, "name=norway")
                        .inputs()
                        .get(Role.CURVE)
                        .rate(0))
                .isEqualTo(0.04);
    }

    @Test
    void contractsKeepTheirCovariates() {
        Records contracts = Read.as(
                Role.CONTRACTS,
                "Police;DOC;Prime;Coût;Département\nP1;15/01/2020;1,5;300 000;01\nP2;02/03/2020;2;;75",
                "unit=1000");
        assertThat(contracts.column("doc_date").day(1))
                .isEqualTo(LocalDate.of(2020, 3, 2).toEpochDay());
        assertThat(contracts.column("premium").number(0)).isEqualTo(1500);
        assertThat(contracts.column("Coût").number(0)).isEqualTo(300_000);
        assertThat(contracts.column("Coût").number(1)).isNaN();
        assertThat(contracts.column("Département").levels()).containsExactly("01", "75");
    }

    @Test
    void covariatesThatWouldSplitOrSpoilAreWarnedOf() {
        StringBuilder text = new StringBuilder(
                "contract_id,doc_date,region,cost\nA,2020-01-01,Rhône,#DIV/0!\nB,2020-01-01,Rho\u0302ne,7\n");
        for (int cost = 1; cost < 7; cost++) {
            text.append("P" + cost + ",2020-01-01," + (cost == 1 ? "PARIS," : "Paris,") + cost + "\n");
        }
        Reading reading = Read.of(Role.CONTRACTS, text.toString());
        assertThat(reading.inputs().get(Role.CONTRACTS).column("region").levels())
                .containsExactly("Rhône", "PARIS", "Paris");
        assertThat(words(reading.warnings())).contains("\"PARIS\" and \"Paris\"", "line 2", "#DIV/0!");
    }

    @Test
    void aFlatFileGivesClaimsAndMovements() {
        for (Role<?> role : List.of(Role.CLAIMS, Role.MOVEMENTS)) {
            Reading reading = Read.of(role, FLAT);
            Records claims = reading.inputs().get(Role.CLAIMS);
            assertThat(claims.column("claim_id").levels()).containsExactly("007", "7");
            assertThat(claims.column("occurrence_date").day(1))
                    .isEqualTo(LocalDate.of(2021, 6, 5).toEpochDay());
            assertThat(claims.column("close_date").day(0)).isEqualTo(Column.NO_DATE);
            assertThat(claims.column("Garantie").text(1)).isEqualTo("RCD");
            assertThat(reading.inputs().get(Role.MOVEMENTS).column("paid").number(0))
                    .isEqualTo(1000.5);
        }
        refuses(
                () -> Read.of(Role.MOVEMENTS, FLAT + "7;06/06/2021;07/06/2021;30/07/2021;5;0;RCD"),
                "line 5",
                "06/06/2021",
                "line 4");
    }

    @Test
    void aFlatFilesClaimsYieldToAFileOfClaims() {
        Reading claims = Read.of(Role.CLAIMS, "claim_id,occurrence_date\n007,2020-03-15\n7,2021-06-05\n8,2021-07-01");
        Inputs inputs = Reading.together(List.of(Read.of(Role.MOVEMENTS, FLAT), claims));
        assertThat(inputs.get(Role.CLAIMS)).isSameAs(claims.dataset());
        assertThat(inputs.get(Role.MOVEMENTS).rows()).isEqualTo(3);
    }

    @Test
    void runningTotalsAreNotAddedUp() {
        String text = "claim_id,date,paiement cumulé\nA,2021-12-31,9.3\nB,2020-12-31,4\nA,2020-12-31,5.1\n";
        refuses(() -> Read.of(Role.MOVEMENTS, text), "paiement cumulé", "cumulative");
        Column paid = Read.as(Role.MOVEMENTS, text, "cumulative=true").column("paid");
        assertThat(new double[] {paid.number(0), paid.number(1), paid.number(2)})
                .containsExactly(4.2, 4, 5.1);
        refuses(() -> Read.of(Role.MOVEMENTS, text + "B,2020-12-31,6", "cumulative=true"), "lines 3 and 5");
    }

    @Test
    void movementsOfSeveralKindsAreNotAllPayments() {
        String text = "claim_id,date,type,montant\nA,2020-03-01,règlement,5\nA,2020-04-01,recours,2\n";
        refuses(() -> Read.of(Role.MOVEMENTS, text), "recours", "where=type:règlement");
        assertThat(Read.as(Role.MOVEMENTS, text, "where=type:reglement").rows()).isEqualTo(1);
    }

    @Test
    void aRowOfUnitsDoesNotSpoilACovariate() {
        assertThat(Read.as(Role.CONTRACTS, "contract_id,doc_date,cost\n,,EUR\nA,2020-01-01,5")
                        .column("cost")
                        .number(0))
                .isEqualTo(5);
    }

    @Test
    void theEmptyEndsOfASeriesAreListed() {
        assertThat(words(Read.of(Role.EXPOSURE, "origin,value\n2019,NA\n2020,5\n2021,")
                        .leftOut()))
                .contains("2019", "2021");
    }

    @Test
    void badMovementsAreRefusedTogether() {
        refuses(
                () -> Read.of(
                        Role.MOVEMENTS,
                        "claim_id,date,paid\nA,2020-02-30,1\nA,2020-03-01,ten\n,2020-03-01,1\nB,,1\nB,2020-03-01,1"),
                "4 faults",
                "2020-02-30",
                "ten",
                "line 4",
                "line 5");
    }

    @Test
    void theLastClaimIsNotTakenForANote() {
        String claims = "claim_id,occurrence_date,report_date\nA 1,2020-01-01,2020-02-01\n";
        refuses(() -> Read.of(Role.CLAIMS, claims + "B 2,unknown,2020-03-01"), "line 3", "unknown");
        refuses(
                () -> Read.of(Role.MOVEMENTS, "claim_id,date,paid\nA,2020-01-01,1\n\nB,2020-02-30,5"),
                "line 4",
                "2020-02-30");
    }

    @Test
    void unknownHeadingsAreNamedByAnOption() {
        String text = "NumDos,DtCpt,MtRgl\nA,2020-03-01,12";
        refuses(() -> Read.of(Role.MOVEMENTS, text), "claim_id", "columns", "NumDos");
        assertThat(Read.as(Role.MOVEMENTS, text, "columns=claim_id:NumDos,date:DtCpt,paid:MtRgl")
                        .column("paid")
                        .number(0))
                .isEqualTo(12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            origin,development,value/2020,1,5                  | triangle
            origin,development,incurred/2020,1,5               | incurred
            doc,occurrence,valuation,paid/2020,2020,2020,5     | pyramid
            origin,value/2020,5                                | exposure
            doc,value/2020,5                                   | premiums
            period,value/2020,5                                | index
            maturity,rate/1,0.02                               | curve
            contract_id,doc_date,premium/P,2020-01-01,5        | contracts
            claim_id,contract_id,occurrence_date/S,P,2020-01-01 | claims
            claim_id,date,paid/S,2020-01-01,5                  | movements
            """)
    void theRoleIsGuessed(String lines, String role) {
        assertThat(DatasetReader.guessRole(Source.ofText("file.csv", lines.replace('/', '\n')), ReadOptions.none())
                        .name())
                .isEqualTo(role);
    }
}

package dev.tardif.engine.derive;

import static java.time.LocalDate.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.tardif.api.Inputs;
import dev.tardif.api.Refusal;
import dev.tardif.api.Role;
import dev.tardif.api.data.Basis;
import dev.tardif.api.data.Dataset;
import dev.tardif.api.data.Grain;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Series;
import dev.tardif.api.data.Triangle;
import dev.tardif.engine.derive.ClaimChecks.Finding;
import dev.tardif.engine.derive.Ledger.Claim;
import dev.tardif.engine.derive.Ledger.Contract;
import dev.tardif.engine.derive.Ledger.Movement;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Two claims, worked by hand. */
class DerivationTest {
    private static final LocalDate END_2020 = parse("2020-12-31");

    private final Ledger ledger = new Ledger();
    private final Contract north = new Contract("P1", parse("2020-01-01"), 73_100, "north");
    private final Contract south = new Contract("P2", parse("2021-01-01"), 10_000, "south, coast");
    private final Claim old = new Claim("A", north, parse("2020-03-01"), parse("2020-04-01"), null);
    private final Claim young = new Claim("B", north, parse("2021-05-01"), parse("2021-06-01"), null);

    DerivationTest() {
        ledger.contracts.addAll(List.of(north, south));
        ledger.claims.addAll(List.of(old, young));
        ledger.movements.addAll(List.of(
                new Movement(old, parse("2020-05-01"), 10_000, 0, 5_000),
                new Movement(old, parse("2021-02-01"), 6_000, 2_500, 1_000),
                new Movement(young, parse("2021-12-30"), 3_000, 0, 4_000)));
    }

    @Test
    void claimFilesGiveEveryMeasureAndAxis() {
        assertThat(ledger.derive(Role.PAID, null).valuation()).isEqualTo("2021-12-31");
        assertThat(latest(ledger.derive(Role.PAID, null))).containsExactly(160, 30);
        assertThat(latest(ledger.derive(Role.INCURRED, null))).containsExactly(170, 70);
        assertThat(latest(ledger.derive(Role.COUNTS, null))).containsExactly(1, 1);
        assertThat(latest(ledger.derive(Role.PAID, null, "axis=doc"))).containsExactly(190, 0);
        assertThat(latest(ledger.derive(Role.INCURRED, END_2020))).containsExactly(150);
        assertThat(ledger.warnings).isEmpty();
    }

    @Test
    void recourseComesOffClaimFilesAndPyramidsAlike() {
        for (Inputs given : List.of(ledger.inputs(), Inputs.of(Role.PYRAMID, ledger.derive(Role.PYRAMID, null)))) {
            Triangle net = Ledger.derive(given, Role.PAID, null, ledger.warnings, "recourse=net");
            assertThat(latest(net)).containsExactly(135, 30);
            assertThat(net.basis().recourse()).isEqualTo(Basis.Share.NET);
        }
    }

    @Test
    void largeClaimsAreCappedOrSetApart() {
        assertThat(latest(ledger.derive(Role.INCURRED, null, "cap=120"))).containsExactly(120, 70);
        assertThat(latest(ledger.derive(Role.INCURRED, null, "cap=120", "large=excess")))
                .containsExactly(50, 0);
        assertThat(latest(ledger.derive(Role.INCURRED, null, "cap=120", "large=only")))
                .containsExactly(170, 0);
        assertThat(latest(ledger.derive(Role.INCURRED, null, "cap=120", "large=excluded")))
                .containsExactly(70);
        assertThat(ledger.warnings.get(0)).contains("over 120", "for 170", "50 is above");
    }

    @Test
    void premiumsGoToTheirDocOrAreEarnedDayByDay() {
        assertThat(latest(ledger.derive(Role.PREMIUMS, null))).containsExactly(731, 100);
        assertThat(latest(ledger.derive(Role.EXPOSURE, null, "coverMonths=24"))).containsExactly(366, 365 + 50);
        assertThatThrownBy(() -> ledger.derive(Role.EXPOSURE, null)).hasMessageContaining("data.coverMonths");
    }

    @Test
    void aValuationCutsEveryKindOfDataset() {
        Inputs given = Inputs.of(Role.PYRAMID, ledger.derive(Role.PYRAMID, null))
                .with(Role.INCURRED, ledger.derive(Role.INCURRED, null))
                .with(Role.EXPOSURE, Series.of("exposure", Period.year(2020), 7, 8))
                .with(Role.INDEX, Series.of("index", Period.parse("2020-Q4"), 100, 101));
        assertThat(Ledger.derive(given, Role.PYRAMID, END_2020, ledger.warnings).periods())
                .isEqualTo(1);
        Map.<Role<?>, Double>of(Role.PAID, 100.0, Role.INCURRED, 150.0, Role.EXPOSURE, 7.0, Role.INDEX, 100.0)
                .forEach((role, value) -> assertThat(latest(Ledger.derive(given, role, END_2020, ledger.warnings)))
                        .containsExactly(value));
    }

    @Test
    void aTriangleCannotBeSeenAsWhatItDoesNotHold() {
        Inputs given = Inputs.of(
                Role.TRIANGLE,
                Triangle.builder(Period.year(2020), 1, Grain.YEAR, 1)
                        .set(0, 0, 5)
                        .build());
        for (String setting : List.of(
                "grain=quarter", "axis=doc", "measure=incurred", "recourse=net", "cap=1", "where=a:b", "yearEnd=6")) {
            assertThatThrownBy(() -> Ledger.derive(given, Role.TRIANGLE, null, ledger.warnings, setting), setting)
                    .isInstanceOf(Refusal.class);
        }
    }

    @Test
    void segmentsAreNamedByAnyOfTheFiles() {
        List<Map<String, String>> keys = ClaimSegments.keys(ledger.inputs(), List.of("region"));
        assertThat(keys).containsExactly(Map.of("region", "north"), Map.of("region", "south, coast"));
        String where = "where=" + ClaimSegments.narrow(Map.of(), keys.get(1)).get("data.where");
        assertThat(latest(ledger.derive(Role.PREMIUMS, null, where))).containsExactly(100);
        assertThat(latest(ledger.derive(Role.PAID, null, "where=claim_id:B"))).containsExactly(30);
        assertThatThrownBy(() -> ledger.derive(Role.PAID, null, "where=region:nord"))
                .hasMessageContainingAll("nord", "north");
    }

    @Test
    void orphansAndRepeatedIdsStopTheRun() {
        ledger.contracts.add(south);
        ledger.claims.add(young);
        ledger.claims.add(new Claim("C", new Contract("P9", END_2020, 0, ""), END_2020, END_2020, null));
        ledger.movements.add(new Movement(new Claim("Z", north, END_2020, END_2020, null), END_2020, 1, 0, 0));
        assertThat(ClaimChecks.of(ledger.inputs()))
                .extracting(Finding::check, Finding::stops, Finding::examples)
                .containsExactly(
                        tuple("repeated-contract", true, List.of("P2")),
                        tuple("repeated-claim", true, List.of("B")),
                        tuple("orphan-claim", true, List.of("C")),
                        tuple("orphan-movement", true, List.of("Z")));
        assertThatThrownBy(() -> ledger.derive(Role.PAID, null))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("P2", "Orphan claims", "Orphan movements");
    }

    @Test
    void otherFaultsWarnAndTheTotalStillReconciles() {
        Claim muddled = new Claim("C", south, parse("2020-09-01"), parse("2020-08-01"), parse("2020-07-01"));
        ledger.claims.add(muddled);
        ledger.movements.add(new Movement(muddled, parse("2019-06-01"), -1_001, 0, 700));
        assertThat(ClaimChecks.of(ledger.inputs()))
                .extracting(Finding::check)
                .containsExactly(
                        "occurrence-before-doc",
                        "report-before-occurrence",
                        "close-before-report",
                        "movement-before-report",
                        "negative-paid",
                        "closed-with-reserve");
        assertThat(latest(ledger.derive(Role.PYRAMID, null).docTriangle())).containsExactly(179.99, 0);
        assertThat(ledger.warnings).hasSize(6).allMatch(warning -> warning.endsWith("1, such as C."));
    }

    @Test
    void doubledPaymentsAndNegativeRecourseWarn() {
        ledger.movements.add(new Movement(young, parse("2021-12-30"), 3_000, -1, 4_000));
        assertThat(ClaimChecks.of(ledger.inputs()))
                .extracting(Finding::check)
                .containsExactly("negative-recourse", "repeated-payment");
    }

    @Test
    void aStrayDateDoesNotSetTheValuation() {
        ledger.claims.set(1, new Claim("B", north, young.occurred(), young.reported(), parse("2099-12-31")));
        assertThatThrownBy(() -> ledger.derive(Role.PAID, null))
                .hasMessageContainingAll("2021-12-30", "2099-12-31", "valuation");
        assertThat(latest(ledger.derive(Role.PAID, parse("2021-12-31")))).containsExactly(160, 30);
    }

    @Test
    void staleFilesAreNotCarriedToALaterValuation() {
        assertThat(ledger.derive(Role.PAID, parse("2022-12-31")).valuation()).isEqualTo("2021-12-31");
        assertThat(ledger.warnings).singleElement().asString().contains("2021-12-31", "2022-12-31");
    }

    private static double[] latest(Dataset dataset) {
        if (dataset instanceof Series series) {
            return IntStream.range(0, series.size()).mapToDouble(series::value).toArray();
        }
        Triangle triangle = (Triangle) dataset;
        return IntStream.range(0, triangle.origins())
                .mapToDouble(triangle::latest)
                .toArray();
    }
}

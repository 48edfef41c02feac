package dev.tardif.persistence.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tardif.api.Amount;
import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
import dev.tardif.api.Parameter;
import dev.tardif.api.Parameters;
import dev.tardif.api.ReservingMethod;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.engine.aggregate.Aggregation;
import dev.tardif.engine.selection.Choice;
import dev.tardif.engine.selection.Selection;
import dev.tardif.persistence.Multiple;
import dev.tardif.persistence.Office;
import dev.tardif.persistence.OnBothDatabases;
import dev.tardif.persistence.closing.Closing;
import dev.tardif.persistence.closing.Dependence;
import dev.tardif.persistence.store.Conflict;
import dev.tardif.persistence.study.Reserve;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class SelectionsTest extends OnBothDatabases {
    @Test
    void twoSimultaneousEditsLoseNothing() throws InterruptedException {
        long study = office.selected("Motor");
        SelectionState seen = department.selections().get(actuary, study);
        List<UnaryOperator<Selection>> edits = List.of(
                selection -> selection.with("2022", Choice.typed(160, "First")),
                selection -> selection.with("2023", Choice.typed(260, "Second")));

        List<Throwable> refused = Office.together(
                () -> department
                        .selections()
                        .save(actuary, study, seen.revision(), edits.get(0).apply(seen.selection())),
                () -> department
                        .selections()
                        .save(office.admin, study, seen.revision(), edits.get(1).apply(seen.selection())));

        Selection kept = department.selections().get(actuary, study).selection();
        boolean firstWon = kept.choices().containsKey("2022");
        assertThat(kept.choices()).hasSize(1);
        assertThat(((Conflict) refused.get(0)).changes())
                .extracting(Text::english)
                .containsExactly(
                        firstWon
                                ? "Selection saved (actuary): 2022: typed ultimate 160 (First)"
                                : "Selection saved (admin): 2023: typed ultimate 260 (Second)");
        assertThat(office.select(study, edits.get(firstWon ? 1 : 0).apply(kept))
                        .selected()
                        .result()
                        .reserve())
                .isEqualTo(10 + 60);
    }

    @Test
    void aColleaguesNewRunDoesNotGetInTheWayOfASave() {
        long study = office.selected("Motor");
        SelectionState seen = department.selections().get(actuary, study);
        office.run(study, 2);

        department
                .selections()
                .save(actuary, study, seen.revision(), seen.selection().withLoadings(25, 0.1, 0.5));

        assertThat(department.studies().get(actuary, study).reserve()).isEqualTo(new Reserve(175, 220, 120));
    }

    @Test
    void theSelectionIsDiscountedAsItsReferenceRunWas() {
        long study = office.study("Motor");
        department
                .datasets()
                .add(actuary, study, "curve", "curve.csv", office.file("maturity,rate\n1,0.02\n2,0.04\n"), Map.of());
        long run = department
                .runs()
                .start(actuary, study, "multiple", "", Map.of("timing", "end"))
                .id();
        office.work();
        office.select(study, Selection.of(run).with("2023", Choice.typed(325, "Hail")));

        // A reserve of 75 + 125, half in each year.
        assertThat(department
                        .versions()
                        .snapshot(actuary, study, 1)
                        .content()
                        .discounted()
                        .get(0)
                        .value())
                .isCloseTo(100 / 1.02 + 100 / 1.04 / 1.04, within(1e-9));
    }

    @Test
    void theTotalJoinsTheSelectionsByTheClosingsCorrelations() {
        long first = department.studies().get(actuary, office.selected("Motor")).segmentId();
        long second = department.studies().get(actuary, office.selected("Fire")).segmentId();
        long third = department.studies().get(actuary, office.study("Marine")).segmentId();
        Closing closing = department
                .closings()
                .setDependence(
                        actuary,
                        office.closing.id(),
                        office.closing.revision(),
                        new Dependence(List.of(new Dependence.Correlation(second, first, 0.5)), null));

        // Two standard errors of 17.5 with a correlation of a half.
        Aggregation total = department.totals().of(office.viewer, closing.id()).orElseThrow();
        assertThat(total.reserve()).isEqualTo(350);
        assertThat(total.total().standardDeviation()).isCloseTo(17.5 * Math.sqrt(3), within(0.3));

        Dependence impossible = new Dependence(
                List.of(
                        new Dependence.Correlation(first, second, 0.9),
                        new Dependence.Correlation(first, third, 0.9),
                        new Dependence.Correlation(second, third, -0.9)),
                null);
        assertThatThrownBy(() ->
                        department.closings().setDependence(actuary, closing.id(), closing.revision(), impossible))
                .hasMessageContaining("positive semi-definite");
        assertThatThrownBy(() -> department.closings().rename(actuary, closing.id(), office.closing.revision(), "Late"))
                .isInstanceOf(Conflict.class);
    }

    @Test
    void theTotalSaysAllThatItLeavesOutOrHoldsOnOldData() {
        long stale = office.selected("Motor");
        long dataset = department.datasets().list(actuary, stale).get(0).id();
        department.datasets().reread(actuary, dataset, 1, Map.of("unit", "1000"));
        office.study("Empty");
        long closed =
                department.studies().get(actuary, office.selected("Secret")).segmentId();
        department.segments().restrict(office.admin, closed, Set.of(actuary.id()));

        Aggregation total =
                department.totals().of(office.viewer, office.closing.id()).orElseThrow();

        assertThat(total.reserve()).isEqualTo(175);
        assertThat(total.warnings())
                .extracting(Text::english)
                .containsExactly(
                        "The total leaves out segments that are closed to you.",
                        "The total leaves out these segments, which have no reserve yet: Empty.",
                        "The data of these segments has changed since their selected runs: Motor.");
    }

    @Test
    void runsOnDifferentClaimsAreNotWeighedTogether() {
        long study = department
                .studies()
                .create(actuary, office.closing.id(), "Motor")
                .id();
        String claims = "claim_id,occurrence_date,report_date,date,paid\n"
                + "a,2023-02-01,2023-02-02,2023-03-01,100\nb,2023-05-01,2023-05-02,2023-12-31,900\n";
        department.datasets().add(actuary, study, "movements", "claims.csv", office.file(claims), Map.of());
        long capped = department
                .runs()
                .start(actuary, study, "multiple", "", Map.of("data.cap", "500"))
                .id();
        long whole = office.run(study, 0.5);

        assertThatThrownBy(() -> office.select(study, Selection.of(whole).withWeights(Map.of(capped, 1.0))))
                .hasMessageContaining("do not take the same claims");
    }

    @Test
    void theChecksNameAFileThatCameAfterASelectedRun() {
        long study = office.selected("Motor");
        office.now = office.now.plusSeconds(60);
        department
                .datasets()
                .add(actuary, study, "curve", "euro.csv", office.file("maturity,rate\n1,0.02\n"), Map.of());

        assertThat(department.signOffs().get(actuary, study).checks())
                .anyMatch(check -> check.text().english().startsWith("euro.csv was loaded after"));
    }

    @Test
    void theTotalFlagsASegmentWhoseDataIsOlderThanTheClosing() {
        long study = department
                .studies()
                .create(actuary, office.closing.id(), "Motor")
                .id();
        office.load(study, "origin,development,value\n2022,1,100\n");
        office.select(study, Selection.of(office.run(study, 0.5)));

        assertThat(department
                        .totals()
                        .of(actuary, office.closing.id())
                        .orElseThrow()
                        .warnings())
                .extracting(Text::english)
                .contains("The data of these segments is not as at the closing date: Motor.");
    }

    @Test
    void theListOfAClosingSaysWhichReservesAreUnlikeTheOthers() {
        office.selected("Motor");
        assertThat(department.overviews().closing(actuary, office.closing.id()).warnings())
                .isEmpty();

        Map.of("Liability", Map.of("measure", "incurred"), "Marine", Map.of("reinsurance", "net"))
                .forEach((segment, options) -> {
                    long study = department
                            .studies()
                            .create(actuary, office.closing.id(), segment)
                            .id();
                    department
                            .datasets()
                            .add(actuary, study, "triangle", "data.csv", office.file(Office.PAID_2023), options);
                    office.select(study, Selection.of(office.run(study, 0.5)));
                    office.submit(study);
                });

        assertThat(department.overviews().closing(actuary, office.closing.id()).warnings())
                .extracting(Text::english)
                .containsExactly(
                        "The total leaves out the case reserves of the segments that are on incurred amounts: Liability.",
                        "The data of these segments is not gross of reinsurance: Marine.");
    }

    /** A regulatory minimum of 1. */
    public static final class Minimum implements ReservingMethod {
        @Override
        public Descriptor descriptor() {
            return Descriptor.builder("minimum", "1", Text.plain("Minimum"), Text.plain("A floor."))
                    .requires(Role.TRIANGLE)
                    .parameters(Parameter.texts("doc.exclude", Text.plain("Excluded"), Text.plain("Excluded")))
                    .build();
        }

        @Override
        public Result run(Inputs inputs, Parameters parameters, RunContext context) {
            return Result.builder(inputs.get(Role.TRIANGLE))
                    .byOrigin(Amount.RESERVE, new double[] {0, 1})
                    .floor()
                    .build();
        }
    }

    private long selectFloor(long study, Map<String, String> settings) {
        office.plugins = Multiple.install(
                Minimum.class,
                office.plugins.method("multiple").plugin().location().getParent(),
                "first");
        long floor =
                department.runs().start(actuary, study, "minimum", "", settings).id();
        office.work();
        office.select(study, Selection.of(office.run(study, 0.5)));
        return floor;
    }

    @Test
    void removingTheFloorsRunTakesItOutOfTheSelection() {
        long study = office.study("Motor");
        long floor = selectFloor(study, Map.of());
        assertThat(department.selections().get(actuary, study).selection().floorRun())
                .isEqualTo(floor);

        department.runs().withdraw(actuary, floor);

        assertThat(department.selections().get(actuary, study).selection().floorRun())
                .isNull();
        assertThat(department.studies().get(actuary, study).reserve().gross()).isEqualTo(175);
    }

    @Test
    void theReviewerIsToldOfExclusionsWithoutAReason() {
        long study = office.study("Motor");
        selectFloor(study, Map.of("doc.exclude", "2021:1:a large claim,2022:1"));

        assertThat(department.signOffs().get(actuary, study).checks())
                .anyMatch(check -> check.text().english().endsWith("without a reason: 2022:1."));
    }
}

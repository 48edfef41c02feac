package dev.tardif.persistence.rollforward;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tardif.api.Refusal;
import dev.tardif.engine.selection.Choice;
import dev.tardif.engine.selection.Movement;
import dev.tardif.engine.selection.Movement.Cause;
import dev.tardif.engine.selection.Selection;
import dev.tardif.persistence.Office;
import dev.tardif.persistence.OnBothDatabases;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.access.UserRole;
import dev.tardif.persistence.closing.Closing;
import dev.tardif.persistence.overview.ClosingOverview;
import dev.tardif.persistence.run.Run;
import dev.tardif.persistence.run.RunStatus;
import dev.tardif.persistence.signoff.Decision;
import dev.tardif.persistence.store.Paging;
import dev.tardif.persistence.study.Study;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The figures are worked by hand from the method {@link Multiple}. */
class RollForwardTest extends OnBothDatabases {
    private static final LocalDate END_2024 = LocalDate.of(2024, 12, 31);

    private long rolled() {
        Closing next = department.rollForward().from(actuary, office.closing.id(), "2024", END_2024);
        return department
                .studies()
                .list(actuary, next.id(), Paging.FIRST)
                .items()
                .get(0)
                .id();
    }

    private List<Run> runs(long study) {
        return department.runs().list(actuary, study, Paging.FIRST).items();
    }

    @Test
    void theNextClosingWaitsForDataAndThenRunsAsTheLastDid() {
        long old = department
                .studies()
                .create(actuary, office.closing.id(), "Motor")
                .id();
        department
                .datasets()
                .add(actuary, old, "triangle", "paid.csv", office.file(Office.PAID_2023), Map.of("unit", "1000"));
        long low = office.run(old, 0.1);
        long high = office.run(old, 0.5);
        office.select(old, Selection.of(low).with("2023", Choice.weighted(Map.of(high, 1.0), "Immature")));
        office.sign(old);

        long study = rolled();
        assertThat(runs(study)).extracting(Run::status).containsExactly(RunStatus.WAITING, RunStatus.WAITING);
        assertThat(department.runs().runAll(actuary, study).skipped()).hasSize(2);
        ClosingOverview.Line line = department
                .overviews()
                .closing(
                        actuary,
                        department.studies().get(actuary, study).closing().id())
                .lines()
                .get(0);
        assertThat(List.of(line.runs(), line.outdated(), line.missingFiles())).containsExactly(2, 2, 1);

        office.load(study, Office.PAID_2024);
        assertThat(department
                        .runs()
                        .runClosing(actuary, line.study().closing().id())
                        .started())
                .hasSize(2);
        office.work();

        // In thousands, 2022 keeps 10% of 160, 2023 keeps 50% of 280, and the new origin follows it: 50% of 300.
        Study next = department.studies().get(actuary, study);
        assertThat(next.reserve().gross()).isEqualTo(306_000);
        assertThat(next.lastSigned()).isEqualTo(115_000);
    }

    @Test
    void theMovementSeparatesExperienceFromAssumptions() {
        office.sign(office.selected("Motor"));
        long study = rolled();
        office.load(study, Office.PAID_2024);
        department.runs().rerun(actuary, runs(study).get(0).id(), Map.of("rate", "0.6"));
        office.work();

        MovementState unsplit = department.movements().get(actuary, study);
        assertThat(unsplit.experience()).isEqualTo(MovementState.Experience.TO_RUN);
        assertThat(unsplit.movement().splitsExperience()).isFalse();

        assertThat(department.movements().explain(actuary, study)).hasSize(1);
        assertThat(department.movements().explain(actuary, study)).isEmpty();
        office.work();
        assertThat(runs(study)).hasSize(1);

        // Paid 740 - 350. The new origin at 1.5 x 300. The old ones at 1.5 x (440 - 350). Then 0.1 more on 740.
        Movement movement = department.movements().get(actuary, study).movement();
        assertThat(movement.opening()).isEqualByComparingTo("175");
        assertThat(movement.amount(Cause.PAYMENTS)).isEqualByComparingTo("-390");
        assertThat(movement.amount(Cause.NEW_ORIGINS)).isEqualByComparingTo("450");
        assertThat(movement.amount(Cause.EXPERIENCE)).isEqualByComparingTo("135");
        assertThat(movement.amount(Cause.ASSUMPTIONS)).isEqualByComparingTo("74");
        assertThat(movement.closing()).isEqualByComparingTo("444");
        assertThat(movement.expected()).isEqualTo(87.5);
        assertThat(movement.actual()).isEqualTo(90);

        office.sign(study);
        assertThat(department
                        .versions()
                        .snapshot(office.viewer, study, 1)
                        .content()
                        .movement())
                .isEqualTo(movement);
    }

    @Test
    void aTypedUltimateMustBeJustifiedAgainOnNewData() {
        long old = office.study("Motor");
        office.select(old, Selection.of(office.run(old, 0.5)).with("2022", Choice.typed(170, "One large claim")));
        long study = rolled();
        office.load(study, Office.PAID_2024);
        department.runs().runAll(actuary, study);
        office.work();

        assertThatThrownBy(() -> office.submit(study))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("no reason for 2022");
    }

    @Test
    void theMembersOfARestrictedSegmentBringItAlongLater() {
        office.selected("Motor");
        Study secret = department.studies().get(actuary, office.selected("Secret"));
        department.segments().restrict(office.admin, secret.segmentId(), Set.of(actuary.id()));

        Closing next = department.rollForward().from(office.admin, office.closing.id(), "2024", END_2024);
        assertThat(department.studies().list(actuary, next.id(), Paging.FIRST).items())
                .extracting(Study::segment)
                .containsExactly("Motor");

        department.rollForward().from(actuary, office.closing.id(), "2024", END_2024);
        assertThat(department.studies().list(actuary, next.id(), Paging.FIRST).items())
                .extracting(Study::segment)
                .containsExactly("Motor", "Secret");
        assertThat(department
                        .studies()
                        .list(office.admin, next.id(), Paging.FIRST)
                        .total())
                .isEqualTo(1);
    }

    @Test
    void theNextClosingIsLater() {
        assertThatThrownBy(() -> department
                        .rollForward()
                        .from(actuary, office.closing.id(), "Again", office.closing.valuation()))
                .isInstanceOf(Refusal.class);
        assertThat(department.closings().list(actuary, Paging.FIRST).total()).isEqualTo(1);
    }

    @Test
    void dataThatRunsPastTheClosingIsCutThere() {
        long study = department
                .studies()
                .create(actuary, office.closing.id(), "Motor")
                .id();
        office.load(study, Office.PAID_2024);

        assertThat(department
                        .runs()
                        .get(actuary, office.run(study, 1))
                        .summary()
                        .reserve())
                .isEqualTo(350);
    }

    @Test
    void aSelectionThatNobodyApprovedCannotBeSignedByItsAuthorOnceItIsCarriedOver() {
        User author = office.user("author", UserRole.ACTUARY, UserRole.REVIEWER);
        for (String segment : List.of("Approved", "Draft")) {
            long old = office.study(segment);
            department.selections().save(author, old, 0, Selection.of(office.run(old, 0.5)));
            if (segment.equals("Approved")) {
                office.sign(old);
            }
        }
        Closing next = department.rollForward().from(actuary, office.closing.id(), "2024", END_2024);
        List<Study> studies =
                department.studies().list(actuary, next.id(), Paging.FIRST).items();
        studies.forEach(study -> office.load(study.id(), Office.PAID_2024));
        department.runs().runClosing(actuary, next.id());
        office.work();

        assertThat(studies)
                .extracting(study -> department
                        .signOffs()
                        .get(author, office.submit(study.id()).id())
                        .allowed()
                        .contains(Decision.REVIEW))
                .containsExactly(true, false);
    }
}

package dev.tardif.persistence.signoff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.tuple;

import dev.tardif.api.Refusal;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.engine.plugin.PluginCatalog;
import dev.tardif.engine.selection.Choice;
import dev.tardif.engine.selection.Selection;
import dev.tardif.io.archive.Sha256;
import dev.tardif.io.archive.SignOff;
import dev.tardif.io.archive.Signature;
import dev.tardif.io.archive.StoredJson;
import dev.tardif.io.archive.StudySnapshot;
import dev.tardif.persistence.Department;
import dev.tardif.persistence.Office;
import dev.tardif.persistence.OnBothDatabases;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.access.UserRole;
import dev.tardif.persistence.dataset.StudyDataset;
import dev.tardif.persistence.overview.Task;
import dev.tardif.persistence.store.Conflict;
import dev.tardif.persistence.store.Forbidden;
import dev.tardif.persistence.store.Paging;
import dev.tardif.persistence.study.StudyStatus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SignOffsTest extends OnBothDatabases {
    private SignOffs signOffs;
    private long study;

    @BeforeEach
    void prepareADraft() {
        signOffs = department.signOffs();
        study = office.selected("Motor");
    }

    private StudyDataset correct() {
        StudyDataset dataset = department.datasets().list(actuary, study).get(0);
        Path corrected = office.file(Office.PAID_2023.replace("200", "250"));
        return department
                .datasets()
                .correct(actuary, dataset.id(), dataset.version(), "corrected.csv", corrected, Map.of());
    }

    private Selection selection() {
        return department.selections().get(actuary, study).selection();
    }

    private List<Task.Kind> tasks(User user) {
        return department
                .overviews()
                .waitingFor(user, Paging.FIRST)
                .map(Task::kind)
                .items();
    }

    @Test
    void aStudyGoesThroughARequestForChangesToItsSeal() {
        assertThat(tasks(actuary)).containsExactly(Task.Kind.PREPARE);
        long revision = office.submit(study).revision();
        assertThat(tasks(office.reviewer)).containsExactly(Task.Kind.REVIEW);
        assertThatThrownBy(() -> signOffs.requestChanges(office.reviewer, study, revision, " "))
                .isInstanceOf(Refusal.class);
        signOffs.requestChanges(office.reviewer, study, revision, "Add a margin");
        assertThat(tasks(actuary)).containsExactly(Task.Kind.REWORK);

        office.select(study, selection().withLoadings(25, 0, 0));
        office.submit(study);
        assertThat(signOffs.get(office.reviewer, study).changesSinceReturn())
                .extracting(Text::english)
                .containsExactly("Gross reserve: 175 → 200", "Margin: 25");
        office.review(study);
        assertThat(tasks(office.approver)).containsExactly(Task.Kind.APPROVE);
        signOffs.approve(office.approver, study, office.revision(study), Office.PASSWORD, "Agreed");

        StudySnapshot snapshot = department.versions().snapshot(office.viewer, study, 1);
        assertThat(snapshot.signOff().signatures())
                .extracting(Signature::login)
                .containsExactly("actuary", "reviewer", "approver");
        assertThat(snapshot.signOff().comments())
                .extracting(SignOff.Remark::text)
                .containsExactly("Add a margin", "Agreed");
        assertThat(snapshot.signOff().seal()).isEqualTo(Sha256.of(StoredJson.document(snapshot.content())));
        assertThat(snapshot.signOff().auditHead())
                .isEqualTo(department.audit().verify(office.viewer).head());
        assertThat(snapshot.selected().booking().gross()).isEqualByComparingTo("200");
    }

    @Test
    void nobodyReviewsOrApprovesWhatTheyEditedInAnyWayOrSubmitted() {
        long dataset = department.datasets().list(actuary, study).get(0).id();
        long spare = office.run(study, 2);
        Map<String, Consumer<User>> edits = new LinkedHashMap<>();
        edits.put("withdrew", user -> department.runs().withdraw(user, spare));
        edits.put("reread", user -> department.datasets().reread(user, dataset, 1, Map.of("unit", "1000")));
        edits.put("reran", user -> department.runs().runClosing(user, office.closing.id()));
        edits.put("ran", user -> department.runs().start(user, study, "multiple", "", Map.of()));
        edits.put(
                "selected",
                user -> department
                        .selections()
                        .save(
                                user,
                                study,
                                department.selections().get(user, study).revision(),
                                selection().withReason("Mine")));
        edits.put("submitted", user -> signOffs.submit(user, study, office.revision(study), ""));
        List<User> authors = new ArrayList<>();
        edits.forEach((name, edit) -> {
            authors.add(office.user(name, UserRole.values()));
            edit.accept(authors.get(authors.size() - 1));
            office.work();
        });
        // Being sent back and submitted by another does not clear anyone.
        signOffs.requestChanges(office.reviewer, study, office.revision(study), "Again");
        long submitted = office.submit(study).revision();

        for (User author : authors) {
            assertThatThrownBy(() -> signOffs.review(author, study, submitted, ""))
                    .as(author.login())
                    .isInstanceOf(Forbidden.class);
            assertThat(signOffs.get(author, study).barred()).containsKey(Decision.REVIEW);
            assertThat(tasks(author)).isEmpty();
        }
        long reviewed = office.review(study).revision();
        for (User author : authors) {
            assertThatThrownBy(() -> signOffs.approve(author, study, reviewed, Office.PASSWORD, ""))
                    .as(author.login())
                    .isInstanceOf(Forbidden.class);
        }
    }

    @Test
    void theReviewerMayAlsoApproveUnlessTheSettingForbidsIt() {
        department.comments().add(office.admin, study, "A comment is not an edit");
        long revision = signOffs.review(
                        office.admin, study, office.submit(study).revision(), "")
                .revision();

        department.settings().setSeparateApprover(office.admin, true);
        assertThat(tasks(office.admin)).isEmpty();
        assertThatThrownBy(() -> signOffs.approve(office.admin, study, revision, Office.PASSWORD, ""))
                .hasMessageContaining("You reviewed");

        department.settings().setSeparateApprover(office.admin, false);
        assertThat(signOffs.approve(office.admin, study, revision, Office.PASSWORD, "")
                        .status())
                .isEqualTo(StudyStatus.APPROVED);
    }

    @Test
    void approvalNeedsAReviewAndThePassword() {
        long submitted = office.submit(study).revision();
        assertThatThrownBy(() -> signOffs.approve(office.approver, study, submitted, Office.PASSWORD, ""))
                .isInstanceOf(Conflict.class);

        long reviewed = office.review(study).revision();
        assertThatThrownBy(() -> signOffs.approve(office.approver, study, reviewed, "not the password", ""))
                .isInstanceOf(Forbidden.class);
        assertThat(signOffs.get(office.approver, study).seal()).isNull();
    }

    @Test
    void aStaleRunOrATypedUltimateWithoutAReasonStopsTheSubmission() {
        correct();
        assertThatThrownBy(() -> office.submit(study))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("data has changed");

        department.runs().runAll(actuary, study);
        assertThatThrownBy(() -> office.submit(study)).hasMessageContaining("has no result");
        office.work();
        office.select(study, selection().with("2022", Choice.typed(160, " ")));
        assertThatThrownBy(() -> office.submit(study)).hasMessageContaining("no reason for 2022");

        office.select(study, selection().with("2022", Choice.typed(160, "Nearly closed")));
        assertThat(office.submit(study).reserve().gross()).isEqualTo(10 + 125);
    }

    @Test
    void aSubmittedStudyIsFrozen() {
        office.submit(study);
        long run = selection().referenceRun();
        List<Runnable> edits = List.of(
                this::correct,
                () -> department
                        .datasets()
                        .add(actuary, study, "incurred", "a.csv", office.file(Office.PAID_2023), Map.of()),
                () -> department
                        .datasets()
                        .withdraw(
                                actuary,
                                department
                                        .datasets()
                                        .list(actuary, study)
                                        .get(0)
                                        .id(),
                                1),
                () -> office.run(study, 1),
                () -> department.runs().rerun(actuary, run),
                () -> department.runs().runAll(actuary, study),
                () -> office.select(study, selection().withReason("Late")),
                () -> department.studies().delete(actuary, study));

        edits.forEach(edit ->
                assertThatThrownBy(edit::run).isInstanceOf(Conflict.class).hasMessageContaining("frozen"));
    }

    @Test
    void aChangeAfterApprovalOpensANewVersionAndTheSignedOneStays() {
        office.sign(study);
        byte[] archive = office.archive(study, 1);

        correct();
        department.runs().rerun(actuary, selection().referenceRun(), Map.of("rate", "1"));
        office.work();
        department.comments().add(actuary, study, "Said after the signature");

        assertThat(department
                        .versions()
                        .list(office.viewer, study, Paging.FIRST)
                        .items())
                .extracting(
                        Version::number,
                        Version::status,
                        version -> version.reserve().gross())
                .containsExactly(tuple(2, StudyStatus.DRAFT, 400.0), tuple(1, StudyStatus.APPROVED, 175.0));
        assertThat(office.archive(study, 1)).isEqualTo(archive);
        assertThat(signOffs.get(office.viewer, study).changes())
                .extracting(Text::english)
                .containsExactly(
                        "Gross reserve: 175 → 400",
                        "Data no longer used: paid.csv (triangle, v1)",
                        "New data: corrected.csv (triangle, v2)",
                        "Multiple, rate: 0.5 → 1");
        assertThatThrownBy(() -> department.studies().delete(actuary, study)).isInstanceOf(Conflict.class);
    }

    @Test
    void runsAndSignedVersionsOpenWholeOnceThePluginIsGone() {
        office.sign(study);
        Department restarted = new Department(office.database, () -> PluginCatalog.scan(List.of()), run -> {});

        StudySnapshot snapshot = restarted.versions().snapshot(office.viewer, study, 1);
        assertThat(snapshot.selected().result().reserve()).isEqualTo(175);
        assertThat(snapshot.inputs().get(Role.TRIANGLE).latest(1)).isEqualTo(200);
        assertThat(restarted
                        .runs()
                        .outcome(office.viewer, selection().referenceRun())
                        .parameters())
                .containsEntry("rate", 0.5);
    }

    @Test
    void twoSimultaneousDecisionsGiveOneOutcome() throws InterruptedException {
        office.submit(study);
        long revision = office.review(study).revision();

        List<Throwable> refused = Office.together(
                () -> signOffs.approve(office.approver, study, revision, Office.PASSWORD, ""),
                () -> signOffs.approve(office.admin, study, revision, Office.PASSWORD, ""),
                () -> signOffs.requestChanges(office.reviewer, study, revision, "Wait"));

        assertThat(refused).hasSize(2).hasOnlyElementsOfType(Conflict.class);
        assertThat(office.database.column(
                        "select action from audit_entry where action in ('APPROVED', 'CHANGES_REQUESTED')"))
                .containsExactly(
                        department.studies().get(actuary, study).status() == StudyStatus.DRAFT
                                ? "CHANGES_REQUESTED"
                                : "APPROVED");
    }

    @Test
    void aDecisionOnAnEarlierSubmissionIsRefused() {
        long seen = office.submit(study).revision();
        signOffs.takeBack(actuary, study, seen, "");
        office.select(study, selection().withLoadings(1000, 0, 0));
        office.submit(study);

        Conflict conflict = (Conflict) catchThrowable(() -> signOffs.review(office.reviewer, study, seen, ""));
        assertThat(conflict.changes().toString()).contains("Taken back (actuary)", "Margin: 1000");
    }
}

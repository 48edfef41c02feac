package dev.tardif.persistence;

import static dev.tardif.persistence.access.UserRole.ACTUARY;
import static dev.tardif.persistence.access.UserRole.ADMIN;
import static dev.tardif.persistence.access.UserRole.APPROVER;
import static dev.tardif.persistence.access.UserRole.REVIEWER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.tardif.engine.selection.Selection;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.access.UserRole;
import dev.tardif.persistence.audit.AuditFilter;
import dev.tardif.persistence.closing.Closings;
import dev.tardif.persistence.closing.Dependence;
import dev.tardif.persistence.dataset.Datasets;
import dev.tardif.persistence.overview.ClosingOverview;
import dev.tardif.persistence.run.Runs;
import dev.tardif.persistence.selection.Selections;
import dev.tardif.persistence.signoff.SignOffs;
import dev.tardif.persistence.store.Forbidden;
import dev.tardif.persistence.store.NotFound;
import dev.tardif.persistence.store.Paging;
import dev.tardif.persistence.study.Study;
import dev.tardif.persistence.user.Users;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Every action against every role, and against someone outside a restricted segment. */
class RightsTest extends OnBothDatabases {
    private static final UserRole[] ANYONE = UserRole.values();
    private static final OutputStream NOWHERE = OutputStream.nullOutputStream();

    /** Even a disabled user may sign out. */
    private static final Set<String> NOT_BY_ROLE = Set.of("Logins.signOut");

    private record Deed(String name, boolean onSegment, Consumer<User> action, Set<UserRole> roles) {}

    private final List<Deed> deeds = new ArrayList<>();
    private Study draft;
    private Study signed;
    private Study submitted;
    private Study reviewed;

    private void deed(String name, Consumer<User> action, UserRole... roles) {
        deeds.add(new Deed(name, false, action, Set.of(roles)));
    }

    private void onSegment(String name, Consumer<User> action, UserRole... roles) {
        deeds.add(new Deed(name, true, action, Set.of(roles)));
    }

    @BeforeEach
    void listTheDeeds() {
        draft = department.studies().get(actuary, office.selected("Secret draft"));
        signed = office.sign(office.selected("Secret signed"));
        submitted = office.submit(office.selected("Secret submitted"));
        reviewed =
                office.review(office.submit(office.selected("Secret reviewed")).id());
        administration();
        closings();
        data(draft.id(), department.datasets().list(actuary, draft.id()).get(0).id());
        runs(
                draft.id(),
                department
                        .runs()
                        .list(actuary, draft.id(), Paging.FIRST)
                        .items()
                        .get(0)
                        .id());
        signOff();
    }

    private void administration() {
        long other = office.user("other", UserRole.VIEWER).id();
        long token = department
                .tokens()
                .create(office.admin, "script", Duration.ofDays(1))
                .token()
                .id();
        Users users = department.users();
        deed("Users.create", user -> users.create(user, "new", "New", Set.of(ADMIN), Office.PASSWORD), ADMIN);
        deed("Users.get", user -> users.get(user, other), ADMIN);
        deed("Users.list", user -> users.list(user, Paging.FIRST), ADMIN);
        deed("Users.update", user -> users.update(user, other, "Other", Set.of(ADMIN)), ADMIN);
        deed("Users.setEnabled", user -> users.setEnabled(user, other, false), ADMIN);
        deed("Users.resetPassword", user -> users.resetPassword(user, other, Office.PASSWORD), ADMIN);
        deed("Users.require", user -> users.require(user, REVIEWER), REVIEWER);
        deed("Users.me", users::me, ANYONE);
        deed("Users.colleagues", user -> users.colleagues(user, Paging.FIRST), ANYONE);
        deed("Users.changePassword", user -> users.changePassword(user, Office.PASSWORD, Office.PASSWORD), ANYONE);
        deed("Logins.confirm", user -> department.logins().confirm(user, Office.PASSWORD), ANYONE);
        deed("Tokens.create", user -> department.tokens().create(user, "mine", Duration.ofDays(1)), ANYONE);
        deed("Tokens.mine", user -> department.tokens().mine(user, Paging.FIRST), ANYONE);
        deed("Tokens.list", user -> department.tokens().list(user, Paging.FIRST), ADMIN);
        deed("Tokens.revoke", user -> department.tokens().revoke(user, token), ADMIN);
        deed("Segments.list", user -> department.segments().list(user, Paging.FIRST), ANYONE);
        deed("Segments.restrict", user -> department.segments().restrict(user, draft.segmentId(), Set.of()), ADMIN);
        deed("Segments.rename", user -> department.segments().rename(user, draft.segmentId(), "Renamed"), ADMIN);
        deed("Settings.separateApprover", department.settings()::separateApprover, ANYONE);
        deed("Settings.setSeparateApprover", user -> department.settings().setSeparateApprover(user, true), ADMIN);
        deed("Settings.recordPlugins", user -> department.settings().recordPlugins(user, office.plugins), ADMIN);
        deed("Runs.jobs", user -> department.runs().jobs(user, Paging.FIRST), ADMIN);
        deed("AuditLog.list", user -> department.audit().list(user, AuditFilter.ALL, Paging.FIRST), ANYONE);
        deed("AuditLog.export", user -> department.audit().export(user, AuditFilter.ALL, NOWHERE), ANYONE);
        deed("AuditLog.verify", department.audit()::verify, ANYONE);
    }

    private void closings() {
        Closings closings = department.closings();
        long id = office.closing.id();
        long empty =
                closings.create(actuary, "Empty", LocalDate.of(2020, 12, 31)).id();
        LocalDate next = LocalDate.of(2024, 12, 31);
        Supplier<Long> revision = () -> closings.get(actuary, id).revision();
        deed("Closings.create", user -> closings.create(user, "New", next), ACTUARY);
        deed("Closings.get", user -> closings.get(user, id), ANYONE);
        deed("Closings.list", user -> closings.list(user, Paging.FIRST), ANYONE);
        deed("Closings.rename", user -> closings.rename(user, id, revision.get(), "Renamed"), ACTUARY);
        deed("Closings.delete", user -> closings.delete(user, empty), ACTUARY);
        deed("Closings.dependence", user -> closings.dependence(user, id), ANYONE);
        Dependence dependence =
                new Dependence(List.of(new Dependence.Correlation(draft.segmentId(), signed.segmentId(), 0.25)), 4);
        closings.setDependence(actuary, id, revision.get(), dependence);
        onSegment(
                "Closings.setDependence",
                user -> closings.setDependence(user, id, revision.get(), dependence),
                ACTUARY);
        deed("RollForward.from", user -> department.rollForward().from(user, id, "2024", next), ACTUARY);
        deed("Runs.runClosing", user -> department.runs().runClosing(user, id), ACTUARY);
        deed("Totals.of", user -> department.totals().of(user, id), ANYONE);
        deed("Overviews.closing", user -> department.overviews().closing(user, id), ANYONE);
        deed("Overviews.closings", user -> department.overviews().closings(user, Paging.FIRST), ANYONE);
        deed("Overviews.waitingFor", user -> department.overviews().waitingFor(user, Paging.FIRST), ANYONE);
        deed("Studies.list", user -> department.studies().list(user, id, Paging.FIRST), ANYONE);
        deed("Studies.create", user -> department.studies().create(user, id, "New"), ACTUARY);
    }

    private void data(long study, long dataset) {
        Datasets datasets = department.datasets();
        Path file = office.file(Office.PAID_2024);
        onSegment("Studies.get", user -> department.studies().get(user, study), ANYONE);
        onSegment("Studies.possibleOwners", user -> department.studies().possibleOwners(user, study), ACTUARY, ADMIN);
        onSegment("Studies.assign", user -> department.studies().assign(user, study, actuary.id()), ACTUARY, ADMIN);
        onSegment("Comments.add", user -> department.comments().add(user, study, "Seen"), ACTUARY, REVIEWER, APPROVER);
        onSegment("Comments.list", user -> department.comments().list(user, study, Paging.FIRST), ANYONE);
        onSegment("Datasets.list", user -> datasets.list(user, study), ANYONE);
        onSegment("Datasets.get", user -> datasets.get(user, dataset), ANYONE);
        onSegment("Datasets.versions", user -> datasets.versions(user, dataset, Paging.FIRST), ANYONE);
        onSegment("Datasets.version", user -> datasets.version(user, dataset, 1), ANYONE);
        onSegment("Datasets.reading", user -> datasets.reading(user, dataset, 1), ANYONE);
        onSegment("Datasets.download", user -> datasets.download(user, dataset, 1, NOWHERE), ANYONE);
        onSegment("Datasets.inputs", user -> datasets.inputs(user, study), ANYONE);
        onSegment("Studies.checkEditable", user -> department.studies().checkEditable(user, study), ACTUARY);
        onSegment("Datasets.inspect", user -> datasets.inspect(user, study, null, "a.csv", file, Map.of()), ACTUARY);
        onSegment("Datasets.add", user -> datasets.add(user, study, "incurred", "a.csv", file, Map.of()), ACTUARY);
        onSegment("Datasets.reread", user -> datasets.reread(user, dataset, 1, Map.of("unit", "1000")), ACTUARY);
        onSegment("Datasets.correct", user -> datasets.correct(user, dataset, 2, "b.csv", file, Map.of()), ACTUARY);
    }

    private void runs(long study, long run) {
        Runs runs = department.runs();
        Selections selections = department.selections();
        long spare = office.run(study, 2);
        long dataset = department.datasets().list(actuary, study).get(0).id();
        long revision = selections.get(actuary, study).revision();
        onSegment("Runs.request", user -> runs.request(user, study), ANYONE);
        onSegment("Runs.list", user -> runs.list(user, study, Paging.FIRST), ANYONE);
        onSegment("Runs.compare", user -> runs.compare(user, study, List.of(run, spare)), ANYONE);
        onSegment("Runs.inputs", user -> runs.inputs(user, run), ANYONE);
        onSegment("Runs.get", user -> runs.get(user, run), ANYONE);
        onSegment("Runs.outcome", user -> runs.outcome(user, run), ANYONE);
        onSegment("Selections.get", user -> selections.get(user, study), ANYONE);
        onSegment("Selections.preview", user -> selections.preview(user, study, Selection.of(run)), ANYONE);
        onSegment("Selections.previewer", user -> selections.previewer(user, study), ANYONE);
        onSegment("Selections.discounted", user -> selections.discounted(user, study, Selection.of(run)), ANYONE);
        onSegment(
                "Selections.save",
                user -> selections.save(user, study, revision, Selection.of(run).withReason("Why")),
                ACTUARY);
        onSegment("Movements.get", user -> department.movements().get(user, study), ANYONE);
        onSegment("Movements.explain", user -> department.movements().explain(user, study), ACTUARY);
        onSegment("Runs.start", user -> runs.start(user, study, "multiple", "", Map.of()), ACTUARY);
        onSegment("Runs.cancel", user -> runs.cancel(user, run), ACTUARY, ADMIN);
        onSegment("Runs.withdraw", user -> runs.withdraw(user, spare), ACTUARY);
        onSegment("Runs.rerun", user -> runs.rerun(user, run), ACTUARY);
        onSegment("Runs.runAll", user -> runs.runAll(user, study), ACTUARY);
        onSegment("Datasets.withdraw", user -> department.datasets().withdraw(user, dataset, 3), ACTUARY);
        onSegment("Studies.delete", user -> department.studies().delete(user, study), ACTUARY);
    }

    private void signOff() {
        SignOffs signOffs = department.signOffs();
        long id = submitted.id();
        onSegment("SignOffs.get", user -> signOffs.get(user, id), ANYONE);
        onSegment("SignOffs.takeBack", user -> signOffs.takeBack(user, id, office.revision(id), ""), ACTUARY);
        onSegment("SignOffs.submit", user -> signOffs.submit(user, id, office.revision(id), ""), ACTUARY);
        onSegment("SignOffs.review", user -> signOffs.review(user, id, office.revision(id), ""), REVIEWER);
        onSegment(
                "SignOffs.requestChanges",
                user -> {
                    signOffs.requestChanges(user, id, office.revision(id), "Too low");
                    office.submit(id);
                },
                REVIEWER,
                APPROVER);
        onSegment(
                "SignOffs.approve",
                user -> signOffs.approve(user, reviewed.id(), reviewed.revision(), Office.PASSWORD, ""),
                APPROVER);
        onSegment("Versions.list", user -> department.versions().list(user, signed.id(), Paging.FIRST), ANYONE);
        onSegment("Versions.snapshot", user -> department.versions().snapshot(user, signed.id(), 1), ANYONE);
        onSegment("Versions.archive", user -> department.versions().archive(user, signed.id(), 1), ANYONE);
        onSegment("Studies.reopen", user -> department.studies().reopen(user, signed.id()), ACTUARY);
    }

    private long logLength() {
        return Long.parseLong(
                office.database.column("select entry_number from audit_head").get(0));
    }

    @Test
    void eachActionRefusesEveryRoleThatLacksTheRightAndServesTheOthers() {
        List<User> users = List.of(office.viewer, actuary, office.reviewer, office.approver, office.user("it", ADMIN));
        for (Deed deed : deeds) {
            Map<Boolean, List<User>> entitled = users.stream()
                    .collect(Collectors.partitioningBy(user -> !Collections.disjoint(user.roles(), deed.roles())));
            long before = logLength();
            for (User user : entitled.get(false)) {
                assertThat(catchThrowable(() -> deed.action().accept(user)))
                        .as("%s by %s", deed.name(), user.login())
                        .isInstanceOf(deed.name().equals("Tokens.revoke") ? NotFound.class : Forbidden.class);
            }
            assertThat(logLength()).as(deed.name()).isEqualTo(before);
            for (User user : entitled.get(true)) {
                assertThat(catchThrowable(() -> deed.action().accept(user)))
                        .as("%s by %s", deed.name(), user.login())
                        .isNull();
            }
        }
        assertThat(department.audit().verify(actuary).faults()).isEmpty();
    }

    @Test
    void aDisabledUserCanDoNothingWhateverTheSessionRemembers() {
        User gone = office.user("gone", ANYONE);
        department.users().setEnabled(office.admin, gone.id(), false);

        deeds.forEach(deed -> assertThat(catchThrowable(() -> deed.action().accept(gone)))
                .as(deed.name())
                .isInstanceOf(Forbidden.class));
    }

    @Test
    void noIdListOrExportLeadsIntoARestrictedSegment() {
        for (Study study : List.of(draft, signed, submitted, reviewed)) {
            department.segments().restrict(office.admin, study.segmentId(), Set.of(actuary.id()));
        }
        User outsider = office.admin;
        long closing = office.closing.id();

        deeds.stream()
                .filter(Deed::onSegment)
                .forEach(deed -> assertThat(catchThrowable(() -> deed.action().accept(outsider)))
                        .as(deed.name())
                        .isInstanceOf(NotFound.class));
        assertThat(department.studies().list(outsider, closing, Paging.FIRST).total())
                .isZero();
        assertThat(department.overviews().waitingFor(outsider, Paging.FIRST).total())
                .isZero();
        assertThat(department.overviews().closing(outsider, closing))
                .isEqualTo(new ClosingOverview(department.closings().get(outsider, closing), List.of(), true));
        assertThat(department.overviews().closings(outsider, Paging.FIRST).items())
                .allMatch(line -> line.gross() == 0 && line.count() == 0);
        assertThat(department.totals().of(outsider, closing)).isEmpty();
        assertThat(department.closings().dependence(outsider, closing).correlations())
                .isEmpty();
        assertThat(department.runs().jobs(outsider, Paging.FIRST).total()).isZero();
        assertThat(department.segments().list(office.viewer, Paging.FIRST).total())
                .isZero();
        assertThat(department
                        .audit()
                        .list(outsider, AuditFilter.study(signed.id()), Paging.FIRST)
                        .total())
                .isZero();
        assertThat(log(outsider)).contains("USER_CREATED").doesNotContain("Secret", "0.25");
        assertThat(log(actuary)).contains("Secret", "0.25").doesNotContain("USER_CREATED");

        long foreignRun = department
                .runs()
                .list(actuary, draft.id(), Paging.FIRST)
                .items()
                .get(0)
                .id();
        long own = department.studies().create(outsider, closing, "Open").id();
        assertThatThrownBy(() -> department.selections().preview(outsider, own, Selection.of(foreignRun)))
                .hasMessageContaining("no run");
        assertThatThrownBy(() -> department.selections().save(outsider, own, 0, Selection.of(foreignRun)))
                .hasMessageContaining("no run");
    }

    private String log(User user) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        department.audit().export(user, AuditFilter.ALL, out);
        return out.toString(StandardCharsets.UTF_8);
    }

    @Test
    void noActionIsLeftOutOfThisTest() {
        Set<String> actions = new TreeSet<>();
        for (Method service : Department.class.getDeclaredMethods()) {
            for (Method method : service.getReturnType().getMethods()) {
                if (method.getParameterCount() > 0 && method.getParameterTypes()[0] == User.class) {
                    actions.add(service.getReturnType().getSimpleName() + "." + method.getName());
                }
            }
        }
        actions.removeAll(NOT_BY_ROLE);

        assertThat(deeds).extracting(Deed::name).containsExactlyInAnyOrderElementsOf(actions);
    }
}

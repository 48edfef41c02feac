package dev.tardif.web.demo;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.tardif.api.Refusal;
import dev.tardif.engine.selection.Selection;
import dev.tardif.persistence.Department;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.access.UserRole;
import dev.tardif.persistence.closing.Closing;
import dev.tardif.persistence.run.Run;
import dev.tardif.persistence.signoff.SignOffs;
import dev.tardif.persistence.store.Denial;
import dev.tardif.persistence.store.Paging;
import dev.tardif.persistence.study.Study;
import dev.tardif.persistence.study.StudyStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Plays the script through the services, as its users. A step that is refused is reported, and the rest goes on. */
public final class DemoStudies {
    private static final long POLL_MILLIS = 50;

    private final Department department;
    private final DemoAccounts accounts;
    private final Map<UserRole, User> users;
    private final User actuary;

    public DemoStudies(Department department, DemoAccounts accounts, Map<UserRole, User> users) {
        this.department = department;
        this.accounts = accounts;
        this.users = users;
        actuary = requireNonNull(users.get(UserRole.ACTUARY));
    }

    /** Returns once every run has ended and every decision is taken. */
    public void play() throws IOException, InterruptedException {
        Script script = Script.read();
        Closing closing = null;
        for (int turn = 0; turn < script.closings().size(); turn++) {
            Script.Closing next = script.closings().get(turn);
            closing = closing == null
                    ? department.closings().create(actuary, next.name(), next.valuation())
                    : department.rollForward().from(actuary, closing.id(), next.name(), next.valuation());
            Map<Script.Study, Long> started = new LinkedHashMap<>();
            for (Script.Study study : script.studies()) {
                try {
                    if (study.statuses().get(turn) != null) {
                        started.put(study, start(study, closing));
                    }
                } catch (Refusal | Denial refused) {
                    report(study, refused);
                }
            }
            for (Map.Entry<Script.Study, Long> study : started.entrySet()) {
                try {
                    select(study.getKey(), study.getValue(), turn);
                    decide(
                            study.getValue(),
                            requireNonNull(study.getKey().statuses().get(turn)));
                } catch (Refusal | Denial refused) {
                    report(study.getKey(), refused);
                }
            }
        }
    }

    private long start(Script.Study script, Closing closing) throws IOException {
        long id = department.studies().list(actuary, closing.id(), Paging.FIRST).items().stream()
                .filter(carried -> carried.segment().equals(script.segment()))
                .findFirst()
                .orElseGet(() -> department.studies().create(actuary, closing.id(), script.segment()))
                .id();
        department.comments().add(actuary, id, "Source : " + script.source());
        for (DemoFiles.File file : DemoFiles.of(script, closing.valuation())) {
            Path copy = Files.write(Files.createTempFile("tardif-demo-", ".csv"), file.bytes());
            try {
                department.datasets().add(actuary, id, file.role().name(), file.name(), copy, Map.of());
            } finally {
                Files.delete(copy);
            }
        }
        department.runs().runAll(actuary, id);
        List<Run> carried = runs(id);
        for (Script.Run run : script.runs()) {
            try {
                if (carried.stream().noneMatch(made -> matches(run, made))) {
                    department
                            .runs()
                            .start(actuary, id, run.method(), label(run), requireNonNullElse(run.settings(), Map.of()));
                }
            } catch (Refusal refused) {
                report(script, refused);
            }
        }
        return id;
    }

    private void select(Script.Study script, long id, int turn) throws InterruptedException {
        while (runs(id).stream().anyMatch(run -> run.status().underWay())) {
            Thread.sleep(POLL_MILLIS);
        }
        Map<Long, Double> weights = new HashMap<>();
        for (Script.Run run : script.runs()) {
            if (run.weights() != null && run.weights().get(turn) > 0) {
                weights.put(find(id, run), run.weights().get(turn));
            }
        }
        Selection selection = Selection.of(find(id, script.runs().get(0)))
                .withWeights(weights)
                .withLoadings(0, script.expenseRate(), script.cededShare())
                .withReason(script.reason());
        department
                .selections()
                .save(actuary, id, department.selections().get(actuary, id).revision(), selection);
    }

    private void decide(long id, StudyStatus goal) {
        SignOffs signOffs = department.signOffs();
        Study study = department.studies().get(actuary, id);
        while (study.status() != goal) {
            study = switch (study.status()) {
                case DRAFT -> signOffs.submit(actuary, id, study.revision(), "");
                case IN_REVIEW ->
                    signOffs.review(requireNonNull(users.get(UserRole.REVIEWER)), id, study.revision(), "");
                case REVIEWED, APPROVED ->
                    signOffs.approve(
                            requireNonNull(users.get(UserRole.APPROVER)),
                            id,
                            study.revision(),
                            accounts.password(UserRole.APPROVER),
                            "");
            };
        }
    }

    private long find(long studyId, Script.Run run) {
        return runs(studyId).stream()
                .filter(made -> matches(run, made))
                .findFirst()
                .orElseThrow(() -> new Refusal("{0} was not run.", "{0} n'a pas été lancé.", run.method()))
                .id();
    }

    private List<Run> runs(long studyId) {
        return department.runs().list(actuary, studyId, Paging.FIRST).items();
    }

    private static boolean matches(Script.Run run, Run made) {
        return made.method().equals(run.method()) && made.label().equals(label(run));
    }

    private static String label(Script.Run run) {
        return requireNonNullElse(run.label(), "");
    }

    private static void report(Script.Study study, RuntimeException refused) {
        System.err.println("The sample study " + study.segment() + " is incomplete: " + refused.getMessage());
    }
}

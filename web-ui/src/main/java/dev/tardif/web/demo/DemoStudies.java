package dev.tardif.web.demo;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.tardif.api.Refusal;
import dev.tardif.engine.selection.Selection;
import dev.tardif.persistence.Department;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.access.UserRole;
import dev.tardif.persistence.closing.Closing;
import dev.tardif.persistence.closing.Dependence;
import dev.tardif.persistence.run.Run;
import dev.tardif.persistence.signoff.SignOffs;
import dev.tardif.persistence.store.Denial;
import dev.tardif.persistence.store.Paging;
import dev.tardif.persistence.study.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Plays the script through the services, as its users. A step that is refused is reported, and the rest goes on. */
public final class DemoStudies {
    private static final long POLL_MILLIS = 100;

    private final Script script = Script.read();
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
        Closing closing = null;
        for (int turn = 0; turn < script.closings().size(); turn++) {
            Script.Closing next = script.closings().get(turn);
            closing = closing == null
                    ? department.closings().create(actuary, next.name(), next.valuation())
                    : department.rollForward().from(actuary, closing.id(), next.name(), next.valuation());
            play(closing, turn);
        }
    }

    private void play(Closing closing, int turn) throws IOException, InterruptedException {
        Map<Script.Study, Study> started = new LinkedHashMap<>();
        for (Script.Study study : script.studies()) {
            try {
                if (study.steps().get(turn) != null) {
                    started.put(study, start(study, closing, turn));
                }
            } catch (Refusal | Denial refused) {
                report(study, refused);
            }
        }
        correlate(closing, started.values());
        for (Map.Entry<Script.Study, Study> study : started.entrySet()) {
            Script.Step step = requireNonNull(study.getKey().steps().get(turn));
            try {
                select(study.getKey(), study.getValue().id(), turn, step.reason());
                decide(study.getValue().id(), step);
            } catch (Refusal | Denial refused) {
                report(study.getKey(), refused);
            }
        }
    }

    private Study start(Script.Study plan, Closing closing, int turn) throws IOException {
        Study study = department.studies().list(actuary, closing.id(), Paging.FIRST).items().stream()
                .filter(carried -> carried.segment().equals(plan.segment()))
                .findFirst()
                .orElseGet(() -> department.studies().create(actuary, closing.id(), plan.segment()));
        department.comments().add(actuary, study.id(), plan.source());
        int lastYear =
                script.closings().get(script.closings().size() - 1).valuation().getYear();
        for (DemoFiles.File file : DemoFiles.of(plan, closing.valuation(), lastYear)) {
            Path copy = Files.write(Files.createTempFile("tardif-demo-", ".csv"), file.bytes());
            try {
                department.datasets().add(actuary, study.id(), file.role().name(), file.name(), copy, Map.of());
            } finally {
                Files.delete(copy);
            }
        }
        department.runs().runAll(actuary, study.id());
        List<Run> carried = runs(study.id());
        for (Script.Run run : plan.runs()) {
            try {
                if (requireNonNullElse(run.from(), 0) <= turn
                        && carried.stream().noneMatch(made -> matches(run, made))) {
                    department
                            .runs()
                            .start(
                                    actuary,
                                    study.id(),
                                    run.method(),
                                    label(run),
                                    requireNonNullElse(run.settings(), Map.of()));
                }
            } catch (Refusal refused) {
                report(plan, refused);
            }
        }
        return study;
    }

    private void correlate(Closing closing, Collection<Study> studies) {
        Map<String, Long> segments = studies.stream().collect(Collectors.toMap(Study::segment, Study::segmentId));
        List<Dependence.Correlation> pairs = new ArrayList<>();
        for (Script.Correlation pair : script.correlations()) {
            Long first = segments.get(pair.first());
            Long second = segments.get(pair.second());
            if (first != null && second != null) {
                pairs.add(new Dependence.Correlation(first, second, pair.coefficient()));
            }
        }
        long revision = department.closings().get(actuary, closing.id()).revision();
        department.closings().setDependence(actuary, closing.id(), revision, new Dependence(pairs, null));
    }

    private void select(Script.Study plan, long id, int turn, String reason) throws InterruptedException {
        while (runs(id).stream().anyMatch(run -> run.status().underWay())) {
            Thread.sleep(POLL_MILLIS);
        }
        Selection selection = Selection.of(find(id, plan.runs().get(0)))
                .withLoadings(0, plan.expenseRate(), plan.cededShare())
                .withReason(reason);
        Map<Long, Double> weights = new HashMap<>();
        for (Script.Run run : plan.runs()) {
            if (run.weights() != null && run.weights().get(turn) > 0) {
                weights.put(find(id, run), run.weights().get(turn));
            }
            if (Boolean.TRUE.equals(run.floor())) {
                selection = selection.withFloor(find(id, run));
            }
        }
        long revision = department.selections().get(actuary, id).revision();
        department.selections().save(actuary, id, revision, selection.withWeights(weights));
    }

    private void decide(long id, Script.Step step) {
        SignOffs signOffs = department.signOffs();
        User reviewer = requireNonNull(users.get(UserRole.REVIEWER));
        String submission = requireNonNullElse(step.submission(), "");
        Study study = department.studies().get(actuary, id);
        if (step.changes() != null) {
            study = signOffs.submit(actuary, id, study.revision(), submission);
            study = signOffs.requestChanges(reviewer, id, study.revision(), step.changes());
        }
        while (study.status() != step.status()) {
            study = switch (study.status()) {
                case DRAFT -> signOffs.submit(actuary, id, study.revision(), submission);
                case IN_REVIEW ->
                    signOffs.review(reviewer, id, study.revision(), requireNonNullElse(step.review(), ""));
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

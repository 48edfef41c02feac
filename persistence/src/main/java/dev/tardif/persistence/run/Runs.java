package dev.tardif.persistence.run;

import dev.tardif.api.Inputs;
import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.Request;
import dev.tardif.engine.compare.Comparison;
import dev.tardif.engine.selection.Selection;
import dev.tardif.persistence.access.Access;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.access.UserRole;
import dev.tardif.persistence.audit.Action;
import dev.tardif.persistence.audit.Change;
import dev.tardif.persistence.audit.Ledger;
import dev.tardif.persistence.closing.ClosingRow;
import dev.tardif.persistence.dataset.Datasets;
import dev.tardif.persistence.dataset.Readings;
import dev.tardif.persistence.dataset.StudyDataset;
import dev.tardif.persistence.store.Conflict;
import dev.tardif.persistence.store.NotFound;
import dev.tardif.persistence.store.Page;
import dev.tardif.persistence.store.Paging;
import dev.tardif.persistence.store.Typed;
import dev.tardif.persistence.study.OpenStudy;
import dev.tardif.persistence.study.StudyStatus;
import dev.tardif.persistence.study.StudyVersionRow;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Starts, follows and reads a study's runs. */
public final class Runs {
    private final Ledger ledger;
    private final Launcher launcher;
    private final Outcomes outcomes;
    private final Readings readings;

    public Runs(Ledger ledger, Launcher launcher, Outcomes outcomes, Readings readings) {
        this.ledger = ledger;
        this.launcher = launcher;
        this.outcomes = outcomes;
        this.readings = readings;
    }

    /**
     * What "run all" did.
     *
     * @param skipped why each run or study that needed running was not run
     */
    public record Batch(List<Run> started, List<Text> skipped) {
        public Batch {
            started = List.copyOf(started);
            skipped = List.copyOf(skipped);
        }
    }

    /** Runs side by side, in the order of the comparison's lines, with the study's data. */
    public record Compared(List<Run> runs, Comparison comparison, Inputs inputs) {}

    /** A run with the study that it belongs to. */
    public record Job(Run run, String closing, String segment) {}

    /**
     * Queues a run on the study's current data.
     *
     * @param label may be empty
     */
    public Run start(User actor, long studyId, String method, String label, Map<String, String> settings) {
        String name = label.isBlank() ? "" : Typed.name(label, Text.of("The run's name", "Le nom du calcul"));
        Run run = ledger.change(actor, change -> {
            OpenStudy study = OpenStudy.find(change, studyId).edit(change);
            return launcher.queue(change, study, Purpose.ESTIMATE, method, name, Typed.settings(settings));
        });
        launcher.dispatch(List.of(run));
        return run;
    }

    /** Returns the request that a run on this study would start from, for a preview or a back-test. */
    public Request request(User actor, long studyId) {
        return ledger.read(actor, access -> {
            OpenStudy study = OpenStudy.find(access, studyId);
            List<StudyDataset> datasets = Datasets.of(access, study);
            Request request = Request.of(readings.inputs(access.session(), Datasets.filesOf(datasets)));
            LocalDate cut = Launcher.cutAt(study.closing(), datasets);
            return cut == null ? request : request.asAt(cut);
        });
    }

    /** Lists a study's runs, oldest first, without those that were withdrawn. */
    public Page<Run> list(User actor, long studyId, Paging paging) {
        return ledger.read(actor, access -> {
            OpenStudy.find(access, studyId);
            Page<Object[]> rows =
                    paging.of(access.query(RunQueries.LISTED, Object[].class).setParameter("id", studyId), row -> row);
            return new Page<>(RunQueries.views(access.session(), rows.items()), rows.total());
        });
    }

    /** Lists the runs of all the studies that are open to an administrator: those under way, then the newest. */
    public Page<Job> jobs(User actor, Paging paging) {
        return ledger.read(actor, access -> {
            access.require(UserRole.ADMIN);
            Page<Object[]> rows = paging.of(
                    access.visible(
                            "select r, u, c.name, g.name from RunRow r join UserRow u on u.id = r.createdBy"
                                    + " join StudyRow s on s.id = r.studyId join ClosingRow c on c.id = s.closingId"
                                    + " join SegmentRow g on g.id = s.segmentId where r.status <> 'WAITING' and "
                                    + Access.VISIBLE
                                    + " order by case when r.finishedAt is null then 0 else 1 end, r.id desc",
                            Object[].class),
                    row -> row);
            Iterator<Run> runs =
                    RunQueries.views(access.session(), rows.items()).iterator();
            return rows.map(row -> new Job(runs.next(), (String) row[2], (String) row[3]));
        });
    }

    public Run get(User actor, long id) {
        return ledger.read(actor, access -> find(access, id));
    }

    /** Returns all that a run gave. It needs no plugin. */
    public Outcome outcome(User actor, long id) {
        return ledger.read(actor, access -> outcome(access, find(access, id)));
    }

    private Outcome outcome(Access access, Run run) {
        if (run.summary() == null) {
            throw new Conflict(
                    "{0} has no result. Its status is: {1}.",
                    "{0} n'a pas de résultat. Son état est : {1}.",
                    run.fullName(),
                    run.status().label());
        }
        return outcomes.get(access.session(), run.summary().outcomeHash());
    }

    /** Returns the data that a run was made on, which for a stale run is no longer the study's. */
    public Inputs inputs(User actor, long id) {
        return ledger.read(
                actor,
                access -> readings.inputs(
                        access.session(), find(access, id).recipe().inputs()));
    }

    /** Sets some of a study's runs side by side or, with none named, all that are up to date. */
    public Compared compare(User actor, long studyId, List<Long> ids) {
        return ledger.read(actor, access -> {
            OpenStudy study = OpenStudy.find(access, studyId);
            List<Run> known = ids.isEmpty()
                    ? RunQueries.listed(access.session(), studyId)
                    : RunQueries.all(access.session(), studyId);
            List<Run> runs = ids.isEmpty()
                    ? known.stream().filter(Run::upToDate).toList()
                    : ids.stream().map(id -> Outcomes.named(known, id)).toList();
            if (runs.isEmpty()) {
                throw new Conflict(
                        "No run is done on the current data.", "Aucun calcul n'est terminé sur les données actuelles.");
            }
            Inputs inputs = readings.inputs(access.session(), Datasets.filesOf(Datasets.of(access, study)));
            Comparison comparison =
                    Comparison.of(runs.stream().map(run -> outcome(access, run)).toList(), inputs);
            List<Text> flags = new ArrayList<>(comparison.flags());
            runs.stream()
                    .filter(Run::stale)
                    .forEach(run -> flags.add(Text.of(
                            "The data has changed since {0} was made.",
                            "Les données ont changé depuis {0}.", run.fullName())));
            return new Compared(runs, new Comparison(comparison.lines(), flags), inputs);
        });
    }

    /** Stops a run that is under way. Any other is left as it is. */
    public Run cancel(User actor, long id) {
        return ledger.change(actor, change -> {
            Run run = find(change, id);
            change.require(UserRole.ACTUARY, UserRole.ADMIN);
            if (run.status().underWay()) {
                row(change, run).cancel(change.now());
                change.record(
                        Action.RUN_CANCELLED,
                        OpenStudy.find(change, run.studyId()).subject(),
                        run.fullName());
            }
            return find(change, id);
        });
    }

    /** Takes a run off the study's list, unless the selection rests on it. Signed versions keep it. */
    public void withdraw(User actor, long id) {
        ledger.apply(actor, change -> {
            Run run = inUse(change, id);
            OpenStudy study = OpenStudy.find(change, run.studyId()).edit(change);
            Selection selection = study.version().selection().orElse(null);
            if (selection != null && selection.runs().contains(id)) {
                // A selection takes its floor unasked, so this is the one way to drop it.
                Selection without = selection.withFloor(null);
                if (without.runs().contains(id)) {
                    throw new Conflict(
                            "{0} is in the selection. Change the selection first.",
                            "{0} fait partie de la sélection. Modifiez d'abord celle-ci.", run.fullName());
                }
                Text detail = Text.of("{0} is no longer the floor.", "{0} n'est plus le plancher.", run.fullName());
                study.version()
                        .select(
                                without,
                                study.record(change, Action.SELECTION_SAVED, detail)
                                        .number());
                outcomes.refreshReserve(change.session(), study.id(), study.version());
            }
            row(change, run).withdraw(change.now());
            study.record(change, Action.RUN_WITHDRAWN, run.fullName());
        });
    }

    /** Makes a run again on the current data. The new run takes its place, in the list and in the selection. */
    public Run rerun(User actor, long id) {
        return rerun(actor, id, Run::settings);
    }

    /** Makes a run again with other settings. The new run takes its place, in the list and in the selection. */
    public Run rerun(User actor, long id, Map<String, String> settings) {
        return rerun(actor, id, run -> Typed.settings(settings));
    }

    private Run rerun(User actor, long id, Function<Run, Map<String, String>> settings) {
        Run run = ledger.change(actor, change -> {
            Run old = inUse(change, id);
            OpenStudy study = OpenStudy.find(change, old.studyId()).edit(change);
            return replace(change, study, old, settings.apply(old));
        });
        launcher.dispatch(List.of(run));
        return run;
    }

    /** Makes again each of a study's runs that waits, is stale, has failed or was cancelled. */
    public Batch runAll(User actor, long studyId) {
        Batch batch = ledger.change(
                actor, change -> runAll(change, OpenStudy.find(change, studyId).checkEditable()));
        launcher.dispatch(batch.started());
        return batch;
    }

    /** Does {@link #runAll} for each draft of a closing that is open to the user. */
    public Batch runClosing(User actor, long closingId) {
        List<Long> drafts = ledger.read(actor, access -> {
            access.require(UserRole.ACTUARY);
            ClosingRow.find(access, closingId);
            return OpenStudy.ofClosing(access, closingId).stream()
                    .map(OpenStudy::id)
                    .toList();
        });
        List<Run> started = new ArrayList<>();
        List<Text> skipped = new ArrayList<>();
        for (long id : drafts) {
            // A change for each study, so that colleagues' own changes get their turn in between.
            Batch batch = ledger.change(
                    actor,
                    change -> OpenStudy.lookUp(change, id)
                            .filter(study -> study.version().status() == StudyStatus.DRAFT)
                            .map(study -> runAll(change, study.checkEditable()))
                            .orElse(new Batch(List.of(), List.of())));
            launcher.dispatch(batch.started());
            started.addAll(batch.started());
            skipped.addAll(batch.skipped());
        }
        return new Batch(started, skipped);
    }

    private Batch runAll(Change change, OpenStudy study) {
        List<Run> started = new ArrayList<>();
        List<Text> skipped = new ArrayList<>();
        for (Run run : RunQueries.inUse(change.session(), study.id())) {
            if (run.needsRunning()) {
                try {
                    started.add(replace(change, study, run, run.settings()));
                } catch (Refusal refusal) {
                    skipped.add(Text.of("{0}: {1}", "{0} : {1}", study.segment().name(), refusal.text()));
                }
            }
        }
        return new Batch(started, skipped);
    }

    private Run replace(Change change, OpenStudy study, Run old, Map<String, String> settings) {
        RunRow row = row(change, old);
        Run run = launcher.queue(change, study, row.purpose(), old.method(), old.label(), settings);
        row.withdraw(change.now());
        StudyVersionRow version = study.edit(change).version();
        Selection selection = version.selection().orElse(null);
        if (selection != null && selection.runs().contains(old.id())) {
            Text detail = Text.of("{0} takes the place of {1}.", "{0} remplace {1}.", run.fullName(), old.fullName());
            version.select(
                    selection.withRuns(Map.of(old.id(), run.id())),
                    study.record(change, Action.SELECTION_SAVED, detail).number());
            version.setReserve(null);
        }
        return run;
    }

    private static RunRow row(Change change, Run run) {
        return change.session().find(RunRow.class, run.id());
    }

    private static Run inUse(Change change, long id) {
        Run run = find(change, id);
        change.require(UserRole.ACTUARY);
        if (run.withdrawn()) {
            throw new Conflict("{0} has been withdrawn or replaced.", "{0} a été retiré ou remplacé.", run.fullName());
        }
        return run;
    }

    private static Run find(Access access, long id) {
        return RunQueries.find(access.session(), id)
                .filter(run -> OpenStudy.lookUp(access, run.studyId()).isPresent())
                .orElseThrow(() -> new NotFound("There is no run {0}.", "Le calcul {0} n'existe pas.", id));
    }
}

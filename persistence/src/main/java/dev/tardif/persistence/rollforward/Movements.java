package dev.tardif.persistence.rollforward;

import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import dev.tardif.engine.selection.Movement;
import dev.tardif.engine.selection.SelectedReserve;
import dev.tardif.engine.selection.Selection;
import dev.tardif.io.archive.SealedRun;
import dev.tardif.io.archive.StudyContent;
import dev.tardif.persistence.access.Access;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.audit.Ledger;
import dev.tardif.persistence.rollforward.MovementState.Experience;
import dev.tardif.persistence.run.Launcher;
import dev.tardif.persistence.run.Outcomes;
import dev.tardif.persistence.run.Purpose;
import dev.tardif.persistence.run.Run;
import dev.tardif.persistence.run.RunQueries;
import dev.tardif.persistence.run.RunStatus;
import dev.tardif.persistence.selection.SelectionState;
import dev.tardif.persistence.selection.Selections;
import dev.tardif.persistence.store.StoredFiles;
import dev.tardif.persistence.study.OpenStudy;
import dev.tardif.persistence.study.StudyStatus;
import dev.tardif.persistence.study.StudyVersionRow;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Explains the move from the last signed reserve. The experience step needs the old parameters on the new data. The runs
 * that a roll forward carries over are just that, so others are needed only where those were changed before being run.
 */
public final class Movements {
    private final Ledger ledger;
    private final StoredFiles files;
    private final Outcomes outcomes;
    private final Selections selections;
    private final Launcher launcher;

    public Movements(Ledger ledger, StoredFiles files, Outcomes outcomes, Selections selections, Launcher launcher) {
        this.ledger = ledger;
        this.files = files;
        this.outcomes = outcomes;
        this.selections = selections;
        this.launcher = launcher;
    }

    /** Returns the movement of a draft as it is now, and of any other version as it was submitted. */
    public MovementState get(User actor, long studyId) {
        return ledger.read(actor, access -> {
            OpenStudy study = OpenStudy.find(access, studyId);
            String submitted = study.version().contentHash();
            if (submitted == null) {
                return of(access, study, selections.state(access, study, RunQueries.listed(access.session(), studyId)));
            }
            StudyContent content = content(access, submitted);
            Text none = Text.of(
                    "This version was submitted with no movement.",
                    "Cette version a été soumise sans analyse de variation.");
            return new MovementState(
                    content.previous(),
                    content.movement(),
                    Experience.SETTLED,
                    content.movement() == null ? none : null);
        });
    }

    /** Returns a draft's movement, within a transaction. */
    public MovementState of(Access access, OpenStudy study, SelectionState now) {
        String seal = study.lastSigned().map(StudyVersionRow::contentHash).orElse(null);
        if (seal == null) {
            Text first = Text.of(
                    "No reserve has been signed for this segment at an earlier closing.",
                    "Aucune provision n'a été signée pour ce segment à un arrêté antérieur.");
            return new MovementState(null, null, Experience.SETTLED, first);
        }
        StudyContent last = content(access, seal);
        StudyContent.Previous previous = new StudyContent.Previous(
                last.closing(), last.version(), seal, last.booking().gross());
        SelectedReserve closing = now.selected();
        if (closing == null || !now.staleRuns().isEmpty()) {
            Text unready = Text.of(
                    "The movement needs a selection whose runs are done, on the current data.",
                    "La variation demande une sélection dont les calculs sont terminés, sur les données actuelles.");
            return new MovementState(previous, null, Experience.SETTLED, unready);
        }
        SelectedReserve opening = last.selected(run -> outcomes.get(access.session(), run.outcomeHash()));
        try {
            Rerun rerun = rerun(access, study, last, opening);
            Movement movement = Movement.between(opening, rerun.selected(), closing);
            Text otherBasis = rerun.selected() == null || movement.splitsExperience()
                    ? null
                    : Text.of(
                            "The last signed parameters give other origins or another basis on the new data.",
                            "Les derniers paramètres signés donnent d'autres survenances ou une autre base sur les nouvelles données.");
            return new MovementState(
                    previous, movement, rerun.status(), otherBasis == null ? rerun.note() : otherBasis);
        } catch (Refusal refusal) {
            return new MovementState(previous, null, Experience.SETTLED, refusal.text());
        }
    }

    private record Rerun(
            Experience status,
            @Nullable SelectedReserve selected,
            @Nullable Text note) {}

    private Rerun rerun(Access access, OpenStudy study, StudyContent last, SelectedReserve opening) {
        List<Run> runs = RunQueries.all(access.session(), study.id());
        Map<Long, Long> twins = new HashMap<>();
        for (long id : last.selection().weighedRuns()) {
            Run twin = twin(runs, last.run(id)).orElse(null);
            if (twin == null || twin.status().underWay()) {
                return new Rerun(
                        twin == null ? Experience.TO_RUN : Experience.UNDER_WAY,
                        null,
                        Text.of(
                                "Experience is not told apart from changed assumptions until the last signed parameters have been run on the new data.",
                                "L'expérience n'est pas distinguée des changements d'hypothèses tant que les derniers paramètres signés n'ont pas été appliqués aux nouvelles données."));
            }
            if (twin.error() != null) {
                return failed(twin.error());
            }
            twins.put(id, twin.id());
        }
        Selection old = last.selection()
                .withFloor(null)
                .carriedForward(opening.origins())
                .withRuns(twins);
        try {
            return new Rerun(Experience.SETTLED, outcomes.weigh(access.session(), old, runs), null);
        } catch (Refusal refusal) {
            return failed(refusal.text());
        }
    }

    private static Rerun failed(Text cause) {
        return new Rerun(
                Experience.FAILED,
                null,
                Text.of(
                        "The last signed parameters do not run on the new data. {0}",
                        "Les derniers paramètres signés ne s'appliquent pas aux nouvelles données. {0}", cause));
    }

    /** Returns a run of the same method and settings on the current data: a done one if any, else the newest. */
    private static Optional<Run> twin(List<Run> newestFirst, SealedRun signed) {
        return newestFirst.stream()
                .filter(run -> run.method().equals(signed.recipe().method())
                        && run.settings().equals(signed.recipe().settings()))
                .filter(run -> !run.stale() && run.status() != RunStatus.WAITING && run.status() != RunStatus.CANCELLED)
                .min(Comparator.comparing(run -> run.status() != RunStatus.DONE));
    }

    /** Queues the runs that a draft's experience step lacks, or that failed. This is not an edit. */
    public List<Run> explain(User actor, long studyId) {
        List<Run> started = ledger.change(actor, change -> {
            OpenStudy study = OpenStudy.find(change, studyId).checkEditable();
            String seal = study.lastSigned().map(StudyVersionRow::contentHash).orElse(null);
            if (seal == null || study.version().status() != StudyStatus.DRAFT) {
                return List.of();
            }
            StudyContent last = content(change, seal);
            List<Run> runs = RunQueries.all(change.session(), studyId);
            return last.selection().weighedRuns().stream()
                    .map(last::run)
                    .filter(signed -> twin(runs, signed).map(Run::needsRunning).orElse(true))
                    .map(signed -> launcher.queue(
                            change,
                            study,
                            Purpose.EXPERIENCE,
                            signed.recipe().method(),
                            signed.label(),
                            signed.recipe().settings()))
                    .toList();
        });
        launcher.dispatch(started);
        return started;
    }

    private StudyContent content(Access access, String hash) {
        return StudyContent.read(files.read(access.session(), hash));
    }
}

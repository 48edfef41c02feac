package dev.tardif.persistence.rollforward;

import dev.tardif.api.Refusal;
import dev.tardif.api.Result;
import dev.tardif.api.Text;
import dev.tardif.api.data.Period;
import dev.tardif.engine.selection.Selection;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.access.UserRole;
import dev.tardif.persistence.access.UserRow;
import dev.tardif.persistence.audit.Change;
import dev.tardif.persistence.audit.Ledger;
import dev.tardif.persistence.closing.Closing;
import dev.tardif.persistence.closing.ClosingRow;
import dev.tardif.persistence.closing.Closings;
import dev.tardif.persistence.dataset.DatasetRow;
import dev.tardif.persistence.dataset.Datasets;
import dev.tardif.persistence.dataset.StudyDataset;
import dev.tardif.persistence.run.Launcher;
import dev.tardif.persistence.run.Outcomes;
import dev.tardif.persistence.run.Run;
import dev.tardif.persistence.run.RunQueries;
import dev.tardif.persistence.study.OpenStudy;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Opens the next closing. Copying is not editing, so it does not bar the one who copies from signing. */
public final class RollForward {
    private final Ledger ledger;
    private final Outcomes outcomes;

    public RollForward(Ledger ledger, Outcomes outcomes) {
        this.ledger = ledger;
        this.outcomes = outcomes;
    }

    /**
     * Gives each study that is open to the user a successor with its owner, reading options, runs and selection, waiting
     * for new data. If the closing of that name and date exists, the studies that it lacks are added to it, which is how
     * the members of a restricted segment bring theirs along.
     */
    public Closing from(User actor, long closingId, String name, LocalDate valuation) {
        return ledger.change(actor, change -> {
            change.require(UserRole.ACTUARY);
            ClosingRow last = ClosingRow.find(change, closingId);
            Closing next = Closings.named(change, name)
                    .filter(existing -> existing.view().valuation().equals(valuation))
                    .orElseGet(() -> {
                        ClosingRow opened = Closings.insert(change, name, valuation);
                        opened.join(last.dependence());
                        return opened;
                    })
                    .view();
            if (!next.valuation().isAfter(last.view().valuation())) {
                throw new Refusal(
                        "The next closing must be later than {0}.",
                        "L'arrêté suivant doit être postérieur au {0}.",
                        last.view().valuation());
            }
            Set<Long> present = OpenStudy.ofClosing(change, next.id()).stream()
                    .map(study -> study.segment().id())
                    .collect(Collectors.toSet());
            for (OpenStudy study : OpenStudy.ofClosing(change, closingId)) {
                if (!present.contains(study.segment().id())) {
                    carry(change, study, next);
                }
            }
            return next;
        });
    }

    private void carry(Change change, OpenStudy old, Closing next) {
        User owner = UserRow.find(change.session(), old.view().owner().id()).view();
        boolean stays =
                owner.enabled() && owner.has(UserRole.ACTUARY) && old.segment().isOpenTo(owner.id());
        Text detail = Text.of(
                "Rolled forward from {0}, version {1}.",
                "Reconduite depuis {0}, version {1}.",
                old.closing().name(),
                old.version().number());
        OpenStudy study = OpenStudy.insert(
                change,
                next.id(),
                old.segment().id(),
                stays ? owner.id() : change.user().id(),
                detail);
        study.inheritEditors(old);
        for (StudyDataset dataset : Datasets.of(change, old)) {
            change.session().persist(new DatasetRow(study.id(), dataset.role(), dataset.fileName(), dataset.options()));
        }
        List<Run> runs = RunQueries.listed(change.session(), old.id());
        Map<Long, Long> successors = new HashMap<>();
        runs.forEach(run -> successors.put(run.id(), Launcher.carry(change, run, study.id())));
        old.version()
                .selection()
                .map(selection -> carried(change, selection, runs)
                        .withTypedUltimatesUnexplained()
                        .withRuns(successors))
                .ifPresent(selection ->
                        study.version().select(selection, study.view().revision()));
    }

    private Selection carried(Change change, Selection selection, List<Run> runs) {
        Run.Summary reference = Outcomes.named(runs, selection.referenceRun()).summary();
        if (selection.choices().isEmpty() || reference == null) {
            return selection;
        }
        Result result = outcomes.get(change.session(), reference.outcomeHash()).result();
        return selection.carriedForward(
                result.origins().stream().map(Period::toString).toList());
    }
}

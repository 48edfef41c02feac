package dev.tardif.persistence.selection;

import dev.tardif.api.Inputs;
import dev.tardif.api.Parameters;
import dev.tardif.api.Refusal;
import dev.tardif.api.Result;
import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.engine.discount.DiscountedFigures;
import dev.tardif.engine.selection.Choice;
import dev.tardif.engine.selection.SelectedReserve;
import dev.tardif.engine.selection.Selection;
import dev.tardif.engine.selection.SelectionChanges;
import dev.tardif.numerics.discount.Discounting;
import dev.tardif.persistence.access.Access;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.audit.Action;
import dev.tardif.persistence.audit.Ledger;
import dev.tardif.persistence.dataset.Readings;
import dev.tardif.persistence.run.Outcomes;
import dev.tardif.persistence.run.Run;
import dev.tardif.persistence.run.RunQueries;
import dev.tardif.persistence.store.Typed;
import dev.tardif.persistence.study.OpenStudy;
import dev.tardif.persistence.study.StudyVersionRow;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads, tries and saves selections. */
public final class Selections {
    private final Ledger ledger;
    private final Outcomes outcomes;
    private final Readings readings;

    public Selections(Ledger ledger, Outcomes outcomes, Readings readings) {
        this.ledger = ledger;
        this.outcomes = outcomes;
        this.readings = readings;
    }

    public SelectionState get(User actor, long studyId) {
        return ledger.read(actor, access -> {
            OpenStudy study = OpenStudy.find(access, studyId);
            return state(access, study, RunQueries.listed(access.session(), studyId));
        });
    }

    /** Returns the same, within a transaction. */
    public SelectionState state(Access access, OpenStudy study, List<Run> runs) {
        long revision = study.version().selectionRevision();
        Selection selection = study.version().selection().orElse(null);
        if (selection == null) {
            return new SelectionState(null, revision, null, null, List.of());
        }
        Set<Long> named = selection.runs();
        List<Run> stale = runs.stream()
                .filter(run -> run.stale() && named.contains(run.id()))
                .toList();
        try {
            return new SelectionState(
                    selection, revision, outcomes.weigh(access.session(), selection, runs), null, stale);
        } catch (Refusal refusal) {
            return new SelectionState(selection, revision, null, refusal.text(), stale);
        }
    }

    /** Works out a selection without saving it. */
    public SelectedReserve preview(User actor, long studyId, Selection selection) {
        return previewer(actor, studyId).apply(selection);
    }

    /** Returns what works out many selections on the study's runs as they now are, for one look at the database. */
    public Function<Selection, SelectedReserve> previewer(User actor, long studyId) {
        List<Run> runs = ledger.read(
                actor,
                access -> RunQueries.listed(
                        access.session(), OpenStudy.find(access, studyId).id()));
        return selection -> outcomes.weigh(ledger, withFloor(selection, runs), runs);
    }

    /** Discounts a selection's best estimate as its reference run was discounted. It is empty if that run was not. */
    public List<DiscountedFigures.Figure> discounted(User actor, long studyId, Selection selection) {
        return ledger.read(actor, access -> {
            OpenStudy.find(access, studyId);
            List<Run> runs = RunQueries.listed(access.session(), studyId);
            return discount(
                    access,
                    outcomes.weigh(access.session(), selection, runs),
                    Outcomes.named(runs, selection.referenceRun()));
        });
    }

    /** Returns the same, within a transaction. */
    public List<DiscountedFigures.Figure> discount(Access access, SelectedReserve reserve, Run reference) {
        Result selected = reserve.result();
        Inputs curve = readings.inputs(
                access.session(),
                reference.recipe().inputs().stream()
                        .filter(file -> file.role().equals(Role.CURVE.name()))
                        .toList());
        Parameters parameters = Parameters.of(DiscountedFigures.GROUP.parameters(), reference.settings());
        return Discounting.of(curve, parameters)
                .filter(discounting -> selected.cashFlows().isPresent())
                .map(discounting -> DiscountedFigures.of(selected, discounting, parameters))
                .orElse(List.of());
    }

    /**
     * Saves a selection. If it names no floor and the study has a run of a regulatory minimum, it takes that one.
     *
     * @param revision that of the selection which the user started from
     * @throws Conflict with what changed, if someone has saved since
     */
    public SelectionState save(User actor, long studyId, long revision, Selection typed) {
        checkReasons(typed);
        // Decodes the results before the lock is taken.
        ledger.read(
                actor, access -> check(access, OpenStudy.find(access, studyId).checkEditable(), typed));
        return ledger.change(actor, change -> {
            OpenStudy study = OpenStudy.find(change, studyId).checkEditable();
            if (study.version().selectionRevision() != revision) {
                throw change.conflict(
                        Text.of(
                                "The selection has changed since you opened it. Yours has not been saved.",
                                "La sélection a changé depuis que vous l'avez ouverte. La vôtre n'a pas été enregistrée."),
                        study.subject(),
                        revision,
                        EnumSet.of(Action.SELECTION_SAVED));
            }
            List<Run> runs = RunQueries.listed(change.session(), studyId);
            Selection selection = withFloor(typed, runs);
            selection.runs().forEach(id -> Outcomes.named(runs, id));
            Selection before = study.version().selection().orElse(null);
            if (!selection.equals(before)) {
                List<Text> changes = SelectionChanges.between(
                        before, selection, id -> Outcomes.named(runs, id).fullName());
                Text detail = Text.of(join(changes, Text::english, "; "), join(changes, Text::french, " ; "));
                StudyVersionRow version = study.edit(change).version();
                version.select(
                        selection,
                        study.record(change, Action.SELECTION_SAVED, detail).number());
                outcomes.refreshReserve(change.session(), studyId, version);
            }
            return state(change, study, runs);
        });
    }

    /** Runs that are not done yet may be weighed, as they are after a roll forward. Those that are must go together. */
    private boolean check(Access access, OpenStudy study, Selection selection) {
        List<Run> runs = RunQueries.all(access.session(), study.id());
        if (selection.runs().stream().allMatch(id -> Outcomes.named(runs, id).summary() != null)) {
            outcomes.weigh(access.session(), selection, runs);
        }
        return true;
    }

    private static void checkReasons(Selection selection) {
        Stream.concat(
                        Stream.of(selection.reason()),
                        selection.choices().values().stream().map(Choice::reason))
                .filter(reason -> !reason.isEmpty())
                .forEach(reason -> Typed.note(reason, Text.of("A reason", "Une justification")));
        selection.choices().keySet().forEach(origin -> Typed.name(origin, Text.of("An origin", "Une survenance")));
    }

    private static Selection withFloor(Selection selection, List<Run> runs) {
        Selection completed = selection;
        for (Run run : runs) {
            if (selection.floorRun() == null
                    && run.upToDate()
                    && run.summary() != null
                    && run.summary().floor()) {
                completed = selection.withFloor(run.id());
            }
        }
        return completed;
    }

    private static String join(List<Text> texts, Function<Text, String> language, String separator) {
        return texts.stream().map(language).collect(Collectors.joining(separator));
    }
}

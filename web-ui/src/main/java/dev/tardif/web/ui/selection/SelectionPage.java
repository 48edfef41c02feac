package dev.tardif.web.ui.selection;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.BeforeLeaveEvent;
import com.vaadin.flow.router.BeforeLeaveObserver;
import com.vaadin.flow.router.Route;
import dev.tardif.api.Amount;
import dev.tardif.api.Result;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.discount.DiscountedFigures;
import dev.tardif.engine.names.Names;
import dev.tardif.engine.selection.LossRatios;
import dev.tardif.engine.selection.SelectedReserve;
import dev.tardif.engine.selection.Selection;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.run.Run;
import dev.tardif.persistence.selection.SelectionState;
import dev.tardif.persistence.store.Conflict;
import dev.tardif.persistence.store.Paging;
import dev.tardif.web.ui.figures.Listing;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Buttons;
import dev.tardif.web.ui.parts.Card;
import dev.tardif.web.ui.parts.Dialogs;
import dev.tardif.web.ui.parts.Notice;
import dev.tardif.web.ui.parts.Problems;
import dev.tardif.web.ui.parts.Tone;
import dev.tardif.web.ui.shell.Background;
import dev.tardif.web.ui.shell.StudyPage;
import dev.tardif.web.ui.shell.StudyTab;
import dev.tardif.web.ui.shell.Workbench;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Where the actuary chooses each origin's ultimate, and what is added to their sum. */
@Route("studies/:study/selection")
public final class SelectionPage extends StudyPage implements BeforeLeaveObserver {
    private static final int COLUMNS_AT_FIRST = 3;

    private Editor.View view = new Editor.View();
    private List<Run> runs = List.of();
    private @Nullable Draft draft;
    private long revision;
    private List<Text> news = List.of();

    public SelectionPage(Workbench workbench) {
        super(workbench, StudyTab.SELECTION);
    }

    @Override
    protected void arrive() {
        view = new Editor.View();
        forget();
    }

    private void forget() {
        draft = null;
        news = List.of();
    }

    @Override
    public void beforeLeave(BeforeLeaveEvent event) {
        if (draft == null || !draft.changed()) {
            return;
        }
        BeforeLeaveEvent.ContinueNavigationAction leaving = event.postpone();
        Dialog question = Dialogs.ask(
                Text.of("Leave without saving?", "Quitter sans enregistrer ?"),
                Text.of("Leave", "Quitter"),
                () -> {
                    forget();
                    leaving.proceed();
                },
                new Paragraph(say(
                        "Your changes to the selection will be lost.",
                        "Vos modifications de la sélection seront perdues.")));
        question.addOpenedChangeListener(closed -> {
            if (!closed.isOpened() && draft != null) {
                leaving.cancel();
            }
        });
    }

    @Override
    protected void draw() {
        explainLock();
        SelectionState state = department.selections().get(user(), studyId());
        List<Run> now = listRuns();
        Selection saved = state.selection();
        if (saved == null) {
            show(firstChoice(now, state.revision()));
            return;
        }
        if (draft == null || !draft.changed()) {
            draft = new Draft(saved);
            revision = state.revision();
            runs = now;
        }
        Draft shown = draft;
        Bench bench = new Bench(workbench, studyId(), runs, shown.reference());
        if (view.runs.isEmpty()) {
            suggestColumns(shown, bench);
        }
        show(new Notice(Tone.WARNING, news));
        explainRuns(saved, now);
        Editor editor = new Editor(shown, bench, view, new Desk(shown), study().lastSigned(), editable());
        show(editor);
        fetchLossRatios(bench, editor);
    }

    private List<Run> listRuns() {
        return department.runs().list(user(), studyId(), Paging.FIRST).items();
    }

    private void suggestColumns(Draft shown, Bench bench) {
        view.runs.addAll(shown.weighedRuns());
        for (Run run : runs) {
            if (view.runs.size() < COLUMNS_AT_FIRST && run.upToDate() && addsAnOpinion(bench, run.id())) {
                view.runs.add(run.id());
            }
        }
    }

    private boolean addsAnOpinion(Bench bench, long run) {
        double[] reserves = bench.candidate(run).amounts(Amount.RESERVE);
        return reserves != null
                && view.runs.stream()
                        .noneMatch(shown ->
                                Arrays.equals(reserves, bench.candidate(shown).amounts(Amount.RESERVE)));
    }

    /** Premiums may have to be drawn from large claim files, so the page does not wait for them. */
    private void fetchLossRatios(Bench bench, Editor editor) {
        Result result = bench.reference().alone();
        Run reference = bench.run(bench.reference().id()).orElse(null);
        User reader = user();
        long study = studyId();
        if (result != null && reference != null) {
            Background.compute(
                    () -> LossRatios.on(
                            department.runs().request(reader, study).settings(reference.settings()), result),
                    editor::show,
                    problem -> Notice.flash(
                            Tone.WARNING,
                            Text.of("There are no loss ratios. {0}", "Les S/P ne sont pas calculés. {0}", problem)));
        }
    }

    private void explainRuns(Selection saved, List<Run> now) {
        List<Run> named =
                now.stream().filter(run -> saved.runs().contains(run.id())).toList();
        if (named.stream().anyMatch(run -> run.status().underWay())) {
            Notice notice = new Notice(
                    Tone.INFO, Text.of("The selected runs are under way.", "Les calculs retenus sont en cours."));
            show(notice);
            Background.watch(notice, () -> {
                List<Run> latest = listRuns();
                boolean busy = latest.stream()
                        .anyMatch(run ->
                                saved.runs().contains(run.id()) && run.status().underWay());
                if (!busy) {
                    // Unsaved weights may name runs that were just replaced; saving needs those to find their
                    // successors.
                    Set<Long> ids = latest.stream().map(Run::id).collect(Collectors.toSet());
                    runs = runs.stream().allMatch(run -> ids.contains(run.id())) ? latest : runs;
                    refresh();
                }
                return busy;
            });
        } else if (named.stream().anyMatch(Run::needsRunning)) {
            List<Text> names =
                    named.stream().filter(Run::needsRunning).map(Run::name).toList();
            Notice notice = new Notice(
                    Tone.WARNING,
                    Text.of(
                            "These selected runs have no result on the current data: {0}.",
                            "Ces calculs retenus n'ont pas de résultat sur les données actuelles : {0}.", names));
            if (editable()) {
                notice.add(Buttons.quiet(Text.of("Run them", "Les lancer"), () -> {
                    news = department.runs().runAll(user(), studyId()).skipped();
                    refresh();
                }));
            }
            show(notice);
        }
    }

    /** Brings the draft up to what is saved now, and returns the lines that were changed on both sides. */
    private List<Text> catchUp() {
        SelectionState state = department.selections().get(user(), studyId());
        List<Run> now = listRuns();
        Selection theirs = state.selection();
        List<Text> disputed =
                draft == null || theirs == null ? List.of() : draft.continueFrom(theirs, Bench.successors(runs, now));
        revision = state.revision();
        runs = now;
        return disputed;
    }

    private Component firstChoice(List<Run> all, long firstRevision) {
        List<Run> done = all.stream()
                .filter(run -> run.upToDate() && run.summary() != null)
                .toList();
        if (done.isEmpty() || !editable()) {
            return Boxes.empty(
                    Text.of("No selection yet", "Pas encore de sélection"),
                    Text.of(
                            "A selection weighs the runs of a study, origin by origin. An actuary runs the methods, then chooses here.",
                            "Une sélection pondère les calculs d'une étude, survenance par survenance. Un actuaire lance les méthodes, puis choisit ici."),
                    next(Text.of("Go to the methods", "Aller aux méthodes"), StudyTab.METHODS));
        }
        Listing listing = new Listing()
                .column(Text.of("Run", "Calcul"))
                .column(Names.label(Amount.RESERVE), Unit.AMOUNT)
                .column(Names.label(Amount.STANDARD_ERROR), Unit.AMOUNT)
                .actions();
        for (Run run : done) {
            Run.Summary summary = Objects.requireNonNull(run.summary());
            listing.row(
                    workbench.mark(run, all).before(run.fullName()),
                    summary.reserve(),
                    Objects.requireNonNullElse(summary.standardError(), Double.NaN),
                    Buttons.quiet(Text.of("Start from this run", "Partir de ce calcul"), () -> {
                        try {
                            department.selections().save(user(), studyId(), firstRevision, Selection.of(run.id()));
                        } finally {
                            refresh();
                        }
                    }));
        }
        return Boxes.box(
                "narrow-page",
                new Card(Text.of("Choose the reference run", "Choisissez le calcul de référence"), listing)
                        .note(
                                Text.of(
                                        "It takes all the weight at first, and gives the selection its cash flows and distribution. You can then weigh in the others, and change it.",
                                        "Il prend d'abord tout le poids, et donne à la sélection ses flux et sa distribution. Vous pourrez ensuite pondérer les autres, et en changer.")));
    }

    private final class Desk implements Editor.Desk {
        private final Draft typed;

        Desk(Draft typed) {
            this.typed = typed;
        }

        @Override
        public SelectedReserve preview(Selection selection) {
            return department.selections().preview(user(), studyId(), selection);
        }

        @Override
        public List<DiscountedFigures.Figure> discounted(Selection selection) {
            return department.selections().discounted(user(), studyId(), selection);
        }

        @Override
        public void redraw() {
            refresh();
        }

        @Override
        public void save() {
            try {
                department.selections().save(user(), studyId(), revision, typed.selection());
                forget();
            } catch (Conflict conflict) {
                if (conflict.changes().isEmpty()) {
                    throw conflict;
                }
                tell(conflict, catchUp());
            }
            refresh();
        }

        private void tell(Conflict conflict, List<Text> disputed) {
            Text advice = disputed.isEmpty()
                    ? Text.of(
                            "The form now holds those changes and yours. Check it, then save again.",
                            "Le formulaire contient maintenant ces modifications et les vôtres. Vérifiez-le, puis enregistrez de nouveau.")
                    : Text.of(
                            "The form now holds those changes and yours. You both changed {0}: it shows what you typed, and saving again replaces theirs.",
                            "Le formulaire contient maintenant ces modifications et les vôtres. Vous avez tous deux modifié {0} : il montre votre saisie, qui remplacera l'autre si vous enregistrez de nouveau.",
                            disputed);
            news = List.of(Problems.explain(conflict), advice);
            getElement().executeJs("window.scrollTo(0, 0)");
        }

        @Override
        public void discard() {
            forget();
            refresh();
        }
    }
}

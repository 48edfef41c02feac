package dev.tardif.web.ui.compare;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.Route;
import dev.tardif.api.Inputs;
import dev.tardif.api.Text;
import dev.tardif.api.data.Measure;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.selection.Selection;
import dev.tardif.io.report.Report;
import dev.tardif.persistence.run.Run;
import dev.tardif.persistence.run.RunStatus;
import dev.tardif.persistence.selection.SelectionState;
import dev.tardif.persistence.store.Paging;
import dev.tardif.web.ui.compare.LineUp.Entry;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Buttons;
import dev.tardif.web.ui.parts.Card;
import dev.tardif.web.ui.parts.Notice;
import dev.tardif.web.ui.parts.Tone;
import dev.tardif.web.ui.result.RunReports;
import dev.tardif.web.ui.shell.Background;
import dev.tardif.web.ui.shell.StudyPage;
import dev.tardif.web.ui.shell.StudyTab;
import dev.tardif.web.ui.shell.Workbench;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Sets any runs of a study side by side, like with like. */
@Route("studies/:study/compare")
public final class ComparePage extends StudyPage {
    private final Backtests backtests;
    private final Div comparison = Boxes.stack();
    private final Div reports = new Div();
    private List<Run> done = List.of();

    /** The runs that the user chose, or null for all those that are up to date. */
    private @Nullable Set<Long> chosen;

    ComparePage(Workbench workbench, Backtests backtests) {
        super(workbench, StudyTab.COMPARE);
        this.backtests = backtests;
    }

    @Override
    protected void arrive() {
        chosen = query("runs")
                .map(ids -> Arrays.stream(ids.split("-"))
                        .filter(id -> id.matches("\\d{1,18}"))
                        .map(Long::valueOf)
                        .collect(Collectors.toSet()))
                .orElse(null);
    }

    @Override
    protected void draw() {
        List<Run> runs = runs();
        done = runs.stream().filter(run -> run.status() == RunStatus.DONE).toList();
        long underWay = underWay(runs);
        if (underWay > 0) {
            Notice notice = new Notice(
                    Tone.INFO,
                    Text.of(
                            "Runs still under way: {0}. They will appear here.",
                            "Calculs encore en cours : {0}. Ils apparaîtront ici.", underWay));
            show(notice);
            Background.watch(notice, () -> {
                boolean same = underWay(runs()) == underWay;
                if (!same) {
                    refresh();
                }
                return same;
            });
        }
        if (!done.isEmpty()) {
            show(chips(), comparison);
            action(reports);
            compare();
        } else if (underWay == 0) {
            show(Boxes.empty(
                    Text.of("Nothing to compare yet", "Rien à comparer pour l'instant"),
                    Text.of(
                            "Run two or three methods, and they appear here side by side.",
                            "Lancez deux ou trois méthodes : elles apparaîtront ici côte à côte."),
                    next(Text.of("Run methods", "Lancer des méthodes"), StudyTab.METHODS)));
        }
    }

    private List<Run> runs() {
        return department.runs().list(user(), studyId(), Paging.FIRST).items();
    }

    private static long underWay(List<Run> runs) {
        return runs.stream().filter(run -> run.status().underWay()).count();
    }

    private boolean isChosen(Run run) {
        return chosen != null
                ? chosen.contains(run.id())
                : !run.stale() || done.stream().allMatch(Run::stale);
    }

    private Text name(Run run) {
        boolean shared = done.stream()
                        .filter(other -> say(other.name()).equals(say(run.name())))
                        .count()
                > 1;
        return shared ? run.fullName() : run.name();
    }

    private Component chips() {
        Div chips = Boxes.box("row chips");
        chips.getElement()
                .setAttribute("role", "group")
                .setAttribute("aria-label", say("Runs to compare", "Calculs à comparer"));
        for (Run run : done) {
            NativeButton chip = Buttons.bare(Text.plain(""), () -> {
                Set<Long> ids = done.stream()
                        .filter(this::isChosen)
                        .map(Run::id)
                        .collect(Collectors.toCollection(TreeSet::new));
                if (!ids.remove(run.id())) {
                    ids.add(run.id());
                }
                choose(ids);
                compare();
            });
            Text name = run.stale() ? Text.of("{0} (stale)", "{0} (à relancer)", name(run)) : name(run);
            chip.getElement().appendChild(workbench.mark(run, done).before(name).getElement());
            chip.getElement().setAttribute("aria-pressed", String.valueOf(isChosen(run)));
            chip.addClickListener(
                    click -> chip.getElement().setAttribute("aria-pressed", String.valueOf(isChosen(run))));
            chips.add(chip);
        }
        if (done.size() > 3) {
            boolean all = done.stream().allMatch(this::isChosen);
            chips.add(Buttons.quiet(all ? Text.of("None", "Aucun") : Text.of("All", "Tous"), () -> {
                choose(all ? Set.of() : done.stream().map(Run::id).collect(Collectors.toSet()));
                refresh();
            }));
        }
        return chips;
    }

    private void choose(Set<Long> ids) {
        chosen = ids;
        locate("runs="
                + (ids.isEmpty() ? "none" : ids.stream().map(String::valueOf).collect(Collectors.joining("-"))));
    }

    private void compare() {
        comparison.removeAll();
        reports.removeAll();
        List<Run> runs = new ArrayList<>(done.stream().filter(this::isChosen).toList());
        if (runs.isEmpty()) {
            comparison.add(Boxes.empty(
                    Text.of("No run is chosen", "Aucun calcul n'est choisi"),
                    Text.of("Click those to compare, above.", "Cliquez ci-dessus sur ceux à comparer.")));
            return;
        }
        List<Text> flags = new ArrayList<>();
        if (!runs.stream().allMatch(this::countsClaims) && runs.removeIf(this::countsClaims)) {
            flags.add(Text.of(
                    "Runs on numbers of claims are left out: choose them alone to compare them.",
                    "Les calculs sur des nombres de sinistres sont écartés : choisissez-les seuls pour les comparer."));
        }
        if (runs.stream().anyMatch(Run::stale)) {
            flags.add(Text.of(
                    "Stale runs show the figures of data that has since changed.",
                    "Les calculs à relancer donnent les chiffres de données qui ont changé depuis."));
        }
        // Only runs on incurred amounts need the data, to find what was paid.
        Inputs data = runs.stream().anyMatch(run -> measure(run) == Measure.INCURRED)
                ? department.datasets().inputs(user(), studyId())
                : Inputs.none();
        LineUp lineUp = LineUp.of(
                runs, runs.stream().map(this::outcome).toList(), data, this::name, run -> workbench.mark(run, done));
        flags.addAll(lineUp.comparison().flags());
        List<Text> names = lineUp.entries().stream().map(Entry::name).toList();
        reports.add(RunReports.links(
                workbench, study(), runs, inputs -> Report.comparison(lineUp.comparison(), names, inputs)));
        SelectionState selection = department.selections().get(user(), studyId());
        Card totals = Totals.of(lineUp, entry -> selector(entry, selection));
        if (selection.selection() == null && editable()) {
            totals.action(Boxes.words(
                    "muted small",
                    Text.of(
                            "Select a run to start the selection from it.",
                            "Retenez un calcul pour en faire le point de départ de la sélection.")));
        }
        comparison.add(new Notice(Tone.WARNING, flags), totals, Charts.of(lineUp), new BacktestView(lineUp, backtests));
        if (runs.size() > 1) {
            comparison.add(Differences.of(lineUp, workbench.catalog()));
        }
    }

    private Outcome outcome(Run run) {
        return department.runs().outcome(user(), run.id());
    }

    private boolean countsClaims(Run run) {
        return run.summary() != null && run.summary().measure() == Measure.COUNT;
    }

    private Measure measure(Run run) {
        return outcome(run).result().basis().measure();
    }

    /** One click starts the selection. A selection that exists is changed on its own page, never overwritten here. */
    private Component selector(Entry entry, SelectionState state) {
        Selection selection = state.selection();
        String address = StudyTab.SELECTION.address(studyId());
        if (selection != null) {
            return selection.runs().contains(entry.run().id())
                    ? Boxes.link(
                            entry.result().isFloor()
                                    ? Text.of("The selection's floor", "Plancher de la sélection")
                                    : Text.of("In the selection", "Dans la sélection"),
                            address)
                    : new Span();
        }
        if (!editable() || entry.result().isFloor() || entry.run().stale()) {
            return new Span();
        }
        Button select = Buttons.plain(Text.of("Select", "Retenir"), () -> {
            department
                    .selections()
                    .save(
                            user(),
                            studyId(),
                            state.revision(),
                            Selection.of(entry.run().id()));
            UI.getCurrent().navigate(address);
        });
        select.setAriaLabel(say("Select {0}", "Retenir {0}", entry.name()));
        return select;
    }
}

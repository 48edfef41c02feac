package dev.tardif.web.ui.methods;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
import dev.tardif.api.ParameterGroup;
import dev.tardif.api.Text;
import dev.tardif.engine.Engine;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.derive.Derivation;
import dev.tardif.engine.plugin.InstalledMethod;
import dev.tardif.io.report.Report;
import dev.tardif.persistence.run.Run;
import dev.tardif.persistence.run.RunStatus;
import dev.tardif.persistence.run.Runs;
import dev.tardif.persistence.store.Paging;
import dev.tardif.web.ui.form.ParameterForm;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Buttons;
import dev.tardif.web.ui.parts.Card;
import dev.tardif.web.ui.parts.Dialogs;
import dev.tardif.web.ui.parts.Notice;
import dev.tardif.web.ui.parts.Problems;
import dev.tardif.web.ui.parts.Tone;
import dev.tardif.web.ui.result.RunReports;
import dev.tardif.web.ui.shell.Background;
import dev.tardif.web.ui.shell.StudyPage;
import dev.tardif.web.ui.shell.StudyTab;
import dev.tardif.web.ui.shell.Workbench;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs methods on a study's data, and shows each run's result. */
@Route("studies/:study/methods")
public final class MethodsPage extends StudyPage {
    private static final long NONE = 0;

    private final Runs service;
    private final Div side = Boxes.box("stack sticky");
    private List<Run> runs = List.of();
    private long inView = NONE;
    private @Nullable SetUp setUp;
    private @Nullable RunView runView;

    /** A form that is being filled. Its settings and its name outlive a change of language. */
    private record SetUp(Descriptor method, Map<String, String> settings, TextField name) {}

    public MethodsPage(Workbench workbench) {
        super(workbench, StudyTab.METHODS);
        service = department.runs();
    }

    @Override
    protected void arrive() {
        setUp = null;
        inView = query("run")
                .filter(id -> id.matches("\\d{1,18}"))
                .map(Long::valueOf)
                .orElse(NONE);
    }

    @Override
    protected void draw() {
        explainLock();
        runs = listRuns();
        if (runs.isEmpty() && department.datasets().list(user(), studyId()).isEmpty()) {
            show(noData());
            return;
        }
        runView = shown().map(run -> new RunView(workbench, run, workbench.mark(run, runs), tools(run)))
                .orElse(null);
        Component main = setUp != null
                ? form(setUp)
                : runView != null
                        ? runView
                        : new Catalogue(
                                workbench, inputs(), editable(), this::runByDefault, method -> setUp(method, Map.of()));
        show(Boxes.box("side-left", side, main));
        if (editable()) {
            action(Buttons.plain(Text.of("Run all that apply", "Tout lancer"), this::runAll));
        }
        action(next(Text.of("Compare the runs", "Comparer les calculs"), StudyTab.COMPARE));
        drawList();
    }

    private void drawList() {
        RunList list = new RunList(workbench, runs, setUp == null ? inView : NONE, this::open);
        Card card = new Card(Text.of("Runs", "Calculs"), list);
        if (setUp != null || runView != null) {
            card.action(Buttons.quiet(
                    editable()
                            ? Text.of("+ New run", "+ Nouveau calcul")
                            : Text.of("All methods", "Toutes les méthodes"),
                    () -> open(NONE)));
        }
        side.removeAll();
        side.add(card);
        long stale = runs.stream().filter(Run::stale).count();
        if (stale > 0 && editable()) {
            side.add(new Notice(
                    Tone.WARNING,
                    Text.of("The data has changed.", "Les données ont changé."),
                    Buttons.quiet(
                            Text.of("Run again", "Relancer"),
                            () -> report(service.runAll(user(), studyId()).skipped()))));
        }
        if (runs.stream().anyMatch(run -> run.status().underWay())) {
            Background.watch(list, () -> follow(list));
        }
    }

    private boolean follow(RunList list) {
        List<Run> before = runs;
        Optional<Run> wasShown = shown();
        runs = listRuns();
        if (setUp == null && !wasShown.map(Run::status).equals(shown().map(Run::status))) {
            refresh();
            return false;
        }
        runs.stream().filter(run -> !before.contains(run)).forEach(list::update);
        if (runView != null) {
            runs.forEach(runView::update);
        }
        return runs.stream().anyMatch(run -> run.status().underWay());
    }

    private List<Run> listRuns() {
        return service.list(user(), studyId(), Paging.FIRST).items();
    }

    private Inputs inputs() {
        return department.datasets().inputs(user(), studyId());
    }

    private Optional<Run> shown() {
        return runs.stream().filter(run -> run.id() == inView).findFirst();
    }

    private void open(long run) {
        inView = run;
        setUp = null;
        locate(run == NONE ? "" : "run=" + run);
        refresh();
    }

    private Component tools(Run run) {
        Div tools = Boxes.box("row push");
        if (run.status() == RunStatus.DONE) {
            Outcome outcome = service.outcome(user(), run.id());
            tools.add(RunReports.links(workbench, study(), List.of(run), data -> Report.run(outcome, data)));
        }
        if (!editable()) {
            return tools;
        }
        if (run.status().underWay()) {
            tools.add(Buttons.plain(
                    Text.of("Cancel the run", "Annuler le calcul"),
                    () -> open(service.cancel(user(), run.id()).id())));
            return tools;
        }
        if (run.needsRunning()) {
            tools.add(Buttons.plain(
                    Text.of("Run again", "Relancer"),
                    () -> open(service.rerun(user(), run.id()).id())));
        }
        workbench.catalog().find(run.method()).map(InstalledMethod::descriptor).ifPresent(method -> {
            if (method.groups().stream().anyMatch(group -> group.id().equals(ParameterGroup.FACTOR_SELECTION))) {
                tools.add(Buttons.plain(
                        Text.of("Judge the factors", "Revoir les facteurs"),
                        () -> UI.getCurrent()
                                .navigate(
                                        StudyTab.FACTORS.address(studyId()),
                                        QueryParameters.of("run", String.valueOf(run.id())))));
            }
            tools.add(Buttons.plain(
                    Text.of("Change the settings", "Modifier les paramètres"), () -> setUp(method, run.settings())));
        });
        tools.add(Buttons.plain(
                Text.of("Remove", "Retirer"),
                () -> Dialogs.confirm(
                        Text.of("Remove {0}?", "Retirer {0} ?", run.fullName()),
                        Text.of(
                                "It leaves this list and the comparison. The audit log keeps its trace.",
                                "Il quitte cette liste et la comparaison. La piste d'audit en garde la trace."),
                        Text.of("Remove", "Retirer"),
                        () -> {
                            service.withdraw(user(), run.id());
                            open(NONE);
                        })));
        return tools;
    }

    private void setUp(Descriptor method, Map<String, String> settings) {
        setUp = new SetUp(method, new LinkedHashMap<>(settings), new TextField());
        refresh();
    }

    private Component form(SetUp form) {
        Descriptor method = form.method();
        form.name().setAriaLabel(say("Name of the run", "Nom du calcul"));
        form.name().setPlaceholder(say("Name (optional)", "Nom (facultatif)"));
        Div tools = Boxes.box("row push", form.name(), Buttons.plain(Text.of("Cancel", "Annuler"), () -> open(inView)));
        Optional<Run> from = shown().filter(run -> run.method().equals(method.id()));
        from.ifPresent(old -> tools.add(Buttons.plain(
                Text.of("Run in place of #{0}", "Lancer à la place du nº {0}", old.id()),
                () -> open(service.rerun(user(), old.id(), form.settings()).id()))));
        Button run = Buttons.primary(
                from.isPresent() ? Text.of("Run as a new one", "Lancer un nouveau calcul") : Text.of("Run", "Lancer"),
                () -> open(service.start(
                                user(), studyId(), method.id(), form.name().getValue(), form.settings())
                        .id()));
        tools.add(run);
        return Boxes.stack(
                Boxes.row(Boxes.box("title", workbench.mark(method.id()).before(method.name())), tools),
                new Card(Text.of("Settings", "Paramètres"), new ParameterForm(Engine.groups(method), form.settings()))
                        .note(method.summary()));
    }

    private void runByDefault(Descriptor method) {
        service.start(user(), studyId(), method.id(), "", Map.of());
        runs = listRuns();
        drawList();
    }

    /** Makes again the runs that need it, and makes one for each method that the data allows and that has none. */
    private void runAll() {
        Runs.Batch batch = service.runAll(user(), studyId());
        List<Text> skipped = new ArrayList<>(batch.skipped());
        List<String> tried = listRuns().stream().map(Run::method).toList();
        Inputs inputs = inputs();
        List<Descriptor> untried = workbench.methods().stream()
                .map(InstalledMethod::descriptor)
                .filter(method -> !tried.contains(method.id())
                        && Derivation.missing(method, inputs).isEmpty())
                .toList();
        for (Descriptor method : untried) {
            Problems.attempt(() -> service.start(user(), studyId(), method.id(), "", Map.of()), skipped::add);
        }
        if (untried.isEmpty() && batch.started().isEmpty() && skipped.isEmpty()) {
            Notice.flash(
                    Tone.INFO,
                    Text.of(
                            "Every method that applies has been run.",
                            "Toutes les méthodes applicables ont déjà été lancées."));
        }
        report(skipped);
    }

    private void report(List<Text> skipped) {
        open(NONE);
        side.add(new Notice(Tone.WARNING, skipped));
    }
}

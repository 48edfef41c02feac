package dev.tardif.web.ui.factors;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import dev.tardif.api.Descriptor;
import dev.tardif.api.Inputs;
import dev.tardif.api.ParameterGroup;
import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import dev.tardif.engine.derive.Derivation;
import dev.tardif.engine.plugin.InstalledMethod;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.dataset.Datasets;
import dev.tardif.persistence.run.Run;
import dev.tardif.persistence.store.Paging;
import dev.tardif.web.ui.form.Exclusion;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Buttons;
import dev.tardif.web.ui.parts.Choices;
import dev.tardif.web.ui.parts.Dialogs;
import dev.tardif.web.ui.shell.StudyPage;
import dev.tardif.web.ui.shell.StudyTab;
import dev.tardif.web.ui.shell.Workbench;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lets the actuary judge the link ratios of any method that takes a factor selection, and keep the result as a run. */
@Route("studies/:study/factors")
public final class FactorsPage extends StudyPage {
    private static final Text KEEP = Text.of("Keep as a run", "Conserver comme calcul");

    /** Where a draft starts: a method's defaults, or the settings of one of its runs. */
    private record Start(InstalledMethod method, @Nullable Run run) {
        String key() {
            return run == null ? method.descriptor().id() : "#" + run.id();
        }

        Text label() {
            return run == null
                    ? Text.of(
                            "{0}, default settings",
                            "{0}, paramètres par défaut", method.descriptor().name())
                    : run.fullName();
        }

        List<ParameterGroup> steps() {
            return method.descriptor().groups().stream()
                    .filter(group -> group.id().equals(ParameterGroup.FACTOR_SELECTION))
                    .toList();
        }
    }

    public FactorsPage(Workbench workbench) {
        super(workbench, StudyTab.FACTORS);
    }

    @Override
    protected void arrive() {
        query("run").ifPresent(run -> desk().choose("#" + run));
    }

    @Override
    protected void draw() {
        Inputs inputs = department.datasets().inputs(user(), studyId());
        List<Start> starts = starts(inputs);
        if (starts.isEmpty()) {
            show(
                    inputs.roles().isEmpty()
                            ? noData()
                            : Boxes.empty(
                                    Text.of("No link ratios to show", "Aucun coefficient de passage à afficher"),
                                    Text.of(
                                            "They need a triangle, a pyramid or claim-level files, and a method that takes a factor selection.",
                                            "Il faut un triangle, une pyramide ou des fichiers de sinistres, et une méthode à sélection de facteurs."),
                                    next(Text.of("Load data", "Charger des données"), StudyTab.DATA)));
            return;
        }
        Desk desk = desk();
        desk.worksOn(Datasets.filesOf(department.datasets().list(user(), studyId())));
        Start start = starts.stream()
                .filter(each -> each.key().equals(desk.chosen()))
                .findFirst()
                .orElse(starts.get(0));
        desk.choose(start.key());
        Draft draft = desk.draft(start.run() == null ? Map.of() : start.run().settings());
        List<ParameterGroup> steps = start.steps();
        ParameterGroup step = steps.stream()
                .filter(each -> each.prefix().equals(desk.step()))
                .findFirst()
                .orElse(steps.get(0));
        Div tools = Boxes.box("row push");
        Button undo = Buttons.plain(Text.of("Undo", "Annuler"), draft::undo);
        Button redo = Buttons.plain(Text.of("Redo", "Refaire"), draft::redo);
        User user = user();
        long study = studyId();
        FactorEditor editor = new FactorEditor(
                start.method().method(), step, () -> department.runs().request(user, study), draft, () -> {
                    undo.setEnabled(draft.canUndo());
                    redo.setEnabled(draft.canRedo());
                });
        undo.addClickListener(click -> editor.reload());
        redo.addClickListener(click -> editor.reload());
        tools.add(undo, redo);
        tools.add(
                editable()
                        ? Buttons.primary(KEEP, () -> askToKeep(start, draft))
                        : Boxes.muted(Text.of(
                                "You may try things here: nothing is saved.",
                                "Essais libres : rien n'est enregistré.")));
        show(Boxes.row(startField(starts, start), stepSwitch(steps, step), tools), editor);
    }

    /** The runs come first: they are the work most likely to be carried on. */
    private List<Start> starts(Inputs inputs) {
        List<Start> starts = new ArrayList<>();
        for (Run run : department.runs().list(user(), studyId(), Paging.FIRST).items()) {
            workbench.catalog().find(run.method()).ifPresent(method -> starts.add(new Start(method, run)));
        }
        workbench.methods().forEach(method -> starts.add(new Start(method, null)));
        starts.removeIf(start -> start.steps().isEmpty()
                || !Derivation.missing(start.method().descriptor(), inputs).isEmpty());
        return starts;
    }

    private Component startField(List<Start> starts, Start start) {
        Text label = Text.of("Start from", "Partir de");
        Select<Start> select = Choices.list(label, starts, start, Start::label, chosen -> {
            desk().choose(chosen.key());
            refresh();
        });
        select.setWidth("340px");
        return Boxes.row(Boxes.muted(label), select);
    }

    private Component stepSwitch(List<ParameterGroup> steps, ParameterGroup step) {
        Div choice = Choices.toggle(Text.of("Step", "Étape"), steps, step, ParameterGroup::label, chosen -> {
            desk().step(chosen.prefix());
            refresh();
        });
        choice.setVisible(steps.size() > 1);
        return choice;
    }

    private void askToKeep(Start start, Draft draft) {
        for (ParameterGroup step : start.steps()) {
            List<String> unexplained = draft.exclusions(step.prefix()).stream()
                    .filter(exclusion -> exclusion.reason().isEmpty())
                    .map(Exclusion::place)
                    .toList();
            if (!unexplained.isEmpty()) {
                throw new Refusal(
                        "{0}: say why these ratios are excluded, for the reviewer: {1}.",
                        "{0} : indiquez, pour le réviseur, pourquoi ces coefficients sont exclus : {1}.",
                        step.label(),
                        unexplained);
            }
        }
        Descriptor method = start.method().descriptor();
        Run old = start.run();
        TextField name = new TextField(say("Name of the run", "Nom du calcul"));
        name.setPlaceholder(say(method.name()));
        Checkbox replace = new Checkbox(say(
                "In place of {0}, in the selection too",
                "À la place de {0}, y compris dans la sélection", start.label()));
        replace.setVisible(old != null);
        replace.addValueChangeListener(change -> name.setEnabled(!change.getValue()));
        Runnable keep = () -> {
            Run run = old != null && replace.getValue()
                    ? department.runs().rerun(user(), old.id(), draft.settings())
                    : department.runs().start(user(), studyId(), method.id(), name.getValue(), draft.settings());
            desk().forget();
            desk().choose("#" + run.id());
            UI.getCurrent()
                    .navigate(StudyTab.METHODS.address(studyId()), QueryParameters.of("run", String.valueOf(run.id())));
        };
        Dialogs.ask(KEEP, Text.of("Keep", "Conserver"), keep, name, replace);
    }

    private Desk desk() {
        String key = Desk.class.getName() + studyId();
        if (!(ComponentUtil.getData(UI.getCurrent(), key) instanceof Desk)) {
            ComponentUtil.setData(UI.getCurrent(), key, new Desk());
        }
        return (Desk) ComponentUtil.getData(UI.getCurrent(), key);
    }
}

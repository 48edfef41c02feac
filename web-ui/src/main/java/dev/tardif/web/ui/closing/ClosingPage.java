package dev.tardif.web.ui.closing;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.Route;
import dev.tardif.api.Text;
import dev.tardif.persistence.access.UserRole;
import dev.tardif.persistence.overview.ClosingOverview;
import dev.tardif.persistence.run.Runs;
import dev.tardif.persistence.study.Study;
import dev.tardif.persistence.study.StudyStatus;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Buttons;
import dev.tardif.web.ui.parts.Choices;
import dev.tardif.web.ui.parts.Dialogs;
import dev.tardif.web.ui.parts.Notice;
import dev.tardif.web.ui.parts.Tone;
import dev.tardif.web.ui.shell.Addresses;
import dev.tardif.web.ui.shell.Background;
import dev.tardif.web.ui.shell.Workbench;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where each study of a closing stands. */
@Route("closings/:closing")
public final class ClosingPage extends ClosingFrame {
    private static final Text NEW_STUDY = Text.of("New study", "Nouvelle étude");
    private static final Text ROLL_FORWARD = Text.of("Roll forward", "Reconduire");
    private static final int FILTERED_FROM = 9;

    private final Div headline = Boxes.box("contents");
    private final Div table = Boxes.box("contents");
    private @Nullable ClosingOverview shown;
    private String search = "";
    private Optional<StudyStatus> status = Optional.empty();
    private List<Text> skipped = List.of();

    public ClosingPage(Workbench workbench) {
        super(workbench, Tab.STUDIES);
    }

    @Override
    protected void arrive() {
        search = "";
        status = Optional.empty();
        skipped = List.of();
    }

    @Override
    protected void draw() {
        ClosingOverview overview = load();
        frame(overview.closing());
        boolean actuary = user().has(UserRole.ACTUARY);
        if (actuary) {
            action(Buttons.quiet(
                    Text.of("Rename", "Renommer"),
                    () -> ClosingDialogs.rename(workbench, overview.closing(), this::refresh)));
        }
        if (overview.lines().isEmpty()) {
            show(gaps(overview), empty(overview, actuary));
            return;
        }
        if (actuary) {
            Button runAll = Buttons.plain(Text.of("Run all", "Tout lancer"), this::runAll);
            runAll.getElement()
                    .setAttribute(
                            "title",
                            say(
                                    "In every draft, make again each run that waits, is stale or has failed",
                                    "Dans chaque brouillon, relancer les calculs en attente, périmés ou en échec"));
            action(
                    runAll,
                    Buttons.plain(ROLL_FORWARD, () -> ClosingDialogs.rollForward(workbench, ROLL_FORWARD, load())),
                    Buttons.primary(NEW_STUDY, () -> ClosingDialogs.newStudy(workbench, NEW_STUDY, load())));
        }
        Div page = Boxes.stack(new Notice(Tone.WARNING, skipped), headline);
        if (overview.lines().size() >= FILTERED_FROM) {
            page.add(filters());
        }
        page.add(table);
        show(page);
        fill(overview);
        if (busy(overview)) {
            Background.watch(page, () -> {
                ClosingOverview now = load();
                if (!now.equals(shown)) {
                    fill(now);
                }
                return busy(now);
            });
        }
    }

    private ClosingOverview load() {
        return department.overviews().closing(user(), id("closing"));
    }

    private static boolean busy(ClosingOverview overview) {
        return overview.lines().stream().anyMatch(line -> line.underWay() > 0);
    }

    private Component empty(ClosingOverview overview, boolean actuary) {
        Text title = Text.of("No study yet", "Aucune étude pour l'instant");
        if (!actuary) {
            return Boxes.empty(
                    title,
                    Text.of("An actuary adds a study for each segment.", "Un actuaire ajoute une étude par segment."));
        }
        Text delete = Text.of("Delete the closing", "Supprimer l'arrêté");
        Button remove = Buttons.quiet(
                delete,
                () -> Dialogs.confirm(
                        delete,
                        Text.of(
                                "It has no study, so no work is lost.",
                                "Il n'a aucune étude : aucun travail n'est perdu."),
                        Text.of("Delete", "Supprimer"),
                        () -> {
                            department
                                    .closings()
                                    .delete(user(), overview.closing().id());
                            UI.getCurrent().navigate(Addresses.HOME);
                        }));
        if (!overview.partial()) {
            action(remove);
        }
        return Boxes.empty(
                title,
                Text.of(
                        "A study is one segment at this closing: its data, its runs and its selected reserve. Add one for each segment.",
                        "Une étude est un segment à cet arrêté : ses données, ses calculs et sa provision retenue. Ajoutez-en une par segment."),
                Buttons.primary(NEW_STUDY, () -> ClosingDialogs.newStudy(workbench, NEW_STUDY, overview)));
    }

    private void runAll() {
        Runs.Batch batch = department.runs().runClosing(user(), id("closing"));
        skipped = batch.skipped();
        if (!batch.started().isEmpty()) {
            Notice.flash(
                    Tone.GOOD,
                    Text.of(
                            "Runs started: {0}.",
                            "Calculs lancés : {0}.", batch.started().size()));
        } else if (skipped.isEmpty()) {
            Notice.flash(
                    Tone.INFO,
                    Text.of("No draft has a run to make again.", "Aucun brouillon n'a de calcul à relancer."));
        }
        refresh();
    }

    private Component filters() {
        TextField words = new TextField();
        words.setAriaLabel(say("Find a segment or an owner", "Chercher un segment ou un responsable"));
        words.setPlaceholder(words.getAriaLabel().orElseThrow());
        words.setWidth("22em");
        words.setValue(search);
        words.setValueChangeMode(ValueChangeMode.LAZY);
        words.addValueChangeListener(change -> {
            search = change.getValue();
            fill(load());
        });
        List<Optional<StudyStatus>> options = new ArrayList<>(List.of(Optional.empty()));
        Stream.of(StudyStatus.values()).map(Optional::of).forEach(options::add);
        return Boxes.row(
                words,
                Choices.toggle(
                        Text.of("Status", "Statut"),
                        options,
                        status,
                        option -> option.map(StudyStatus::label).orElse(Text.of("All", "Toutes")),
                        option -> {
                            status = option;
                            fill(load());
                        }));
    }

    private boolean matches(Study study) {
        String words = (study.segment() + "\n" + study.owner().name()).toLowerCase(Locale.ROOT);
        return words.contains(search.strip().toLowerCase(Locale.ROOT))
                && status.orElse(study.status()) == study.status();
    }

    private void fill(ClosingOverview overview) {
        shown = overview;
        headline.removeAll();
        table.removeAll();
        StudyTable studies = new StudyTable(workbench, this::refresh);
        headline.add(StudyTable.headline(overview), new Notice(Tone.WARNING, overview.warnings()), gaps(overview));
        table.add(studies.card(overview, this::matches));
    }
}

package dev.tardif.web.ui.movement;

import com.vaadin.flow.router.Route;
import dev.tardif.api.Text;
import dev.tardif.engine.names.Names;
import dev.tardif.engine.selection.Movement;
import dev.tardif.engine.selection.SelectedReserve;
import dev.tardif.io.archive.StudyContent;
import dev.tardif.persistence.rollforward.MovementState;
import dev.tardif.web.ui.look.Formats;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Buttons;
import dev.tardif.web.ui.parts.Notice;
import dev.tardif.web.ui.parts.Tone;
import dev.tardif.web.ui.shell.Background;
import dev.tardif.web.ui.shell.StudyPage;
import dev.tardif.web.ui.shell.StudyTab;
import dev.tardif.web.ui.shell.Workbench;
import java.util.Objects;

/** From the last signed reserve to this one, and actual against expected. */
@Route("studies/:study/movement")
public final class MovementPage extends StudyPage {

    public MovementPage(Workbench workbench) {
        super(workbench, StudyTab.MOVEMENT);
    }

    @Override
    protected void draw() {
        MovementState state = department.movements().get(user(), studyId());
        StudyContent.Previous previous = state.previous();
        Movement movement = state.movement();
        Text note = Objects.requireNonNullElse(state.note(), Text.plain(""));
        if (previous == null) {
            show(Boxes.empty(
                    Text.of("Nothing to compare with yet", "Pas encore de point de comparaison"),
                    Text.of(
                            "No reserve has been signed for this segment at an earlier closing. Once this one is signed and rolled forward, the next closing explains its movement here.",
                            "Aucune provision n'a été signée pour ce segment à un arrêté antérieur. Une fois celle-ci signée et reconduite, l'arrêté suivant expliquera ici sa variation."),
                    next(Text.of("Go to the sign-off", "Aller à la validation"), StudyTab.SIGN_OFF)));
        } else if (movement == null) {
            show(Boxes.empty(
                    Text.of("No movement to show yet", "Pas encore de variation à montrer"),
                    Text.of(
                            "The reserve signed at {0} is {1}. {2}",
                            "La provision signée à l'arrêté {0} est de {1}. {2}",
                            previous.closing(),
                            Formats.current().money(previous.gross().doubleValue()),
                            note),
                    next(Text.of("Go to the selection", "Aller à la sélection"), StudyTab.SELECTION)));
        } else {
            if (state.note() != null) {
                explain(state.experience(), note);
            }
            MovementFigures figures = new MovementFigures(
                    movement, previous.closing(), study().closing().name(), axis());
            show(
                    figures.headline(),
                    Boxes.box("movement", figures.waterfall(), figures.steps()),
                    Boxes.columns(
                            figures.payments(),
                            figures.revisions(),
                            figures.origins().wide()));
        }
    }

    private Text axis() {
        SelectedReserve selected =
                department.selections().get(user(), studyId()).selected();
        return selected == null
                ? Text.of("Origin", "Survenance")
                : Names.label(selected.result().basis().originAxis());
    }

    private void explain(MovementState.Experience experience, Text note) {
        if (experience == MovementState.Experience.UNDER_WAY) {
            Notice notice = new Notice(
                    Tone.INFO,
                    Text.of(
                            "The last signed parameters are running on the new data…",
                            "Les derniers paramètres signés sont en cours de calcul sur les nouvelles données…"));
            show(notice);
            Background.watch(notice, () -> {
                boolean busy = department.movements().get(user(), studyId()).experience() == experience;
                if (!busy) {
                    refresh();
                }
                return busy;
            });
            return;
        }
        Notice notice = new Notice(Tone.WARNING, note);
        if (experience != MovementState.Experience.SETTLED && editable()) {
            notice.add(Buttons.quiet(Text.of("Run them now", "Les appliquer maintenant"), () -> {
                department.movements().explain(user(), studyId());
                refresh();
            }));
        }
        show(notice);
    }
}

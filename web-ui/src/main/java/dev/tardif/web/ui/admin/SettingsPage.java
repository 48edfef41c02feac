package dev.tardif.web.ui.admin;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.router.Route;
import dev.tardif.api.Text;
import dev.tardif.engine.Engine;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Buttons;
import dev.tardif.web.ui.parts.Card;
import dev.tardif.web.ui.parts.Facts;
import dev.tardif.web.ui.parts.Notice;
import dev.tardif.web.ui.parts.Tone;
import dev.tardif.web.ui.shell.Addresses;
import dev.tardif.web.ui.shell.Workbench;
import java.time.ZoneId;

/** The department's own rules. */
@Route(Addresses.ADMINISTRATION + "/settings")
public final class SettingsPage extends AdminPage {

    public SettingsPage(Workbench workbench) {
        super(workbench, Section.SETTINGS);
    }

    @Override
    void drawSection() {
        Checkbox separate = new Checkbox(
                say(
                        "The approver must be someone other than the reviewer",
                        "L'approbateur doit être une autre personne que le réviseur"),
                department.settings().separateApprover(user()));
        separate.setHelperText(
                say(
                        "Each study then needs three people. Otherwise two are enough: its author, and someone who reviews and approves it.",
                        "Chaque étude demande alors trois personnes. Sinon deux suffisent : son auteur, et quelqu'un qui la revoit et l'approuve."));
        Runnable save = () -> {
            department.settings().setSeparateApprover(user(), separate.getValue());
            Notice.flash(Tone.GOOD, Text.of("The setting is saved.", "Le réglage est enregistré."));
        };
        Facts server = new Facts()
                .with(Text.of("Version of Tardif", "Version de Tardif"), Text.plain(Engine.version()))
                .with(Text.plain("Java"), Text.plain(Runtime.version()))
                .with(Text.of("Time zone", "Fuseau horaire"), Text.plain(ZoneId.systemDefault()));
        show(
                Boxes.box(
                        "stack narrow-page",
                        new Card(Text.of("Sign-off", "Validation"), separate, Boxes.row(Buttons.primary(SAVE, save))),
                        new Card(Text.of("Server", "Serveur"), server)
                                .note(
                                        Text.of(
                                                "The database, the port and the workers are set when the server starts: see docs/operations.md.",
                                                "La base, le port et les processus de calcul se règlent au démarrage du serveur : voir docs/operations.md."))));
    }
}

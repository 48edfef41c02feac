package dev.tardif.web.ui.admin;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.checkbox.CheckboxGroupVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import dev.tardif.api.Text;
import dev.tardif.persistence.access.User;
import dev.tardif.persistence.access.UserRole;
import dev.tardif.persistence.store.Paging;
import dev.tardif.web.ui.account.NewPassword;
import dev.tardif.web.ui.account.Roles;
import dev.tardif.web.ui.figures.Listing;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Buttons;
import dev.tardif.web.ui.parts.Card;
import dev.tardif.web.ui.parts.Dialogs;
import dev.tardif.web.ui.parts.Notice;
import dev.tardif.web.ui.parts.Tone;
import dev.tardif.web.ui.shell.Addresses;
import dev.tardif.web.ui.shell.Workbench;
import java.util.Set;

/** Accounts and their roles. */
@Route(Addresses.ADMINISTRATION)
public final class UsersPage extends AdminPage {
    private static final Text NEW_USER = Text.of("New user", "Nouvel utilisateur");
    private static final Text NAME = Text.of("Name", "Nom");
    private static final Text LOGIN = Text.of("Login", "Identifiant");
    private static final Text ROLES = Text.of("Roles", "Rôles");

    public UsersPage(Workbench workbench) {
        super(workbench, Section.USERS);
    }

    @Override
    void drawSection() {
        action(Buttons.primary(NEW_USER, this::create));
        Listing listing = new Listing()
                .column(NAME)
                .column(LOGIN)
                .column(ROLES)
                .column(Text.of("Status", "Statut"))
                .actions();
        for (User each : department.users().list(user(), Paging.FIRST).items()) {
            listing.row(
                    each.name(),
                    each.login(),
                    Roles.of(each),
                    each.enabled()
                            ? Tone.GOOD.badge(Text.of("Active", "Actif"))
                            : Tone.NEUTRAL.badge(Text.of("Disabled", "Désactivé")),
                    buttons(each));
        }
        show(
                new Card(Section.USERS.label(), listing)
                        .note(
                                Text.of(
                                        "Roles add up. Nobody reviews or approves their own work, whatever their roles. Accounts are disabled, never deleted, since signatures name them.",
                                        "Les rôles se cumulent. Quels que soient ses rôles, nul ne revoit ni n'approuve son propre travail. Un compte se désactive mais ne se supprime pas, car les signatures le citent.")));
    }

    private Div buttons(User other) {
        Div row = Boxes.box("row row-actions", Buttons.quiet(Text.of("Edit", "Modifier"), () -> edit(other)));
        if (other.id() != user().id()) {
            row.add(
                    Buttons.quiet(Text.of("Set a password", "Définir un mot de passe"), () -> resetPassword(other)),
                    other.enabled()
                            ? Buttons.quiet(Text.of("Disable", "Désactiver"), () -> disable(other))
                            : Buttons.quiet(
                                    Text.of("Enable", "Réactiver"),
                                    thenRefresh(() -> department.users().setEnabled(user(), other.id(), true))));
        }
        return row;
    }

    private void create() {
        TextField name = new TextField(say(NAME));
        TextField login = new TextField(say(LOGIN));
        login.setAutocomplete(Autocomplete.OFF);
        CheckboxGroup<UserRole> roles = roles(Set.of(UserRole.ACTUARY));
        NewPassword password = new NewPassword();
        Runnable create = () -> department
                .users()
                .create(user(), login.getValue(), name.getValue(), roles.getValue(), password.value());
        Dialogs.ask(NEW_USER, Text.of("Create", "Créer"), thenRefresh(create), name, login, roles, password);
    }

    private void edit(User other) {
        TextField name = new TextField(say(NAME));
        name.setValue(other.name());
        CheckboxGroup<UserRole> roles = roles(other.roles());
        Runnable save = () -> department.users().update(user(), other.id(), name.getValue(), roles.getValue());
        Dialogs.ask(Text.plain(other.login()), SAVE, thenRefresh(save), name, roles);
    }

    private static CheckboxGroup<UserRole> roles(Set<UserRole> held) {
        CheckboxGroup<UserRole> roles = new CheckboxGroup<>(say(ROLES), UserRole.values());
        roles.setItemLabelGenerator(role -> say(Roles.explained(role)));
        roles.addThemeVariants(CheckboxGroupVariant.LUMO_VERTICAL);
        roles.setValue(held);
        return roles;
    }

    private void resetPassword(User other) {
        NewPassword password = new NewPassword();
        Runnable reset = () -> {
            department.users().resetPassword(user(), other.id(), password.value());
            Notice.flash(Tone.GOOD, Text.of("{0} has a new password.", "{0} a un nouveau mot de passe.", other.name()));
        };
        Paragraph advice = new Paragraph(say(
                "Their sessions end. Ask them to change it on their account page.",
                "Ses sessions sont fermées. Demandez-lui de le changer sur la page de son compte."));
        Dialogs.ask(Text.of("Password of {0}", "Mot de passe de {0}", other.name()), SAVE, reset, password, advice);
    }

    private void disable(User other) {
        Dialogs.confirm(
                Text.of("Disable {0}?", "Désactiver {0} ?", other.name()),
                Text.of(
                        "Their sessions end and their tokens stop working. Their work and signatures stay.",
                        "Ses sessions sont fermées et ses jetons cessent de fonctionner. Son travail et ses signatures restent."),
                Text.of("Disable", "Désactiver"),
                thenRefresh(() -> department.users().setEnabled(user(), other.id(), false)));
    }
}

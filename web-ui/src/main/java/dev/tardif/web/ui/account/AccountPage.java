package dev.tardif.web.ui.account;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import dev.tardif.api.Text;
import dev.tardif.persistence.store.Paging;
import dev.tardif.persistence.user.Token;
import dev.tardif.persistence.user.Tokens;
import dev.tardif.web.security.CurrentUser;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Buttons;
import dev.tardif.web.ui.parts.Card;
import dev.tardif.web.ui.parts.Dialogs;
import dev.tardif.web.ui.parts.Facts;
import dev.tardif.web.ui.parts.Notice;
import dev.tardif.web.ui.parts.Tone;
import dev.tardif.web.ui.shell.Addresses;
import dev.tardif.web.ui.shell.AppPage;
import dev.tardif.web.ui.shell.Workbench;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who the user is, their password and their tokens. */
@Route(Addresses.ACCOUNT)
public final class AccountPage extends AppPage {
    private static final int USUAL_DAYS = 90;
    private static final Text NEW_TOKEN = Text.of("New token", "Nouveau jeton");

    private final CurrentUser currentUser;

    /** A token's secret, until the user leaves the page. */
    private Tokens.@Nullable Issued issued;

    public AccountPage(Workbench workbench, CurrentUser currentUser) {
        super(workbench);
        this.currentUser = currentUser;
    }

    @Override
    protected void arrive() {
        issued = null;
    }

    @Override
    protected void draw() {
        heading(Text.of("My account", "Mon compte"));
        Facts facts = new Facts()
                .with(Text.of("Name", "Nom"), Text.plain(user().name()))
                .with(Text.of("Login", "Identifiant"), Text.plain(user().login()))
                .with(Text.of("Roles", "Rôles"), Roles.of(user()));
        Text change = Text.of("Change my password", "Changer mon mot de passe");
        Card profile = new Card(
                        Text.of("Profile", "Profil"),
                        facts,
                        Boxes.row(Buttons.plain(change, () -> askForPassword(change))))
                .note(Text.of(
                        "An administrator sets your name and roles.",
                        "Un administrateur règle votre nom et vos rôles."));
        show(Boxes.box("stack narrow-page", profile, tokens()));
    }

    private void askForPassword(Text title) {
        PasswordField current = new PasswordField(say("Current password", "Mot de passe actuel"));
        current.setAutocomplete(Autocomplete.CURRENT_PASSWORD);
        current.setRevealButtonVisible(false);
        NewPassword password = new NewPassword();
        Runnable change = () -> {
            department.users().changePassword(user(), current.getValue(), password.value());
            currentUser.refresh(password.value());
            Notice.flash(
                    Tone.GOOD,
                    Text.of(
                            "Your password is changed, and your other sessions have ended.",
                            "Votre mot de passe est changé, et vos autres sessions sont fermées."));
        };
        Dialogs.ask(title, Text.of("Change", "Changer"), change, current, password);
    }

    private Card tokens() {
        Card card = new Card(Text.of("Tokens", "Jetons"))
                .note(Text.of(
                        "A token lets a script in R, Python or Excel use the REST API with your rights.",
                        "Un jeton permet à un script R, Python ou Excel d'utiliser l'API REST avec vos droits."));
        if (issued != null) {
            card.add(
                    new Notice(
                            Tone.GOOD,
                            Text.of(
                                    "Copy the token {0} now: it will not be shown again. Send it in the header Authorization, after the word Bearer.",
                                    "Copiez maintenant le jeton {0} : il ne sera plus affiché. Envoyez-le dans l'en-tête Authorization, après le mot Bearer.",
                                    issued.token().name())),
                    Boxes.words("code secret", Text.plain(issued.secret())));
        }
        List<Token> mine = department.tokens().mine(user(), Paging.FIRST).items();
        if (!mine.isEmpty()) {
            card.add(TokenTable.of(workbench, mine, this::revoked));
        }
        return card.add(Boxes.row(Buttons.plain(NEW_TOKEN, this::askForToken)));
    }

    private void revoked() {
        issued = null;
        refresh();
    }

    private void askForToken() {
        TextField name = new TextField(say("What it is for", "Son usage"));
        IntegerField days = new IntegerField(say("Days until it expires", "Jours avant expiration"));
        days.setValue(USUAL_DAYS);
        Runnable create = () -> {
            issued = department
                    .tokens()
                    .create(
                            user(),
                            name.getValue(),
                            Duration.ofDays(days.getOptionalValue().orElse(0)));
            refresh();
        };
        Dialogs.ask(NEW_TOKEN, Text.of("Create", "Créer"), create, name, days);
    }
}

package dev.tardif.web.login;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import dev.tardif.persistence.Department;
import dev.tardif.persistence.user.Passwords;
import dev.tardif.web.security.CurrentUser;
import dev.tardif.web.security.LoginGate;
import dev.tardif.web.ui.parts.Buttons;

/** Creates the first admin, for whoever holds the link that the server printed. */
@Route("setup/:secret")
@AnonymousAllowed
public final class SetUpPage extends Doorway implements BeforeEnterObserver, HasDynamicTitle {
    private static final long serialVersionUID = 1L;

    private final transient Department department;
    private final transient CurrentUser currentUser;
    private final TextField name = new TextField(say("Your name", "Votre nom"));
    private final TextField login = new TextField(say("Login", "Identifiant"));
    private final PasswordField password = new PasswordField(say("Password", "Mot de passe"));
    private final PasswordField again = new PasswordField(say("Password again", "Confirmation du mot de passe"));

    public SetUpPage(Department department, CurrentUser currentUser) {
        this.department = department;
        this.currentUser = currentUser;
        name.setAutofocus(true);
        login.setAutocomplete(Autocomplete.USERNAME);
        password.setAutocomplete(Autocomplete.NEW_PASSWORD);
        again.setAutocomplete(Autocomplete.NEW_PASSWORD);
        password.setHelperText(say("At least {0} characters.", "Au moins {0} caractères.", Passwords.SHORTEST));
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        if (!department.users().needsSetUp()) {
            event.forwardTo(LoginGate.LOGIN);
            return;
        }
        String secret = event.getRouteParameters().get("secret").orElseThrow();
        Button create = Buttons.primary(Text.of("Create the account", "Créer le compte"), () -> create(secret));
        create.addClickShortcut(Key.ENTER);
        show(
                new H2(say("The first account", "Le premier compte")),
                new Paragraph(say(
                        "It has every role, and creates the other accounts.",
                        "Il a tous les rôles et crée les autres comptes.")),
                name,
                login,
                password,
                again,
                create);
    }

    private void create(String secret) {
        if (!password.getValue().equals(again.getValue())) {
            throw new Refusal("The two passwords differ.", "Les deux mots de passe diffèrent.");
        }
        department.users().setUp(secret, login.getValue(), name.getValue(), password.getValue());
        currentUser.signIn(login.getValue(), password.getValue());
        UI.getCurrent().getPage().setLocation("./");
    }

    @Override
    public String getPageTitle() {
        return say("First account · Tardif", "Premier compte · Tardif");
    }
}

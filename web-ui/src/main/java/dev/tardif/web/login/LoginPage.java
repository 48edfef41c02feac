package dev.tardif.web.login;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.login.LoginForm;
import com.vaadin.flow.component.login.LoginI18n;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import dev.tardif.persistence.Department;
import dev.tardif.web.security.CurrentUser;
import dev.tardif.web.security.LoginGate;
import dev.tardif.web.ui.parts.Notice;
import dev.tardif.web.ui.parts.Problems;
import dev.tardif.web.ui.parts.Tone;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Asks for a login and a password, then goes on to the page that was wanted. */
@Route(LoginGate.LOGIN)
@AnonymousAllowed
public final class LoginPage extends Doorway implements BeforeEnterObserver, HasDynamicTitle {
    private static final long serialVersionUID = 1L;

    private final transient Department department;
    private final transient CurrentUser currentUser;
    private final boolean demo;

    public LoginPage(
            Department department, CurrentUser currentUser, @ConfigProperty(name = "tardif.demo") boolean demo) {
        this.demo = demo;
        this.department = department;
        this.currentUser = currentUser;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        // Whatever the parameter holds, this prefix keeps the address on this site.
        String next = "./"
                + event.getLocation()
                        .getQueryParameters()
                        .getSingleParameter(LoginGate.NEXT)
                        .orElse("");
        if (currentUser.find().isPresent()) {
            event.getUI().getPage().setLocation(next);
        } else {
            Problems.attempt(() -> invite(next), problem -> show(new Notice(Tone.BAD, problem)));
        }
    }

    private void invite(String next) {
        if (department.users().needsSetUp()) {
            show(
                    new H2(say("Welcome", "Bienvenue")),
                    new Paragraph(
                            say(
                                    "Nobody has an account yet. To create the first, open the link that the server printed when it started.",
                                    "Aucun compte n'existe encore. Pour créer le premier, ouvrez le lien affiché par le serveur à son démarrage.")));
        } else {
            show(
                    form(next),
                    new Paragraph(
                            demo
                                    ? say(
                                            "This is a demo. The terminal that started it shows the logins and their passwords.",
                                            "Ceci est une démonstration. Les identifiants et leurs mots de passe sont affichés dans le terminal qui l'a lancée.")
                                    : say(
                                            "If you have forgotten your password, an administrator can give you a new one.",
                                            "En cas d'oubli du mot de passe, un administrateur peut vous en donner un nouveau.")));
        }
    }

    private LoginForm form(String next) {
        LoginForm form = new LoginForm(words());
        form.setForgotPasswordButtonVisible(false);
        form.addLoginListener(typed -> Problems.attempt(
                () -> {
                    currentUser.signIn(typed.getUsername(), typed.getPassword());
                    UI.getCurrent().getPage().setLocation(next);
                },
                problem -> form.showErrorMessage(say("Login failed", "Connexion refusée"), say(problem))));
        return form;
    }

    private static LoginI18n words() {
        LoginI18n words = LoginI18n.createDefault();
        words.getForm().setTitle(say("Log in", "Connexion"));
        words.getForm().setUsername(say("Login", "Identifiant"));
        words.getForm().setPassword(say("Password", "Mot de passe"));
        words.getForm().setSubmit(say("Log in", "Se connecter"));
        words.getErrorMessage().setUsername(say("Type your login.", "Saisissez votre identifiant."));
        words.getErrorMessage().setPassword(say("Type your password.", "Saisissez votre mot de passe."));
        return words;
    }

    @Override
    public String getPageTitle() {
        return say("Log in · Tardif", "Connexion · Tardif");
    }
}

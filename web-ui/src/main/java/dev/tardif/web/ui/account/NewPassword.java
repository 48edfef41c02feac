package dev.tardif.web.ui.account;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.PasswordField;
import dev.tardif.api.Refusal;
import dev.tardif.persistence.user.Passwords;
import java.util.List;

/** A new password, typed twice. */
public final class NewPassword extends Composite<Div> {
    private final PasswordField first = new PasswordField(say("New password", "Nouveau mot de passe"));
    private final PasswordField again = new PasswordField(say("The same again", "Le même, pour confirmer"));

    public NewPassword() {
        first.setHelperText(say("At least {0} characters.", "Au moins {0} caractères.", Passwords.SHORTEST));
        for (PasswordField field : List.of(first, again)) {
            field.setAutocomplete(Autocomplete.NEW_PASSWORD);
            field.setRevealButtonVisible(false);
        }
        getContent().setClassName("contents");
        getContent().add(first, again);
    }

    /** Returns the password, or refuses if the two differ. */
    public String value() {
        if (!first.getValue().equals(again.getValue())) {
            throw new Refusal("The two passwords differ.", "Les deux mots de passe diffèrent.");
        }
        return first.getValue();
    }
}

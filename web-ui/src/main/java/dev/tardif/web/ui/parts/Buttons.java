package dev.tardif.web.ui.parts;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.NativeButton;
import dev.tardif.api.Text;

/** Makes buttons. What an action refuses is shown to the user, and the page stays as it was. */
public final class Buttons {
    private Buttons() {}

    /** Returns the button for the one thing that a page mostly leads to. */
    public static Button primary(Text label, Runnable action) {
        return button(label, action, ButtonVariant.LUMO_PRIMARY);
    }

    public static Button plain(Text label, Runnable action) {
        return button(label, action);
    }

    /** Returns a button that looks like a link, for a row of a table or the head of a card. */
    public static Button quiet(Text label, Runnable action) {
        return button(label, action, ButtonVariant.LUMO_TERTIARY, ButtonVariant.LUMO_SMALL);
    }

    /** Returns a primary button that leads to another page. */
    public static Button next(Text label, String address) {
        return primary(label, () -> UI.getCurrent().navigate(address));
    }

    /** Returns an unstyled button, for the stylesheet to dress. */
    public static NativeButton bare(Text label, Runnable action) {
        return new NativeButton(say(label), click -> Problems.attempt(action));
    }

    private static Button button(Text label, Runnable action, ButtonVariant... variants) {
        Button button = new Button(say(label), click -> Problems.attempt(action));
        button.addThemeVariants(variants);
        return button;
    }
}

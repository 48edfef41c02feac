package dev.tardif.web.ui.parts;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Focusable;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import dev.tardif.api.Text;

/** Asks before acting. */
public final class Dialogs {
    private Dialogs() {}

    /** Opens a form. If the action is refused the dialog stays open with the reason, and keeps what was typed. */
    public static Dialog ask(Text title, Text verb, Runnable action, Component... fields) {
        Dialog dialog = new Dialog();
        Div problem = new Div();
        Div body = Boxes.box("dialog-body", fields);
        body.add(problem);
        dialog.setHeaderTitle(say(title));
        dialog.setCloseOnOutsideClick(false);
        dialog.add(body);
        dialog.getFooter().add(Buttons.plain(Text.of("Cancel", "Annuler"), dialog::close), Buttons.primary(verb, () -> {
            problem.removeAll();
            if (dialog.isOpened() && Problems.attempt(action, reason -> problem.add(new Notice(Tone.BAD, reason)))) {
                dialog.close();
            }
        }));
        dialog.open();
        if (fields.length > 0 && fields[0] instanceof Focusable<?> first) {
            first.focus();
        }
        return dialog;
    }

    public static void confirm(Text title, Text consequence, Text verb, Runnable action) {
        ask(title, verb, action, new Paragraph(say(consequence)));
    }
}

package dev.tardif.web.ui.parts;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.notification.Notification;
import dev.tardif.api.Text;
import java.util.List;

/** Something that the reader should know, set off from the page. */
public final class Notice extends Div {
    private static final int SHOWN = 3;

    public Notice(Tone tone, Text message, Component... actions) {
        this(tone, List.of(message));
        add(actions);
    }

    /** Makes a notice of several messages, of which all but the first few are folded away. */
    public Notice(Tone tone, List<Text> messages) {
        addClassNames("notice", tone.className());
        getElement().setAttribute("role", tone == Tone.BAD ? "alert" : "note");
        Div text = Boxes.box("notice-text");
        Div rest = Boxes.box("notice-text");
        int shown = messages.size() > SHOWN + 1 ? SHOWN : messages.size();
        for (int i = 0; i < messages.size(); i++) {
            (i < shown ? text : rest).add(new Div(say(messages.get(i))));
        }
        if (messages.size() > shown) {
            text.add(Boxes.folded(Text.of("{0} more", "{0} de plus", messages.size() - SHOWN), false, rest));
        }
        add(text);
        setVisible(!messages.isEmpty());
    }

    /** Shows a message over the page. Good news goes by itself; a problem stays long enough to be read. */
    public static void flash(Tone tone, Text message) {
        Notification flash = new Notification();
        flash.add(new Notice(tone, message, Buttons.quiet(Text.of("Close", "Fermer"), flash::close)));
        flash.setDuration(tone == Tone.GOOD || tone == Tone.INFO ? 3_000 : 20_000);
        flash.setPosition(Notification.Position.BOTTOM_CENTER);
        flash.open();
    }
}

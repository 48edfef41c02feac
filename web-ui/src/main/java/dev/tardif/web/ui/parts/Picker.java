package dev.tardif.web.ui.parts;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import dev.tardif.api.Text;

/** A list of things, of which one is shown beside it. */
public final class Picker extends Div {
    public Picker() {
        setClassName("picker");
    }

    /** Adds an entry: a name, then perhaps something at its right, then perhaps a line of class {@code detail}. */
    public Picker with(boolean current, Runnable onPick, Component... content) {
        NativeButton entry = Buttons.bare(Text.plain(""), onPick);
        for (Component part : content) {
            entry.getElement().appendChild(part.getElement());
        }
        if (current) {
            entry.getElement().setAttribute("aria-current", "true");
            entry.getElement().executeJs("Tardif.regain(this)");
        }
        add(entry);
        return this;
    }
}

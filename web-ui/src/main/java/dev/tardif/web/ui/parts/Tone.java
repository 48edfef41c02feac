package dev.tardif.web.ui.parts;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.html.Span;
import dev.tardif.api.Text;
import java.util.Locale;

/** How good or bad something is. Words always go with the colour. */
public enum Tone {
    NEUTRAL,
    INFO,
    GOOD,
    WARNING,
    BAD;

    /** Returns a word or two on a ground of this tone. */
    public Span badge(Text words) {
        Span badge = new Span(say(words));
        badge.addClassNames("badge", className());
        return badge;
    }

    String className() {
        return name().toLowerCase(Locale.ROOT);
    }
}

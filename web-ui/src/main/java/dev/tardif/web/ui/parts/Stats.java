package dev.tardif.web.ui.parts;

import com.vaadin.flow.component.html.Div;
import dev.tardif.api.Text;

/** A strip of headline figures, the most important first. */
public final class Stats extends Div {
    public Stats() {
        setClassName("stats");
    }

    /** Adds a figure that is already written out. */
    public Stats with(Text label, String value, Text... details) {
        Div stat = Boxes.box(
                "stat",
                Boxes.box("stat-label", Boxes.muted(label)),
                Boxes.box("stat-value", Boxes.words("", Text.plain(value))));
        for (Text detail : details) {
            stat.add(Boxes.box("stat-detail", Boxes.muted(detail)));
        }
        add(stat);
        return this;
    }
}

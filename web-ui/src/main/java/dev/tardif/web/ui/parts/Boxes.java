package dev.tardif.web.ui.parts;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.progressbar.ProgressBar;
import dev.tardif.api.Text;
import java.util.List;
import java.util.function.Supplier;

/** Arranges components. */
public final class Boxes {
    private Boxes() {}

    /** Returns a box with classes of the stylesheet, separated by spaces. */
    public static Div box(String classes, Component... children) {
        Div box = new Div(children);
        box.setClassName(classes);
        return box;
    }

    public static Div stack(Component... children) {
        return box("stack", children);
    }

    public static Div row(Component... children) {
        return box("row", children);
    }

    /** Returns a grid of two equal columns, across which a child of class {@code wide} spreads. */
    public static Div columns(Component... children) {
        return box("columns", children);
    }

    /** Returns such columns with no hole in them: a later child may move up, and one left alone spreads. */
    public static Div tiles(List<? extends Component> children) {
        List<? extends Component> halves = children.stream()
                .filter(child -> !child.getElement().getClassList().contains("wide"))
                .toList();
        if (halves.size() % 2 == 1) {
            halves.get(halves.size() - 1).getElement().getClassList().add("wide");
        }
        return box("columns tiles", children.toArray(Component[]::new));
    }

    /** Returns words with classes of the stylesheet, such as {@code muted small}. */
    public static Span words(String classes, Text words) {
        Span span = new Span(say(words));
        span.setClassName(classes);
        return span;
    }

    public static Span muted(Text words) {
        return words("muted", words);
    }

    public static Anchor link(Text words, String address) {
        return new Anchor(address, say(words));
    }

    /** Returns a section that opens on a click on its title. */
    public static HtmlContainer folded(Text title, boolean open, Component... children) {
        HtmlContainer summary = new HtmlContainer("summary");
        summary.setText(say(title));
        HtmlContainer details = new HtmlContainer("details", summary);
        details.add(children);
        details.getElement().setAttribute("open", open);
        return details;
    }

    /** Returns a section whose content is made when it is first open, since fields are slow to draw. */
    public static HtmlContainer foldedLazily(Text title, boolean open, Supplier<Component> content) {
        HtmlContainer details = folded(title, open);
        Runnable fill = () -> {
            if (details.getElement().getChildCount() == 1) {
                details.add(content.get());
            }
        };
        if (open) {
            fill.run();
        } else {
            details.getElement().addEventListener("toggle", opened -> fill.run());
        }
        return details;
    }

    /** Returns what stands in for content that is on its way. */
    public static Div waiting(Text words) {
        ProgressBar bar = new ProgressBar();
        bar.setIndeterminate(true);
        bar.getElement().setAttribute("aria-label", say(words));
        return box("empty waiting", muted(words), bar);
    }

    /** Returns what stands in for missing content: what is missing, what to do next, and the buttons that do it. */
    public static Div empty(Text title, Text advice, Component... actions) {
        return box("empty", new H2(say(title)), new Paragraph(say(advice)), row(actions));
    }
}

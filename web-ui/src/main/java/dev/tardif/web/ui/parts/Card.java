package dev.tardif.web.ui.parts;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import dev.tardif.api.Text;

/** A titled panel. Given a table or a chart, it shows its unit and the tools that take it out of the page. */
public final class Card extends Composite<Div> {
    private final Div head = Boxes.box("card-head");
    private final Div actions = Boxes.box("card-actions");
    private final Div body = Boxes.box("card-body");
    private boolean hasTools;

    public Card(Text title, Component... content) {
        H2 heading = new H2(say(title));
        heading.setClassName("card-title");
        head.add(heading, actions);
        getContent().setClassName("card");
        getContent().add(head, body);
        add(content);
    }

    /** Adds content. The tools serve the first table or chart. */
    public Card add(Component... content) {
        for (Component part : content) {
            if (part instanceof Exportable exportable && !hasTools) {
                addTools(exportable);
            }
            body.add(part);
        }
        return this;
    }

    /** Adds a sentence on how to read the content. */
    public Card note(Text words) {
        getContent().addComponentAtIndex(getContent().indexOf(body), Boxes.box("card-note", Boxes.muted(words)));
        return this;
    }

    /** Adds something just after the title, such as a badge. */
    public Card beside(Component component) {
        head.addComponentAtIndex(head.indexOf(actions), component);
        return this;
    }

    /** Adds a button or a switch at the right of the title. */
    public Card action(Component component) {
        actions.addComponentAsFirst(component);
        return this;
    }

    /** Spreads this card across {@link Boxes#columns}. */
    public Card wide() {
        getContent().addClassName("wide");
        return this;
    }

    private void addTools(Exportable content) {
        hasTools = true;
        if (!content.unit().isEmpty()) {
            Span unit = Boxes.words("card-unit", Text.plain(content.unit()));
            beside(unit);
        }
        NativeButton copy = tool(
                "copy",
                say("Copy", "Copier"),
                Text.of(
                        "Copy for Excel, with amounts in full and in euros",
                        "Copier pour Excel, montants non arrondis et en euros"));
        copy.getElement().setAttribute("data-done", say("Copied", "Copié"));
        actions.add(copy, tool("data", "CSV", Text.of("Download the data", "Télécharger les données")));
        if (content.hasPicture()) {
            actions.add(tool("picture", "PNG", Text.of("Download the picture", "Télécharger l'image")));
        }
    }

    /** The browser does the work, in {@code tardif.js}: the clipboard opens only during the click itself. */
    private static NativeButton tool(String name, String label, Text help) {
        NativeButton button = new NativeButton(label);
        button.setClassName("tool");
        button.setTitle(say(help));
        button.getElement().setAttribute("data-tool", name);
        return button;
    }
}

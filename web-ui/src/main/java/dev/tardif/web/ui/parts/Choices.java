package dev.tardif.web.ui.parts;

import static dev.tardif.web.ui.look.Words.say;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.select.Select;
import dev.tardif.api.Text;
import java.util.Collection;
import java.util.function.Consumer;
import java.util.function.Function;

/** Offers one choice among a few. */
public final class Choices {
    private Choices() {}

    /** Returns joined buttons, of which one is pressed. The name is for screen readers. */
    public static <T> Div toggle(
            Text name, Collection<T> options, T chosen, Function<T, Text> label, Consumer<T> onChoice) {
        Div group = Boxes.box("switch");
        group.getElement().setAttribute("role", "group").setAttribute("aria-label", say(name));
        for (T option : options) {
            NativeButton button = Buttons.bare(label.apply(option), () -> onChoice.accept(option));
            button.getElement().setAttribute("aria-pressed", String.valueOf(option.equals(chosen)));
            button.addClickListener(click -> group.getChildren()
                    .forEach(other ->
                            other.getElement().setAttribute("aria-pressed", String.valueOf(other.equals(button)))));
            group.add(button);
        }
        return group;
    }

    /** Returns tabs that are links, each to a page of its own. */
    public static <T> Nav pages(
            Text name, Collection<T> pages, T current, Function<T, Text> label, Function<T, String> address) {
        Nav tabs = new Nav();
        tabs.setClassName("tabs");
        tabs.setAriaLabel(say(name));
        for (T page : pages) {
            Anchor link = Boxes.link(label.apply(page), address.apply(page));
            if (page.equals(current)) {
                link.getElement().setAttribute("aria-current", "page");
            }
            tabs.add(link);
        }
        return tabs;
    }

    /** Returns a drop-down list. The name is for screen readers: {@code setLabel} shows one. */
    public static <T> Select<T> list(
            Text name, Collection<T> options, T chosen, Function<T, Text> label, Consumer<T> onChoice) {
        Select<T> select = new Select<>();
        select.setAriaLabel(say(name));
        select.setItemLabelGenerator(option -> say(label.apply(option)));
        select.setItems(options);
        select.setValue(chosen);
        select.addValueChangeListener(change -> Problems.attempt(() -> onChoice.accept(change.getValue())));
        return select;
    }
}

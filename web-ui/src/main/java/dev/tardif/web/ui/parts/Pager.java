package dev.tardif.web.ui.parts;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import dev.tardif.api.Text;
import dev.tardif.persistence.store.Paging;
import java.util.function.IntConsumer;

/** Turns the pages of a long list. It shows nothing under a list of one page. */
public final class Pager extends Div {
    /** Makes the pager. The listener gets the offset of the page that is wanted. */
    public Pager(Paging shown, long total, IntConsumer onTurn) {
        int end = (int) Math.min(total, shown.offset() + shown.limit());
        Button previous = Buttons.quiet(
                Text.of("Previous", "Précédent"), () -> onTurn.accept(Math.max(0, shown.offset() - shown.limit())));
        Button next = Buttons.quiet(Text.of("Next", "Suivant"), () -> onTurn.accept(end));
        previous.setEnabled(shown.offset() > 0);
        next.setEnabled(end < total);
        setClassName("row");
        add(
                Boxes.words(
                        "muted push",
                        Text.of("{0} to {1} of {2}", "{0} à {1} sur {2}", shown.offset() + 1, end, total)),
                previous,
                next);
        setVisible(shown.offset() > 0 || end < total);
    }
}

package dev.tardif.web.ui.parts;

import com.vaadin.flow.component.html.Span;
import dev.tardif.api.Text;
import java.util.List;

/**
 * The colour and shape that stand for a method on every page.
 *
 * @param variant tells later runs of a method from its first: their shape is hollow, and their lines are dashed
 */
public record Mark(int index, int variant) {
    // Eleven colours and four shapes have no common divisor, so 44 methods all differ.
    private static final int COLOURS = 11;
    private static final List<String> SHAPES = List.of("circle", "rect", "triangle", "diamond");

    /** Returns the mark of the method at a rank. Each round of the colours starts elsewhere, to spare the first ones. */
    public static Mark ofRank(int rank) {
        int round = rank / COLOURS;
        return new Mark(COLOURS * round + (rank + 7 * round) % COLOURS, 0);
    }

    /** Returns the classes of the stylesheet that draw it. */
    public String classes() {
        return "mark series-" + index % COLOURS + " shape-" + SHAPES.get(index % SHAPES.size())
                + (variant > 0 ? " hollow" : "");
    }

    /** Returns the mark followed by a name. */
    public Span before(Text name) {
        Span swatch = new Span();
        swatch.setClassName(classes());
        Span marked = new Span(swatch, Boxes.words("", name));
        marked.setClassName("marked");
        return marked;
    }
}

package dev.tardif.web.ui.figures;

import com.vaadin.flow.component.Component;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Content;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.HeatMap;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Tree;
import dev.tardif.web.ui.look.Formats;
import dev.tardif.web.ui.parts.Card;
import dev.tardif.web.ui.parts.Tone;

/** Draws any exhibit of any method. */
public final class Exhibits {
    /** The most columns that a table shows in half of the page's width. */
    private static final int NARROW = 5;

    private Exhibits() {}

    /** Returns a card with the exhibit's title, verdict, note and content. */
    public static Card card(Exhibit exhibit, Formats formats) {
        Card card = new Card(exhibit.title(), draw(exhibit.content(), formats));
        exhibit.note().ifPresent(card::note);
        exhibit.verdict()
                .ifPresent(verdict -> card.beside(
                        verdict == Exhibit.Verdict.PASSED
                                ? Tone.GOOD.badge(Text.of("Passed", "Validé"))
                                : Tone.WARNING.badge(Text.of("Failed", "Rejeté"))));
        return isWide(exhibit.content()) ? card.wide() : card;
    }

    /** Returns whether something needs the whole width of the page. */
    public static boolean isWide(Content content) {
        return content instanceof Table table ? table.columns().size() > NARROW : !(content instanceof Chart);
    }

    public static Component draw(Content content, Formats formats) {
        if (content instanceof Table table) {
            return Sheet.of(table, formats);
        } else if (content instanceof HeatMap map) {
            return Sheet.of(map, formats);
        } else if (content instanceof Chart chart) {
            return Plot.of(chart, formats);
        }
        return Plot.of((Tree) content);
    }
}

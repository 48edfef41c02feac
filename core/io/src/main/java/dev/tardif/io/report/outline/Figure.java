package dev.tardif.io.report.outline;

import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Content;
import dev.tardif.api.exhibit.Exhibit;
import org.jspecify.annotations.Nullable;

/**
 * A titled table, heat map, chart or tree.
 *
 * @param cents whether amounts are written to the cent, for lines that must add up as printed
 */
public record Figure(Text title, Content content, Block.@Nullable Words note, Place place, boolean cents)
        implements Block {
    /** Where it goes. */
    public enum Place {
        /** In the PDF, and on its chapter's sheet. */
        CHAPTER,
        /** In the PDF, and on a sheet of its own. */
        OWN_SHEET,
        /** In the PDF alone, as a chart whose figures a table gives. */
        PDF_ONLY,
        /** On a sheet of its own alone. */
        WORKBOOK_ONLY
    }

    public static Figure of(String english, String french, Content content) {
        return of(Text.of(english, french), content);
    }

    public static Figure of(Text title, Content content) {
        return new Figure(title, content, null, Place.CHAPTER, false);
    }

    public static Figure of(Exhibit exhibit) {
        Block.Tone tone = exhibit.verdict()
                .map(verdict -> verdict == Exhibit.Verdict.PASSED ? Block.Tone.PASSED : Block.Tone.FAILED)
                .orElse(Block.Tone.NOTE);
        Block.Words note =
                exhibit.note().map(words -> new Block.Words(tone, words)).orElse(null);
        return new Figure(exhibit.title(), exhibit.content(), note, Place.CHAPTER, false);
    }

    public Figure noted(String english, String french, Object... arguments) {
        return new Figure(
                title, content, new Block.Words(Block.Tone.NOTE, Text.of(english, french, arguments)), place, cents);
    }

    public Figure in(Place other) {
        return new Figure(title, content, note, other, cents);
    }

    public Figure onOwnSheet() {
        return in(Place.OWN_SHEET);
    }

    public Figure pdfOnly() {
        return in(Place.PDF_ONLY);
    }

    public Figure toTheCent() {
        return new Figure(title, content, note, place, true);
    }
}

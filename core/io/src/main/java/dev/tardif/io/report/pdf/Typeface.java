package dev.tardif.io.report.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** One weight of the embedded font. */
final class Typeface {
    /** Stands for a character that the font lacks. */
    private static final char MISSING = '\u2610';

    private final PDType0Font font;
    private final TrueTypeFont file;
    private final CmapLookup glyphs;
    /** By character, for those that were found to print as they are, and 0 for the others. */
    private final float[] widths = new float[Character.MAX_VALUE + 1];

    Typeface(PDDocument document, String weight) throws IOException {
        String name = "/fonts/ttf/SourceSansPro/SourceSansPro-" + weight + ".ttf";
        try (InputStream in = Objects.requireNonNull(Typeface.class.getResourceAsStream(name), name)) {
            file = new TTFParser().parse(new RandomAccessReadBuffer(in));
        }
        // Ligatures would keep a search of the PDF from finding "fi".
        file.setEnableGsub(false);
        glyphs = file.getUnicodeCmapLookup();
        font = PDType0Font.load(document, file, true);
    }

    PDType0Font font() {
        return font;
    }

    /** Returns words in characters that the font has, on one line. */
    String printable(String words) {
        if (!Double.isNaN(knownWidth(words))) {
            return words;
        }
        StringBuilder kept = new StringBuilder();
        Normalizer.normalize(words, Normalizer.Form.NFC).codePoints().forEach(letter -> {
            if (Character.isISOControl(letter) || Character.isWhitespace(letter)) {
                kept.append(' ');
            } else if (Character.getType(letter) != Character.FORMAT) {
                kept.append(has(letter) ? Character.toString(letter) : substitute(letter));
            }
        });
        return kept.toString();
    }

    private String substitute(int letter) {
        String plain = Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFKD);
        return plain.codePoints().allMatch(this::has) ? plain : String.valueOf(MISSING);
    }

    private boolean has(int letter) {
        return glyphs.getGlyphId(letter) != 0;
    }

    /** Returns the width of words at a size of one point. */
    double width(String words) {
        double known = knownWidth(words);
        return Double.isNaN(known)
                ? printable(words).codePoints().mapToDouble(this::advance).sum()
                : known;
    }

    private double knownWidth(String words) {
        double width = 0;
        for (int at = 0; at < words.length(); at++) {
            if (widths[words.charAt(at)] == 0) {
                return Double.NaN;
            }
            width += widths[words.charAt(at)];
        }
        return width;
    }

    private double advance(int letter) {
        try {
            float width = (float) file.getAdvanceWidth(glyphs.getGlyphId(letter)) / file.getUnitsPerEm();
            if (Character.isBmpCodePoint(letter)) {
                widths[letter] = width;
            }
            return width;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

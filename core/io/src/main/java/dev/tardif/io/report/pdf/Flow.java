package dev.tardif.io.report.pdf;

import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.io.table.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.pdfbox.pdmodel.PDDocument;

/** The pages so far, and how far down the last one they are filled. */
final class Flow {
    static final double LEFT = 50;
    static final double RIGHT = Canvas.WIDTH - 50;
    static final double WIDTH = RIGHT - LEFT;
    static final double HALF = WIDTH / 2 - 10;
    static final double TOP = 64;
    static final double BOTTOM = Canvas.HEIGHT - 52;

    private final PDDocument document;
    private final Locale locale;
    private final Typeface regular;
    private final Typeface bold;
    private final List<Canvas> pages = new ArrayList<>();
    private final List<Runnable> titles = new ArrayList<>();
    private double titlesHeight;
    private double y = TOP;
    private double left = LEFT;
    private double width = WIDTH;
    private String caption = "";

    Flow(PDDocument document, Locale locale) throws IOException {
        this.document = document;
        this.locale = locale;
        regular = new Typeface(document, "Regular");
        bold = new Typeface(document, "SemiBold");
    }

    Locale locale() {
        return locale;
    }

    String say(Text words) {
        return words.in(locale);
    }

    Pen regular(double size) {
        return new Pen(regular, size, Ink.TEXT);
    }

    Pen muted(double size) {
        return new Pen(regular, size, Ink.MUTED);
    }

    Pen bold(double size) {
        return new Pen(bold, size, Ink.TEXT);
    }

    List<Canvas> pages() {
        return pages;
    }

    Canvas page() {
        return pages.get(pages.size() - 1);
    }

    void newPage() {
        pages.add(new Canvas(document));
        y = TOP;
    }

    double y() {
        return y;
    }

    /** Returns the left edge of the page's text or, while two things stand side by side, of the one being drawn. */
    double left() {
        return left;
    }

    double width() {
        return width;
    }

    /** Draws things in the two halves of the page. Each must be no taller than the height given. */
    void sideBySide(double height, List<Runnable> halves) {
        need(height);
        double top = y;
        double bottom = y;
        width = HALF;
        for (Runnable half : halves) {
            y = top;
            half.run();
            bottom = Math.max(bottom, y);
            left = RIGHT - HALF;
        }
        y = bottom;
        left = LEFT;
        width = WIDTH;
    }

    /** Names what is being drawn, or nothing, for the pages on which it goes on. */
    void caption(String words) {
        caption = words;
    }

    /** Turns the page in the middle of a table or a tree. */
    void carryOver() {
        newPage();
        if (!caption.isEmpty()) {
            String words = muted(8.5).shortened(caption, WIDTH - 70);
            page().text(muted(8.5), say(Text.of("{0} (continued)", "{0} (suite)", words)), LEFT, take(14));
        }
    }

    /** Leaves a gap, but not at the top of a page. */
    void skip(double height) {
        if (y > TOP) {
            y += height;
        }
    }

    /** Holds a title back until what follows it is known to fit on the same page. */
    void title(double height, Runnable drawing) {
        titles.add(drawing);
        titlesHeight += height;
    }

    boolean hasTitle() {
        return !titles.isEmpty();
    }

    /** Returns whether so much more can wait with the titles, and leave most of a page for what follows. */
    boolean fitsAfterTitles(double height) {
        return titlesHeight + height <= 120;
    }

    boolean fits(double height) {
        return y + titlesHeight + height <= BOTTOM;
    }

    /** Turns the page unless so much fits, then writes the titles that wait. */
    void need(double height) {
        if (!fits(height) && y > TOP && width == WIDTH) {
            newPage();
        }
        List<Runnable> waiting = List.copyOf(titles);
        titles.clear();
        titlesHeight = 0;
        waiting.forEach(Runnable::run);
    }

    /** Takes room on one page, and returns its top. */
    double take(double height) {
        need(height);
        y += height;
        return y - height;
    }

    /** Writes a number as {@code Numbers} does, with a true minus sign. */
    static String figure(Numbers numbers, double value, Unit unit) {
        return numbers.format(value, unit).replace('-', '\u2212');
    }

    /**
     * Returns the way to write a column of numbers. Percentages and plain numbers get the same decimals throughout, so that
     * they line up, unless that would round a small one away.
     */
    static DoubleFunction<String> aligned(Numbers numbers, Unit unit, DoubleStream values) {
        double[] sizes =
                values.map(Math::abs).filter(size -> size > 1e-12).sorted().toArray();
        boolean percent = unit == Unit.PERCENT;
        if (sizes.length == 0
                || !(percent
                        || (unit == Unit.NUMBER && Arrays.stream(sizes).anyMatch(size -> size != Math.rint(size))))) {
            return value -> figure(numbers, value, unit);
        }
        int decimals = percent
                ? (sizes[0] < 0.1 ? 2 : 1)
                : Math.max(0, Math.min(10, 3 - (int) Math.floor(Math.log10(sizes[sizes.length / 2]))));
        if (!percent && (sizes[0] < 10 * Math.pow(10, -decimals) && sizes[0] < sizes[sizes.length - 1] / 1e4)) {
            return value -> figure(numbers, value, unit);
        }
        return value -> numbers.format(value, unit, decimals).replace('-', '\u2212');
    }

    /** Returns the way to write some amounts: in whole units, unless all are small. */
    Numbers numbersFor(DoubleStream amounts) {
        return amounts.anyMatch(amount -> Math.abs(amount) >= 10_000) ? Numbers.in(locale) : Numbers.withCents(locale);
    }
}

package dev.tardif.io.report.pdf;

import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.io.table.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.apache.pdfbox.pdmodel.PDDocument;

/** The pages so far, and how far down the last one they are filled. */
final class Flow {
    static final double LEFT = 50;
    static final double RIGHT = Canvas.WIDTH - 50;
    static final double WIDTH = RIGHT - LEFT;
    static final double TOP = 66;
    static final double BOTTOM = Canvas.HEIGHT - 58;

    private final PDDocument document;
    private final Locale locale;
    private final Typeface regular;
    private final Typeface bold;
    private final List<Canvas> pages = new ArrayList<>();
    private final List<Runnable> titles = new ArrayList<>();
    private double titlesHeight;
    private double y = TOP;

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

    boolean fits(double height) {
        return y + titlesHeight + height <= BOTTOM;
    }

    /** Turns the page unless so much fits, then writes the titles that wait. */
    void need(double height) {
        if (!fits(height) && y > TOP) {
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

    /** Returns the way to write some amounts: in whole units, unless all are small. */
    Numbers numbersFor(DoubleStream amounts) {
        return amounts.anyMatch(amount -> Math.abs(amount) >= 10_000) ? Numbers.in(locale) : Numbers.withCents(locale);
    }
}

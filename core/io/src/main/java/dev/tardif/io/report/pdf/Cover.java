package dev.tardif.io.report.pdf;

import dev.tardif.api.Text;
import dev.tardif.io.report.outline.Fact;
import dev.tardif.io.report.outline.Outline;
import java.util.List;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageXYZDestination;

/** The first page, with the contents, and what stands at the head and foot of every page. */
final class Cover {
    private static final double BAND = 250;
    private static final int PALE = 0xc5d0df;

    private final Flow flow;
    private final Outline outline;

    /** A line of the contents. */
    record Entry(String number, String title, int page, PDPageXYZDestination place) {}

    Cover(Flow flow, Outline outline) {
        this.flow = flow;
        this.outline = outline;
    }

    /** Draws the first page, once the others are laid out. */
    void draw(List<Entry> contents) {
        Canvas page = flow.pages().get(0);
        page.box(Ink.NAVY, 0, 0, Canvas.WIDTH, BAND);
        page.box(Ink.ACCENT, 0, BAND, Canvas.WIDTH, 4);
        page.text(flow.bold(13).in(Ink.WHITE), "Tardif", Flow.LEFT, 46);
        String name = flow.say(outline.title());
        Pen pen = flow.bold(flow.bold(30).width(name) > Flow.WIDTH ? 22 : 30).in(Ink.WHITE);
        List<String> title = pen.wrap(name, Flow.WIDTH, 3);
        double top = BAND - 34 - title.size() * pen.leading();
        page.text(flow.regular(14).in(PALE), flow.say(outline.kind()), Flow.LEFT, top - 22);
        page.lines(pen, title, Flow.LEFT, top);
        double y = BAND + 30;
        if (outline.draft()) {
            page.box(Ink.tint(Ink.BAD, 0.1), Flow.LEFT, y, Flow.WIDTH, 28);
            page.text(flow.bold(11).in(Ink.BAD), flow.say(Outline.DRAFT), Flow.LEFT + 10, y + 7);
            y += 42;
        }
        for (Fact fact : outline.facts()) {
            page.text(flow.muted(10), flow.say(fact.label()), Flow.LEFT, y);
            y = 5
                    + page.lines(
                            flow.regular(10),
                            flow.regular(10).wrap(flow.say(fact.value()), Flow.WIDTH - 130, 3),
                            Flow.LEFT + 130,
                            y);
        }
        contents(page, contents, y + 22);
    }

    private void contents(Canvas page, List<Entry> entries, double top) {
        page.text(flow.bold(12), flow.say(Text.of("Contents", "Sommaire")), Flow.LEFT, top);
        double y = top + 22;
        double step = Math.max(11, Math.min(18, (Flow.BOTTOM - y) / entries.size()));
        Pen pen = flow.regular(Math.min(10, step - 3));
        for (Entry entry : entries) {
            if (y + step > Flow.BOTTOM + 1) {
                page.text(
                        pen,
                        flow.say(Text.of("The bookmarks list the rest.", "Les signets donnent la suite.")),
                        Flow.LEFT,
                        y);
                return;
            }
            page.text(pen.in(Ink.ACCENT), entry.number(), Flow.LEFT, y);
            page.text(pen, pen.shortened(entry.title(), Flow.WIDTH - 60), Flow.LEFT + 22, y);
            page.right(pen, String.valueOf(entry.page()), Flow.RIGHT, y);
            page.line(Ink.LINE, 0.5, Flow.LEFT, y + step - 2, Flow.RIGHT, y + step - 2);
            page.link(entry.place(), Flow.LEFT, y, Flow.WIDTH, step);
            y += step;
        }
    }

    /** Writes a page's head and foot. Pages count from 1. */
    void margins(int number) {
        Canvas page = flow.pages().get(number - 1);
        Pen pen = flow.muted(8);
        if (number > 1) {
            page.text(pen, pen.shortened(flow.say(outline.title()), Flow.WIDTH - 170), Flow.LEFT, 32);
            if (outline.draft()) {
                Pen stamp = flow.bold(9).in(Ink.WHITE);
                String words = flow.say(Text.of("DRAFT – NOT APPROVED", "PROJET – NON APPROUVÉ"));
                page.box(Ink.BAD, Flow.RIGHT - stamp.width(words) - 14, 28, stamp.width(words) + 14, 16);
                page.right(stamp, words, Flow.RIGHT - 7, 30);
            } else {
                page.right(pen, flow.say(outline.kind()), Flow.RIGHT, 32);
            }
            page.line(Ink.LINE, 0.5, Flow.LEFT, 47, Flow.RIGHT, 47);
        }
        double y = Canvas.HEIGHT - 38;
        page.text(
                flow.muted(7.5),
                flow.muted(7.5).shortened(flow.say(outline.footer()), Flow.WIDTH - 70),
                Flow.LEFT,
                y + 0.5);
        page.right(
                pen,
                flow.say(Text.of(
                        "Page {0} of {1}",
                        "Page {0} sur {1}", number, flow.pages().size())),
                Flow.RIGHT,
                y);
    }
}

package dev.tardif.io.report.pdf;

import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.HeatMap;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Tree;
import dev.tardif.engine.Engine;
import dev.tardif.io.report.outline.Block;
import dev.tardif.io.report.outline.Chapter;
import dev.tardif.io.report.outline.Figure;
import dev.tardif.io.report.outline.Outline;
import dev.tardif.io.table.Numbers;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PageMode;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;

/** Writes an outline as a PDF. */
public final class PdfReport {
    /** From so many simple charts in a row, they stand two abreast. */
    private static final int SERIES = 4;

    private static final double PAIR_HEIGHT = 225;

    /** A longer table is a listing, such as one of contracts, of which a sample is printed. */
    private static final int LONGEST_TABLE = 1000;

    private static final int SAMPLE_ROWS = 25;

    private final Flow flow;
    private final Diagrams diagrams;
    private final PDDocumentOutline bookmarks = new PDDocumentOutline();
    private final List<Cover.Entry> contents = new ArrayList<>();

    private PdfReport(Flow flow) {
        this.flow = flow;
        diagrams = new Diagrams(flow);
    }

    public static void write(Outline outline, Locale locale, OutputStream out) throws IOException {
        try (PDDocument document = new PDDocument()) {
            PdfReport report = new PdfReport(new Flow(document, locale));
            report.layOut(outline);
            document.getDocumentInformation()
                    .setTitle(Text.of("{0}: {1}", "{0} : {1}", outline.kind(), outline.title())
                            .in(locale));
            document.getDocumentInformation().setCreator("Tardif " + Engine.version());
            document.getDocumentCatalog().setLanguage(Text.of("en", "fr").in(locale));
            document.getDocumentCatalog().setDocumentOutline(report.bookmarks);
            document.getDocumentCatalog().setPageMode(PageMode.USE_OUTLINES);
            // The default is the time, and a signed version should give the same bytes each time.
            document.setDocumentId((long) outline.footer().hashCode());
            document.save(out);
        }
    }

    private void layOut(Outline outline) {
        flow.newPage();
        flow.newPage();
        int numbered = 0;
        int lettered = 0;
        for (Chapter chapter : outline.chapters()) {
            if (chapter.isAppendix() && flow.y() > Flow.TOP) {
                flow.newPage();
            }
            chapter(chapter, chapter.isAppendix() ? letters(lettered++) : String.valueOf(++numbered));
        }
        Cover cover = new Cover(flow, outline);
        cover.draw(contents);
        for (int page = 1; page <= flow.pages().size(); page++) {
            cover.margins(page);
        }
        flow.pages().forEach(Canvas::close);
    }

    private static String letters(int index) {
        return (index < 26 ? "" : letters(index / 26 - 1)) + (char) ('A' + index % 26);
    }

    private void chapter(Chapter chapter, String number) {
        String name = flow.say(
                chapter.isAppendix() ? Text.of("Appendix: {0}", "Annexe : {0}", chapter.title()) : chapter.title());
        PDOutlineItem bookmark = new PDOutlineItem();
        bookmark.setTitle(number + " " + name);
        bookmarks.addLast(bookmark);
        title(flow.bold(16).in(Ink.NAVY), number + "\u00a0\u00a0" + name, 22, 8, top -> {
            bookmark.setDestination(flow.page().place(top - 10));
            contents.add(new Cover.Entry(
                    number, name, flow.pages().size(), flow.page().place(top - 10)));
            flow.page().line(Ink.ACCENT, 1, Flow.LEFT, flow.y() - 6, Flow.RIGHT, flow.y() - 6);
        });
        List<Block> blocks = chapter.blocks().stream()
                .filter(block -> !(block instanceof Figure figure && figure.place() == Figure.Place.WORKBOOK_ONLY))
                .toList();
        int at = 0;
        while (at < blocks.size()) {
            List<Block> series = blocks.subList(at, blocks.size()).stream()
                    .takeWhile(this::isSmallChart)
                    .toList();
            if (series.size() >= SERIES) {
                inPairs(series);
                at += series.size();
                continue;
            }
            Block block = blocks.get(at++);
            if (block instanceof Block.Heading heading) {
                title(flow.bold(12).in(Ink.ACCENT), flow.say(heading.words()), 12, 3, top -> {
                    PDOutlineItem within = new PDOutlineItem();
                    within.setTitle(flow.say(heading.words()));
                    within.setDestination(flow.page().place(top - 10));
                    bookmark.addLast(within);
                });
            } else {
                block(block);
            }
        }
        flow.need(0);
    }

    private boolean isSmallChart(Block block) {
        return block instanceof Figure figure
                && figure.content() instanceof Chart chart
                && chart.traces().size() <= 3
                && chart.x().categories().isEmpty()
                && flow.bold(10).width(flow.say(figure.title())) <= Flow.HALF
                && (figure.note() == null
                        || flow.muted(9).width(flow.say(figure.note().words())) <= 1.6 * Flow.HALF);
    }

    private void inPairs(List<Block> charts) {
        for (int at = 0; at < charts.size(); at += 2) {
            flow.sideBySide(
                    PAIR_HEIGHT,
                    charts.subList(at, Math.min(at + 2, charts.size())).stream()
                            .<Runnable>map(chart -> () -> block(chart))
                            .toList());
        }
    }

    private void title(Pen pen, String words, double above, double below, Consumer<Double> placed) {
        List<String> lines = pen.wrap(words, flow.width(), 4);
        double height = lines.size() * pen.leading() + below;
        flow.title(above + height, () -> {
            flow.skip(above);
            double top = flow.take(height);
            flow.page().lines(pen, lines, flow.left(), top);
            placed.accept(top);
        });
    }

    private void caption(Text words) {
        flow.caption(flow.say(words));
        title(flow.bold(10), flow.say(words), 7, 4, top -> {});
    }

    private void block(Block block) {
        if (block instanceof Block.Words words) {
            double height = Paragraphs.height(flow, words);
            // A line that introduces a table is no better alone at the foot of a page than its title.
            if (flow.hasTitle() && flow.fitsAfterTitles(height)) {
                flow.title(height, () -> Paragraphs.draw(flow, words));
            } else {
                Paragraphs.draw(flow, words);
            }
            return;
        }
        if (block instanceof Block.Facts facts) {
            GridPainter.facts(flow, facts.facts());
        } else if (block instanceof Block.Headline headline) {
            diagrams.headline(headline);
        } else if (block instanceof Block.Intervals intervals) {
            caption(intervals.title());
            diagrams.intervals(intervals.intervals());
        } else if (block instanceof Block.Waterfall waterfall) {
            caption(waterfall.title());
            diagrams.waterfall(waterfall);
        } else if (block instanceof Figure figure) {
            figure(figure);
        }
        flow.caption("");
        flow.skip(7);
    }

    private void figure(Figure figure) {
        caption(figure.title());
        Block.Words note = figure.note();
        double below = note == null ? 0 : Math.min(100, 4 + Paragraphs.height(flow, note));
        if (figure.content() instanceof Table table) {
            Numbers numbers = figure.cents() ? Numbers.withCents(flow.locale()) : Numbers.of(table, flow.locale());
            int rows = table.rows() > LONGEST_TABLE ? SAMPLE_ROWS : table.rows();
            GridPainter.draw(
                    flow, Grid.of(table, rows, numbers, flow.locale()), below + (rows < table.rows() ? 20 : 0));
            if (rows < table.rows()) {
                flow.skip(4);
                Paragraphs.draw(
                        flow,
                        new Block.Words(
                                Block.Tone.NOTE,
                                Text.of(
                                        "These are the first {0} of {1} rows. The workbook holds them all.",
                                        "Voici les {0} premières lignes sur {1}. Le classeur les donne toutes.",
                                        rows,
                                        (double) table.rows())));
            }
        } else if (figure.content() instanceof HeatMap map) {
            new HeatMapPainter(flow, map).draw(below);
        } else if (figure.content() instanceof Chart chart) {
            new ChartPainter(flow, chart).draw(below);
        } else if (figure.content() instanceof Tree tree) {
            diagrams.tree(tree);
        }
        if (note != null) {
            flow.skip(figure.content() instanceof HeatMap ? -4 : 4);
            Paragraphs.draw(flow, note);
        }
    }
}

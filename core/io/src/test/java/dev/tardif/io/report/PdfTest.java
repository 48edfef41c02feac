package dev.tardif.io.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tardif.api.Inputs;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Content;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.HeatMap;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Tree;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.Outcome;
import dev.tardif.numerics.factors.Axes;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;

class PdfTest {
    private static final Text NAME = Text.plain("Name");

    /** Reads a PDF, with one plain space between words, and checks that no letter strays off the text's area. */
    private static List<String> pages(Report report, Locale locale) throws IOException {
        List<String> pages = new ArrayList<>();
        Rectangle2D allowed = new Rectangle2D.Double(40, 25, 516, 790);
        Rectangle2D area = allowed.getBounds2D();
        try (PDDocument document = Loader.loadPDF(report.bytes(Report.Format.PDF, locale))) {
            PDFTextStripper stripper = new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition letter) {
                    area.add(
                            letter.getTextMatrix().getTranslateX(),
                            letter.getTextMatrix().getTranslateY());
                    super.processTextPosition(letter);
                }
            };
            for (int page = 1; page <= document.getNumberOfPages(); page++) {
                stripper.setStartPage(page);
                stripper.setEndPage(page);
                pages.add(stripper.getText(document).replaceAll("[\\s\u00a0\u202f]+", " "));
            }
        }
        assertThat(area).isEqualTo(allowed);
        return pages;
    }

    private static String text(Report report, Locale locale) throws IOException {
        return String.join(" ", pages(report, locale));
    }

    private static Report showing(Content... contents) {
        Outcome run = Studies.run(Studies.TRIANGLE, Map.of());
        Map<String, Exhibit> exhibits = new LinkedHashMap<>();
        for (Content content : contents) {
            exhibits.put("e" + exhibits.size(), Exhibit.of(Text.plain("Section"), Text.plain("Exhibit"), content));
        }
        return Report.run(new Outcome("any", "1", NAME, Map.of(), run.result(), exhibits, List.of()), Inputs.none());
    }

    @Test
    void aSignedStudyGivesItsFiguresReasonsSignaturesAndHashes() throws IOException {
        assertThat(text(Report.study(Studies.study("Hailstorm", true)), Locale.ENGLISH))
                .contains(
                        "Best estimate 283,000.00 Margin 17,000.00 Claims-handling expenses (5%) 15,000.00 Gross reserve 315,000.00",
                        "(10%) −30,000.00 Net reserve 285,000.00",
                        "2023 550,000 Hailstorm",
                        "2021 1–2 1.5000 Hailstorm",
                        "Selected factor 1.6000 1.1000",
                        // A year earlier the only factor was 1.5, and 15,000 + 130,000 + 300,000 has been paid since.
                        "Reserve at 31 December 2022 100,000.00 Payments −445,000.00 New origins 550,000.00",
                        "2022 100,000 130,000 −30,000 300,000 363,000 −63,000",
                        "Discounted reserve",
                        "Approved by Ana Muñoz (ana), 1 February 2024, 09:30 UTC",
                        "Seal of this version " + Studies.SEAL,
                        "entry 412 " + Studies.AUDIT_HEAD,
                        Studies.DATA_HASH,
                        Studies.PLUGIN_HASH)
                .doesNotContainIgnoringCase("draft");
    }

    @Test
    void frenchKeepsItsAccentsAndSigns() throws IOException {
        String words = "Œuvre à σ² − 5\u202f000 € ≥ λ";
        assertThat(text(Report.study(Studies.study(words, true)), Locale.FRENCH))
                .contains(
                        "Œuvre à σ² − 5 000 € ≥ λ",
                        "Provision brute 315 000,00",
                        "1er février 2024",
                        "Facteur retenu 1,6000")
                .doesNotContain("☐", "Reserve", "Origin ", "Selected");
    }

    @Test
    void everyPageOfADraftSaysSoAndIsNumbered() throws IOException {
        List<String> pages = pages(Report.study(Studies.study("Motor", false)), Locale.ENGLISH);
        for (int page = 0; page < pages.size(); page++) {
            assertThat(pages.get(page))
                    .containsIgnoringCase("not approved")
                    .contains("Page " + (page + 1) + " of " + pages.size());
        }
        assertThat(String.join(" ", pages)).contains("Approved by Not yet").doesNotContain("Seal of");
    }

    @Test
    void bookmarksAndContentsLeadToTheirChapters() throws IOException {
        Report report = Report.study(Studies.study("Motor", true));
        List<String> pages = pages(report, Locale.ENGLISH);
        try (PDDocument document = Loader.loadPDF(report.bytes(Report.Format.PDF, Locale.ENGLISH))) {
            assertThat(document.getDocumentCatalog().getDocumentOutline().children())
                    .hasSize(10);
            for (PDOutlineItem bookmark :
                    document.getDocumentCatalog().getDocumentOutline().children()) {
                int page = document.getPages().indexOf(bookmark.findDestinationPage(document));
                assertThat(pages.get(page)).contains(bookmark.getTitle());
                assertThat(pages.get(0)).contains(bookmark.getTitle() + " " + (page + 1));
            }
            for (var font : document.getPage(1).getResources().getFontNames()) {
                assertThat(document.getPage(1).getResources().getFont(font).isEmbedded())
                        .isTrue();
            }
        }
    }

    @Test
    void aSignedVersionGivesTheSameBytesEachTime() {
        assertThat(Report.study(Studies.study("Motor", true)).bytes(Report.Format.PDF, Locale.FRENCH))
                .isEqualTo(Report.study(Studies.study("Motor", true)).bytes(Report.Format.PDF, Locale.FRENCH));
    }

    @Test
    void oddAndVeryLongWordsStayOnThePage() throws IOException {
        String words = "<b>{0}</b> (\\) 漢😀\u0007 " + "x".repeat(300) + " and so on".repeat(400) + " the end";
        Report report = Report.study(Studies.study(words, true));
        assertThat(text(report, Locale.ENGLISH)).contains("<b>{0}</b> (\\) ☐☐", "the end");
        assertThat(report.fileName(Report.Format.PDF)).matches("[\\p{L}\\p{N}-]{1,100}-2023-12-31-v2\\.pdf");
    }

    @Test
    void aWideLongTableLosesNoCellAndRepeatsItsHead() throws IOException {
        Table.Builder table = Table.builder().column(Text.plain("Label"), Unit.LABEL);
        IntStream.range(0, 25).forEach(column -> table.column(Text.plain("C" + column), Unit.COUNT));
        for (int row = 0; row < 70; row++) {
            List<Object> cells = new ArrayList<>(List.of("R" + row));
            for (int column = 0; column < 25; column++) {
                cells.add(7_000_000 + 1000 * (100 + row) + 100 + column);
            }
            table.row(cells.toArray());
        }
        List<String> pages = pages(showing(table.build()), Locale.ENGLISH);
        assertThat(pages.stream()
                        .flatMap(page -> Arrays.stream(page.split(" ")))
                        .filter(word -> word.matches("7,1\\d\\d,1\\d\\d")))
                .hasSize(70 * 25)
                .doesNotHaveDuplicates();
        assertThat(pages)
                .filteredOn(page -> page.contains(" 7,1"))
                .hasSizeGreaterThan(2)
                .allMatch(page -> page.contains("Label C"));
    }

    @Test
    void aListingIsCutInThePdfAndSaysSo() throws IOException {
        Table.Builder table = Table.builder().column(NAME, Unit.LABEL);
        IntStream.range(0, 1001).forEach(row -> table.row("K" + row));
        assertThat(text(showing(table.build()), Locale.ENGLISH))
                .contains("K24", "the first 25 of 1,001 rows")
                .doesNotContain("K25");
    }

    @Test
    void everyKindOfExhibitIsDrawnEvenWithGapsOrNoData() throws IOException {
        double[] x = {1, 2, 3, 4};
        List<Content> contents = new ArrayList<>();
        for (double[] y : List.of(
                new double[] {5, Double.NaN, -2, 8}, new double[4], new double[] {1e-30, 1e30, 0, 1}, new double[] {
                    Double.NaN, Double.NaN, Double.NaN, Double.NaN
                })) {
            List<Trace> traces = Arrays.stream(Trace.Style.values())
                    .map(style -> Trace.of(Text.plain(style), style, x, y))
                    .toList();
            contents.add(Chart.of(Axis.of(NAME, Unit.LABEL), Axis.of(NAME, Unit.PERCENT), traces));
            contents.add(Chart.of(Axis.logarithmic(NAME, Unit.NUMBER), Axis.logarithmic(NAME, Unit.AMOUNT), traces));
        }
        contents.add(Chart.of(Axis.categories(NAME, List.of()), Axis.of(NAME, Unit.COUNT), List.of()));
        contents.add(Table.builder().build());
        for (int size : List.of(0, 2, 60)) {
            HeatMap.Builder map = HeatMap.builder(
                    Axes.developments(size), Axes.developments(size), Unit.FACTOR, HeatMap.Shading.DIVERGING);
            contents.add((size == 0 ? map : map.set(0, 1, -1.2345).exclude(0, 1)).build());
        }
        contents.add(Tree.of(
                Text.plain("All claims"),
                Text.plain("n = 9"),
                List.of(Tree.of(Text.plain("age ≤ 3"), Text.plain("n = 4"), List.of()))));
        Report report = showing(contents.toArray(Content[]::new));
        assertThat(text(report, Locale.ENGLISH))
                .contains(
                        "LINE DASHED POINTS BARS STACKED_BARS HISTOGRAM BAND",
                        "−1.2345",
                        "Black cells are left out",
                        "All claims n = 9 age ≤ 3 n = 4");
        assertThat(report.bytes(Report.Format.XLSX, Locale.ENGLISH)).isNotEmpty();
    }
}

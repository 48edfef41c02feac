package dev.tardif.io.report.workbook;

import dev.tardif.api.Text;
import dev.tardif.engine.Engine;
import dev.tardif.io.report.outline.Block;
import dev.tardif.io.report.outline.Chapter;
import dev.tardif.io.report.outline.Fact;
import dev.tardif.io.report.outline.Figure;
import dev.tardif.io.report.outline.Formulas;
import dev.tardif.io.report.outline.Outline;
import dev.tardif.io.report.outline.Projection;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.xssf.usermodel.XSSFFormulaEvaluator;
import org.apache.poi.xssf.usermodel.XSSFHyperlink;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Writes an outline as a workbook: the contents, the summary, the sheets of formulas, then the other chapters. */
public final class WorkbookReport {
    private final Sheets sheets;

    private WorkbookReport(Sheets sheets) {
        this.sheets = sheets;
    }

    public static void write(Outline outline, Locale locale, OutputStream out) throws IOException {
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            workbook.setCellFormulaValidation(false);
            new WorkbookReport(new Sheets(workbook, locale, outline.draft())).fill(outline);
            workbook.getProperties().getCoreProperties().setCreator("Tardif " + Engine.version());
            workbook.getProperties().getExtendedProperties().setApplication("Tardif");
            XSSFFormulaEvaluator.evaluateAllFormulaCells(workbook);
            workbook.write(out);
        }
    }

    private void fill(Outline outline) {
        Sheet contents = sheets.add(
                Text.of("Contents", "Sommaire"),
                Text.of("{0}: {1}", "{0} : {1}", outline.kind(), outline.title()),
                outline.kind());
        outline.chapters().stream().limit(1).forEach(this::chapter);
        Formulas formulas = outline.formulas().get();
        List<Projection> projections = formulas.projections();
        for (Projection projection : projections) {
            Sheet sheet = sheets.add(
                    projections.size() == 1
                            ? Text.of("Formulas", "Formules")
                            : Text.of("Formulas - {0}", "Formules - {0}", projection.name()),
                    Text.of("Chain ladder in formulas: {0}", "Chain ladder en formules : {0}", projection.name()),
                    Text.of("Chain ladder in formulas", "Chain ladder en formules"));
            sheet.poi().setTabColor(Look.colour(0xd9730d));
            new ChainLadderSheet(sheet, projection).write();
        }
        outline.chapters().stream().skip(1).forEach(this::chapter);
        contents(contents, outline, formulas.without());
        sheets.parts().keySet().forEach(Sheet::finish);
    }

    private void contents(Sheet contents, Outline outline, List<Text> withoutFormulas) {
        if (outline.draft()) {
            contents.paragraph(Look.FAILED, Outline.DRAFT);
        }
        contents.next();
        facts(contents, outline.facts());
        contents.next();
        int head = contents.next();
        contents.head(head, 0, Text.of("Sheet", "Feuille"), false);
        contents.head(head, 1, Text.of("Chapter", "Chapitre"), false);
        sheets.parts().entrySet().stream().skip(1).forEach(entry -> {
            int row = contents.next();
            String name = entry.getKey().poi().getSheetName();
            XSSFHyperlink link =
                    contents.poi().getWorkbook().getCreationHelper().createHyperlink(HyperlinkType.DOCUMENT);
            link.setAddress("'" + name.replace("'", "''") + "'!A1");
            contents.text(row, 0, Look.LINK, Text.plain(name)).setHyperlink(link);
            contents.text(row, 1, Look.PLAIN, entry.getValue());
        });
        contents.next();
        if (!withoutFormulas.isEmpty()) {
            contents.paragraph(
                    Look.NOTE,
                    Text.of(
                            "No sheet of formulas for {0}: the factors are not those of a triangle of the data as it stands, so the sheets give values.",
                            "Pas de feuille de formules pour {0} : les facteurs ne sont pas ceux d'un triangle des données telles quelles, et les feuilles donnent des valeurs.",
                            withoutFormulas));
        }
        contents.paragraph(Look.NOTE, outline.footer());
    }

    private void chapter(Chapter chapter) {
        Text part = chapter.isAppendix() ? Text.of("Appendix", "Annexe") : chapter.title();
        List<Block> shared = new ArrayList<>();
        List<Figure> apart = new ArrayList<>();
        for (Block block : chapter.blocks()) {
            if (block instanceof Figure figure && figure.place() != Figure.Place.CHAPTER) {
                apart.add(figure);
            } else if (!(block instanceof Block.Intervals || block instanceof Block.Waterfall)) {
                shared.add(block);
            }
        }
        if (!shared.isEmpty()) {
            Sheet sheet = sheets.add(chapter.title(), chapter.title(), part);
            sheet.poi().createFreezePane(0, 1);
            for (int at = 0; at < shared.size(); at++) {
                if (at == 0
                        || !(shared.get(at - 1) instanceof Block.Heading
                                || (shared.get(at) instanceof Block.Words
                                        && shared.get(at - 1) instanceof Block.Words))) {
                    sheet.next();
                }
                block(sheet, shared.get(at));
            }
        }
        apart.stream()
                .filter(figure -> figure.place() != Figure.Place.PDF_ONLY)
                .forEach(figure -> ownSheet(figure, part));
    }

    /** The head is always on the third row, so that a script can read any of these sheets in the same way. */
    private void ownSheet(Figure figure, Text part) {
        Sheet sheet = sheets.add(figure.title(), figure.title(), part);
        if (figure.note() == null) {
            sheet.next();
        } else {
            block(sheet, figure.note());
        }
        sheet.poi().createFreezePane(1, 3);
        Tables.write(sheet, figure);
    }

    private static void block(Sheet sheet, Block block) {
        if (block instanceof Block.Heading heading) {
            sheet.line(Look.HEADING, heading.words());
        } else if (block instanceof Block.Words words) {
            sheet.paragraph(Look.of(words.tone()), words.words());
        } else if (block instanceof Block.Facts facts) {
            facts(sheet, facts.facts());
        } else if (block instanceof Block.Headline headline) {
            for (Block.Labelled each : headline.amounts()) {
                int row = sheet.next();
                sheet.text(row, 0, Look.TOTAL, each.label());
                sheet.number(row, 1, Look.TOTAL, each.amount(), Tables.CENTS);
            }
        } else if (block instanceof Figure figure) {
            sheet.line(Look.CAPTION, figure.title());
            Tables.write(sheet, figure);
            if (figure.note() != null) {
                block(sheet, figure.note());
            }
        }
    }

    private static void facts(Sheet sheet, List<Fact> facts) {
        for (Fact fact : facts) {
            int row = sheet.next();
            sheet.text(row, 0, Look.NOTE, fact.label());
            sheet.paragraph(row, 1, Look.PLAIN, fact.value());
        }
    }
}

package dev.tardif.io.report;

import dev.tardif.api.Cover;
import dev.tardif.api.Inputs;
import dev.tardif.api.Result;
import dev.tardif.api.Text;
import dev.tardif.api.data.Measure;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.engine.Outcome;
import dev.tardif.io.report.outline.Chapter;
import dev.tardif.io.report.outline.Fact;
import dev.tardif.io.report.outline.Outline;
import java.util.ArrayList;
import java.util.List;

/** What a report says of one run. */
final class RunReport {
    private RunReport() {}

    static Outline of(Outcome outcome, Inputs inputs, Context context) {
        Result result = outcome.result();
        Assumptions assumptions = new Assumptions(outcome, context);
        List<Chapter> chapters = new ArrayList<>(List.of(
                summary(outcome, context),
                DataChapter.triangle(DataChapter.of(context.data()), outcome, inputs),
                assumptions.addTo(Chapter.of(Assumptions.TITLE), true)));
        ResultFigures.exhibits(outcome, assumptions).forEach((section, figures) -> {
            Chapter chapter = Chapter.of(section);
            figures.forEach(figure -> chapter.add(figure.content() instanceof Chart ? figure : figure.onOwnSheet()));
            chapters.add(chapter);
        });
        List<Fact> facts = new ArrayList<>(List.of(
                Fact.of("Valuation date", "Date d'arrêté", Wording.date(result.valuation())),
                Fact.of("Method", "Méthode", outcome.method() + ", version " + outcome.methodVersion())));
        facts.addAll(Wording.basis(result));
        return context.outline(
                Text.of("Calculation report", "Rapport de calcul"),
                outcome.methodName(),
                facts,
                chapters,
                () -> Projections.of(outcome, outcome.methodName(), inputs));
    }

    private static Chapter summary(Outcome outcome, Context context) {
        Result result = outcome.result();
        Chapter chapter = context.summary().add(ResultFigures.headline(result));
        if (result.isFloor()) {
            chapter.say(
                    "This is a regulatory minimum, not an estimate.",
                    "Il s'agit d'un minimum réglementaire, et non d'une estimation.");
        }
        if (result.basis().measure() == Measure.INCURRED && result.covers().contains(Cover.OCCURRED)) {
            chapter.say(
                    "The run is on incurred amounts: its reserve comes on top of the case reserves.",
                    "Le calcul porte sur les charges : sa provision s'ajoute aux provisions dossier par dossier.");
        }
        chapter.warn(outcome.warnings())
                .add(ResultFigures.byOrigin(ResultFigures.BY_ORIGIN, result).onOwnSheet());
        ResultFigures.uncertainty(chapter, result);
        chapter.add(ResultFigures.chart(result));
        ResultFigures.cashFlows(chapter, result);
        ResultFigures.named(result).ifPresent(chapter::add);
        return chapter;
    }
}

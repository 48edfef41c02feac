package dev.tardif.io.report;

import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.backtest.Backtest;
import dev.tardif.engine.backtest.Calibration;
import dev.tardif.engine.backtest.Gap;
import dev.tardif.engine.backtest.PastClosing;
import dev.tardif.io.report.outline.Block;
import dev.tardif.io.report.outline.Chapter;
import dev.tardif.io.report.outline.Figure;
import dev.tardif.io.report.outline.Formulas;
import dev.tardif.io.report.outline.Outline;
import dev.tardif.io.table.BacktestTables;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What a report says of back-tests. */
final class BacktestReports {
    private static final Text KIND = Text.plain("Back-test");

    private BacktestReports() {}

    private static List<Text> names(List<Backtest> backtests) {
        return backtests.stream().map(Backtest::methodName).toList();
    }

    private static Chapter summary(List<Backtest> backtests, Context context) {
        return context.summary()
                .say(
                        "Each method was run again on the data as it stood at earlier closings. What it foresaw is set against what followed.",
                        "Chaque méthode a été relancée sur les données connues aux arrêtés antérieurs. Sa prévision est confrontée à ce qui a suivi.")
                .add(Figure.of("Scores", "Scores", BacktestTables.scores(backtests, names(backtests)))
                        .noted(
                                "Positive is good for the insurer: less was paid than expected, or the ultimate fell.",
                                "Un signe positif est favorable à l'assureur : moins de règlements qu'attendu, ou une charge ultime en baisse.")
                        .onOwnSheet());
    }

    static Outline of(List<Backtest> backtests, Context context) {
        Chapter detail = Chapter.of("Closing by closing", "Arrêté par arrêté");
        for (Backtest backtest : backtests) {
            detail.heading(backtest.methodName())
                    .add(Figure.of(
                            "Forecasts and outcomes", "Prévisions et réalisations", BacktestTables.closings(backtest)))
                    .warn(backtest.warnings());
            backtest.closings()
                    .forEach(closing -> closing.refusal()
                            .ifPresent(why -> detail.say(Block.Tone.WARNING, Wording.about(closing.valuation(), why))));
            if (backtest.closings().stream()
                    .anyMatch(closing -> closing.payments().isPresent())) {
                detail.add(Figure.of(
                                "Payments of the next period", "Règlements de la période suivante", payments(backtest))
                        .pdfOnly());
            }
        }
        return context.outline(
                KIND,
                Wording.list(names(backtests)),
                List.of(),
                List.of(summary(backtests, context), detail, DataChapter.of(context.data())),
                () -> Formulas.NONE);
    }

    private static Chart payments(Backtest backtest) {
        List<PastClosing> closings = backtest.closings();
        Function<Function<Gap, Double>, double[]> amounts = side -> closings.stream()
                .mapToDouble(closing -> closing.payments().map(side).orElse(Double.NaN))
                .toArray();
        return Chart.of(
                Axis.categories(
                        Text.of("Closing", "Arrêté"),
                        closings.stream().map(PastClosing::valuation).toList()),
                Axis.of(Wording.PAYMENTS, Unit.AMOUNT),
                List.of(
                        Trace.of(Text.of("Expected", "Attendus"), Trace.Style.BARS, amounts.apply(Gap::expected)),
                        Trace.of(Text.of("Actual", "Réels"), Trace.Style.BARS, amounts.apply(Gap::actual))));
    }

    static Outline bySegment(List<Map<String, Backtest>> methods, Context context) {
        List<Backtest> pooled = new ArrayList<>();
        Map<String, Calibration> calibration = new LinkedHashMap<>();
        Chapter detail = Chapter.of("By segment", "Par segment");
        for (Map<String, Backtest> segments : methods) {
            List<Backtest> backtests = List.copyOf(segments.values());
            if (!backtests.isEmpty()) {
                pooled.add(Backtest.pooled(backtests));
                Calibration.of(backtests)
                        .ifPresent(each -> calibration.put(backtests.get(0).method(), each));
                detail.add(Figure.of(
                                backtests.get(0).methodName(),
                                BacktestTables.scores(
                                        Wording.SEGMENT,
                                        backtests,
                                        segments.keySet().stream()
                                                .map(Text::plain)
                                                .toList()))
                        .onOwnSheet());
            }
        }
        Chapter summary = summary(pooled, context);
        if (!calibration.isEmpty()) {
            summary.add(Figure.of("Calibration", "Calibration", BacktestTables.calibration(calibration))
                    .noted(
                            "Where the distributions are right, the real outcomes fall evenly over their percentiles, and nine in ten within the 90% interval.",
                            "Si les distributions sont justes, les réalisations se répartissent uniformément sur leurs centiles, et neuf sur dix dans l'intervalle à 90 %.")
                    .onOwnSheet());
        }
        int count = (int) methods.stream()
                .flatMap(segments -> segments.keySet().stream())
                .distinct()
                .count();
        return context.outline(
                KIND,
                Wording.list(names(pooled)),
                List.of(AnalysisReports.count(count)),
                List.of(summary, detail, DataChapter.of(context.data())),
                () -> Formulas.NONE);
    }
}

package dev.tardif.io.table;

import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.backtest.Backtest;
import dev.tardif.engine.backtest.Calibration;
import dev.tardif.engine.backtest.Gap;
import dev.tardif.engine.backtest.PastClosing;
import java.util.List;
import java.util.Map;

/** Back-tests as tables. */
public final class BacktestTables {
    private static final Text METHOD = Text.of("Method", "Méthode");

    private BacktestTables() {}

    /** Returns a row of scores for each back-test, under its label. */
    public static Table scores(List<Backtest> backtests, List<Text> labels) {
        return scores(METHOD, backtests, labels);
    }

    /** Returns the scores under labels that are not methods, such as segments. */
    public static Table scores(Text heading, List<Backtest> backtests, List<Text> labels) {
        Table.Builder table = Table.builder()
                .column(heading, Unit.LABEL)
                .column(Text.of("Closings", "Arrêtés"), Unit.COUNT)
                .column(Text.of("Payments: bias", "Règlements : biais"), Unit.PERCENT)
                .column(Text.of("Payments: absolute error", "Règlements : écart absolu"), Unit.PERCENT)
                .column(Text.of("Ultimate: boni-mali", "Ultime : boni-mali"), Unit.PERCENT)
                .column(Text.of("Ultimate: absolute revision", "Ultime : révision absolue"), Unit.PERCENT);
        for (int index = 0; index < backtests.size(); index++) {
            Backtest backtest = backtests.get(index);
            table.row(
                    labels.get(index),
                    backtest.closings().stream()
                            .filter(closing -> closing.refusal().isEmpty())
                            .count(),
                    backtest.bias().orElse(Double.NaN),
                    backtest.absoluteError().orElse(Double.NaN),
                    backtest.revision().orElse(Double.NaN),
                    backtest.absoluteRevision().orElse(Double.NaN));
        }
        return table.build();
    }

    /** Returns a row for each closing of one back-test. */
    public static Table closings(Backtest backtest) {
        Table.Builder table = Table.builder()
                .column(Text.of("Closing", "Arrêté"), Unit.LABEL)
                .column(Text.of("Reserve", "Provision"), Unit.AMOUNT)
                .column(Text.of("Expected next", "Flux attendu"), Unit.AMOUNT)
                .column(Text.of("Paid next", "Flux réglé"), Unit.AMOUNT)
                .column(Text.plain("Boni-mali"), Unit.AMOUNT)
                .column(Text.of("Real run-off", "Liquidation réelle"), Unit.AMOUNT)
                .column(Text.of("Percentile", "Centile"), Unit.PERCENT);
        backtest.closings().forEach(closing -> table.row(row(closing).toArray()));
        return table.build();
    }

    /** Returns the cells of {@link #closings} for one closing. */
    public static List<Object> row(PastClosing closing) {
        return List.of(
                closing.valuation(),
                closing.reserve().orElse(Double.NaN),
                closing.payments().map(Gap::expected).orElse(Double.NaN),
                closing.payments().map(Gap::actual).orElse(Double.NaN),
                closing.ultimate().map(Gap::gap).orElse(Double.NaN),
                closing.runOff().map(Gap::actual).orElse(Double.NaN),
                closing.percentile().orElse(Double.NaN));
    }

    /** Returns a row for each method's calibration. */
    public static Table calibration(Map<String, Calibration> byMethod) {
        Table.Builder table = Table.builder()
                .column(METHOD, Unit.LABEL)
                .column(Text.of("Outcomes", "Réalisations"), Unit.COUNT)
                .column(Text.of("90% interval held", "Dans l'intervalle à 90 %"), Unit.PERCENT)
                .column(Text.plain("Kolmogorov-Smirnov"), Unit.PERCENT)
                .column(Text.of("Passes under", "Seuil"), Unit.PERCENT)
                .column(Text.plain("Verdict"), Unit.LABEL)
                .column(Text.of("Median error", "Erreur médiane"), Unit.PERCENT);
        byMethod.forEach((method, each) -> table.row(
                method,
                each.outcomes(),
                each.held90(),
                each.kolmogorovSmirnov(),
                each.criticalDistance(),
                each.passes() ? Text.of("passes", "accepté") : Text.of("fails", "rejeté"),
                each.medianError()));
        return table.build();
    }
}

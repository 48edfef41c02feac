package dev.tardif.io.json;

import dev.tardif.engine.aggregate.Aggregation;
import dev.tardif.engine.aggregate.CorrelationMatrix;
import dev.tardif.engine.backtest.Backtest;
import dev.tardif.engine.backtest.Calibration;
import dev.tardif.engine.backtest.Gap;
import dev.tardif.engine.backtest.PastClosing;
import dev.tardif.engine.compare.Comparison;
import java.util.List;
import java.util.Optional;

/** Comparisons, back-tests and totals as JSON. Each is written as the next value of a document. */
public final class AnalysisJson {
    private AnalysisJson() {}

    public static void write(Comparison comparison, JsonOut json) {
        List<Comparison.Line> lines = comparison.lines();
        json.object(() -> {
            json.name("results")
                    .array(lines.size(), run -> OutcomeJson.write(lines.get(run).outcome(), json));
            json.name("totals")
                    .array(
                            lines.size(),
                            run -> json.object(() -> json.field(
                                            "method", lines.get(run).outcome().method())
                                    .field("occurred", lines.get(run).occurred())
                                    .field("notYetOccurred", lines.get(run).notYetOccurred())
                                    .field("both", lines.get(run).both())));
            json.field("warnings", comparison.flags());
        });
    }

    public static void write(Backtest backtest, JsonOut json) {
        json.object(() -> {
            json.field("method", backtest.method())
                    .field("bias", backtest.bias())
                    .field("absoluteError", backtest.absoluteError())
                    .field("revision", backtest.revision())
                    .field("absoluteRevision", backtest.absoluteRevision());
            json.name("closings")
                    .array(
                            backtest.closings().size(),
                            index -> closing(backtest.closings().get(index), json));
            json.field("warnings", backtest.warnings());
        });
    }

    private static void closing(PastClosing closing, JsonOut json) {
        json.object(() -> {
            json.field("valuation", closing.valuation())
                    .field("error", closing.refusal())
                    .field("reserve", closing.reserve());
            gap("payments", closing.payments(), json);
            gap("ultimate", closing.ultimate(), json);
            gap("runOff", closing.runOff(), json);
            json.field("percentile", closing.percentile());
        });
    }

    private static void gap(String name, Optional<Gap> gap, JsonOut json) {
        gap.ifPresent(known -> json.name(name)
                .object(() -> json.field("expected", known.expected()).field("actual", known.actual())));
    }

    public static void write(String method, Calibration calibration, JsonOut json) {
        json.object(() -> json.field("method", method)
                .field("outcomes", calibration.outcomes())
                .field("held90", calibration.held90())
                .field("kolmogorovSmirnov", calibration.kolmogorovSmirnov())
                .field("criticalDistance", calibration.criticalDistance())
                .field("passes", calibration.passes())
                .field("medianError", calibration.medianError()));
    }

    public static void write(Aggregation total, JsonOut json) {
        CorrelationMatrix matrix = total.correlations();
        int size = total.shares().size();
        json.object(() -> {
            json.field("parameters", total.parameters());
            json.name("total")
                    .object(() -> json.field("reserve", total.reserve())
                            .field("standardError", total.total().standardDeviation())
                            .field("quantiles", total.total().standardQuantiles())
                            .field("quantile", total.total().quantile(total.level()))
                            .field("undiversifiedQuantile", total.undiversifiedQuantile())
                            .field("diversificationGain", total.diversificationGain()));
            json.name("segments").array(size, index -> share(total.shares().get(index), json));
            json.name("correlations").array(size, row -> json.numbers(size, column -> matrix.value(row, column)));
            json.field("warnings", total.warnings());
        });
    }

    private static void share(Aggregation.Share share, JsonOut json) {
        json.object(() -> json.field("name", share.name())
                .field("reserve", share.reserve())
                .field("standardError", share.standardError())
                .field("quantile", share.quantile())
                .field("tailShare", share.tailShare()));
    }
}

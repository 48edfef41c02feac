package dev.tardif.cli;

import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.backtest.Backtest;
import dev.tardif.engine.backtest.Calibration;
import dev.tardif.io.json.AnalysisJson;
import dev.tardif.io.json.JsonOut;
import dev.tardif.io.report.Report;
import dev.tardif.io.table.BacktestTables;
import dev.tardif.io.table.FlatResults;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Several methods' back-tests on one book. */
record BacktestAnswer(List<Backtest> backtests) implements Answer {
    private static final Text SIGNS = Text.of(
            "Positive is good for the insurer: less was paid than expected, or the ultimate fell.",
            "Un signe positif est favorable à l'assureur : moins de règlements qu'attendu, ou une charge ultime en baisse.");

    @Override
    public void text(Page page) {
        page.heading(SIGNS)
                .table(BacktestTables.scores(
                        backtests, backtests.stream().map(Backtest::methodName).toList()));
        for (Backtest backtest : backtests) {
            page.heading(backtest.methodName()).table(BacktestTables.closings(backtest));
            backtest.closings()
                    .forEach(closing -> closing.refusal()
                            .ifPresent(why -> page.line(
                                    CompareCommand.of(closing.valuation().toString(), why))));
        }
    }

    @Override
    public void json(JsonOut json) {
        json.object(() -> json.name("backtests")
                .array(backtests.size(), index -> AnalysisJson.write(backtests.get(index), json)));
    }

    @Override
    public Optional<Report> report() {
        return Optional.of(Report.backtests(backtests));
    }

    @Override
    public Table csv() {
        Table.Builder table = flat(List.of());
        backtests.forEach(backtest -> add(table, List.of(), backtest));
        return table.build();
    }

    private static Table.Builder flat(List<String> keys) {
        Table.Builder table = Table.builder();
        keys.forEach(key -> table.column(Text.plain(key), Unit.LABEL));
        for (String name : List.of(
                "method",
                "valuation",
                "reserve",
                "expectedPayments",
                "actualPayments",
                "boniMali",
                "runOff",
                "percentile")) {
            table.column(Text.plain(name), Unit.NUMBER);
        }
        return table;
    }

    private static void add(Table.Builder table, Collection<String> key, Backtest backtest) {
        List<String> labels = new ArrayList<>(key);
        labels.add(backtest.method());
        backtest.closings().forEach(closing -> table.row(FlatResults.cells(labels, BacktestTables.row(closing))));
    }

    /** Each method's back-tests on many books, and whether its intervals held over all of them. */
    record BySegment(List<String> columns, List<String> methods, List<Batch<Backtest>> batches) implements Answer {
        private Map<String, Calibration> calibration() {
            Map<String, Calibration> byMethod = new LinkedHashMap<>();
            for (int index = 0; index < methods.size(); index++) {
                String method = methods.get(index);
                Calibration.of(batches.get(index).answers()).ifPresent(each -> byMethod.put(method, each));
            }
            return byMethod;
        }

        @Override
        public void text(Page page) {
            List<Backtest> pooled = batches.stream()
                    .map(Batch::answers)
                    .filter(each -> !each.isEmpty())
                    .map(Backtest::pooled)
                    .toList();
            page.heading(Text.of("All segments together. {0}", "Tous segments réunis. {0}", SIGNS));
            page.table(BacktestTables.scores(
                    pooled, pooled.stream().map(Backtest::methodName).toList()));
            Map<String, Calibration> calibration = calibration();
            if (!calibration.isEmpty()) {
                page.heading(Text.of(
                        "Did the distributions hold the real outcome?",
                        "Les distributions contenaient-elles la réalisation ?"));
                page.table(BacktestTables.calibration(calibration));
            }
        }

        @Override
        public void json(JsonOut json) {
            List<Map.Entry<String, Calibration>> calibration =
                    List.copyOf(calibration().entrySet());
            json.object(() -> {
                json.name("calibration")
                        .array(
                                calibration.size(),
                                index -> AnalysisJson.write(
                                        calibration.get(index).getKey(),
                                        calibration.get(index).getValue(),
                                        json));
                json.name("backtests")
                        .array(
                                methods.size(),
                                index -> json.object(() -> {
                                    json.field("method", methods.get(index));
                                    batches.get(index).json(json, backtest -> AnalysisJson.write(backtest, json));
                                }));
            });
        }

        @Override
        public Optional<Report> report() {
            return Optional.of(Report.backtestsBySegment(
                            batches.stream().map(Batch::byName).toList())
                    .warned(IntStream.range(0, methods.size())
                            .boxed()
                            .flatMap(index -> batches.get(index).failures().stream()
                                    .map(failure -> CompareCommand.of(methods.get(index), failure)))
                            .toList()));
        }

        @Override
        public Table csv() {
            Table.Builder table = flat(columns);
            batches.forEach(batch -> batch.items()
                    .forEach(item -> item.answer()
                            .ifPresent(each -> add(table, item.key().values(), each))));
            return table.build();
        }
    }
}

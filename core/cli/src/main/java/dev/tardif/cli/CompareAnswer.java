package dev.tardif.cli;

import dev.tardif.api.Amount;
import dev.tardif.api.Inputs;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Table;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.compare.Comparison;
import dev.tardif.io.json.AnalysisJson;
import dev.tardif.io.json.JsonOut;
import dev.tardif.io.report.Report;
import dev.tardif.io.table.ComparisonTables;
import dev.tardif.io.table.FlatResults;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Runs side by side. */
record CompareAnswer(Comparison comparison, Inputs inputs) implements Answer {
    List<Outcome> outcomes() {
        return comparison.lines().stream().map(Comparison.Line::outcome).toList();
    }

    private List<Text> labels() {
        return outcomes().stream().map(Outcome::methodName).toList();
    }

    @Override
    public void text(Page page) {
        page.heading(Text.of(
                "Reserves at {0}, as ultimate less paid",
                "Provisions au {0}, soit la charge ultime moins les règlements",
                outcomes().get(0).result().valuation()));
        page.table(ComparisonTables.totals(comparison, labels()));
        for (Comparison.OriginGroup group : comparison.originGroups()) {
            page.heading(Text.of("Ultimates", "Charges ultimes"))
                    .table(ComparisonTables.byOrigin(comparison, group, Amount.ULTIMATE, labels()));
        }
    }

    @Override
    public void json(JsonOut json) {
        AnalysisJson.write(comparison, json);
    }

    @Override
    public Optional<Report> report() {
        return Optional.of(Report.comparison(comparison, labels(), inputs));
    }

    @Override
    public Table csv() {
        FlatResults flat = new FlatResults(List.of("method"), outcomes());
        outcomes().forEach(outcome -> flat.add(List.of(outcome.method()), outcome));
        return flat.table();
    }

    /** A comparison for each segment. */
    record BySegment(List<String> columns, List<String> methods, Batch<Comparison> batch) implements Answer {
        @Override
        public void text(Page page) {
            for (Batch.Item<Comparison> item : batch.items()) {
                item.answer().ifPresent(each -> {
                    page.heading(Text.plain(Segments.name(item.key())));
                    each.flags().forEach(page::line);
                    page.table(ComparisonTables.totals(each, new CompareAnswer(each, Inputs.none()).labels()));
                });
            }
            batch.errors(page);
        }

        @Override
        public void json(JsonOut json) {
            json.object(() -> batch.json(json, each -> AnalysisJson.write(each, json)));
        }

        @Override
        public Optional<Report> report() {
            return Optional.of(Report.comparisons(batch.byName()).warned(batch.failures()));
        }

        @Override
        public Table csv() {
            List<Outcome> all = batch.answers().stream()
                    .flatMap(each -> new CompareAnswer(each, Inputs.none()).outcomes().stream())
                    .toList();
            FlatResults flat = new FlatResults(
                    Stream.concat(columns.stream(), Stream.of("method")).toList(), all);
            for (Batch.Item<Comparison> item : batch.items()) {
                for (int run = 0; run < methods.size(); run++) {
                    List<String> key = Stream.concat(item.key().values().stream(), Stream.of(methods.get(run)))
                            .toList();
                    if (item.answer().isPresent()) {
                        flat.add(key, item.answer().get().lines().get(run).outcome());
                    } else {
                        flat.addBlank(key);
                    }
                }
            }
            return flat.table();
        }
    }
}

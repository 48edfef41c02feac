package dev.tardif.cli;

import dev.tardif.api.Amount;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.names.Names;
import dev.tardif.io.json.JsonOut;
import dev.tardif.io.json.OutcomeJson;
import dev.tardif.io.report.Report;
import dev.tardif.io.table.FlatResults;
import dev.tardif.io.table.ResultTables;
import java.util.List;
import java.util.Optional;

/** One method's runs on several segments. */
record BatchAnswer(List<String> columns, Batch<Outcome> batch) implements Answer {
    @Override
    public void text(Page page) {
        List<Amount> amounts = FlatResults.amounts(batch.answers());
        Table.Builder table = Table.builder().column(Text.plain(String.join("/", columns)), Unit.LABEL);
        amounts.forEach(amount -> table.column(Names.label(amount), Unit.AMOUNT));
        table.column(Text.of("Warnings", "Alertes"), Unit.COUNT);
        for (Batch.Item<Outcome> item : batch.items()) {
            item.answer().ifPresent(outcome -> {
                List<Object> cells = ResultTables.row(Segments.name(item.key()), outcome.result(), -1, amounts);
                cells.add(outcome.warnings().size());
                table.row(cells.toArray());
            });
        }
        page.table(table.build());
        batch.errors(page);
    }

    @Override
    public void json(JsonOut json) {
        json.object(() -> batch.json(json, outcome -> OutcomeJson.write(outcome, json)));
    }

    @Override
    public Optional<Report> report() {
        return Optional.of(Report.segments(batch.byName()).warned(batch.failures()));
    }

    @Override
    public Table csv() {
        FlatResults flat = new FlatResults(columns, batch.answers());
        for (Batch.Item<Outcome> item : batch.items()) {
            item.answer()
                    .ifPresentOrElse(
                            outcome -> flat.add(item.key().values(), outcome),
                            () -> flat.addBlank(item.key().values()));
        }
        return flat.table();
    }
}

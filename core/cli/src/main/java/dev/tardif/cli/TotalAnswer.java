package dev.tardif.cli;

import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.aggregate.Aggregation;
import dev.tardif.io.json.AnalysisJson;
import dev.tardif.io.json.JsonOut;
import dev.tardif.io.report.Report;
import dev.tardif.io.table.ResultTables;
import dev.tardif.io.table.TotalTables;
import java.util.List;
import java.util.Optional;

/** A total over segments. */
record TotalAnswer(Aggregation total) implements Answer {
    private static final int WIDEST_MATRIX_SHOWN = 12;

    @Override
    public void text(Page page) {
        page.table(TotalTables.shares(total))
                .table(ResultTables.quantiles(total.total().standardQuantiles()));
        if (total.shares().size() <= WIDEST_MATRIX_SHOWN) {
            page.heading(Text.of("Correlations", "Corrélations")).table(TotalTables.correlations(total.correlations()));
        }
    }

    @Override
    public void json(JsonOut json) {
        AnalysisJson.write(total, json);
    }

    @Override
    public Optional<Report> report() {
        return Optional.of(Report.total(total));
    }

    @Override
    public Table csv() {
        Table.Builder table = Table.builder();
        List.of("segment", "reserve", "standardError", "quantile", "tailShare")
                .forEach(name -> table.column(Text.plain(name), Unit.NUMBER));
        total.shares()
                .forEach(share -> table.row(
                        share.name(), share.reserve(), share.standardError(), share.quantile(), share.tailShare()));
        return table.total(
                        "total",
                        total.reserve(),
                        total.total().standardDeviation(),
                        total.total().quantile(total.level()),
                        Double.NaN)
                .build();
    }
}

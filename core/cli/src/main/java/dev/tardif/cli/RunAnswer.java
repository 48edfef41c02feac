package dev.tardif.cli;

import dev.tardif.api.Inputs;
import dev.tardif.api.Result;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.names.Names;
import dev.tardif.io.json.JsonOut;
import dev.tardif.io.json.OutcomeJson;
import dev.tardif.io.report.Report;
import dev.tardif.io.table.FlatResults;
import dev.tardif.io.table.Numbers;
import dev.tardif.io.table.ResultTables;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** One run. */
record RunAnswer(Outcome outcome, Inputs inputs, boolean withExhibits) implements Answer {
    private static final int MOST_FIGURES_SHOWN = 30;

    @Override
    public void text(Page page) {
        Result result = outcome.result();
        page.heading(Text.of(
                "{0} at {1} ({2})",
                "{0} au {1} ({2})", outcome.methodName(), result.valuation(), Names.label(result.basis())));
        if (result.isFloor()) {
            page.line(Text.of(
                    "A regulatory minimum, not an estimate.", "Un minimum réglementaire, et non une estimation."));
        }
        page.table(ResultTables.byOrigin(result));
        if (!result.quantiles().isEmpty()) {
            page.table(ResultTables.quantiles(result.quantiles()));
        }
        if (!result.figureNames().isEmpty()) {
            page.table(figures(result, Numbers.in(page.locale())));
        }
        if (withExhibits) {
            result.cashFlows().ifPresent(flows -> page.table(ResultTables.cashFlows(flows)));
            outcome.exhibits().values().forEach(exhibit -> exhibit(exhibit, page));
        }
    }

    private static Table figures(Result result, Numbers numbers) {
        Table.Builder table = Table.builder()
                .column(Text.of("Figure", "Indicateur"), Unit.LABEL)
                .column(Text.of("Value", "Valeur"), Unit.LABEL);
        for (String name : result.figureNames()) {
            double[] values = result.figures(name)
                    .orElseGet(() -> result.figure(name).stream().toArray());
            for (int start = 0; start < Math.min(values.length, MOST_FIGURES_SHOWN); start += 10) {
                StringJoiner line = new StringJoiner("  ");
                for (int index = start; index < Math.min(values.length, start + 10); index++) {
                    line.add(numbers.format(
                            values[index],
                            Math.abs(values[index]) < 10 && values.length > 1 ? Unit.FACTOR : Unit.NUMBER));
                }
                boolean cut = start + 10 == MOST_FIGURES_SHOWN && values.length > MOST_FIGURES_SHOWN;
                table.row(start == 0 ? name : "", cut ? line.add("…") : line);
            }
        }
        return table.build();
    }

    /** Tables are printed, and of a chart only its verdict. */
    private static void exhibit(Exhibit exhibit, Page page) {
        if (exhibit.content() instanceof Table || exhibit.verdict().isPresent()) {
            page.heading(exhibit.title());
            exhibit.note().ifPresent(page::line);
        }
        if (exhibit.content() instanceof Table table) {
            page.table(table);
        }
    }

    @Override
    public void json(JsonOut json) {
        OutcomeJson.write(outcome, json);
    }

    @Override
    public Optional<Report> report() {
        return Optional.of(Report.run(outcome, inputs));
    }

    @Override
    public Table csv() {
        return new FlatResults(List.of(), List.of(outcome))
                .add(List.of(), outcome)
                .table();
    }
}

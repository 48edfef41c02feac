package dev.tardif.io.table;

import dev.tardif.api.Amount;
import dev.tardif.api.Cover;
import dev.tardif.api.Result;
import dev.tardif.api.Text;
import dev.tardif.api.data.Period;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.compare.Comparison;
import dev.tardif.engine.names.Names;
import java.util.ArrayList;
import java.util.List;

/** A comparison as tables. Each takes the labels of the runs, in their order. */
public final class ComparisonTables {
    private ComparisonTables() {}

    /** Returns a row for each run. The reserve is split in its two parts only if some run covers claims yet to occur. */
    public static Table totals(Comparison comparison, List<Text> labels) {
        boolean split = comparison.lines().stream()
                .anyMatch(line -> line.outcome().result().covers().contains(Cover.NOT_YET_OCCURRED));
        Table.Builder table = Table.builder()
                .column(Text.of("Method", "Méthode"), Unit.LABEL)
                .column(Text.of("Data", "Données"), Unit.LABEL)
                .column(Names.label(Amount.ULTIMATE), Unit.AMOUNT);
        if (split) {
            table.column(Text.of("Occurred", "Survenus"), Unit.AMOUNT)
                    .column(Names.label(Amount.PSNEM), Unit.AMOUNT)
                    .column(Text.of("Both", "Ensemble"), Unit.AMOUNT);
        } else {
            table.column(Names.label(Amount.RESERVE), Unit.AMOUNT);
        }
        table.column(Names.label(Amount.STANDARD_ERROR), Unit.AMOUNT)
                .column(ResultTables.percent(0.05), Unit.AMOUNT)
                .column(ResultTables.percent(0.95), Unit.AMOUNT)
                .column(ResultTables.percent(0.995), Unit.AMOUNT);
        for (int run = 0; run < labels.size(); run++) {
            Comparison.Line line = comparison.lines().get(run);
            Result result = line.outcome().result();
            List<Object> cells = new ArrayList<>(List.of(
                    labels.get(run),
                    result.isFloor()
                            ? Text.of("floor", "plancher")
                            : Names.label(result.basis().measure()),
                    result.isFloor()
                            ? Double.NaN
                            : result.total(Amount.ULTIMATE).orElse(Double.NaN),
                    line.occurred().orElse(Double.NaN)));
            if (split) {
                cells.add(line.notYetOccurred().orElse(Double.NaN));
                cells.add(line.both().orElse(Double.NaN));
            }
            cells.add(result.total(Amount.STANDARD_ERROR).orElse(Double.NaN));
            for (double level : List.of(0.05, 0.95, 0.995)) {
                cells.add(result.quantiles().getOrDefault(level, Double.NaN)
                        + line.caseReserves().orElse(Double.NaN));
            }
            table.row(cells.toArray());
        }
        return table.build();
    }

    /** Returns an amount by origin for runs that share an axis, a column each. */
    public static Table byOrigin(
            Comparison comparison, Comparison.OriginGroup group, Amount amount, List<Text> labels) {
        Table.Builder table = Table.builder().column(Names.label(group.axis()), Unit.LABEL);
        List<Object> totals = new ArrayList<>(List.of(ResultTables.TOTAL));
        for (int run : group.runs()) {
            table.column(labels.get(run), Unit.AMOUNT);
            totals.add(
                    comparison.lines().get(run).outcome().result().total(amount).orElse(Double.NaN));
        }
        for (Period origin : group.origins()) {
            List<Object> cells = new ArrayList<>(List.of(origin));
            group.runs()
                    .forEach(run ->
                            cells.add(comparison.amount(run, origin, amount).orElse(Double.NaN)));
            table.row(cells.toArray());
        }
        return table.total(totals.toArray()).build();
    }
}

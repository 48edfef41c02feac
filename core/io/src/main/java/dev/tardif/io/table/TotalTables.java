package dev.tardif.io.table;

import dev.tardif.api.Amount;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.aggregate.Aggregation;
import dev.tardif.engine.aggregate.CorrelationMatrix;
import dev.tardif.engine.names.Names;
import java.util.ArrayList;
import java.util.List;

/** A total over segments as tables. */
public final class TotalTables {
    private static final Text SEGMENT = Text.plain("Segment");

    private TotalTables() {}

    /** Returns each segment, the gain from diversification, and the total. */
    public static Table shares(Aggregation total) {
        Table.Builder table = Table.builder()
                .column(SEGMENT, Unit.LABEL)
                .column(Names.label(Amount.RESERVE), Unit.AMOUNT)
                .column(Names.label(Amount.STANDARD_ERROR), Unit.AMOUNT)
                .column(Text.of("Quantile {0}", "Quantile {0}", ResultTables.percent(total.level())), Unit.AMOUNT)
                .column(Text.of("Share of the tail", "Part de la queue"), Unit.PERCENT);
        total.shares()
                .forEach(share -> table.row(
                        share.name(), share.reserve(), share.standardError(), share.quantile(), share.tailShare()));
        return table.row(
                        Text.plain("Diversification"), Double.NaN, Double.NaN, -total.diversificationGain(), Double.NaN)
                .total(
                        ResultTables.TOTAL,
                        total.reserve(),
                        total.total().standardDeviation(),
                        total.total().quantile(total.level()),
                        total.shares().stream()
                                .mapToDouble(Aggregation.Share::tailShare)
                                .sum())
                .build();
    }

    public static Table correlations(CorrelationMatrix matrix) {
        Table.Builder table = Table.builder().column(SEGMENT, Unit.LABEL);
        matrix.names().forEach(name -> table.column(Text.plain(name), Unit.FACTOR));
        for (int row = 0; row < matrix.names().size(); row++) {
            List<Object> cells = new ArrayList<>(List.of(matrix.names().get(row)));
            for (int column = 0; column < matrix.names().size(); column++) {
                cells.add(matrix.value(row, column));
            }
            table.row(cells.toArray());
        }
        return table.build();
    }
}

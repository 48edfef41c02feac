package dev.tardif.io.table;

import dev.tardif.api.Amount;
import dev.tardif.api.CashFlows;
import dev.tardif.api.Result;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.names.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;

/** The spine of a result as tables. */
public final class ResultTables {
    static final Text TOTAL = Text.plain("Total");

    private ResultTables() {}

    /** Returns the amounts that a result gives, by origin or in total. */
    public static List<Amount> amounts(Result result) {
        List<Amount> given = new ArrayList<>();
        for (Amount amount : Amount.values()) {
            if (result.total(amount).isPresent() || result.byOrigin(amount).isPresent()) {
                given.add(amount);
            }
        }
        return given;
    }

    /** Returns a row for each origin and one for the total. */
    public static Table byOrigin(Result result) {
        return byOrigin(result, amounts(result));
    }

    /** Returns that table with only some of the amounts. */
    public static Table byOrigin(Result result, List<Amount> amounts) {
        Table.Builder table = Table.builder().column(Names.label(result.basis().originAxis()), Unit.LABEL);
        amounts.forEach(amount -> table.column(Names.label(amount), Unit.AMOUNT));
        for (int origin = 0; origin < result.origins().size(); origin++) {
            table.row(row(result.origins().get(origin), result, origin, amounts).toArray());
        }
        return table.total(row(TOTAL, result, -1, amounts).toArray()).build();
    }

    /** Returns a label, then some amounts of an origin or, for the origin -1, of the total. NaN stands for one not given. */
    public static List<Object> row(Object label, Result result, int origin, List<Amount> amounts) {
        List<Object> cells = new ArrayList<>(List.of(label));
        for (Amount amount : amounts) {
            cells.add(
                    origin < 0
                            ? result.total(amount).orElse(Double.NaN)
                            : result.byOrigin(amount)
                                    .map(values -> values[origin])
                                    .orElse(Double.NaN));
        }
        return cells;
    }

    /** Returns quantiles by level as one row, which is how a reader compares them. */
    public static Table quantiles(SortedMap<Double, Double> quantiles) {
        Table.Builder table = Table.builder().column(Text.plain("Quantile"), Unit.LABEL);
        List<Object> cells = new ArrayList<>(List.of(Names.label(Amount.RESERVE)));
        for (double level : List.of(0.05, 0.5, 0.75, 0.9, 0.95, 0.99, 0.995)) {
            table.column(percent(level), Unit.AMOUNT);
            cells.add(quantiles.getOrDefault(level, Double.NaN));
        }
        return table.row(cells.toArray()).build();
    }

    static Text percent(double level) {
        return Text.of("{0}%", "{0} %", 100 * level);
    }

    public static Table cashFlows(CashFlows flows) {
        Table.Builder table = Table.builder()
                .column(Text.of("Period", "Période"), Unit.LABEL)
                .column(Text.of("Payments", "Règlements"), Unit.AMOUNT);
        double sum = 0;
        for (int period = 0; period < flows.periods(); period++) {
            table.row(flows.period(period), flows.amount(period));
            sum += flows.amount(period);
        }
        return table.total(TOTAL, sum).build();
    }
}

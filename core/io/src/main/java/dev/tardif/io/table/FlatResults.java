package dev.tardif.io.table;

import dev.tardif.api.Amount;
import dev.tardif.api.Result;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.Outcome;
import dev.tardif.engine.names.Names;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/** Results as one table for scripts: key columns, the origin or "total", then each amount under its JSON name. */
public final class FlatResults {
    private final Table.Builder table = Table.builder();
    private final List<Amount> amounts;

    public FlatResults(List<String> keys, List<Outcome> outcomes) {
        amounts = amounts(outcomes);
        keys.forEach(key -> table.column(Text.plain(key), Unit.LABEL));
        table.column(Text.plain("origin"), Unit.LABEL);
        amounts.forEach(amount -> table.column(Text.plain(Names.key(amount)), Unit.AMOUNT));
    }

    public static List<Amount> amounts(List<Outcome> outcomes) {
        return outcomes.stream()
                .flatMap(outcome -> ResultTables.amounts(outcome.result()).stream())
                .distinct()
                .sorted()
                .toList();
    }

    public FlatResults add(Collection<String> key, Outcome outcome) {
        Result result = outcome.result();
        for (int origin = 0; origin < result.origins().size(); origin++) {
            table.row(cells(key, ResultTables.row(result.origins().get(origin), result, origin, amounts)));
        }
        table.total(cells(key, ResultTables.row("total", result, -1, amounts)));
        return this;
    }

    /** Adds a total without amounts, so that a segment that failed is seen to be missing. */
    public void addBlank(Collection<String> key) {
        List<Object> blanks = new ArrayList<>(List.of("total"));
        blanks.addAll(Collections.nCopies(amounts.size(), Double.NaN));
        table.total(cells(key, blanks));
    }

    public static Object[] cells(Collection<String> key, List<Object> rest) {
        List<Object> cells = new ArrayList<>(key);
        cells.addAll(rest);
        return cells.toArray();
    }

    public Table table() {
        return table.build();
    }
}

package dev.tardif.io.read;

import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import dev.tardif.io.read.Numeral.Kind;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Settles the decimal mark, once for all the numbers of a file. */
final class DecimalMark {
    private record Example(Text place, String text) {}

    private final Map<Kind, Example> examples = new EnumMap<>(Kind.class);
    private final int[] counts = new int[Kind.values().length];

    private DecimalMark() {}

    /**
     * Gives each column the mark that the option names or that the cells show. Cells under the other mark are then
     * bad ones.
     *
     * @throws Refusal if a cell can be read two ways and nothing tells which
     */
    static void settle(Table table, Notes notes) {
        if (table.layout() instanceof RecordsLayout records) {
            RecordColumns.findNumbers(records, table);
        }
        DecimalMark seen = new DecimalMark();
        int[] columns =
                IntStream.range(0, table.columns()).filter(table::hasAmounts).toArray();
        for (int column : columns) {
            Amounts amounts = table.amounts(column);
            for (int row = 0; row < table.rows(); row++) {
                Kind kind = amounts.kind(row);
                if (seen.counts[kind.ordinal()]++ == 0) {
                    seen.examples.put(kind, new Example(table.place(row, column), amounts.text(row)));
                }
            }
        }
        boolean comma = table.options().has(Option.DECIMAL)
                ? table.options().is(Option.DECIMAL, "comma")
                : seen.isComma(table.separator(), notes);
        for (int column : columns) {
            table.amounts(column).settle(comma);
        }
    }

    private boolean isComma(char separator, Notes notes) {
        Example point = examples.get(Kind.POINT);
        Example comma = examples.get(Kind.COMMA);
        if (point != null || comma != null) {
            boolean isComma = counts[Kind.COMMA.ordinal()] > counts[Kind.POINT.ordinal()];
            notes.settle(Option.DECIMAL, isComma ? "comma" : "point");
            return isComma;
        }
        Example either = examples.get(Kind.EITHER_COMMA);
        if (either == null && separator == ',') {
            // Commas between the columns and none in a number: this is the clean form.
            if (examples.containsKey(Kind.EITHER_POINT)) {
                notes.infer(Option.DECIMAL, "point");
            }
            return false;
        }
        either = either == null ? examples.get(Kind.EITHER_POINT) : either;
        if (either != null) {
            boolean withComma = either.text().contains(",");
            throw new Refusal(Notes.in(
                    either.place(),
                    Text.of(
                            "\"{0}\" may be {1} or a thousand times less, {2}, and no other number tells. Set the option decimal to {3} for the first, or to {4} for the second.",
                            "« {0} » peut valoir {1} ou mille fois moins, {2}, et aucun autre nombre ne permet de trancher. Donnez à l'option decimal la valeur {3} dans le premier cas, {4} dans le second.",
                            either.text(),
                            either.text().replace(",", "").replace(".", ""),
                            Text.of(
                                    either.text().replace(',', '.'),
                                    either.text().replace('.', ',')),
                            withComma ? "point" : "comma",
                            withComma ? "comma" : "point")));
        }
        return false;
    }
}

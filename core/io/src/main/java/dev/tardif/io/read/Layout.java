package dev.tardif.io.read;

import dev.tardif.api.Inputs;
import java.util.List;

/** Where a role's data stands in a table, and how it becomes datasets. */
interface Layout {
    /** Makes the datasets of some rows: all that are kept, or one segment's. */
    interface Maker {
        Inputs make(int[] rows, Notes notes);
    }

    Header header();

    /** The columns that place a row. The first tells data from the notes around it. */
    List<Integer> keys();

    /** The columns that are streamed as numbers. */
    List<Integer> amounts();

    /** Whether a cell of the first key column is one that a row of data has. */
    default boolean isKey(String cell) {
        return Stamp.isOne(cell);
    }

    /** Whether the columns that are neither keys nor amounts are kept too. */
    default boolean keepsEveryColumn() {
        return false;
    }

    /** Settles what holds for the whole file, from all the rows that are kept. */
    Maker prepare(Table table, int[] rows, Notes notes);
}

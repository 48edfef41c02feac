package dev.tardif.io.read;

import java.io.IOException;
import java.util.function.Predicate;

/** Rows that can be gone through again and again: a text file, or one sheet of a workbook. */
interface Sheet {
    /** Gives each row that is not blank to the visitor, in order, for as long as it returns true. */
    void scan(Predicate<Row> visitor) throws IOException;

    /** The name within a workbook or archive, or nothing. */
    String name();

    /** What parts the columns, or 0 in a workbook. */
    default char separator() {
        return 0;
    }

    /** Notes what was inferred to open it. */
    default void describe(Notes notes) {}
}

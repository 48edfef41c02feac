package dev.tardif.api.data;

import dev.tardif.api.Refusal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A claim-level table, held as compact columns: contracts, claims or movements. The host checks the three against one
 * another, and cuts and dates them at the valuation, before a method sees them.
 */
public final class Records implements Dataset {
    private final String name;
    private final List<Column> columns;
    private final Basis basis;
    private final @Nullable LocalDate valuation;

    private Records(String name, List<Column> columns, Basis basis, @Nullable LocalDate valuation) {
        this.name = name;
        this.columns = columns;
        this.basis = basis;
        this.valuation = valuation;
    }

    /**
     * Makes a table from columns of one length.
     *
     * @param name what messages call it, such as its file's name
     */
    public static Records of(String name, List<Column> columns) {
        if (columns.stream().map(Column::size).distinct().count() != 1) {
            throw new IllegalArgumentException("The table " + name + " has no column, or columns of several lengths");
        }
        return new Records(name, List.copyOf(columns), Basis.PAID, null);
    }

    /** Returns this table on another basis. */
    public Records withBasis(Basis other) {
        return new Records(name, columns, other, valuation);
    }

    /** Returns this table marked as complete up to a date. No row is removed. */
    public Records withValuation(LocalDate date) {
        return new Records(name, columns, basis, date);
    }

    /** Returns the given rows, in the given order. */
    public Records select(int[] rows) {
        List<Column> selected = new ArrayList<>();
        for (Column column : columns) {
            selected.add(column.select(rows));
        }
        return new Records(name, List.copyOf(selected), basis, valuation);
    }

    /** Returns what messages call this table. */
    public String name() {
        return name;
    }

    /** Returns what the amounts are. */
    public Basis basis() {
        return basis;
    }

    /** Returns the date up to which the table is complete. The standard roles always have one when a method runs. */
    public Optional<LocalDate> valuation() {
        return Optional.ofNullable(valuation);
    }

    /** Returns the number of rows. */
    public int rows() {
        return columns.get(0).size();
    }

    /** Returns the columns, in order. */
    public List<Column> columns() {
        return columns;
    }

    /** Returns the column of this name, if there is one. */
    public Optional<Column> findColumn(String columnName) {
        return columns.stream()
                .filter(column -> column.name().equals(columnName))
                .findFirst();
    }

    /**
     * Returns the column of this name.
     *
     * @throws Refusal if there is none
     */
    public Column column(String columnName) {
        return findColumn(columnName)
                .orElseThrow(() ->
                        new Refusal("{0} has no column \"{1}\".", "{0} n'a pas de colonne « {1} ».", name, columnName));
    }
}

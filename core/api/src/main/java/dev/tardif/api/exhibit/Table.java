package dev.tardif.api.exhibit;

import dev.tardif.api.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Rows of numbers and words under titled columns. */
public final class Table implements Content {
    private final List<Axis> columns;
    private final List<Row> rows;

    private record Row(Object[] cells, Optional<Unit> unit, boolean total) {}

    private Table(List<Axis> columns, List<Row> rows) {
        this.columns = List.copyOf(columns);
        this.rows = List.copyOf(rows);
    }

    /** Starts a table with no column. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the columns. */
    public List<Axis> columns() {
        return columns;
    }

    /** Returns the number of rows. */
    public int rows() {
        return rows.size();
    }

    /** Returns a cell's number, or NaN if it holds words or is blank. */
    public double number(int row, int column) {
        return rows.get(row).cells[column] instanceof Double number ? number : Double.NaN;
    }

    /** Returns a cell's words, if it holds words. */
    public Optional<Text> text(int row, int column) {
        return rows.get(row).cells[column] instanceof Text text ? Optional.of(text) : Optional.empty();
    }

    /** Returns the unit of a cell's number: its row's if that has one, else its column's. */
    public Unit unit(int row, int column) {
        return rows.get(row).unit.orElse(columns.get(column).unit());
    }

    /** Returns whether a row is a total, to be set off from the others. */
    public boolean isTotal(int row) {
        return rows.get(row).total;
    }

    /**
     * Collects a table's columns, then its rows. A row has one cell a column: a {@code Number} (NaN for a blank), a
     * {@code Text}, or anything else, which is shown as it prints.
     */
    public static final class Builder {
        private final List<Axis> columns = new ArrayList<>();
        private final List<Row> rows = new ArrayList<>();

        private Builder() {}

        /** Adds a column, before any row. */
        public Builder column(Text title, Unit unit) {
            if (!rows.isEmpty()) {
                throw new IllegalStateException("The column " + title + " comes after a row");
            }
            columns.add(Axis.of(title, unit));
            return this;
        }

        /** Adds a row. */
        public Builder row(Object... cells) {
            return add(cells, Optional.empty(), false);
        }

        /** Adds a row whose numbers have a unit of their own. */
        public Builder rowIn(Unit unit, Object... cells) {
            return add(cells, Optional.of(unit), false);
        }

        /** Adds a row of totals. */
        public Builder total(Object... cells) {
            return add(cells, Optional.empty(), true);
        }

        private Builder add(Object[] cells, Optional<Unit> unit, boolean total) {
            if (cells.length != columns.size()) {
                throw new IllegalArgumentException(
                        "A row has " + cells.length + " cells for " + columns.size() + " columns");
            }
            Object[] kept = new Object[cells.length];
            for (int i = 0; i < kept.length; i++) {
                if (cells[i] instanceof Number number) {
                    kept[i] = Double.isFinite(number.doubleValue()) ? number.doubleValue() : Double.NaN;
                } else {
                    kept[i] = cells[i] instanceof Text text ? text : Text.plain(cells[i]);
                }
            }
            rows.add(new Row(kept, unit, total));
            return this;
        }

        /** Returns the table. */
        public Table build() {
            return new Table(columns, rows);
        }
    }
}

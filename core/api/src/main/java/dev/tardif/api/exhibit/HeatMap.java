package dev.tardif.api.exhibit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;

/** A grid of numbers, coloured by their size. */
public final class HeatMap implements Content {
    /** How numbers turn into colours. */
    public enum Shading {
        /** From the lowest to the highest number of the grid. */
        SEQUENTIAL,
        /** One hue below zero and another above. */
        DIVERGING,
        /** Each number against the others of its column, as link ratios are read. */
        BY_COLUMN
    }

    private final Axis rows;
    private final Axis columns;
    private final Unit unit;
    private final Shading shading;
    private final double[] values;
    private final BitSet excluded;

    private HeatMap(Builder builder) {
        rows = builder.rows;
        columns = builder.columns;
        unit = builder.unit;
        shading = builder.shading;
        values = builder.values.clone();
        excluded = (BitSet) builder.excluded.clone();
    }

    /** Starts a blank grid on two axes of {@link Axis#categories categories}. */
    public static Builder builder(Axis rows, Axis columns, Unit unit, Shading shading) {
        return new Builder(rows, columns, unit, shading);
    }

    /** Returns the axis of the rows, the first at the top. */
    public Axis rows() {
        return rows;
    }

    /** Returns the axis of the columns. */
    public Axis columns() {
        return columns;
    }

    /** Returns what the numbers are. */
    public Unit unit() {
        return unit;
    }

    /** Returns how the numbers are coloured. */
    public Shading shading() {
        return shading;
    }

    /** Returns a cell's number, or NaN if it is blank. */
    public double value(int row, int column) {
        return values[index(rows, columns, row, column)];
    }

    /** Returns whether a cell was left out of the calculation. */
    public boolean isExcluded(int row, int column) {
        return excluded.get(index(rows, columns, row, column));
    }

    private static int index(Axis rows, Axis columns, int row, int column) {
        int width = columns.categories().size();
        return Objects.checkIndex(row, rows.categories().size()) * width + Objects.checkIndex(column, width);
    }

    /** Collects a heat map's cells. */
    public static final class Builder {
        private final Axis rows;
        private final Axis columns;
        private final Unit unit;
        private final Shading shading;
        private final double[] values;
        private final BitSet excluded = new BitSet();

        private Builder(Axis rows, Axis columns, Unit unit, Shading shading) {
            this.rows = rows;
            this.columns = columns;
            this.unit = unit;
            this.shading = shading;
            values = new double[rows.categories().size() * columns.categories().size()];
            Arrays.fill(values, Double.NaN);
        }

        /** Sets a cell's number. */
        public Builder set(int row, int column, double value) {
            values[index(rows, columns, row, column)] = Double.isFinite(value) ? value : Double.NaN;
            return this;
        }

        /** Marks a cell as left out of the calculation. */
        public Builder exclude(int row, int column) {
            excluded.set(index(rows, columns, row, column));
            return this;
        }

        /** Returns the heat map. */
        public HeatMap build() {
            return new HeatMap(this);
        }
    }
}

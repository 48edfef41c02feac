package dev.tardif.hawkes.maths;

/** A distribution function that is linear between nodes, inverted in constant time by a guide table (Chen and Asau, 1974). */
public final class QuantileTable {
    private final double[] values;
    private final double[] levels;
    private final int[] guide;

    /** Takes, and keeps, rising values and their levels, which rise from 0 to 1. */
    public QuantileTable(double[] values, double[] levels) {
        this.values = values;
        this.levels = levels;
        guide = new int[2 * values.length + 1];
        int cell = 0;
        for (int slot = 0; slot < guide.length; slot++) {
            while (cell < values.length - 2 && levels[cell + 1] <= slot / (guide.length - 1.0)) {
                cell++;
            }
            guide[slot] = cell;
        }
    }

    public double quantile(double level) {
        int cell = guide[(int) (level * (guide.length - 1))];
        while (cell < values.length - 2 && levels[cell + 1] < level) {
            cell++;
        }
        double width = levels[cell + 1] - levels[cell];
        return width > 0
                ? values[cell] + (values[cell + 1] - values[cell]) * (level - levels[cell]) / width
                : values[cell];
    }

    /** Returns the level of a value, given the number of the last node before it, which the caller's spacing tells. */
    public double level(double value, int node) {
        int cell = Math.max(0, Math.min(values.length - 2, node));
        double share = Numbers.clamp((value - values[cell]) / (values[cell + 1] - values[cell]), 0, 1);
        return levels[cell] + share * (levels[cell + 1] - levels[cell]);
    }

    /** Returns E (X − bound)₊. */
    public double expectedExcess(double bound) {
        double sum = 0;
        for (int cell = 0; cell < values.length - 1; cell++) {
            if (values[cell + 1] > bound) {
                double from = Math.max(bound, values[cell]);
                sum += (levels[cell + 1] - level(from, cell)) * ((from + values[cell + 1]) / 2 - bound);
            }
        }
        return sum;
    }
}

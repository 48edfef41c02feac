package dev.tardif.hawkes.maths;

/** A distribution function that is linear between nodes, inverted in constant time by a guide table (Chen and Asau, 1974). */
public final class QuantileTable {
    /** With many more slots than cells, the search after the guide seldom takes a step. */
    private static final int FEWEST_SLOTS = 2_048;

    /** The slope of a narrower cell, which no draw can hit, might overflow. */
    private static final double NARROWEST = 1e-200;

    private final double[] values;
    private final double[] levels;
    private final double[] slopes;
    private final int[] guide;

    /** Takes, and keeps, rising values and their levels, which rise from 0 to 1. */
    public QuantileTable(double[] values, double[] levels) {
        this.values = values;
        this.levels = levels;
        slopes = Numbers.each(values.length - 1, at -> {
            double width = levels[at + 1] - levels[at];
            return width > NARROWEST ? (values[at + 1] - values[at]) / width : 0;
        });
        guide = new int[Math.max(FEWEST_SLOTS, 2 * values.length) + 1];
        int cell = 0;
        for (int slot = 0; slot < guide.length; slot++) {
            while (cell < values.length - 2 && levels[cell + 1] * (guide.length - 1) <= slot) {
                cell++;
            }
            guide[slot] = cell;
        }
    }

    public double quantile(double level) {
        int cell = guide[(int) (level * (guide.length - 1))];
        // One step is common and cannot be foreseen, so it is taken without a branch.
        cell = Math.min(values.length - 2, cell + Numbers.below(levels[cell + 1], level));
        while (levels[cell + 1] < level && cell < values.length - 2) {
            cell++;
        }
        return values[cell] + slopes[cell] * (level - levels[cell]);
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

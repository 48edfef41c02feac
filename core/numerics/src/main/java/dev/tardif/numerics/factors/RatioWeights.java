package dev.tardif.numerics.factors;

import dev.tardif.api.Text;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Triangle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Applies a selection's exclusions, weights, depth and extremes, in that order. */
final class RatioWeights {
    private final FactorSelection selection;
    private final Triangle triangle;
    private final double[][] amounts;
    private final double[][] weights;
    private final boolean[] emptied;
    private final Map<String, Integer> originsByLabel = new HashMap<>();

    /** @param amounts the triangle by development, then origin, with NaN where a cell is not known */
    RatioWeights(FactorSelection selection, Triangle triangle, double[][] amounts, List<Text> warnings) {
        this.selection = selection;
        this.triangle = triangle;
        this.amounts = amounts;
        int columns = amounts.length - 1;
        weights = new double[columns][];
        emptied = new boolean[columns];
        for (int column = 0; column < columns; column++) {
            weights[column] = available(column);
            emptied[column] = any(weights[column]);
        }
        Overrides overrides = selection.overrides();
        weigh(overrides.exclusions(), "exclude", warnings);
        excludeDiagonals(overrides.valuations(), warnings);
        weigh(overrides.weights(), "weights", warnings);
        for (int column = 0; column < columns; column++) {
            emptied[column] &= !any(weights[column]);
            if (selection.depth() < triangle.origins()) {
                keepLatest(weights[column]);
            }
            if (selection.excludesExtremes()) {
                dropExtremes(column);
            }
        }
    }

    /** Returns the weights by column, then origin. */
    double[][] weights() {
        return weights;
    }

    /** Returns whether a column had ratios and the user excluded them all. */
    boolean isEmptied(int column) {
        return emptied[column];
    }

    private double[] available(int column) {
        double[] base = amounts[column];
        double[] next = amounts[column + 1];
        boolean zeroCounts = selection.average() == Average.VOLUME;
        double[] ones = new double[base.length];
        for (int origin = 0; origin < ones.length; origin++) {
            if (!Double.isNaN(base[origin]) && !Double.isNaN(next[origin]) && (zeroCounts || base[origin] != 0)) {
                ones[origin] = 1;
            }
        }
        return ones;
    }

    private static boolean any(double[] column) {
        for (double weight : column) {
            if (weight > 0) {
                return true;
            }
        }
        return false;
    }

    private boolean exists(int origin, int column) {
        return column < weights.length && triangle.isKnown(origin, column) && triangle.isKnown(origin, column + 1);
    }

    private void weigh(List<Overrides.Ratio> ratios, String parameter, List<Text> warnings) {
        if (ratios.isEmpty()) {
            return;
        }
        for (int origin = originsByLabel.size(); origin < triangle.origins(); origin++) {
            originsByLabel.put(triangle.origin(origin).toString(), origin);
        }
        List<String> unmatched = new ArrayList<>();
        for (Overrides.Ratio ratio : ratios) {
            Integer origin = originsByLabel.get(ratio.origin());
            if (origin == null || !exists(origin, ratio.column())) {
                unmatched.add(ratio.place());
            } else {
                weights[ratio.column()][origin] = Math.min(weights[ratio.column()][origin], ratio.weight());
            }
        }
        warnOf(unmatched, parameter, warnings);
    }

    private void excludeDiagonals(List<Overrides.Diagonals> valuations, List<Text> warnings) {
        List<String> unmatched = new ArrayList<>();
        for (Overrides.Diagonals named : valuations) {
            boolean matched = false;
            for (int diagonal = triangle.diagonal(0, 0); diagonal <= 0; diagonal++) {
                Period period = triangle.calendarPeriod(diagonal);
                if (named.holds(period)) {
                    matched |= excludeDiagonal(diagonal);
                }
            }
            if (!matched) {
                unmatched.add(named.written());
            }
        }
        warnOf(unmatched, "excludeValuations", warnings);
    }

    private boolean excludeDiagonal(int diagonal) {
        boolean matched = false;
        for (int origin = 0; origin < triangle.origins(); origin++) {
            int column = diagonal - triangle.diagonal(origin, 1);
            if (column >= 0 && exists(origin, column)) {
                weights[column][origin] = 0;
                matched = true;
            }
        }
        return matched;
    }

    private void warnOf(List<String> unmatched, String parameter, List<Text> warnings) {
        if (!unmatched.isEmpty()) {
            warnings.add(Text.of(
                    "In {0}, these match no link ratio and change nothing: {1}.",
                    "Dans {0}, ces éléments ne désignent aucun coefficient et restent sans effet : {1}.",
                    selection.prefix() + parameter,
                    unmatched));
        }
    }

    private void keepLatest(double[] column) {
        int kept = 0;
        for (int origin = column.length - 1; origin >= 0; origin--) {
            if (column[origin] > 0 && ++kept > selection.depth()) {
                column[origin] = 0;
            }
        }
    }

    /** Of equal ratios the oldest goes. A ratio on a zero base has no value, so it is neither counted nor dropped. */
    private void dropExtremes(int column) {
        int count = 0;
        for (int origin = 0; origin < triangle.origins(); origin++) {
            count += weights[column][origin] > 0 && amounts[column][origin] != 0 ? 1 : 0;
        }
        if (count >= 3) {
            dropHighest(column, 1);
            dropHighest(column, -1);
        }
    }

    private void dropHighest(int column, int sign) {
        int highest = -1;
        double value = 0;
        for (int origin = 0; origin < triangle.origins(); origin++) {
            if (weights[column][origin] > 0 && amounts[column][origin] != 0) {
                double ratio = sign * amounts[column + 1][origin] / amounts[column][origin];
                if (highest < 0 || ratio > value + Factors.ROUNDING * Math.abs(value)) {
                    highest = origin;
                    value = ratio;
                }
            }
        }
        weights[column][highest] = 0;
    }
}

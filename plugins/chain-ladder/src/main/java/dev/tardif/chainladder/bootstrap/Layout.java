package dev.tardif.chainladder.bootstrap;

import dev.tardif.api.data.Triangle;
import dev.tardif.numerics.factors.Average;
import dev.tardif.numerics.factors.Factors;

/** What every simulation reads, laid out in plain arrays once. Nothing in it is written to afterwards. */
final class Layout {
    final int origins;
    final int columns;
    final Average average;
    final double dispersion;
    final double[] pool;
    final double[] reserves;

    // By column. The factors, and those to ultimate, run on through the tail.
    final double[] factors;
    final double[] toUltimate;
    final double[] sums;
    final double[] masses;
    final double[] typedGaps;
    final boolean[] uncertain;
    final boolean[] estimated;

    // By origin, then past development. A weight is that of the ratio which ends on the cell.
    final double[][] means;
    final double[][] deviations;
    final double[][] weights;

    final double[] latest;
    final int[] firstColumns;

    /** The development that each origin reaches in twelve months. */
    final int[] inAYear;

    /** For each origin, the year after the valuation, from 0, in which each of its future increments falls. */
    final int[][] years;

    Layout(PoissonFit fit) {
        Factors fitted = fit.factors();
        Triangle triangle = fitted.triangle();
        origins = triangle.origins();
        columns = fitted.columns();
        average = fitted.selection().average();
        dispersion = fit.dispersion();
        pool = fit.pool();
        reserves = fitted.reserves();

        factors = new double[fitted.horizon() - 1];
        toUltimate = new double[fitted.horizon()];
        toUltimate[factors.length] = 1;
        for (int column = factors.length - 1; column >= 0; column--) {
            factors[column] = fitted.factor(column);
            toUltimate[column] = factors[column] * toUltimate[column + 1];
        }
        sums = new double[columns];
        masses = new double[columns];
        typedGaps = new double[columns];
        uncertain = new boolean[columns];
        estimated = new boolean[columns];
        for (int column = 0; column < columns; column++) {
            masses[column] = fitted.mass(column);
            sums[column] = masses[column] * fitted.estimate(column);
            typedGaps[column] = factors[column] - fitted.estimate(column);
            uncertain[column] =
                    masses[column] != 0 && column + 1 < fitted.selection().stability();
            estimated[column] = fitted.source(column) == Factors.Source.ESTIMATED;
        }

        means = new double[origins][];
        deviations = new double[origins][];
        weights = new double[origins][];
        latest = new double[origins];
        firstColumns = new int[origins];
        inAYear = new int[origins];
        years = new int[origins][];
        for (int origin = 0; origin < origins; origin++) {
            layPast(fit, origin);
            layFuture(triangle, origin);
        }
    }

    private void layPast(PoissonFit fit, int origin) {
        means[origin] = fit.means(origin);
        deviations[origin] = new double[means[origin].length];
        weights[origin] = new double[means[origin].length];
        for (int development = 0; development < means[origin].length; development++) {
            deviations[origin][development] = Math.sqrt(Math.abs(means[origin][development]));
            weights[origin][development] = development == 0 ? 0 : fit.factors().weight(origin, development - 1);
        }
    }

    private void layFuture(Triangle triangle, int origin) {
        int first = Math.max(0, triangle.lastKnown(origin));
        latest[origin] = triangle.latest(origin);
        firstColumns[origin] = first;
        inAYear[origin] = first;
        years[origin] = new int[factors.length - first];
        for (int step = 0; step < years[origin].length; step++) {
            int period = Math.max(0, triangle.diagonal(origin, first + step + 1) - 1);
            years[origin][step] = period / triangle.developmentGrain().perYear();
            inAYear[origin] += years[origin][step] == 0 ? 1 : 0;
        }
    }

    /** Returns the number of years in which something may be paid. */
    int yearCount() {
        int count = 0;
        for (int[] own : years) {
            count = own.length == 0 ? count : Math.max(count, own[own.length - 1] + 1);
        }
        return count;
    }
}

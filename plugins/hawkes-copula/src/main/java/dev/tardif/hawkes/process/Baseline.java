package dev.tardif.hawkes.process;

import dev.tardif.hawkes.maths.Numbers;
import java.util.function.IntPredicate;

/**
 * The form of μ: in each year, a fixed shape times one of a few levels, which are to be estimated.
 *
 * @param levelOfYear which level each year takes, rising from 0 without a gap
 */
public record Baseline(int[] levelOfYear, double[] shape) {

    /** Returns one level for all years. */
    public static Baseline constant(int years) {
        return shaped(Numbers.each(years, year -> 1));
    }

    /** Returns one level, times a given shape. */
    public static Baseline shaped(double[] shape) {
        return new Baseline(new int[shape.length], shape);
    }

    /** Returns a level for each year, but that a year which is too thin follows the shape from the year before. */
    public static Baseline yearly(double[] shape, IntPredicate thin) {
        int[] levels = new int[shape.length];
        for (int year = 1; year < levels.length; year++) {
            levels[year] = levels[year - 1] + (thin.test(year) ? 0 : 1);
        }
        return new Baseline(levels, shape);
    }

    public int years() {
        return shape.length;
    }

    public int levels() {
        return levelOfYear[levelOfYear.length - 1] + 1;
    }

    double[] yearlyRates(double[] levels) {
        return Numbers.each(years(), year -> levels[levelOfYear[year]] * shape[year]);
    }
}

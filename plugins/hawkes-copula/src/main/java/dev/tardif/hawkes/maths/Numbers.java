package dev.tardif.hawkes.maths;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Arithmetic on numbers and on arrays of them. */
public final class Numbers {
    /** The days in a year. */
    public static final double YEAR = 365.25;

    private static final double SMALL = 1e-4;

    private Numbers() {}

    /** Returns ln(1 + x) to eleven digits. On Java 17 the JDK's own is a native call, too slow for the simulation. */
    public static double log1p(double x) {
        return Math.abs(x) < SMALL ? x * (1 - x * (0.5 - x / 3)) : Math.log(1 + x);
    }

    /** Returns exp(x) − 1 to eleven digits, for the same reason as {@link #log1p}. */
    public static double expm1(double x) {
        return Math.abs(x) < SMALL ? x * (1 + x * (0.5 + x / 6)) : Math.exp(x) - 1;
    }

    /** Returns 1 if a number is below a bound and else 0, with no branch for the processor to mispredict. */
    public static int below(double value, double bound) {
        return (int) (Double.doubleToRawLongBits(value - bound) >>> 63);
    }

    public static double clamp(double value, double lowest, double highest) {
        return value < lowest ? lowest : value > highest ? highest : value;
    }

    /** Rounds to so many significant digits. */
    public static double rounded(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
    }

    /** Returns the indices of the values from the smallest to the largest, equal ones in their own order. */
    public static int[] order(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int[] order = new int[values.length];
        int[] placed = new int[values.length];
        for (int row = 0; row < values.length; row++) {
            int first = countBelow(sorted, values[row]);
            order[first + placed[first]++] = row;
        }
        return order;
    }

    /** Returns how many of the sorted values are strictly below a bound. */
    public static int countBelow(double[] sorted, double bound) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < bound) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Returns at most so many indices below a size, evenly spread. */
    public static int[] spread(int size, int most) {
        int kept = Math.min(size, most);
        return IntStream.range(0, kept)
                .map(at -> (int) ((at + 0.5) * size / kept))
                .toArray();
    }

    /** Returns the indices below a size that pass a test. */
    public static int[] where(int size, IntPredicate test) {
        return IntStream.range(0, size).filter(test).toArray();
    }

    /** Returns a function's value at each index below a size. */
    public static double[] each(int size, IntToDoubleFunction value) {
        double[] values = new double[size];
        Arrays.setAll(values, value);
        return values;
    }

    /** Returns the values at the given indices. */
    public static double[] pick(double[] values, int[] rows) {
        return each(rows.length, at -> values[rows[at]]);
    }

    public static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    public static double mean(double[] values, double[] weights) {
        return sum(each(values.length, row -> values[row] * weights[row])) / sum(weights);
    }

    /** Kish (1965): the number of equal weights that would give a mean as precise, (Σw)² / Σw². */
    public static double effectiveSize(double[] weights) {
        return weights.length == 0 ? 0 : sum(weights) / mean(weights, weights);
    }
}

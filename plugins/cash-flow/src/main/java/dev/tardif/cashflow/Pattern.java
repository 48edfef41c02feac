package dev.tardif.cashflow;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The share of the ultimate that is paid by each development: 1/CDF, kept between 0 and 1 and never falling.
 *
 * @param cumulative it ends on its first 1
 */
record Pattern(double[] cumulative) {
    /** A fitted tail runs for a century, over shares too small to move a fit. */
    private static final double NEGLIGIBLE = 1e-12;

    static Pattern of(Projection paid) {
        double[] cumulative = new double[paid.horizon()];
        int length = 0;
        for (double share = 0; share < 1; length++) {
            share = Math.max(share, 1 / paid.toUltimate(length));
            share = share > 1 - NEGLIGIBLE ? 1 : share;
            cumulative[length] = share;
        }
        return new Pattern(Arrays.copyOf(cumulative, length));
    }

    int length() {
        return cumulative.length;
    }

    double increment(int development) {
        return cumulative[development] - (development == 0 ? 0 : cumulative[development - 1]);
    }

    double[] increments() {
        return IntStream.range(0, length()).mapToDouble(this::increment).toArray();
    }

    /** Returns the logarithm of the share unpaid at each development of a schedule. */
    double[] logSurvival(Schedule schedule) {
        return IntStream.range(0, schedule.developments())
                .mapToDouble(development -> Math.log1p(-cumulative[Math.min(development, length() - 1)]))
                .toArray();
    }
}

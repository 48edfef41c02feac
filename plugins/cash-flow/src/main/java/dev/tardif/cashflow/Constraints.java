package dev.tardif.cashflow;

import dev.tardif.api.data.Grain;
import dev.tardif.numerics.discount.Discounting;

/**
 * What the flows are asked to do. The effort is the share of the way that the first flows go from the freely fitted law's
 * to the paid chain ladder's.
 *
 * @param reference the paid chain ladder's flows
 * @param years how many first years are constrained
 * @param perYear whether each of them is constrained by itself, rather than their sum
 * @param maximumDuration infinite where there is no bound
 */
record Constraints(double[] reference, int years, boolean perYear, double maximumDuration, Discounting discounting) {
    /** Returns the sums that are constrained: one for each year, or one in all. */
    double[] sums(double[] flows, Grain grain) {
        double[] sums = new double[perYear ? years : 1];
        for (int period = 0; period < Math.min(flows.length, years * grain.perYear()); period++) {
            sums[perYear ? period / grain.perYear() : 0] += flows[period];
        }
        return sums;
    }

    /** Returns the duration's excess over its bound, as a share of the bound, or 0 where either is not defined. */
    double excessDuration(double[] flows, Grain grain) {
        double excess = boundsDuration() ? discounting.duration(flows, grain) / maximumDuration - 1 : 0;
        return Double.isFinite(excess) ? excess : 0;
    }

    boolean boundsDuration() {
        return Double.isFinite(maximumDuration);
    }
}

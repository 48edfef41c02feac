package dev.tardif.api;

import dev.tardif.api.data.Period;

/** Expected payments in successive periods after the valuation. They sum to the reserve. */
public final class CashFlows {
    private final Period first;
    private final double[] totals;
    private final double[][] byOrigin;

    private CashFlows(Period first, double[] totals, double[][] byOrigin) {
        this.first = first;
        this.totals = totals;
        this.byOrigin = byOrigin;
        for (int period = 0; period < totals.length; period++) {
            if (!Double.isFinite(totals[period])) {
                throw new IllegalArgumentException("The cash flow of " + first.plus(period) + " is " + totals[period]);
            }
        }
    }

    /** Makes cash flows that are known in total only, the first of them in the given period. */
    public static CashFlows of(Period first, double... amounts) {
        return new CashFlows(first, amounts.clone(), new double[0][]);
    }

    /** Makes cash flows from one row for each origin of the result. Rows may differ in length. */
    public static CashFlows byOrigin(Period first, double[][] amounts) {
        int periods = 0;
        for (double[] row : amounts) {
            periods = Math.max(periods, row.length);
        }
        double[] totals = new double[periods];
        double[][] rows = new double[amounts.length][];
        for (int origin = 0; origin < amounts.length; origin++) {
            rows[origin] = amounts[origin].clone();
            for (int period = 0; period < rows[origin].length; period++) {
                totals[period] += rows[origin][period];
            }
        }
        return new CashFlows(first, totals, rows);
    }

    /** Returns the number of periods. */
    public int periods() {
        return totals.length;
    }

    /** Returns a period, counted from 0 for the first after the valuation. */
    public Period period(int period) {
        return first.plus(period);
    }

    /** Returns the payments of a period, or 0 past the last one. */
    public double amount(int period) {
        return period < totals.length ? totals[period] : 0;
    }

    /** Returns the number of origins whose flows are known, which is 0 where only totals are. */
    public int origins() {
        return byOrigin.length;
    }

    /** Returns one origin's payments in a period, or 0 past its last one. */
    public double amount(int origin, int period) {
        return period < byOrigin[origin].length ? byOrigin[origin][period] : 0;
    }
}

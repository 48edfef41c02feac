package dev.tardif.hawkes.law;

import dev.tardif.hawkes.maths.Numbers;

/**
 * The Kaplan-Meier estimate of the time to close, written as a weight on each claim (Satten and Datta, 2001).
 *
 * @param weights for a closed claim, the inverse of the chance that one as long would have closed by now; else 0
 * @param unresolved the share of claims that would still be open after the longest time seen on a closed one
 */
public record KaplanMeier(double[] weights, double unresolved) {

    /** Takes each claim's days until it closed or, if it has not, until now. */
    public static KaplanMeier of(double[] days, boolean[] closed) {
        int[] order = Numbers.order(days);
        double[] weights = new double[days.length];
        double survival = 1;
        int from = 0;
        while (from < order.length) {
            double jump = survival / (order.length - from);
            int to = from;
            for (; to < order.length && days[order[to]] == days[order[from]]; to++) {
                if (closed[order[to]]) {
                    weights[order[to]] = jump * order.length;
                    survival -= jump;
                }
            }
            from = to;
        }
        return new KaplanMeier(weights, Math.max(0, survival));
    }
}

package dev.tardif.cashflow;

/**
 * The fall in an origin's ultimate from one closing to the next, and its three parts. Pestel (2024), chapter 1.
 *
 * @param gap the expected cumulative amount less the actual one
 * @param projectionEffect the gap, carried on by the old factors
 * @param updateEffect the change of factors, on the actual amount
 * @param total the old ultimate less the new one
 */
record BoniMali(double gap, double projectionEffect, double updateEffect, double total) {
    static BoniMali of(Projection before, Projection after, int origin) {
        int development = after.triangle().lastKnown(origin);
        double actual = after.triangle().latest(origin);
        double gap = before.expected(origin, development) - actual;
        double oldFactor = before.toUltimate(development);
        return new BoniMali(
                gap,
                gap * (oldFactor - 1),
                actual * (oldFactor - after.toUltimate(development)),
                before.ultimate(origin) - after.ultimate(origin));
    }
}

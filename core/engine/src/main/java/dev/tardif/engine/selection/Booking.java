package dev.tardif.engine.selection;

import dev.tardif.api.Refusal;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * From the best estimate to the amounts booked, each to the cent, so that the lines add up as printed.
 *
 * @param expenses the loading for claims-handling expenses
 * @param ceded the reinsurers' share, which leaves out the expenses
 */
public record Booking(BigDecimal bestEstimate, BigDecimal margin, BigDecimal expenses, BigDecimal ceded) {
    static Booking of(double bestEstimate, Selection selection) {
        double claims = bestEstimate + selection.margin();
        return new Booking(
                cents(bestEstimate),
                cents(selection.margin()),
                cents(claims * selection.expenseRate()),
                cents(claims * selection.cededShare()));
    }

    static BigDecimal cents(double amount) {
        if (!Double.isFinite(amount)) {
            throw new Refusal("The selected amounts are too large.", "Les montants retenus sont trop grands.");
        }
        return BigDecimal.valueOf(amount).setScale(2, RoundingMode.HALF_EVEN);
    }

    /** Returns the reserve before reinsurance: best estimate, margin and expenses. */
    public BigDecimal gross() {
        return bestEstimate.add(margin).add(expenses);
    }

    /** Returns the reserve after reinsurance. */
    public BigDecimal net() {
        return gross().subtract(ceded);
    }
}

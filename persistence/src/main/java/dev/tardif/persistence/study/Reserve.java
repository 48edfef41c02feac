package dev.tardif.persistence.study;

import dev.tardif.engine.selection.Booking;

/**
 * What a selection gives in total.
 *
 * @param gross the best estimate with the margin and the expenses
 * @param net after the ceded share
 */
public record Reserve(double bestEstimate, double gross, double net) {
    static Reserve of(Booking booking) {
        return new Reserve(
                booking.bestEstimate().doubleValue(),
                booking.gross().doubleValue(),
                booking.net().doubleValue());
    }

    public Reserve plus(Reserve other) {
        return new Reserve(bestEstimate + other.bestEstimate, gross + other.gross, net + other.net);
    }
}

package dev.tardif.hawkes.cost;

import dev.tardif.hawkes.book.Book;
import dev.tardif.hawkes.book.Claim;
import dev.tardif.hawkes.maths.Numbers;
import dev.tardif.hawkes.maths.QuantileTable;
import java.util.random.RandomGenerator;

/** When, around its report and closing dates, a claim occurs and is paid. */
public final class Delays {
    private static final int STEPS = 20;
    private static final int LONGEST_YEARS = 30;

    private final QuantileTable paymentShare;
    private final double[] occurredBefore;
    private final boolean knowsOccurrence;
    private final double longestDays;

    public Delays(Book book, ClosedClaims paid) {
        paymentShare = paymentShare(paid);
        double[] lags = book.claims().stream()
                .mapToDouble(Claim::daysToReport)
                .filter(lag -> lag >= 0)
                .sorted()
                .toArray();
        knowsOccurrence = lags.length > 0.9 * book.claims().size() && lags[lags.length - 1] > 0;
        int reach = knowsOccurrence ? (int) Math.min(lags[lags.length - 1], LONGEST_YEARS * Numbers.YEAR) : 0;
        occurredBefore = Numbers.each(reach, day -> 1 - (double) Numbers.countBelow(lags, day + 1) / lags.length);
        longestDays = Numbers.clamp(
                2.0 * book.claims().stream().mapToInt(Claim::days).max().orElse(0),
                Numbers.YEAR,
                LONGEST_YEARS * Numbers.YEAR);
    }

    /** Spreads the amounts paid over the share of its life that each claim had lived. The last step is the closing itself. */
    private static QuantileTable paymentShare(ClosedClaims paid) {
        double[] levels = new double[STEPS + 2];
        for (int row = 0; row < paid.size(); row++) {
            Claim claim = paid.claims().get(row);
            double before = 0;
            for (Claim.State state : claim.states()) {
                // What is later reversed is not counted as paid.
                double reached =
                        Math.max(before, Math.min(state.paid(), claim.now().paid()));
                int step = state.age() >= claim.days() ? STEPS : STEPS * state.age() / claim.days();
                levels[step + 1] += paid.weights()[row] * (reached - before);
                before = reached;
            }
        }
        double total = Numbers.sum(levels);
        for (int step = 1; step < levels.length; step++) {
            levels[step] = levels[step - 1] + levels[step] / total;
        }
        levels[STEPS + 1] = 1;
        return new QuantileTable(Numbers.each(levels.length, step -> Math.min(1, (double) step / STEPS)), levels);
    }

    /** Draws the share of its time to close at which a claim is paid. On average that gives the payments on account too. */
    public double drawPaymentShare(RandomGenerator random) {
        return paymentShare.quantile(random.nextDouble());
    }

    /** Draws that share for what is still unpaid on a claim that has lived some share of its time. */
    public double drawPaymentShareAfter(double lived, RandomGenerator random) {
        double past = paymentShare.level(lived, Math.min(STEPS - 1, (int) (lived * STEPS)));
        return Math.max(lived, paymentShare.quantile(past + (1 - past) * random.nextDouble()));
    }

    /** Returns whether nine claims in ten have an occurrence date, and those are not mere copies of the report dates. */
    public boolean knowsOccurrence() {
        return knowsOccurrence;
    }

    /**
     * Returns the chance that a claim reported on a day after the valuation, counted from 0, had occurred by then. Looking
     * back from a report, no delay is hidden, so the delays of reported claims need no correction.
     */
    public double occurredShare(int day) {
        return day < occurredBefore.length ? occurredBefore[day] : 0;
    }

    /** Returns the most days that a claim may still stay open: twice the longest time seen, from one year to thirty. */
    public double longestDays() {
        return longestDays;
    }
}

package dev.tardif.hawkes.book;

import java.util.List;

/**
 * A reported claim. Its amounts are in the money of the valuation date.
 *
 * @param report the epoch day of its report
 * @param daysToReport the days from its occurrence to its report, or -1 if they are not known
 * @param days the days from its report to its closing or, if it is open, to the valuation
 * @param states where it stood after each movement, in order
 */
public record Claim(int contract, int report, int daysToReport, int days, boolean closed, List<State> states) {
    /** Less than this is what rounding leaves of a payment and its reversal. */
    private static final double NOTHING = 0.005;

    /**
     * Where a claim stands.
     *
     * @param age the days since its report
     * @param paid the payments so far, at least 0
     * @param recourse the recoveries so far, at least 0
     */
    public record State(int age, double paid, double recourse, double caseReserve) {
        static final State NEW = new State(0, 0, 0, 0);

        public State {
            paid = paid < NOTHING ? 0 : paid;
            recourse = recourse < NOTHING ? 0 : recourse;
            caseReserve = caseReserve < NOTHING ? 0 : caseReserve;
        }

        /** Returns the handler's estimate of the final cost. */
        public double estimate() {
            return paid + caseReserve;
        }
    }

    /** Returns where the claim stood so many days after its report. */
    public State at(int age) {
        for (int at = states.size() - 1; at >= 0; at--) {
            if (states.get(at).age <= age) {
                return states.get(at);
            }
        }
        return State.NEW;
    }

    /** Returns where the claim stands at the valuation. */
    public State now() {
        return at(Integer.MAX_VALUE);
    }
}

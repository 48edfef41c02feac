package dev.tardif.hawkes.projection;

/** What is added up over the scenarios of one block, and then over the blocks. */
final class Sums {
    /** Payments by origin and year. */
    final double[][] flows;
    /** Recourse by origin and year. */
    final double[][] recoveries;
    /** By origin, the payments on claims that had occurred at the valuation. */
    final double[] occurred;
    /** Payments on each contract that has a future, if they are wanted. */
    final double[] costs;

    final double[] squaredCosts;
    double futureClaims;
    double paidOnOpenClaims;

    Sums(int origins, int years, int contracts) {
        flows = new double[origins][years];
        recoveries = new double[origins][years];
        occurred = new double[origins];
        costs = new double[contracts];
        squaredCosts = new double[contracts];
    }

    void add(Sums other) {
        for (int origin = 0; origin < flows.length; origin++) {
            add(flows[origin], other.flows[origin]);
            add(recoveries[origin], other.recoveries[origin]);
        }
        add(occurred, other.occurred);
        add(costs, other.costs);
        add(squaredCosts, other.squaredCosts);
        futureClaims += other.futureClaims;
        paidOnOpenClaims += other.paidOnOpenClaims;
    }

    private static void add(double[] sums, double[] more) {
        for (int at = 0; at < sums.length; at++) {
            sums[at] += more[at];
        }
    }
}

package dev.tardif.numerics.factors;

import dev.tardif.api.CashFlows;
import dev.tardif.api.data.Triangle;

/** Collects a triangle's projected increments into calendar periods. What is already overdue falls in the first. */
public final class FutureFlows {
    private final Triangle triangle;
    private final double[][] flows;
    private final int[] firstDiagonal;

    /** Starts with no flow, for a projection over so many developments, which may run past the triangle's. */
    public FutureFlows(Triangle triangle, int developments) {
        this.triangle = triangle;
        flows = new double[triangle.origins()][];
        firstDiagonal = new int[flows.length];
        for (int origin = 0; origin < flows.length; origin++) {
            firstDiagonal[origin] = triangle.diagonal(origin, 0);
            boolean complete = triangle.lastKnown(origin) >= developments - 1;
            flows[origin] = new double[complete ? 0 : Math.max(1, firstDiagonal[origin] + developments - 1)];
        }
    }

    /** Adds the increment of a development after the origin's last known one. */
    public void add(int origin, int development, double increment) {
        flows[origin][Math.max(0, firstDiagonal[origin] + development - 1)] += increment;
    }

    /** Returns each origin's sum of flows. */
    public double[] reserves() {
        double[] reserves = new double[flows.length];
        for (int origin = 0; origin < flows.length; origin++) {
            for (double flow : flows[origin]) {
                reserves[origin] += flow;
            }
        }
        return reserves;
    }

    /** Returns the flows by origin. */
    public CashFlows cashFlows() {
        return CashFlows.byOrigin(triangle.calendarPeriod(1), flows);
    }
}

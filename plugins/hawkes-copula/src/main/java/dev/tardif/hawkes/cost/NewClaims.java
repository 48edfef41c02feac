package dev.tardif.hawkes.cost;

import java.util.Arrays;

/**
 * A batch of simulated claims, in columns. A claim is a chain of draws that each wait for the last, so one step is taken for
 * the whole batch before the next: the processor then works on several claims at once.
 */
public final class NewClaims {
    private static final int FIRST_CAPACITY = 512;

    int[] contracts = new int[FIRST_CAPACITY];
    double[] costs = new double[FIRST_CAPACITY];
    double[] days = new double[FIRST_CAPACITY];
    double[] recourses = new double[FIRST_CAPACITY];

    /** Room for the rows of each branch. */
    int[] withRecourse = new int[FIRST_CAPACITY];

    int[] withoutRecourse = new int[FIRST_CAPACITY];

    private double[] reports = new double[FIRST_CAPACITY];
    private int size;

    public void clear() {
        size = 0;
    }

    /** Adds a claim that is not nil, reported on some day. */
    public void add(int contract, double report) {
        if (size == contracts.length) {
            contracts = Arrays.copyOf(contracts, 2 * size);
            reports = Arrays.copyOf(reports, 2 * size);
            costs = Arrays.copyOf(costs, 2 * size);
            days = new double[2 * size];
            recourses = new double[2 * size];
            withRecourse = new int[2 * size];
            withoutRecourse = new int[2 * size];
        }
        contracts[size] = contract;
        reports[size++] = report;
    }

    public int size() {
        return size;
    }

    public int contract(int claim) {
        return contracts[claim];
    }

    public double report(int claim) {
        return reports[claim];
    }

    public double cost(int claim) {
        return costs[claim];
    }

    /** Returns the days from a claim's report to its closing. */
    public double days(int claim) {
        return days[claim];
    }

    public double recourse(int claim) {
        return recourses[claim];
    }
}

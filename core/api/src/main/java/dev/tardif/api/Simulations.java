package dev.tardif.api;

import java.util.Arrays;
import java.util.Objects;

/** The simulated total reserves of a stochastic method and, where it has them, their payments year by year. */
public final class Simulations {
    /** How many simulations a finished result keeps. Its quantiles are taken from all of them. */
    public static final int KEPT = 100_000;

    private final double[] totals;
    private final int years;
    private final double[] flows;

    private Simulations(double[] totals, int years, double[] flows) {
        this.totals = totals;
        this.years = years;
        this.flows = flows;
    }

    /** Makes simulations without flows. */
    public static Simulations of(double[] totals) {
        return of(totals, 0, new double[0]);
    }

    /**
     * Makes simulations with their flows.
     *
     * @param years the number of twelve-month periods after the valuation
     * @param flows {@code years} numbers for each of the first {@link #KEPT} simulations, one simulation after another
     */
    public static Simulations of(double[] totals, int years, double[] flows) {
        if (totals.length == 0 || flows.length != (long) Math.min(totals.length, KEPT) * years) {
            throw new IllegalArgumentException(
                    totals.length + " simulations over " + years + " years cannot have " + flows.length + " flows");
        }
        return new Simulations(finite(totals), years, finite(flows));
    }

    private static double[] finite(double[] values) {
        for (double value : values) {
            if (!Double.isFinite(value)) {
                throw new IllegalArgumentException("A simulated amount is " + value);
            }
        }
        return values.clone();
    }

    /** Returns the first {@link #KEPT} simulations. */
    public Simulations kept() {
        return totals.length <= KEPT ? this : new Simulations(Arrays.copyOf(totals, KEPT), years, flows);
    }

    /** Returns the number of simulations. */
    public int count() {
        return totals.length;
    }

    /** Returns a copy of the simulated total reserves, in the order drawn. */
    public double[] totals() {
        return totals.clone();
    }

    /** Returns the number of years of flows, which is 0 where there are none. */
    public int years() {
        return years;
    }

    /** Returns what one of the first {@link #KEPT} simulations pays in a year, counted from 0. */
    public double flow(int simulation, int year) {
        return flows[simulation * years + Objects.checkIndex(year, years)];
    }
}

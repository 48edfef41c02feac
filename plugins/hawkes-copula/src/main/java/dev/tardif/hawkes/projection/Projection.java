package dev.tardif.hawkes.projection;

import dev.tardif.api.Simulations;
import dev.tardif.hawkes.maths.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/** What the scenarios gave. Amounts are means over scenarios, in the money of each payment's date, unless said otherwise. */
public final class Projection {
    /**
     * A contract's expected future payments.
     *
     * @param error the Monte Carlo standard error of that mean
     */
    public record ContractCost(int contract, double mean, double error) {}

    private final Sums sums;
    private final int[] live;
    private final double[][] byOrigin;
    private final double[][] byYear;
    private final double[] recovered;
    private final int scenarios;
    private final int years;

    Projection(Sums sums, int[] live, double[][] byOrigin, double[][] byYear, double[] recovered) {
        this.recovered = recovered;
        this.sums = sums;
        this.live = live;
        this.byOrigin = byOrigin;
        this.byYear = byYear;
        scenarios = byOrigin.length;
        int used = byYear[0].length;
        while (used > 1 && inYear(sums.flows, used - 1) + inYear(sums.recoveries, used - 1) == 0) {
            used--;
        }
        years = used;
    }

    private double inYear(double[][] amounts, int year) {
        return Numbers.sum(Numbers.each(amounts.length, origin -> amounts[origin][year])) / scenarios;
    }

    private double[] overYears(double[][] amounts) {
        return Numbers.each(amounts.length, origin -> Numbers.sum(amounts[origin]) / scenarios);
    }

    public double futureClaims() {
        return sums.futureClaims / scenarios;
    }

    public double paidOnOpenClaims() {
        return sums.paidOnOpenClaims / scenarios;
    }

    /** Returns the payments by origin. */
    public double[] reserves() {
        return overYears(sums.flows);
    }

    /** Returns, by origin, the payments on claims that had occurred at the valuation, open ones included. */
    public double[] occurred() {
        double[] reserves = reserves();
        return Numbers.each(reserves.length, origin -> Math.min(reserves[origin], sums.occurred[origin] / scenarios));
    }

    /** Returns the recourse by origin. */
    public double[] recourse() {
        return overYears(sums.recoveries);
    }

    /** Returns the payments by origin and year after the valuation. */
    public double[][] flows() {
        return Arrays.stream(sums.flows)
                .map(row -> Numbers.each(years, year -> row[year] / scenarios))
                .toArray(double[][]::new);
    }

    public double[] paidByYear() {
        return Numbers.each(years, year -> inYear(sums.flows, year));
    }

    public double[] recourseByYear() {
        return Numbers.each(years, year -> inYear(sums.recoveries, year));
    }

    /** Returns each scenario's total payments. */
    public double[] totals() {
        return Numbers.each(scenarios, scenario -> Numbers.sum(byOrigin[scenario]));
    }

    /** Returns each scenario's total payments less its recourse. */
    public double[] netTotals() {
        return Numbers.each(scenarios, scenario -> Numbers.sum(byOrigin[scenario]) - recovered[scenario]);
    }

    /** Returns each scenario's payments on one origin. */
    public double[] totals(int origin) {
        return Numbers.each(scenarios, scenario -> byOrigin[scenario][origin]);
    }

    public static double standardDeviation(double[] totals) {
        return Math.sqrt(StatUtils.variance(totals));
    }

    public Simulations simulations() {
        return Simulations.of(totals(), years, Numbers.each(scenarios * years, at -> byYear[at / years][at % years]));
    }

    /** Returns the contracts that are in force or have an open claim, if exhibits were wanted. */
    public List<ContractCost> contractCosts() {
        List<ContractCost> costs = new ArrayList<>();
        for (int at = 0; at < sums.costs.length; at++) {
            double mean = sums.costs[at] / scenarios;
            costs.add(new ContractCost(
                    live[at],
                    mean,
                    Math.sqrt(Math.max(0, sums.squaredCosts[at] / scenarios - mean * mean) / (scenarios - 1))));
        }
        return costs;
    }
}

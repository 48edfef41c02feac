package dev.tardif.cashflow;

import dev.tardif.api.CashFlows;
import dev.tardif.api.Refusal;
import dev.tardif.api.data.Grain;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Series;
import dev.tardif.api.data.Triangle;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Reserves by origin, ready to be spread by any survival function. An origin of age a pays the share (S(a+c−1) − S(a+c))
 * / S(a) in future period c, and all that is left at 50 years.
 *
 * @param first the first future period
 * @param firstAge the months from an origin's start to the end of its first development
 * @param reached the development at which each origin stands, which may lie past the triangle's last
 */
record Schedule(Period first, int firstAge, int[] reached, double[] reserves) {
    private static final int LAST_AGE = 50 * 12;

    /** So small a remainder of a reserve is paid at once, or light-tailed laws would list decades of zeros. */
    private static final double DUST = 1e-8;

    static Schedule of(Triangle paid, double[] reserves) {
        int[] reached = IntStream.range(0, reserves.length)
                .map(origin -> -paid.diagonal(origin, 0))
                .toArray();
        return new Schedule(paid.calendarPeriod(1), paid.age(0), reached, reserves);
    }

    /** Takes the newest origin as having just ended. */
    static Schedule of(Series reserves) {
        int origins = reserves.size();
        double[] amounts = new double[origins];
        for (int origin = 0; origin < origins; origin++) {
            amounts[origin] = reserves.value(origin);
            if (Double.isNaN(amounts[origin])) {
                throw new Refusal(
                        "\"{0}\" has no reserve for {1}. Write 0 if there is none.",
                        "« {0} » n'a pas de provision pour {1}. Indiquez 0 s'il n'y en a pas.",
                        reserves.name(),
                        reserves.period(origin));
            }
        }
        Period first = reserves.period(origins);
        return new Schedule(
                first,
                first.grain().months(),
                IntStream.range(0, origins).map(origin -> origins - 1 - origin).toArray(),
                amounts);
    }

    static Triangle requirePaid(Triangle triangle) {
        if (triangle.basis().measure() != Measure.PAID) {
            throw new Refusal(
                    "Cash flows need payments, and the input paid holds another measure.",
                    "Les flux demandent des règlements, et la donnée paid contient une autre mesure.");
        }
        return triangle;
    }

    Grain grain() {
        return first.grain();
    }

    /** Returns the age in years at the end of a development. */
    double age(int development) {
        return (firstAge + development * grain().months()) / 12.0;
    }

    /** Returns the number of developments up to the one in which all is paid. */
    int developments() {
        return 1 + Math.max(0, -Math.floorDiv(firstAge - LAST_AGE, grain().months()));
    }

    /** Returns the number of future periods in which anything can be paid. */
    int periods() {
        return Math.max(1, developments() - 1 - reached[reached.length - 1]);
    }

    /** Returns how many developments' survival the flows of so many periods depend on. */
    int developmentsFor(int periods) {
        return Math.min(developments(), reached[0] + periods + 1);
    }

    /** Returns the total flow of each of the first periods, from ln S at each development. */
    double[] flows(double[] logSurvival, int periods) {
        double[] paidShares = paidShares(logSurvival);
        double[] flows = new double[periods];
        for (int origin = 0; origin < reserves.length; origin++) {
            spread(origin, paidShares, 0, flows);
        }
        return flows;
    }

    CashFlows cashFlows(double[] logSurvival) {
        double[] paidShares = paidShares(logSurvival);
        double[][] flows = new double[reserves.length][];
        for (int origin = 0; origin < reserves.length; origin++) {
            double[] row = new double[periods()];
            flows[origin] = Arrays.copyOf(row, spread(origin, paidShares, DUST * Math.abs(reserves[origin]), row));
        }
        return CashFlows.byOrigin(first, flows);
    }

    /** Returns the share of what is left that each development pays. S itself would underflow for old origins. */
    private double[] paidShares(double[] logSurvival) {
        double[] shares = new double[Math.min(logSurvival.length, developments() - 1)];
        for (int development = 0; development < shares.length; development++) {
            double before = development == 0 ? 0 : logSurvival[development - 1];
            shares[development] = before == Double.NEGATIVE_INFINITY
                    ? 1
                    : Math.max(0, -Math.expm1(logSurvival[development] - before));
        }
        return shares;
    }

    /** Adds an origin's flows to those given, and returns the number of periods that it paid in. */
    private int spread(int origin, double[] paidShares, double dust, double[] flows) {
        double left = reserves[origin];
        int period = 0;
        for (; period < flows.length && left != 0; period++) {
            int development = reached[origin] + 1 + period;
            double paid = development < 0 ? 0 : development < paidShares.length ? left * paidShares[development] : left;
            paid = Math.abs(left - paid) < dust ? left : paid;
            flows[period] += paid;
            left -= paid;
        }
        return period;
    }
}

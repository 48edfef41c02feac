package dev.tardif.cashflow;

import dev.tardif.api.CashFlows;
import dev.tardif.api.data.Triangle;
import dev.tardif.numerics.factors.Factors;
import dev.tardif.numerics.factors.FutureFlows;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A triangle developed by given factors, past the last of which nothing moves. */
final class Projection {
    private final Triangle triangle;
    private final double[] factors;
    private final double[] toUltimate;

    Projection(Triangle triangle, double[] factors) {
        this.triangle = triangle;
        this.factors = factors;
        toUltimate = new double[factors.length + 1];
        toUltimate[factors.length] = 1;
        for (int column = factors.length - 1; column >= 0; column--) {
            toUltimate[column] = factors[column] * toUltimate[column + 1];
        }
    }

    /** Returns the projection by fitted factors and their tail. */
    static Projection of(Factors fitted) {
        double[] factors = new double[fitted.horizon() - 1];
        Arrays.setAll(factors, fitted::factor);
        return new Projection(fitted.triangle(), factors);
    }

    /** Returns this projection with factors of 1 from a development on, counted from 1. */
    Projection stableFrom(int development) {
        return development > factors.length ? this : new Projection(triangle, Arrays.copyOf(factors, development - 1));
    }

    Triangle triangle() {
        return triangle;
    }

    /** Returns the number of developments over which amounts may move. */
    int horizon() {
        return toUltimate.length;
    }

    double factor(int column) {
        return column < factors.length ? factors[column] : 1;
    }

    double toUltimate(int development) {
        return toUltimate[Math.max(0, Math.min(development, factors.length))];
    }

    double ultimate(int origin) {
        return triangle.latest(origin) * toUltimate(triangle.lastKnown(origin));
    }

    /** Returns an origin's cumulative amount at its last known development or a later one. */
    double expected(int origin, int development) {
        double amount = triangle.latest(origin);
        for (int column = Math.max(0, triangle.lastKnown(origin)); column < development; column++) {
            amount *= factor(column);
        }
        return amount;
    }

    /** Returns the total increment of each future period. */
    double[] flows() {
        FutureFlows flows = new FutureFlows(triangle, horizon());
        for (int origin = 0; origin < triangle.origins(); origin++) {
            double amount = triangle.latest(origin);
            for (int column = Math.max(0, triangle.lastKnown(origin)); column < factors.length; column++) {
                flows.add(origin, column + 1, amount * (factors[column] - 1));
                amount *= factors[column];
            }
        }
        CashFlows totals = flows.cashFlows();
        return IntStream.range(0, totals.periods()).mapToDouble(totals::amount).toArray();
    }
}

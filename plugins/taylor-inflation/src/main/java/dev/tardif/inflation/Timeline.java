package dev.tardif.inflation;

import dev.tardif.api.data.Period;
import dev.tardif.api.data.Triangle;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A triangle's calendar periods, counted from 0 for the first that holds an amount.
 *
 * @param periods how many there are up to the valuation
 */
record Timeline(Triangle triangle, int periods) {
    static Timeline of(Triangle triangle) {
        int first = 0;
        for (int origin = 0; origin < triangle.origins(); origin++) {
            for (int development = 0; development <= triangle.lastKnown(origin); development++) {
                if (triangle.isKnown(origin, development)) {
                    first = Math.min(first, triangle.diagonal(origin, development));
                    break;
                }
            }
        }
        return new Timeline(triangle, 1 - first);
    }

    /** Returns the position of the period that holds the valuation. */
    int last() {
        return periods - 1;
    }

    int position(int origin, int development) {
        return last() + triangle.diagonal(origin, development);
    }

    Period period(int position) {
        return triangle.calendarPeriod(position - last());
    }

    /** Returns the past periods and so many future ones. */
    List<Period> through(int future) {
        return IntStream.range(0, periods + future).mapToObj(this::period).toList();
    }

    int perYear() {
        return triangle.developmentGrain().perYear();
    }

    /** Returns the yearly rate that compounds from a rate for one period. */
    double yearly(double growth) {
        return Math.pow(1 + growth, perYear()) - 1;
    }

    /** Returns the rate for one period that compounds to a yearly rate. */
    double perPeriod(double yearlyGrowth) {
        return Math.pow(1 + yearlyGrowth, 1.0 / perYear()) - 1;
    }
}

package dev.tardif.engine.derive;

import dev.tardif.api.Refusal;
import dev.tardif.api.data.Grain;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Pyramid;
import dev.tardif.api.data.Series;
import dev.tardif.api.data.Triangle;
import java.time.Month;
import java.util.Arrays;
import java.util.Optional;

/**
 * Datasets seen at a longer grain than their own, such as quarters by year. The latest amounts stay the last diagonal.
 * Years end in the month given, or else where the data's own periods suggest: in December if they can.
 */
public final class Views {
    private Views() {}

    /**
     * Returns a triangle whose developments are a grain apart, counted back from its valuation, and whose origins are
     * at least as long. A yearly view taken in June has the ages 6, 18, 30 and so on.
     *
     * @throws Refusal if the grain is finer than the triangle's, or its periods straddle the year's end
     */
    public static Triangle of(Triangle triangle, Grain grain, Optional<Month> yearEnd) {
        return of(triangle, grain, grain, yearEnd);
    }

    /** Likewise, with origins that may be longer than the developments. */
    static Triangle of(Triangle triangle, Grain originGrain, Grain grain, Optional<Month> yearEnd) {
        Period own = triangle.origin(0);
        int step = triangle.developmentGrain().months();
        requireLonger(grain, triangle.developmentGrain());
        Period first = enclosing(own, originGrain.months() > own.grain().months() ? originGrain : own.grain(), yearEnd);
        if (first.equals(own) && grain == triangle.developmentGrain()) {
            return triangle;
        }
        int valued = Months.of(triangle.calendarPeriod(0).end());
        int origins = first.indexOf(triangle.origin(triangle.origins() - 1).start()) + 1;
        int firstAge = Math.floorMod(valued - Months.of(first.start()), grain.months()) + 1;
        // The oldest age is the last at which every part of an origin has a cell.
        int oldest = Math.min(triangle.age(triangle.developments() - 1) + Months.of(own.start()), valued + 1)
                - Months.of(first.start());
        int developments = Math.max(1, Math.floorDiv(oldest - firstAge + grain.months() - 1, grain.months()) + 1);
        double[][] sums = new double[origins][developments];
        for (int origin = 0; origin < triangle.origins(); origin++) {
            int into = first.indexOf(triangle.origin(origin).start());
            int lateness = Months.of(triangle.origin(origin).start())
                    - Months.of(first.plus(into).start());
            for (int development = 0; development < developments; development++) {
                int age = firstAge + development * grain.months() - lateness;
                int cell = Math.floorDiv(age - triangle.age(0), step);
                if (age > 0) {
                    // A triangle takes nothing to move after its last development.
                    boolean seen = cell >= 0 && triangle.age(cell) == age;
                    sums[into][development] +=
                            seen ? triangle.value(origin, Math.min(cell, triangle.developments() - 1)) : Double.NaN;
                }
            }
        }
        Triangle.Builder view = Triangle.builder(first, origins, grain, developments);
        for (int origin = 0; origin < origins; origin++) {
            int start = Months.of(first.plus(origin).start());
            for (int development = 0;
                    development < developments && start + firstAge + development * grain.months() - 1 <= valued;
                    development++) {
                view.set(origin, development, sums[origin][development]);
            }
        }
        return view.basis(triangle.basis())
                .firstAge(firstAge)
                .valuation(triangle.valuation())
                .build();
    }

    /**
     * Returns a pyramid of longer periods. Its diagonals are their ends, but for the last, which is the valuation.
     *
     * @throws Refusal if the grain is finer than the pyramid's, or its periods straddle the year's end
     */
    public static Pyramid of(Pyramid pyramid, Grain grain, Optional<Month> yearEnd) {
        Period own = pyramid.period(0);
        requireLonger(grain, own.grain());
        Period first = enclosing(own, grain, yearEnd);
        if (first.equals(own)) {
            return pyramid;
        }
        int[] into = new int[pyramid.periods()];
        Arrays.setAll(into, period -> first.indexOf(pyramid.period(period).start()));
        int periods = into[into.length - 1] + 1;
        int docs = into[pyramid.docs() - 1] + 1;
        Pyramid.Builder view = Pyramid.builder(first, docs, periods);
        for (Measure measure : Measure.values()) {
            if (!pyramid.has(measure)) {
                continue;
            }
            Pyramid amounts = pyramid.view(measure);
            for (int seen = 0; seen < into.length; seen++) {
                if (seen + 1 < into.length && into[seen + 1] == into[seen]) {
                    continue;
                }
                double[][] sums = new double[docs][periods];
                for (int doc = 0; doc <= Math.min(seen, pyramid.docs() - 1); doc++) {
                    for (int occurrence = doc; occurrence <= seen; occurrence++) {
                        int delay = into[occurrence] - into[doc];
                        sums[into[doc]][delay] += amounts.value(doc, occurrence - doc, seen - occurrence);
                        view.set(measure, into[doc], delay, into[seen] - into[occurrence], sums[into[doc]][delay]);
                    }
                }
            }
        }
        return view.basis(pyramid.basis()).valuation(pyramid.valuation()).build();
    }

    /** Returns the sum of each longer period: for exposures, premiums, reserves and counts. */
    public static Series sums(Series series, Grain grain, Optional<Month> yearEnd) {
        return regroup(series, grain, yearEnd, false);
    }

    /** Returns the mean of each longer period: for an index. */
    public static Series means(Series series, Grain grain, Optional<Month> yearEnd) {
        return regroup(series, grain, yearEnd, true);
    }

    private static Series regroup(Series series, Grain grain, Optional<Month> yearEnd, boolean means) {
        requireLonger(grain, series.period(0).grain());
        Period first = enclosing(series.period(0), grain, yearEnd);
        double[] values =
                new double[first.indexOf(series.period(series.size() - 1).start()) + 1];
        int[] parts = new int[values.length];
        for (int at = 0; at < series.size(); at++) {
            int into = first.indexOf(series.period(at).start());
            values[into] += series.value(at);
            parts[into]++;
        }
        for (int at = 0; at < values.length && means; at++) {
            values[at] /= parts[at];
        }
        return Series.of(series.name(), first, values);
    }

    private static Period enclosing(Period period, Grain grain, Optional<Month> yearEnd) {
        Month start = period.start().getMonth();
        boolean onCalendar = (start.getValue() - 1) % period.grain().months() == 0;
        Month end = yearEnd.orElse(onCalendar ? Month.DECEMBER : start.minus(1));
        if (!Period.containing(period.start(), period.grain(), end).equals(period)) {
            throw new Refusal(
                    "Periods such as {0} cannot be regrouped into years that end in month {1}.",
                    "Des périodes comme {0} ne peuvent pas être regroupées en exercices clos le mois {1}.",
                    period,
                    end.getValue());
        }
        return Period.containing(period.start(), grain, end);
    }

    private static void requireLonger(Grain asked, Grain own) {
        if (asked.months() < own.months()) {
            throw new Refusal(
                    "The data has periods of {0} months, and cannot be seen at a grain of {1}.",
                    "Les données ont des périodes de {0} mois et ne peuvent pas être vues au pas de {1} mois.",
                    own.months(),
                    asked.months());
        }
    }
}

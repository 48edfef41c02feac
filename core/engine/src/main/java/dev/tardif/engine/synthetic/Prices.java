package dev.tardif.engine.synthetic;

import dev.tardif.api.data.Period;
import dev.tardif.api.data.Series;
import java.util.random.RandomGenerator;

/** A cost index that wanders about its trend until the middle of the last year, and then follows it exactly. */
final class Prices {
    private static final double YEARLY_NOISE = 0.012;

    private final int firstYear;
    private final long valuation;
    private final double trend;
    private final double[] logAtMidYear;

    Prices(BookModel model, RandomGenerator random) {
        firstYear = model.firstYear();
        valuation = model.valuation().toEpochDay();
        trend = Math.log1p(model.inflation());
        logAtMidYear = new double[model.lastYear() - firstYear + 1];
        for (int year = 1; year < logAtMidYear.length; year++) {
            logAtMidYear[year] = logAtMidYear[year - 1] + trend + YEARLY_NOISE * random.nextGaussian();
        }
    }

    /** Returns what one unit of the valuation date's money costs on a day. */
    double at(int day) {
        int last = logAtMidYear.length - 1;
        double years = last + 0.5 + (day - valuation) / SyntheticBook.YEAR;
        int before = (int) Math.max(0, Math.min(last, years));
        double slope = years < 0 || before == last ? trend : logAtMidYear[before + 1] - logAtMidYear[before];
        return Math.exp(logAtMidYear[before] + slope * (years - before) - logAtMidYear[last] - trend / 2);
    }

    Series series() {
        double[] values = new double[logAtMidYear.length];
        for (int year = 0; year < values.length; year++) {
            values[year] = SyntheticBook.cents(100 * Math.exp(logAtMidYear[year]));
        }
        return Series.of("index", Period.year(firstYear), values);
    }
}

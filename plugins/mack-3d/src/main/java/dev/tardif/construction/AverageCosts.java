package dev.tardif.construction;

import dev.tardif.api.Refusal;
import dev.tardif.numerics.factors.Factors;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The ultimate average cost of a claim by occurrence period: as projected for the past, and on a trend for the future. */
final class AverageCosts {
    private final double[] observed;
    private final double slope;
    private final double level;
    private final double futureSlope;
    private final int perYear;

    /**
     * Fits the logarithm of the average cost to the period, weighted by the number of claims. The level is then set so
     * that the trend gives back the total cost of the periods used.
     *
     * @param depth how many of the latest periods are used
     * @param inflation the yearly rate that replaces the trend after the valuation
     */
    AverageCosts(Factors costs, Factors counts, int depth, Optional<Double> inflation) {
        observed = new double[costs.triangle().origins()];
        perYear = costs.triangle().origin(0).grain().perYear();
        Arrays.setAll(
                observed,
                period -> counts.ultimate(period) > 0 ? costs.ultimate(period) / counts.ultimate(period) : Double.NaN);
        int[] used = IntStream.range(Math.max(0, observed.length - depth), observed.length)
                .filter(period -> observed[period] > 0)
                .toArray();
        if (used.length < (inflation.isPresent() ? 1 : 2)) {
            throw new Refusal(
                    "{0} occurrence periods have a positive average cost. A trend needs two, or one and the parameter"
                            + " inflation.",
                    "{0} survenances ont un coût moyen positif. Une tendance en demande deux, ou une seule et le"
                            + " paramètre inflation.",
                    used.length);
        }
        double claims = Arrays.stream(used).mapToDouble(counts::ultimate).sum();
        double centre = Arrays.stream(used)
                .mapToDouble(period -> period * counts.ultimate(period) / claims)
                .sum();
        double products = 0;
        double squares = 0;
        for (int period : used) {
            products += counts.ultimate(period) * (period - centre) * Math.log(observed[period]);
            squares += counts.ultimate(period) * (period - centre) * (period - centre);
        }
        slope = used.length == 1 ? 0 : products / squares;
        level = Arrays.stream(used).mapToDouble(costs::ultimate).sum()
                / Arrays.stream(used)
                        .mapToDouble(period -> counts.ultimate(period) * Math.exp(slope * elapsed(period)))
                        .sum();
        futureSlope = inflation.map(rate -> Math.log1p(rate) / perYear).orElse(slope);
    }

    private int elapsed(int period) {
        return period + 1 - observed.length;
    }

    /** Returns the fitted yearly growth of past costs. */
    double yearlyTrend() {
        return Math.expm1(slope * perYear);
    }

    /** Returns a past period's ultimate cost over its ultimate count, or else NaN. */
    double observed(int period) {
        return period < observed.length ? observed[period] : Double.NaN;
    }

    double trend(int period) {
        return level * Math.exp((period < observed.length ? slope : futureSlope) * elapsed(period));
    }

    /** Returns the cost of one claim of a period, which is the trend's where its claims have cost nothing yet. */
    double of(int period) {
        return observed(period) > 0 ? observed(period) : trend(period);
    }
}

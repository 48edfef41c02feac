package dev.tardif.inflation;

import dev.tardif.api.Refusal;
import dev.tardif.api.data.Period;
import dev.tardif.api.data.Series;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * An index with one value for each period of a timeline.
 *
 * @param slope the points that it gains in one period, by regression on time
 * @param rSquared the share of its variance which that line explains
 */
record PriceIndex(String name, double[] values, double slope, double rSquared) {
    /**
     * Reads a series at the periods of a timeline. No value dated after the valuation is looked at.
     *
     * @param point {@code average}, {@code opening} or {@code closing}
     */
    static PriceIndex of(Series series, Timeline timeline, String point) {
        Period firstObserved = series.period(0);
        Period first = timeline.period(0);
        int start = firstObserved.indexOf(first.start());
        int perPeriod = first.grain().months() / firstObserved.grain().months();
        if (perPeriod == 0 || !firstObserved.plus(start).start().equals(first.start())) {
            throw new Refusal(
                    "The periods of the index \"{0}\", such as {1}, do not fit into those of the triangle, such as {2}. Give a finer index.",
                    "Les périodes de l'indice « {0} », comme {1}, ne s'emboîtent pas dans celles du triangle, comme {2}. Fournissez un indice plus fin.",
                    series.name(),
                    firstObserved,
                    first);
        }
        LocalDate valuation = timeline.triangle().valuation();
        int known = firstObserved.indexOf(valuation.plusDays(1));
        double[] values = new double[timeline.periods()];
        List<Period> missing = new ArrayList<>();
        SimpleRegression line = new SimpleRegression();
        for (int position = 0; position < values.length; position++) {
            int opening = start + position * perPeriod;
            int end = Math.max(opening + 1, Math.min(opening + perPeriod, known));
            int from = switch (point) {
                case "opening" -> opening - 1;
                case "closing" -> end - 1;
                default -> opening;
            };
            int to = point.equals("opening") ? opening : end;
            for (int at = from; at < to; at++) {
                double value = observed(series, at, known);
                if (Double.isNaN(value)) {
                    missing.add(firstObserved.plus(at));
                }
                values[position] += value / (to - from);
            }
            for (int at = opening; at < end; at++) {
                double value = observed(series, at, known);
                if (!Double.isNaN(value)) {
                    line.addData((double) at / perPeriod, value);
                }
            }
        }
        if (!missing.isEmpty()) {
            throw new Refusal(
                    "The index \"{0}\" does not cover the triangle, which runs from {1} to {2}. It has no value known at {3} for: {4}.",
                    "L'indice « {0} » ne couvre pas le triangle, qui va de {1} à {2}. Il n'a pas de valeur connue au {3} pour : {4}.",
                    series.name(),
                    first,
                    timeline.period(timeline.last()),
                    valuation,
                    Words.some(missing));
        }
        return new PriceIndex(series.name(), values, line.getSlope(), line.getRSquare());
    }

    private static double observed(Series series, int at, int known) {
        double value = at >= 0 && at < Math.min(known, series.size()) ? series.value(at) : Double.NaN;
        if (value <= 0) {
            throw new Refusal(
                    "The index \"{0}\" is {1} in {2}. An index holds positive price levels, not rates of growth.",
                    "L'indice « {0} » vaut {1} en {2}. Un indice contient des niveaux de prix positifs, et non des taux d'évolution.",
                    series.name(),
                    value,
                    series.period(at));
        }
        return value;
    }

    /** Returns the weighted mean of indices, each first put on base 100. */
    static PriceIndex blend(String name, List<PriceIndex> parts, double[] weights) {
        double[] values = new double[parts.get(0).values.length];
        double slope = 0;
        for (int part = 0; part < weights.length; part++) {
            PriceIndex index = parts.get(part);
            double scale = 100 * weights[part] / index.values[0];
            slope += scale * index.slope;
            for (int position = 0; position < values.length; position++) {
                values[position] += scale * index.values[position];
            }
        }
        return new PriceIndex(name, values, slope, regression(values).getRSquare());
    }

    /** Regresses values on their positions, passing over those that are missing. */
    static SimpleRegression regression(double[] values) {
        SimpleRegression line = new SimpleRegression();
        for (int position = 0; position < values.length; position++) {
            if (Double.isFinite(values[position])) {
                line.addData(position, values[position]);
            }
        }
        return line;
    }

    /** Returns the growth from a period to the next. */
    double growth(int position) {
        return values[position + 1] / values[position] - 1;
    }

    double last() {
        return values[values.length - 1];
    }

    /** Returns the past that a scenario extends. */
    Scenario.Past past() {
        double meanGrowth =
                values.length < 2 ? Double.NaN : Math.pow(last() / values[0], 1.0 / (values.length - 1)) - 1;
        return new Scenario.Past(meanGrowth, last(), slope);
    }
}

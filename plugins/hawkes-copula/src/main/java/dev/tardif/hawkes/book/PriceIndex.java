package dev.tardif.hawkes.book;

import dev.tardif.api.Refusal;
import dev.tardif.api.data.Series;
import dev.tardif.hawkes.maths.FitLog;
import dev.tardif.hawkes.maths.Numbers;
import java.time.LocalDate;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** A cost index. Each value stands at the middle of its period; it grows evenly between values, and by its trend outside. */
final class PriceIndex {
    private final double[] days;
    private final double[] logs;
    private final double dailyTrend;
    private final double logAtValuation;

    /** Takes the trend from the periods since the first movement, or from the last two if there are fewer. */
    PriceIndex(Series index, int firstDay, int valuation, FitLog log) {
        int[] known = Numbers.where(index.size(), at -> !Double.isNaN(index.value(at)));
        if (known.length < 2) {
            throw new Refusal(
                    "The index \"{0}\" needs at least two values.",
                    "L'indice « {0} » doit compter au moins deux valeurs.", index.name());
        }
        for (int at : known) {
            if (index.value(at) <= 0) {
                throw new Refusal(
                        "The index \"{0}\" is {1} in {2}. It must be a positive level, not a rate.",
                        "L'indice « {0} » vaut {1} en {2}. Il doit être un niveau positif, et non un taux.",
                        index.name(),
                        index.value(at),
                        index.period(at));
            }
        }
        days = Numbers.each(
                known.length,
                at -> (index.period(known[at]).start().toEpochDay()
                                + index.period(known[at]).end().toEpochDay())
                        / 2.0);
        logs = Numbers.each(known.length, at -> Math.log(index.value(known[at])));
        SimpleRegression line = new SimpleRegression();
        for (int at = Math.max(0, Math.min(days.length - 2, Numbers.countBelow(days, firstDay) - 1));
                at < days.length;
                at++) {
            line.addData(days[at], logs[at]);
        }
        dailyTrend = line.getSlope();
        logAtValuation = logAt(valuation);
        if (Math.max(days[0] - firstDay, valuation - days[days.length - 1]) > 1.5 * Numbers.YEAR) {
            log.note(
                    "The index \"{0}\" runs from {1} to {2}, and the movements from {3} to {4}. Outside it, its trend is used.",
                    "L'indice « {0} » va de {1} à {2}, et les mouvements du {3} au {4}. Au-delà, sa tendance est prolongée.",
                    index.name(),
                    index.period(known[0]),
                    index.period(known[known.length - 1]),
                    LocalDate.ofEpochDay(firstDay),
                    LocalDate.ofEpochDay(valuation));
        }
    }

    /** Returns the yearly rate of the least-squares line through the index's logarithm. */
    double trend() {
        return Math.expm1(dailyTrend * Numbers.YEAR);
    }

    /** Returns what turns money of a day into money of the valuation date. */
    double restatement(int day) {
        return Math.exp(logAtValuation - logAt(day));
    }

    private double logAt(int day) {
        int after = Numbers.countBelow(days, day);
        int from = Math.max(0, after - 1);
        double slope = after == 0 || after == days.length
                ? dailyTrend
                : (logs[after] - logs[from]) / (days[after] - days[from]);
        return logs[from] + slope * (day - days[from]);
    }
}

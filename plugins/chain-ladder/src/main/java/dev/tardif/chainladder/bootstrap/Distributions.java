package dev.tardif.chainladder.bootstrap;

import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Unit;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** The simulated reserves of the two views, side by side. */
final class Distributions {
    private static final Text SECTION = Text.of("Distribution", "Distribution");
    private static final Text ULTIMATE = Text.of("To the ultimate", "À l'ultime");
    private static final Text ONE_YEAR = Text.of("Over one year", "À un an");
    private static final int BINS = 50;

    private Distributions() {}

    /** Returns a source of quantiles in percent, interpolated as the host's, R's and Excel's are. */
    static Percentile percentiles(double[] totals) {
        Percentile percentiles = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        percentiles.setData(totals);
        return percentiles;
    }

    static Exhibit quantiles(Sample sample) {
        Percentile ultimate = percentiles(sample.totals());
        Percentile oneYear = percentiles(sample.oneYearTotals());
        Table.Builder table = Table.builder()
                .column(Text.of("Level", "Niveau"), Unit.LABEL)
                .column(ULTIMATE, Unit.AMOUNT)
                .column(ONE_YEAR, Unit.AMOUNT);
        for (double level : new double[] {0.5, 5, 25, 50, 75, 90, 95, 99, 99.5}) {
            table.row(Text.of("{0}%", "{0} %", level), ultimate.evaluate(level), oneYear.evaluate(level));
        }
        table.total(
                Text.of("Mean", "Moyenne"), StatUtils.mean(sample.totals()), StatUtils.mean(sample.oneYearTotals()));
        return Exhibit.of(SECTION, Text.of("Quantiles of the two views", "Quantiles des deux visions"), table.build())
                .withNote(
                        Text.of(
                                "The one-year view is the next twelve months' payments plus the reserve that would then be set.",
                                "La vision à un an additionne les règlements des douze prochains mois et la provision qui serait alors constituée."));
    }

    static Exhibit histogram(Sample sample) {
        Percentile ultimate = percentiles(sample.totals());
        double lowest = ultimate.evaluate(0.1);
        double range = ultimate.evaluate(99.9) - lowest;
        double width = range > 0 ? range / BINS : 1;
        double[] centres = IntStream.range(0, BINS)
                .mapToDouble(bin -> lowest + (bin + 0.5) * width)
                .toArray();
        Chart chart = Chart.of(
                Axis.of(Text.of("Reserve", "Provision"), Unit.AMOUNT),
                Axis.of(Text.of("Share of the simulations", "Part des simulations"), Unit.PERCENT),
                List.of(
                        Trace.of(ULTIMATE, Trace.Style.HISTOGRAM, centres, shares(sample.totals(), lowest, width)),
                        Trace.of(ONE_YEAR, Trace.Style.LINE, centres, shares(sample.oneYearTotals(), lowest, width))));
        return Exhibit.of(SECTION, Text.of("Simulated reserves", "Provisions simulées"), chart)
                .withNote(Text.of(
                        "The chart leaves out the lowest and the highest 0.1% of the simulations.",
                        "Le graphique omet les 0,1 % de simulations les plus basses et les plus hautes."));
    }

    private static double[] shares(double[] totals, double lowest, double width) {
        double[] shares = new double[BINS];
        for (double total : totals) {
            double bin = (total - lowest) / width;
            if (bin >= 0 && bin < BINS) {
                shares[(int) bin] += 1.0 / totals.length;
            }
        }
        return shares;
    }
}

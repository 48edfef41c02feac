package dev.tardif.numerics.simulation;

import dev.tardif.api.Result;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** Samples of simulated amounts, side by side. */
public final class Distributions {
    /** The heading of these exhibits. */
    public static final Text SECTION = Text.plain("Distribution");

    private static final int BINS = 50;

    private final List<Text> names = new ArrayList<>();
    private final List<double[]> samples = new ArrayList<>();
    private boolean hasOneYear;

    /** Starts with the simulated total reserves, which are not copied. */
    public Distributions(double[] totals) {
        with(Text.of("To the ultimate", "À l'ultime"), totals);
    }

    /** Adds the one-year view, and returns these distributions. */
    public Distributions withOneYear(double[] totals) {
        hasOneYear = true;
        return with(Text.of("Over one year", "À un an"), totals);
    }

    /** Adds a sample, and returns these distributions. */
    public Distributions with(Text name, double[] amounts) {
        names.add(name);
        samples.add(amounts);
        return this;
    }

    /** Adds the figures {@code oneYearMean} and {@code oneYearValueAtRisk}, the 99.5% quantile less that mean. */
    public static void addOneYearFigures(double[] totals, Result.Builder result) {
        double mean = StatUtils.mean(totals);
        result.figure("oneYearMean", mean)
                .figure("oneYearValueAtRisk", percentiles(totals).evaluate(99.5) - mean);
    }

    /** Returns a source of quantiles in percent, interpolated as the host's, R's and Excel's are. */
    private static Percentile percentiles(double[] amounts) {
        Percentile percentiles = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        percentiles.setData(amounts);
        return percentiles;
    }

    /** Returns a table of each sample's quantiles and mean. */
    public Exhibit quantiles() {
        Table.Builder table = Table.builder().column(Text.of("Level", "Niveau"), Unit.LABEL);
        names.forEach(name -> table.column(name, Unit.AMOUNT));
        List<Percentile> sources =
                samples.stream().map(Distributions::percentiles).toList();
        for (double level : new double[] {0.5, 5, 25, 50, 75, 90, 95, 99, 99.5}) {
            table.row(row(Text.of("{0}%", "{0} %", level), at -> sources.get(at).evaluate(level)));
        }
        table.total(row(Text.of("Mean", "Moyenne"), at -> StatUtils.mean(samples.get(at))));
        Exhibit exhibit = Exhibit.of(SECTION, Text.plain("Quantiles"), table.build());
        return hasOneYear
                ? exhibit.withNote(Text.of(
                        "The one-year view is the next twelve months' payments plus the reserve that would then be set.",
                        "La vision à un an additionne les règlements des douze prochains mois et la provision qui serait"
                                + " alors constituée."))
                : exhibit;
    }

    private Object[] row(Text label, IntToDoubleFunction value) {
        Object[] cells = new Object[samples.size() + 1];
        Arrays.setAll(cells, at -> at == 0 ? label : (Object) value.applyAsDouble(at - 1));
        return cells;
    }

    /** Returns the first sample as a histogram, and the others as lines over it. */
    public Exhibit histogram() {
        List<Percentile> sources =
                samples.stream().map(Distributions::percentiles).toList();
        double lowest =
                sources.stream().mapToDouble(each -> each.evaluate(0.1)).min().orElseThrow();
        double range =
                sources.stream().mapToDouble(each -> each.evaluate(99.9)).max().orElseThrow() - lowest;
        double width = range > 0 ? range / BINS : 1;
        double[] centres = new double[BINS];
        Arrays.setAll(centres, bin -> lowest + (bin + 0.5) * width);
        List<Trace> traces = new ArrayList<>();
        for (int at = 0; at < samples.size(); at++) {
            Trace.Style style = at == 0 ? Trace.Style.HISTOGRAM : Trace.Style.LINE;
            traces.add(Trace.of(names.get(at), style, centres, shares(samples.get(at), lowest, width)));
        }
        Chart chart = Chart.of(
                Axis.of(Text.of("Reserve", "Provision"), Unit.AMOUNT),
                Axis.of(Text.of("Share of the simulations", "Part des simulations"), Unit.PERCENT),
                traces);
        return Exhibit.of(SECTION, Text.of("Simulated reserves", "Provisions simulées"), chart)
                .withNote(Text.of(
                        "The chart leaves out the lowest and the highest 0.1% of the simulations.",
                        "Le graphique omet les 0,1 % de simulations les plus basses et les plus hautes."));
    }

    private static double[] shares(double[] amounts, double lowest, double width) {
        double[] shares = new double[BINS];
        for (double amount : amounts) {
            double bin = (amount - lowest) / width;
            if (bin >= 0 && bin < BINS) {
                shares[(int) bin] += 1.0 / amounts.length;
            }
        }
        return shares;
    }
}

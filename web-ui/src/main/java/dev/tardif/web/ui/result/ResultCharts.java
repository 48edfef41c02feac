package dev.tardif.web.ui.result;

import dev.tardif.api.CashFlows;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.distribution.ReserveDistribution;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Charts of what every result may have, for one run or for several on the same axes. */
public final class ResultCharts {
    private static final int BINS = 60;

    /** The share of a run's payments after which the rest, such as a century of tail, is drawn as one bar. */
    private static final double SHOWN = 0.999;

    /** Something of one run, under that run's name. */
    public record Named<T>(Text name, T value) {}

    /** The law of a reserve to which a known amount, such as the case reserves, is added. */
    public record Law(ReserveDistribution distribution, double shift) {
        public double quantile(double level) {
            return distribution.quantile(level) + shift;
        }

        double chanceBetween(double low, double high) {
            return distribution.percentile(high - shift) - distribution.percentile(low - shift);
        }
    }

    private ResultCharts() {}

    /** Draws laws of the reserve as the chance of falling in each of some equal bins. */
    public static Chart distributions(List<Named<Law>> laws) {
        double low = laws.stream()
                .mapToDouble(law -> law.value.quantile(0.001))
                .min()
                .orElseThrow();
        double high = laws.stream()
                .mapToDouble(law -> law.value.quantile(laws.size() == 1 ? 0.998 : 0.995))
                .max()
                .orElseThrow();
        // Lines can be finer than bars, and must be where one law is far wider than the others.
        int bins = laws.size() == 1 ? BINS : 3 * BINS;
        double width = (high - low) / bins;
        double[] centres = IntStream.range(0, bins)
                .mapToDouble(bin -> low + (bin + 0.5) * width)
                .toArray();
        List<Trace> traces = new ArrayList<>();
        for (Named<Law> law : laws) {
            double[] chances = IntStream.range(0, bins)
                    .mapToDouble(bin -> law.value.chanceBetween(low + bin * width, low + (bin + 1) * width))
                    .toArray();
            boolean ragged = law.value.distribution instanceof ReserveDistribution.Simulated;
            traces.add(
                    laws.size() == 1
                            ? Trace.of(law.name, Trace.Style.HISTOGRAM, centres, chances)
                            : Trace.of(
                                    law.name,
                                    Trace.Style.LINE,
                                    centres,
                                    ragged ? smoothed(law.value, centres, width) : chances));
        }
        return Chart.of(
                Axis.of(Text.of("Reserve", "Provision"), Unit.AMOUNT),
                Axis.of(Text.of("Probability of each bin", "Probabilité par classe"), Unit.PERCENT),
                traces);
    }

    /** Evens out the noise of a simulation over a third of its standard deviation, which keeps its shape. */
    private static double[] smoothed(Law law, double[] centres, double width) {
        double reach = Math.max(width, law.distribution.standardDeviation() / 3) / 2;
        return DoubleStream.of(centres)
                .map(centre -> DoubleStream.of(-1, -0.5, 0, 0.5, 1)
                                .map(step -> centre + step * reach)
                                .map(at -> law.chanceBetween(at - reach, at + reach))
                                .average()
                                .orElseThrow()
                        * width
                        / (2 * reach))
                .toArray();
    }

    /** Draws payments by calendar year, which puts yearly and quarterly runs on one axis. */
    public static Chart cashFlows(List<Named<CashFlows>> flows) {
        List<NavigableMap<Integer, Double>> yearly =
                flows.stream().map(each -> byYear(each.value)).toList();
        int first = yearly.stream().mapToInt(NavigableMap::firstKey).min().orElseThrow();
        int end = yearly.stream().mapToInt(NavigableMap::lastKey).max().orElseThrow();
        int last = yearly.stream().mapToInt(ResultCharts::lastThatCounts).max().orElseThrow();
        List<String> years = IntStream.rangeClosed(first, last)
                .mapToObj(year -> year == last && end > last ? year + "+" : String.valueOf(year))
                .toList();
        List<Trace> traces = new ArrayList<>();
        for (int run = 0; run < flows.size(); run++) {
            double[] amounts = new double[years.size()];
            yearly.get(run).forEach((year, amount) -> amounts[Math.min(year, last) - first] += amount);
            traces.add(Trace.of(flows.get(run).name, flows.size() == 1 ? Trace.Style.BARS : Trace.Style.LINE, amounts));
        }
        return Chart.of(
                Axis.categories(Text.of("Year of payment", "Année de règlement"), years),
                Axis.of(Text.of("Expected payments", "Règlements attendus"), Unit.AMOUNT),
                traces);
    }

    private static NavigableMap<Integer, Double> byYear(CashFlows flows) {
        NavigableMap<Integer, Double> years = new TreeMap<>();
        for (int period = 0; period < Math.max(1, flows.periods()); period++) {
            years.merge(flows.period(period).end().getYear(), flows.amount(period), Double::sum);
        }
        return years;
    }

    private static int lastThatCounts(NavigableMap<Integer, Double> years) {
        double left = SHOWN * years.values().stream().mapToDouble(Math::abs).sum();
        for (var year : years.entrySet()) {
            left -= Math.abs(year.getValue());
            if (left <= 0) {
                return year.getKey();
            }
        }
        return years.lastKey();
    }
}

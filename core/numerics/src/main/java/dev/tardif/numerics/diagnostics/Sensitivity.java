package dev.tardif.numerics.diagnostics;

import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.numerics.factors.FactorSelection;
import dev.tardif.numerics.factors.Factors;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The chain-ladder reserve as one choice of the selection varies and the others stay. */
final class Sensitivity {
    private static final Text RESERVE = Text.of("Chain-ladder reserve", "Provision chain ladder");

    /** Each point is a whole fit, so a long axis is walked in strides. */
    private static final int MOST_POINTS = 60;

    private Sensitivity() {}

    static Exhibit toDepth(Factors factors) {
        int youngest = factors.triangle().origins() - 1;
        int mostRatios = factors.triangle().lastKnown(youngest) > 0 ? youngest + 1 : youngest;
        return curve(
                factors,
                Text.of("Reserve against depth", "Provision selon la profondeur"),
                Text.of("Ratios kept in each column", "Coefficients gardés par colonne"),
                Math.max(1, mostRatios),
                factors.selection()::withDepth);
    }

    static Exhibit toStability(Factors factors) {
        return curve(
                factors,
                Text.of("Reserve against stability", "Provision selon la stabilité"),
                Text.of("Development from which factors are 1", "Développement à partir duquel les facteurs valent 1"),
                factors.columns() + 1,
                factors.selection()::withStability);
    }

    static Exhibit toExtremes(Factors factors) {
        Table.Builder table = Table.builder()
                .column(Text.of("Extreme ratios", "Coefficients extrêmes"), Unit.LABEL)
                .column(RESERVE, Unit.AMOUNT)
                .column(Text.of("Gap to the selection", "Écart à la sélection"), Unit.PERCENT);
        for (boolean excluded : new boolean[] {false, true}) {
            double reserve = reserve(factors, factors.selection().withExcludeExtremes(excluded));
            table.row(
                    excluded ? Text.of("Excluded", "Exclus") : Text.of("Kept", "Conservés"),
                    reserve,
                    (reserve - factors.reserve()) / Math.abs(factors.reserve()));
        }
        return Diagnostics.exhibit(
                factors,
                Diagnostics.SENSITIVITY,
                Text.of("Reserve with and without extremes", "Provision avec et sans les extrêmes"),
                table.build());
    }

    private static Exhibit curve(
            Factors factors, Text title, Text axis, int last, IntFunction<FactorSelection> varied) {
        int stride = 1 + (last - 1) / MOST_POINTS;
        double[] values = IntStream.rangeClosed(1, last)
                .filter(value -> (last - value) % stride == 0)
                .asDoubleStream()
                .toArray();
        double[] reserves = Arrays.stream(values)
                .map(value -> reserve(factors, varied.apply((int) value)))
                .toArray();
        double selected = factors.reserve();
        Chart chart = Chart.of(
                Axis.of(axis, Unit.COUNT),
                Axis.of(RESERVE, Unit.AMOUNT),
                List.of(
                        Trace.of(RESERVE, Trace.Style.LINE, values, reserves),
                        Trace.of(
                                Text.of("As selected", "Sélection actuelle"),
                                Trace.Style.DASHED,
                                new double[] {values[0], last},
                                new double[] {selected, selected})));
        Exhibit exhibit = Diagnostics.exhibit(factors, Diagnostics.SENSITIVITY, title, chart);
        DoubleSummaryStatistics range =
                Arrays.stream(reserves).filter(Double::isFinite).summaryStatistics();
        if (selected <= 0 || range.getCount() == 0) {
            return exhibit;
        }
        return exhibit.withNote(Text.of(
                "This choice alone takes the reserve from {0}% to {1}% of the one selected.",
                "Ce seul choix fait varier la provision de {0} % à {1} % de celle qui est retenue.",
                Math.round(100 * range.getMin() / selected),
                Math.round(100 * range.getMax() / selected)));
    }

    /** A variant that cannot be fitted, such as one whose tail does not decay, leaves a gap. */
    private static double reserve(Factors factors, FactorSelection variant) {
        try {
            return variant.fit(factors.triangle()).reserve();
        } catch (Refusal unfit) {
            return Double.NaN;
        }
    }
}

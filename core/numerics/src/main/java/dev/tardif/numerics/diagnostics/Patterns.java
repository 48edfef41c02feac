package dev.tardif.numerics.diagnostics;

import dev.tardif.api.Text;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Triangle;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.numerics.factors.Axes;
import dev.tardif.numerics.factors.Factors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** How amounts develop, and how much the link ratios vary. */
final class Patterns {
    private Patterns() {}

    static Exhibit curves(Factors factors) {
        Triangle triangle = factors.triangle();
        List<Trace> traces = new ArrayList<>();
        for (int origin = 0; origin < triangle.origins(); origin++) {
            double[] amounts = new double[triangle.lastKnown(origin) + 1];
            for (int development = 0; development < amounts.length; development++) {
                amounts[development] = triangle.value(origin, development);
            }
            Trace.Style style = amounts.length == 1 ? Trace.Style.POINTS : Trace.Style.LINE;
            traces.add(Trace.of(Text.plain(triangle.origin(origin)), style, amounts));
        }
        Chart chart = Chart.of(
                Axes.developments(triangle.developments()),
                Axis.of(Text.of("Cumulative", "Cumul"), Unit.AMOUNT),
                traces);
        return Diagnostics.exhibit(
                factors, Diagnostics.DEVELOPMENT, Text.of("Development by origin", "Développement par origine"), chart);
    }

    static Exhibit pattern(Factors factors) {
        double[] cumulative = new double[factors.columns() + 1];
        double[] increments = new double[cumulative.length];
        for (int development = 0; development < cumulative.length; development++) {
            cumulative[development] = 1 / factors.toUltimate(development);
            increments[development] = cumulative[development] - (development == 0 ? 0 : cumulative[development - 1]);
        }
        Chart chart = Chart.of(
                Axes.developments(cumulative.length),
                Axis.of(Text.of("Share of the ultimate", "Part de l'ultime"), Unit.PERCENT),
                List.of(
                        Trace.of(Text.of("In the period", "Dans la période"), Trace.Style.BARS, increments),
                        Trace.of(Text.of("Cumulative", "Cumul"), Trace.Style.LINE, cumulative)));
        Text title = factors.triangle().basis().measure() == Measure.PAID
                ? Text.of("Payment pattern", "Cadence de règlement")
                : Text.of("Development pattern", "Cadence de développement");
        return Diagnostics.exhibit(factors, Diagnostics.DEVELOPMENT, title, chart);
    }

    static Exhibit ratioStatistics(Factors factors) {
        Table.Builder table = Table.builder()
                .column(Axes.DEVELOPMENT, Unit.LABEL)
                .column(Text.of("Ratios kept", "Coefficients retenus"), Unit.COUNT)
                .column(Text.of("Mean", "Moyenne"), Unit.FACTOR)
                .column(Text.of("Standard deviation", "Écart type"), Unit.FACTOR)
                .column(Text.of("Coefficient of variation", "Coefficient de variation"), Unit.PERCENT);
        for (int column = 0; column < factors.columns(); column++) {
            double[] ratios = Diagnostics.ratios(factors, Diagnostics.usedOrigins(factors, column), column);
            double mean = StatUtils.mean(ratios);
            double deviation = ratios.length < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(ratios));
            table.row(Axes.column(column), ratios.length, mean, deviation, deviation / Math.abs(mean));
        }
        return Diagnostics.exhibit(
                factors,
                Diagnostics.DEVELOPMENT,
                Text.of("Spread of the link ratios", "Dispersion des coefficients"),
                table.build());
    }

    static Exhibit ratiosByOrigin(Factors factors) {
        List<Trace> traces = new ArrayList<>();
        for (int column : Diagnostics.chartedColumns(factors)) {
            int[] origins = Diagnostics.usedOrigins(factors, column);
            traces.add(Trace.of(
                    Text.plain(Axes.column(column)),
                    Trace.Style.LINE,
                    IntStream.of(origins).asDoubleStream().toArray(),
                    Arrays.stream(Diagnostics.ratios(factors, origins, column))
                            .map(ratio -> ratio / factors.estimate(column))
                            .toArray()));
        }
        Chart chart = Chart.of(
                Axes.origins(factors.triangle()),
                Axis.of(Text.of("Ratio ÷ its column's average", "Coefficient ÷ moyenne de sa colonne"), Unit.FACTOR),
                traces);
        return Diagnostics.exhibit(
                        factors,
                        Diagnostics.INDEPENDENCE,
                        Text.of("Link ratios by origin", "Coefficients par origine"),
                        chart)
                .withNote(
                        Text.of(
                                "Each line should wander around 1. A trend or a step suggests a shorter depth.",
                                "Chaque courbe devrait osciller autour de 1. Une tendance ou une rupture invite à réduire la profondeur."));
    }
}

package dev.tardif.numerics.diagnostics;

import dev.tardif.api.Text;
import dev.tardif.api.data.Triangle;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.numerics.factors.Axes;
import dev.tardif.numerics.factors.Factors;
import dev.tardif.numerics.factors.Mack;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The axes along which Mack's standardised residuals are plotted. Under his model they show no shape along any. */
enum Residuals {
    FITTED("residuals-fitted", Text.of("Residuals by fitted amount", "Résidus selon le montant ajusté")),
    ORIGIN("residuals-origin", Text.of("Residuals by origin", "Résidus par origine")),
    DEVELOPMENT("residuals-development", Text.of("Residuals by development", "Résidus par développement")),
    CALENDAR("residuals-calendar", Text.of("Residuals by calendar period", "Résidus par période calendaire"));

    private record Point(double x, double residual) {}

    private final String id;
    private final Text title;

    Residuals(String id, Text title) {
        this.id = id;
        this.title = title;
    }

    String id() {
        return id;
    }

    Exhibit exhibit(Factors factors) {
        Mack mack = Mack.of(factors);
        List<Point> points = new ArrayList<>();
        for (int column = 0; column < factors.columns(); column++) {
            for (int origin = 0; origin < factors.triangle().origins(); origin++) {
                double residual = mack.residual(origin, column);
                if (!Double.isNaN(residual)) {
                    points.add(new Point(x(factors, origin, column), residual));
                }
            }
        }
        List<Trace> traces = new ArrayList<>();
        traces.add(Trace.of(
                Text.of("Residuals", "Résidus"),
                Trace.Style.POINTS,
                points.stream().mapToDouble(Point::x).toArray(),
                points.stream().mapToDouble(Point::residual).toArray()));
        if (this != FITTED) {
            traces.add(means(points));
        }
        Chart chart = Chart.of(
                axis(factors), Axis.of(Text.of("Standardised residual", "Résidu standardisé"), Unit.NUMBER), traces);
        return Diagnostics.exhibit(factors, Diagnostics.VARIANCE, title, chart)
                .withNote(Text.of(
                        "The points should form an even band around 0, mostly between −2 and 2.",
                        "Les points devraient former une bande régulière autour de 0, surtout entre −2 et 2."));
    }

    private static Trace means(List<Point> points) {
        SortedMap<Double, Double> means = points.stream()
                .collect(Collectors.groupingBy(Point::x, TreeMap::new, Collectors.averagingDouble(Point::residual)));
        return Trace.of(
                Text.of("Mean", "Moyenne"),
                Trace.Style.DASHED,
                means.entrySet().stream().mapToDouble(Map.Entry::getKey).toArray(),
                means.entrySet().stream().mapToDouble(Map.Entry::getValue).toArray());
    }

    private double x(Factors factors, int origin, int column) {
        Triangle triangle = factors.triangle();
        return switch (this) {
            case FITTED -> factors.projected(origin, column) * factors.estimate(column);
            case ORIGIN -> origin;
            case DEVELOPMENT -> column;
            case CALENDAR -> triangle.diagonal(origin, column + 1) - triangle.diagonal(0, 1);
        };
    }

    private Axis axis(Factors factors) {
        Triangle triangle = factors.triangle();
        return switch (this) {
            case FITTED -> Axis.of(Text.of("Fitted amount", "Montant ajusté"), Unit.AMOUNT);
            case ORIGIN -> Axes.origins(triangle);
            case DEVELOPMENT -> Axes.columns(factors);
            case CALENDAR ->
                Axis.categories(
                        Text.of("Calendar period", "Période calendaire"),
                        IntStream.rangeClosed(triangle.diagonal(0, 1), 0)
                                .mapToObj(triangle::calendarPeriod)
                                .toList());
        };
    }
}

package dev.tardif.numerics.factors;

import dev.tardif.api.RunContext;
import dev.tardif.api.Text;
import dev.tardif.api.data.Triangle;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.HeatMap;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The exhibits that record a factor selection. */
final class FactorExhibits {
    private static final Text SECTION = Text.of("Factors", "Facteurs");

    private FactorExhibits() {}

    static void add(Factors factors, RunContext context) {
        String prefix = factors.selection().prefix();
        context.exhibit(prefix + "link-ratios", () -> linkRatios(factors));
        context.exhibit(prefix + "factors", () -> averages(factors));
        if (!factors.selection().overrides().exclusions().isEmpty()) {
            context.exhibit(prefix + "exclusions", () -> exclusions(factors));
        }
        Tail.Fit fit = factors.tail().fit();
        if (fit != null) {
            context.exhibit(prefix + "tail-fit", () -> tailFit(factors, fit));
        }
    }

    private static Exhibit linkRatios(Factors factors) {
        Triangle triangle = factors.triangle();
        HeatMap.Builder map =
                HeatMap.builder(Axes.origins(triangle), Axes.columns(factors), Unit.FACTOR, HeatMap.Shading.BY_COLUMN);
        for (int origin = 0; origin < triangle.origins(); origin++) {
            for (int column = 0; column < factors.columns(); column++) {
                if (triangle.isKnown(origin, column) && triangle.isKnown(origin, column + 1)) {
                    map.set(origin, column, factors.ratio(origin, column));
                    if (factors.weight(origin, column) == 0 || factors.source(column) == Factors.Source.STABLE) {
                        map.exclude(origin, column);
                    }
                }
            }
        }
        return Exhibit.of(
                factors.named(SECTION), factors.named(Text.of("Link ratios", "Coefficients de passage")), map.build());
    }

    /** One column for each column of link ratios, so that it reads under them, and a last one for the tail. */
    private static Exhibit averages(Factors factors) {
        Table.Builder table = Table.builder().column(Axes.DEVELOPMENT, Unit.LABEL);
        for (Text column : Axes.columns(factors).categories()) {
            table.column(column, Unit.FACTOR);
        }
        table.column(Text.of("Tail", "Queue"), Unit.FACTOR);
        FactorSelection all = FactorSelection.defaults();
        addAverage(table, Text.of("Volume-weighted, all", "Moyenne pondérée, tous"), all, factors);
        for (int depth : new int[] {5, 3}) {
            Text name = Text.of("Volume-weighted, latest {0}", "Moyenne pondérée, {0} derniers", depth);
            addAverage(table, name, all.withDepth(depth), factors);
        }
        addAverage(table, Text.of("Simple, all", "Moyenne simple, tous"), all.withAverage(Average.SIMPLE), factors);
        addAverage(table, Text.of("Regression, all", "Régression, tous"), all.withAverage(Average.REGRESSION), factors);
        table.row(row(
                Text.of("Average of the ratios kept", "Moyenne des coefficients retenus"),
                factors,
                column -> estimate(factors, column),
                Double.NaN));
        table.total(row(Text.of("Selected factor", "Facteur retenu"), factors, factors::factor, factors.tailFactor()));
        table.row(row(
                Text.of("Factor to ultimate", "Facteur à l'ultime"),
                factors,
                factors::toUltimate,
                factors.tailFactor()));
        table.rowIn(
                Unit.PERCENT,
                row(
                        Text.of("Share of the ultimate", "Cadence cumulée"),
                        factors,
                        column -> 1 / factors.toUltimate(column),
                        1 / factors.tailFactor()));
        return Exhibit.of(
                factors.named(SECTION),
                factors.named(Text.of("Development factors", "Facteurs de développement")),
                table.build());
    }

    private static void addAverage(Table.Builder table, Text name, FactorSelection selection, Factors factors) {
        Factors other = selection.fit(factors.triangle());
        table.row(row(name, other, column -> estimate(other, column), Double.NaN));
    }

    private static double estimate(Factors factors, int column) {
        return factors.mass(column) == 0 ? Double.NaN : factors.estimate(column);
    }

    private static Object[] row(Text name, Factors factors, IntFunction<Double> value, double tail) {
        List<Object> cells = new ArrayList<>(List.of(name));
        for (int column = 0; column < factors.columns(); column++) {
            cells.add(value.apply(column));
        }
        cells.add(tail);
        return cells.toArray();
    }

    private static Exhibit exclusions(Factors factors) {
        List<String> origins = Axes.origins(factors.triangle()).categories().stream()
                .map(Text::english)
                .toList();
        Table.Builder table = Table.builder()
                .column(Axes.ORIGIN, Unit.LABEL)
                .column(Axes.DEVELOPMENT, Unit.LABEL)
                .column(Text.of("Link ratio", "Coefficient"), Unit.FACTOR)
                .column(Text.of("Reason", "Motif"), Unit.LABEL);
        for (Overrides.Ratio excluded : factors.selection().overrides().exclusions()) {
            int origin = origins.indexOf(excluded.origin());
            boolean inside = origin >= 0 && excluded.column() < factors.columns();
            table.row(
                    excluded.origin(),
                    Axes.column(excluded.column()),
                    inside ? factors.ratio(origin, excluded.column()) : Double.NaN,
                    excluded.reason());
        }
        return Exhibit.of(
                factors.named(SECTION),
                factors.named(Text.of("Excluded ratios", "Coefficients exclus")),
                table.build());
    }

    private static Exhibit tailFit(Factors factors, Tail.Fit fit) {
        int shown = Math.min(fit.fitted().length, 2 * factors.columns() + 5);
        double[] curve = IntStream.rangeClosed(1, shown).asDoubleStream().toArray();
        List<Trace> traces = new ArrayList<>();
        traces.add(Trace.of(fit.curve().label(), Trace.Style.LINE, curve, Arrays.copyOf(fit.fitted(), shown)));
        traces.add(points(Text.of("Used in the fit", "Utilisés dans l'ajustement"), factors, fit, true));
        traces.add(points(Text.of("Not used", "Non utilisés"), factors, fit, false));
        traces.removeIf(trace -> trace.size() == 0);
        Chart chart = Chart.of(
                Axis.of(Axes.DEVELOPMENT, Unit.LABEL), Axis.of(Text.of("Factor", "Facteur"), Unit.FACTOR), traces);
        return Exhibit.of(
                        factors.named(SECTION),
                        factors.named(Text.of("Fit of the tail", "Ajustement de la queue")),
                        chart)
                .withNote(Text.of(
                        "The curve gives a tail factor of {0}. R² is {1} on the scale where it is a line.",
                        "La courbe donne un facteur de queue de {0}. Le R² vaut {1} à l'échelle où elle est une droite.",
                        factors.tailFactor(),
                        fit.rSquared()));
    }

    private static Trace points(Text name, Factors factors, Tail.Fit fit, boolean used) {
        int[] columns = IntStream.range(0, factors.columns())
                .filter(column -> fit.used()[column] == used)
                .toArray();
        return Trace.of(
                name,
                Trace.Style.POINTS,
                Arrays.stream(columns).mapToDouble(column -> column + 1).toArray(),
                Arrays.stream(columns).mapToDouble(factors::factor).toArray());
    }
}

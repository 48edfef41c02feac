package dev.tardif.web.ui.data;

import com.vaadin.flow.component.Component;
import dev.tardif.api.Text;
import dev.tardif.api.data.Column;
import dev.tardif.api.data.Curve;
import dev.tardif.api.data.Dataset;
import dev.tardif.api.data.Pyramid;
import dev.tardif.api.data.Records;
import dev.tardif.api.data.Series;
import dev.tardif.api.data.Triangle;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.web.ui.figures.Plot;
import dev.tardif.web.ui.figures.Sheet;
import dev.tardif.web.ui.look.Formats;
import dev.tardif.web.ui.parts.Boxes;
import dev.tardif.web.ui.parts.Card;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;

/** Shows a dataset as it was understood. */
final class Previews {
    private static final int FIRST_ROWS = 200;

    private Previews() {}

    static Component of(Dataset dataset) {
        if (dataset instanceof Triangle triangle) {
            return TrianglePreview.of(triangle);
        } else if (dataset instanceof Pyramid pyramid) {
            return TrianglePreview.of(pyramid);
        } else if (dataset instanceof Series series) {
            return series(series);
        } else if (dataset instanceof Curve curve) {
            return curve(curve);
        }
        return records((Records) dataset);
    }

    private static Component series(Series series) {
        Text period = Text.of("Period", "Période");
        Text value = Text.of("Value", "Valeur");
        Table.Builder table = Table.builder().column(period, Unit.LABEL).column(value, Unit.NUMBER);
        IntStream.range(0, series.size()).forEach(i -> table.row(series.period(i), series.value(i)));
        double[] values =
                IntStream.range(0, series.size()).mapToDouble(series::value).toArray();
        Chart chart = Chart.of(
                Axis.categories(
                        period,
                        IntStream.range(0, series.size())
                                .mapToObj(series::period)
                                .toList()),
                Axis.of(value, Unit.NUMBER),
                List.of(Trace.of(Text.plain(series.name()), Trace.Style.LINE, values)));
        return tableAndChart(table.build(), chart);
    }

    private static Component curve(Curve curve) {
        Text maturity = Text.of("Maturity, in years", "Maturité, en années");
        Text rate = curve.hasPrices() ? Text.of("Coupon", "Coupon") : Text.of("Rate", "Taux");
        Table.Builder table = Table.builder().column(maturity, Unit.LABEL).column(rate, Unit.PERCENT);
        if (curve.hasPrices()) {
            table.column(Text.of("Price", "Prix"), Unit.NUMBER);
            IntStream.range(0, curve.size()).forEach(i -> table.row(curve.maturity(i), curve.rate(i), curve.price(i)));
        } else {
            IntStream.range(0, curve.size()).forEach(i -> table.row(curve.maturity(i), curve.rate(i)));
        }
        Trace rates = Trace.of(
                Text.plain(curve.name()),
                curve.hasPrices() ? Trace.Style.POINTS : Trace.Style.LINE,
                IntStream.range(0, curve.size()).mapToDouble(curve::maturity).toArray(),
                IntStream.range(0, curve.size()).mapToDouble(curve::rate).toArray());
        return tableAndChart(
                table.build(), Chart.of(Axis.of(maturity, Unit.NUMBER), Axis.of(rate, Unit.PERCENT), List.of(rates)));
    }

    private static Component tableAndChart(Table table, Chart chart) {
        return Boxes.box(
                "columns short",
                new Card(Text.of("Values", "Valeurs"), Sheet.of(table, Formats.current())),
                new Card(Text.of("Chart", "Graphique"), Plot.of(chart, Formats.current())));
    }

    private static Component records(Records records) {
        Table.Builder table = Table.builder();
        records.columns()
                .forEach(column -> table.column(
                        Text.plain(column.name()), column.type() == Column.Type.NUMBER ? Unit.NUMBER : Unit.LABEL));
        int shown = Math.min(FIRST_ROWS, records.rows());
        IntStream.range(0, shown)
                .forEach(row -> table.row(records.columns().stream()
                        .map(column -> cell(column, row))
                        .toArray()));
        Text title = Text.of("First {0} of {1} rows", "{0} premières lignes sur {1}", shown, (double) records.rows());
        return Boxes.box("short", new Card(title, Sheet.of(table.build(), Formats.current())));
    }

    private static Object cell(Column column, int row) {
        return switch (column.type()) {
            case TEXT -> column.text(row);
            case NUMBER -> column.number(row);
            case DATE -> column.day(row) == Column.NO_DATE ? "" : LocalDate.ofEpochDay(column.day(row));
        };
    }
}

package dev.tardif.cli;

import dev.tardif.api.Role;
import dev.tardif.api.Text;
import dev.tardif.api.data.Column;
import dev.tardif.api.data.Curve;
import dev.tardif.api.data.Dataset;
import dev.tardif.api.data.Pyramid;
import dev.tardif.api.data.Records;
import dev.tardif.api.data.Series;
import dev.tardif.api.data.Triangle;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.names.Names;
import dev.tardif.io.json.ReadingJson;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A dataset as {@code tardif inspect} shows it: in a sentence, and as a table. */
final class Preview {
    private Preview() {}

    static Text summary(Dataset dataset) {
        if (dataset instanceof Triangle triangle) {
            return Text.of(
                    "origins {0} to {1}, {2} developments, valued at {3}; {4}.",
                    "survenances {0} à {1}, {2} développements, arrêté au {3} ; {4}.",
                    triangle.origin(0),
                    triangle.origin(triangle.origins() - 1),
                    triangle.developments(),
                    triangle.valuation(),
                    Names.label(triangle.basis()));
        }
        if (dataset instanceof Pyramid pyramid) {
            return Text.of(
                    "DOCs {0} to {1}, valued at {2}; {3}.",
                    "DOC {0} à {1}, arrêté au {2} ; {3}.",
                    pyramid.period(0),
                    pyramid.period(pyramid.docs() - 1),
                    pyramid.valuation(),
                    Names.label(pyramid.basis()));
        }
        if (dataset instanceof Series series) {
            return Text.of(
                    "{0} periods, {1} to {2}.",
                    "{0} périodes, de {1} à {2}.", series.size(), series.period(0), series.period(series.size() - 1));
        }
        if (dataset instanceof Curve curve) {
            Text dated = curve.date()
                    .map(date -> Text.of(", at {0}", ", au {0}", date))
                    .orElse(Text.plain(""));
            return Text.of("{0}, {1} maturities{2}.", "{0}, {1} maturités{2}.", curve.name(), curve.size(), dated);
        }
        return Text.of("{0} rows.", "{0} lignes.", ((Records) dataset).rows());
    }

    /** Says what {@link #of} shows. */
    static Text title(Role<?> role, Dataset dataset, int shown) {
        if (dataset instanceof Records) {
            return role.label();
        }
        Text what = dataset instanceof Pyramid ? Text.of("Summed over DOCs", "Somme sur les DOC") : role.label();
        Table whole = of(dataset, Integer.MAX_VALUE);
        return whole.rows() <= shown && whole.columns().size() <= shown + 1
                ? what
                : Text.of(
                        "{0}, in part; --format csv gives the whole",
                        "{0}, en partie ; --format csv donne le tout", what);
    }

    /** The latest periods or the shortest maturities; or, for claim files, a row about each column. */
    static Table of(Dataset dataset, int shown) {
        Table.Builder table = Table.builder();
        if (dataset instanceof Pyramid pyramid) {
            return of(pyramid.occurrenceTriangle(), shown);
        } else if (dataset instanceof Triangle triangle) {
            int developments = Math.min(shown, triangle.developments());
            table.column(Text.plain("origin"), Unit.LABEL);
            IntStream.rangeClosed(1, developments)
                    .forEach(development -> table.column(Text.plain(development), Unit.AMOUNT));
            for (int origin = Math.max(0, triangle.origins() - shown); origin < triangle.origins(); origin++) {
                List<Object> row =
                        new ArrayList<>(List.of(triangle.origin(origin).toString()));
                for (int development = 0; development < developments; development++) {
                    row.add(triangle.value(origin, development));
                }
                table.row(row.toArray());
            }
        } else if (dataset instanceof Series series) {
            table.column(Text.plain("period"), Unit.LABEL).column(Text.plain("value"), Unit.AMOUNT);
            IntStream.range(Math.max(0, series.size() - shown), series.size())
                    .forEach(at -> table.row(series.period(at).toString(), series.value(at)));
        } else if (dataset instanceof Curve curve) {
            table.column(Text.plain("maturity"), Unit.NUMBER)
                    .column(Text.plain(curve.hasPrices() ? "coupon" : "rate"), Unit.PERCENT);
            if (curve.hasPrices()) {
                table.column(Text.plain("price"), Unit.NUMBER);
            }
            for (int at = 0; at < Math.min(shown, curve.size()); at++) {
                table.row(
                        curve.hasPrices()
                                ? new Object[] {curve.maturity(at), curve.rate(at), curve.price(at)}
                                : new Object[] {curve.maturity(at), curve.rate(at)});
            }
        } else {
            List<String> headings = List.of("column", "type", "empty", "distinct", "first", "last", "total");
            headings.forEach(heading -> table.column(
                    Text.plain(heading),
                    heading.equals("total")
                            ? Unit.AMOUNT
                            : heading.matches("empty|distinct") ? Unit.COUNT : Unit.LABEL));
            for (Column column : ((Records) dataset).columns()) {
                Map<String, Object> facts = ReadingJson.facts(column);
                table.row(headings.stream()
                        .map(heading -> facts.getOrDefault(heading, Double.NaN))
                        .toArray());
            }
        }
        return table.build();
    }
}

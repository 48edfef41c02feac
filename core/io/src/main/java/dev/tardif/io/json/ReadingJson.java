package dev.tardif.io.json;

import dev.tardif.api.data.Basis;
import dev.tardif.api.data.Column;
import dev.tardif.api.data.Curve;
import dev.tardif.api.data.Dataset;
import dev.tardif.api.data.Measure;
import dev.tardif.api.data.Pyramid;
import dev.tardif.api.data.Records;
import dev.tardif.api.data.Series;
import dev.tardif.api.data.Triangle;
import dev.tardif.engine.derive.ClaimChecks;
import dev.tardif.engine.names.Names;
import dev.tardif.io.read.Inference;
import dev.tardif.io.read.Reading;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** How a file was understood and what it holds, as JSON. */
public final class ReadingJson {
    private ReadingJson() {}

    /** Writes the reading of the file of this name. */
    public static void write(String file, Reading reading, JsonOut json) {
        List<Inference> inferences = reading.inferences();
        List<ClaimChecks.Finding> checks = ClaimChecks.of(reading.inputs());
        json.object(() -> {
            json.field("file", file)
                    .field("role", reading.role())
                    .field("sheets", reading.sheets())
                    .field("columns", reading.columns());
            json.name("inferred")
                    .array(
                            inferences.size(),
                            index -> json.object(() -> {
                                Inference inference = inferences.get(index);
                                json.field("option", inference.option())
                                        .field("label", inference.label())
                                        .field("value", inference.value());
                            }));
            json.field("options", reading.settled().toMap())
                    .field("leftOut", reading.leftOut())
                    .field("warnings", reading.warnings());
            json.name("checks")
                    .array(
                            checks.size(),
                            index -> json.object(() -> {
                                ClaimChecks.Finding finding = checks.get(index);
                                json.field("check", finding.check())
                                        .field("stops", finding.stops())
                                        .field("count", finding.count())
                                        .field("examples", finding.examples())
                                        .field("text", finding.text());
                            }));
            json.name("datasets")
                    .object(() -> reading.inputs()
                            .roles()
                            .forEach(role -> json.field(
                                    role.name(), fields(reading.inputs().get(role)))));
        });
    }

    private static Map<String, Object> fields(Dataset dataset) {
        Map<String, Object> fields = new LinkedHashMap<>();
        if (dataset instanceof Triangle triangle) {
            addBasis(fields, triangle.basis(), triangle.valuation());
            fields.put("originGrain", triangle.origin(0).grain());
            fields.put("developmentGrain", triangle.developmentGrain());
            fields.put("origins", each(triangle.origins(), triangle::origin));
            fields.put("ages", each(triangle.developments(), triangle::age));
            fields.put("values", each(triangle.origins(), origin -> row(triangle, origin)));
        } else if (dataset instanceof Pyramid pyramid) {
            addBasis(fields, pyramid.basis(), pyramid.valuation());
            fields.put("grain", pyramid.period(0).grain());
            fields.put("docs", each(pyramid.docs(), pyramid::period));
            fields.put(
                    "measures",
                    Arrays.stream(Measure.values()).filter(pyramid::has).toList());
            fields.put("latest", each(pyramid.docs(), pyramid.docTriangle()::latest));
        } else if (dataset instanceof Series series) {
            fields.put("name", series.name());
            fields.put("grain", series.period(0).grain());
            fields.put("periods", each(series.size(), series::period));
            fields.put("values", each(series.size(), series::value));
        } else if (dataset instanceof Curve curve) {
            fields.put("name", curve.name());
            curve.date().ifPresent(date -> fields.put("date", date));
            fields.put("maturities", each(curve.size(), curve::maturity));
            fields.put(curve.hasPrices() ? "coupons" : "rates", each(curve.size(), curve::rate));
            if (curve.hasPrices()) {
                fields.put("prices", each(curve.size(), curve::price));
            }
        } else if (dataset instanceof Records records) {
            fields.put("rows", records.rows());
            fields.put(
                    "columns",
                    records.columns().stream().map(ReadingJson::facts).toList());
        }
        return fields;
    }

    private static void addBasis(Map<String, Object> fields, Basis basis, LocalDate valuation) {
        fields.put("measure", basis.measure());
        fields.put("originAxis", basis.originAxis());
        fields.put("recourse", basis.recourse());
        fields.put("reinsurance", basis.reinsurance());
        fields.put("valuation", valuation);
    }

    /** Returns what describes a column of a claim file: its type, its empty cells, and its total, range or variety. */
    public static Map<String, Object> facts(Column column) {
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("column", column.name());
        facts.put("type", Names.of(column.type()));
        int[] filled = IntStream.range(0, column.size())
                .filter(row -> switch (column.type()) {
                    case TEXT -> column.code(row) >= 0;
                    case NUMBER -> !Double.isNaN(column.number(row));
                    case DATE -> column.day(row) != Column.NO_DATE;
                })
                .toArray();
        facts.put("empty", column.size() - filled.length);
        if (column.type() == Column.Type.TEXT) {
            facts.put("distinct", column.levels().size());
        } else if (column.type() == Column.Type.NUMBER) {
            facts.put(
                    "total",
                    Math.rint(1e6
                                    * Arrays.stream(filled)
                                            .mapToDouble(column::number)
                                            .sum())
                            / 1e6);
        } else {
            Arrays.stream(filled)
                    .map(column::day)
                    .min()
                    .ifPresent(
                            day -> facts.put("first", LocalDate.ofEpochDay(day).toString()));
            Arrays.stream(filled)
                    .map(column::day)
                    .max()
                    .ifPresent(
                            day -> facts.put("last", LocalDate.ofEpochDay(day).toString()));
        }
        return facts;
    }

    private static double[] row(Triangle triangle, int origin) {
        return IntStream.range(0, triangle.developments())
                .mapToDouble(development -> triangle.value(origin, development))
                .toArray();
    }

    private static List<Object> each(int count, IntFunction<Object> item) {
        return IntStream.range(0, count).mapToObj(item).toList();
    }
}

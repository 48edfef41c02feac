package dev.tardif.io.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Content;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.HeatMap;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Tree;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.engine.names.Names;
import java.util.List;
import java.util.function.Function;

/** Reads what {@link ExhibitJson} stores. */
final class StoredExhibit {
    private StoredExhibit() {}

    static Exhibit read(JsonNode node) {
        Exhibit exhibit = Exhibit.of(text(node.required("section")), text(node.required("title")), content(node));
        if (node.has("verdict")) {
            return exhibit.withVerdict(
                    Names.parse(Exhibit.Verdict.class, node.required("verdict").asText()), text(node.required("note")));
        }
        return node.has("note") ? exhibit.withNote(text(node.required("note"))) : exhibit;
    }

    static Text text(JsonNode node) {
        return node.isObject()
                ? Text.of(node.required("en").asText(), node.required("fr").asText())
                : Text.plain(node.asText());
    }

    static double[] numbers(JsonNode array) {
        return array.valueStream()
                .mapToDouble(each -> each.isNull() ? Double.NaN : each.asDouble())
                .toArray();
    }

    static <T> List<T> list(JsonNode array, Function<JsonNode, T> item) {
        return array.valueStream().map(item).toList();
    }

    private static Content content(JsonNode node) {
        String kind = node.required("kind").asText();
        return switch (kind) {
            case "table" -> table(node);
            case "heat-map" -> heatMap(node);
            case "chart" ->
                Chart.of(
                        axis(node.required("x")),
                        axis(node.required("y")),
                        list(node.required("traces"), StoredExhibit::trace));
            case "tree" -> tree(node.required("root"));
            default -> throw new IllegalArgumentException("unknown kind of exhibit: " + kind);
        };
    }

    private static Unit unit(JsonNode holder) {
        return Names.parse(Unit.class, holder.required("unit").asText());
    }

    private static Axis axis(JsonNode node) {
        Text title = text(node.required("title"));
        if (node.has("categories")) {
            return Axis.categories(title, list(node.required("categories"), StoredExhibit::text));
        }
        return node.path("logarithmic").asBoolean() ? Axis.logarithmic(title, unit(node)) : Axis.of(title, unit(node));
    }

    private static Table table(JsonNode node) {
        Table.Builder table = Table.builder();
        node.required("columns").forEach(column -> table.column(text(column.required("title")), unit(column)));
        for (JsonNode row : node.required("rows")) {
            Object[] cells = list(row.required("cells"), StoredExhibit::cell).toArray();
            if (row.path("total").asBoolean()) {
                table.total(cells);
            } else if (row.has("unit")) {
                table.rowIn(unit(row), cells);
            } else {
                table.row(cells);
            }
        }
        return table.build();
    }

    private static Object cell(JsonNode node) {
        if (node.isNull()) {
            return Double.NaN;
        }
        return node.isNumber() ? node.asDouble() : text(node);
    }

    private static HeatMap heatMap(JsonNode node) {
        HeatMap.Shading shading =
                Names.parse(HeatMap.Shading.class, node.required("shading").asText());
        HeatMap.Builder map =
                HeatMap.builder(axis(node.required("rows")), axis(node.required("columns")), unit(node), shading);
        List<double[]> rows = list(node.required("values"), StoredExhibit::numbers);
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).length; column++) {
                map.set(row, column, rows.get(row)[column]);
            }
        }
        node.required("excluded")
                .forEach(cell ->
                        map.exclude(cell.required(0).asInt(), cell.required(1).asInt()));
        return map.build();
    }

    private static Trace trace(JsonNode node) {
        Text name = text(node.required("name"));
        double[] x = numbers(node.required("x"));
        double[] y = numbers(node.required("y"));
        return node.has("upper")
                ? Trace.band(name, x, y, numbers(node.required("upper")))
                : Trace.of(
                        name,
                        Names.parse(Trace.Style.class, node.required("style").asText()),
                        x,
                        y);
    }

    private static Tree tree(JsonNode node) {
        return Tree.of(
                text(node.required("label")),
                text(node.required("detail")),
                list(node.required("branches"), StoredExhibit::tree));
    }
}

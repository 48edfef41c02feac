package dev.tardif.io.json;

import dev.tardif.api.exhibit.Axis;
import dev.tardif.api.exhibit.Chart;
import dev.tardif.api.exhibit.Content;
import dev.tardif.api.exhibit.Exhibit;
import dev.tardif.api.exhibit.HeatMap;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Trace;
import dev.tardif.api.exhibit.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Exhibits as JSON. A blank is null. */
final class ExhibitJson {
    private ExhibitJson() {}

    static void write(Map<String, Exhibit> exhibits, JsonOut json) {
        List<Map.Entry<String, Exhibit>> entries = List.copyOf(exhibits.entrySet());
        json.array(
                entries.size(),
                index -> json.object(() -> {
                    Exhibit exhibit = entries.get(index).getValue();
                    json.field("id", entries.get(index).getKey())
                            .field("section", exhibit.section())
                            .field("title", exhibit.title())
                            .field("note", exhibit.note())
                            .field("verdict", exhibit.verdict());
                    content(exhibit.content(), json);
                }));
    }

    private static void content(Content content, JsonOut json) {
        if (content instanceof Table table) {
            table(table, json.field("kind", "table"));
        } else if (content instanceof HeatMap map) {
            heatMap(map, json.field("kind", "heat-map"));
        } else if (content instanceof Chart chart) {
            axis(chart.x(), json.field("kind", "chart").name("x"));
            axis(chart.y(), json.name("y"));
            json.name("traces")
                    .array(chart.traces().size(), index -> trace(chart.traces().get(index), json));
        } else {
            tree((Tree) content, json.field("kind", "tree").name("root"));
        }
    }

    private static void axis(Axis axis, JsonOut json) {
        json.object(() -> {
            json.field("title", axis.title()).field("unit", axis.unit());
            if (!axis.categories().isEmpty()) {
                json.field("categories", axis.categories());
            }
            if (axis.isLogarithmic()) {
                json.field("logarithmic", true);
            }
        });
    }

    private static void table(Table table, JsonOut json) {
        int width = table.columns().size();
        json.name("columns").array(width, column -> axis(table.columns().get(column), json));
        json.name("rows")
                .array(
                        table.rows(),
                        row -> json.object(() -> {
                            json.name("cells")
                                    .array(
                                            width,
                                            column -> table.text(row, column)
                                                    .ifPresentOrElse(
                                                            json::value, () -> json.number(table.number(row, column))));
                            for (int column = 0; column < width; column++) {
                                if (table.unit(row, column)
                                        != table.columns().get(column).unit()) {
                                    json.field("unit", table.unit(row, column));
                                    break;
                                }
                            }
                            if (table.isTotal(row)) {
                                json.field("total", true);
                            }
                        }));
    }

    private static void heatMap(HeatMap map, JsonOut json) {
        int height = map.rows().categories().size();
        int width = map.columns().categories().size();
        axis(map.rows(), json.name("rows"));
        axis(map.columns(), json.name("columns"));
        json.field("unit", map.unit()).field("shading", map.shading());
        json.name("values").array(height, row -> json.numbers(width, column -> map.value(row, column)));
        List<List<Integer>> excluded = new ArrayList<>();
        for (int cell = 0; cell < height * width; cell++) {
            if (map.isExcluded(cell / width, cell % width)) {
                excluded.add(List.of(cell / width, cell % width));
            }
        }
        json.field("excluded", excluded);
    }

    private static void trace(Trace trace, JsonOut json) {
        json.object(() -> {
            json.field("name", trace.name()).field("style", trace.style());
            json.name("x").numbers(trace.size(), trace::x).name("y").numbers(trace.size(), trace::y);
            if (trace.style() == Trace.Style.BAND) {
                json.name("upper").numbers(trace.size(), trace::upper);
            }
        });
    }

    private static void tree(Tree node, JsonOut json) {
        json.object(() -> json.field("label", node.label())
                .field("detail", node.detail())
                .name("branches")
                .array(node.branches().size(), index -> tree(node.branches().get(index), json)));
    }
}

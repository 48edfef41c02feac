package dev.tardif.web.ui.figures;

import static dev.tardif.web.ui.look.Words.say;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import dev.tardif.api.Text;
import dev.tardif.api.exhibit.HeatMap;
import dev.tardif.api.exhibit.Table;
import dev.tardif.api.exhibit.Unit;
import dev.tardif.web.ui.look.Formats;
import dev.tardif.web.ui.parts.Exportable;
import dev.tardif.web.ui.parts.Mark;
import dev.tardif.web.ui.parts.Problems;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** A table of figures or a heat map, of any size. */
@Tag("tardif-sheet")
public final class Sheet extends Component implements Exportable {
    private final Formats formats;
    private ObjectNode model;
    private boolean hasAmounts;
    private boolean pickable;
    private boolean sending;

    private Sheet(Formats formats) {
        this.formats = formats;
        model = Json.model(formats);
    }

    public static Sheet of(Table table, Formats formats) {
        Sheet sheet = new Sheet(formats);
        sheet.start(Text.of("Table of figures", "Tableau de chiffres"));
        table.columns().forEach(column -> sheet.column(say(column.title()), column.unit()));
        sheet.addRows(table, "rows");
        return sheet;
    }

    public static Sheet of(HeatMap map, Formats formats) {
        return new Sheet(formats).show(map);
    }

    /** Replaces the content, keeping the reader's place in it. */
    public Sheet show(HeatMap map) {
        Text axes = Text.of(
                "Rows: {0} · Columns: {1}",
                "Lignes : {0} · Colonnes : {1}",
                map.rows().title(),
                map.columns().title());
        start(axes);
        column(say(map.rows().title()), Unit.LABEL);
        map.columns().categories().forEach(name -> column(say(name), map.unit()));
        ObjectNode legend = model.put("shading", map.shading().name()).putObject("legend");
        legend.put("axes", say(axes));
        if (map.shading() == HeatMap.Shading.BY_COLUMN) {
            legend.put("low", say("Low for its column", "Bas pour sa colonne")).put("high", say("High", "Élevé"));
        }
        for (int r = 0; r < map.rows().categories().size(); r++) {
            ObjectNode row = model.withArrayProperty("rows").addObject();
            ArrayNode cells =
                    row.putArray("cells").add(say(map.rows().categories().get(r)));
            for (int c = 0; c < map.columns().categories().size(); c++) {
                Json.add(cells, map.value(r, c));
                if (map.isExcluded(r, c)) {
                    row.withArrayProperty("excluded").add(c + 1);
                    legend.put("excluded", say("Excluded", "Exclu"));
                }
            }
        }
        return this;
    }

    /** Adds rows under the others, which stay in view from their first total on. The table has this sheet's columns, and perhaps more. */
    public Sheet footer(Table table) {
        table.columns().stream()
                .skip(model.withArrayProperty("columns").size())
                .forEach(column -> column(say(column.title()), column.unit()));
        addRows(table, "footer");
        return changed();
    }

    /** Puts a method's mark before a row. */
    public Sheet mark(int row, Mark mark) {
        row(row).put("mark", mark.classes());
        return changed();
    }

    /** Marks a heat map's cell as one that should have a number and has none. */
    public Sheet missing(int row, int column) {
        row(row).withArrayProperty("cells").set(column + 1, say("n/a", "n.d."));
        return changed();
    }

    /** Lets the reader pick a heat map's cell, by mouse or keyboard. The listener gets its row and column. */
    public Sheet onPick(BiConsumer<Integer, Integer> listener) {
        pickable = true;
        getElement()
                .addEventListener("pick", event -> {
                    int row = (int) event.getEventData().getNumber("event.detail.row");
                    int column = (int) event.getEventData().getNumber("event.detail.column");
                    Problems.attempt(() -> listener.accept(row, column));
                })
                .addEventData("event.detail.row")
                .addEventData("event.detail.column");
        return changed();
    }

    public void focus() {
        getElement().callJsFunction("focus");
    }

    @Override
    public String unit() {
        return hasAmounts ? formats.symbol() : "";
    }

    @Override
    public boolean hasPicture() {
        return model.has("shading");
    }

    private void start(Text name) {
        model = Json.model(formats).put("name", say(name));
        model.putArray("columns");
        model.putArray("rows");
        model.putArray("footer");
        changed();
    }

    private ObjectNode row(int row) {
        return (ObjectNode) model.withArrayProperty("rows").get(row);
    }

    private void column(String title, Unit unit) {
        hasAmounts |= unit == Unit.AMOUNT;
        model.withArrayProperty("columns").addObject().put("title", title).put("unit", unit.name());
    }

    private void addRows(Table table, String part) {
        for (int r = 0; r < table.rows(); r++) {
            addRow(table, r, model.withArrayProperty(part).addObject());
        }
    }

    private void addRow(Table table, int r, ObjectNode row) {
        ArrayNode cells = row.putArray("cells");
        IntStream.range(0, table.columns().size()).forEach(c -> {
            table.text(r, c).ifPresentOrElse(text -> cells.add(say(text)), () -> Json.add(cells, table.number(r, c)));
            if (table.unit(r, c) != table.columns().get(c).unit()) {
                row.put("unit", table.unit(r, c).name());
                hasAmounts |= table.unit(r, c) == Unit.AMOUNT;
            }
        });
        if (table.isTotal(r)) {
            row.put("total", true);
        }
    }

    /** However many changes a request makes, the content is written out once. */
    private Sheet changed() {
        if (!sending) {
            sending = true;
            getElement()
                    .getNode()
                    .runWhenAttached(ui -> ui.beforeClientResponse(this, context -> {
                        sending = false;
                        model.put("pickable", pickable).put("caption", unit());
                        getElement().setProperty("model", model.toString());
                    }));
        }
        return this;
    }
}

package dev.tardif.io.report.pdf;

import dev.tardif.api.Text;
import dev.tardif.api.exhibit.HeatMap;
import dev.tardif.io.report.outline.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Prints a heat map as a shaded table or, where its numbers would fill many pages, in colour alone. */
final class HeatMapPainter {
    private static final int MOST_COLUMNS_WRITTEN = 32;
    private static final int HIGH = Ink.series(1);
    private static final int LOW = Ink.series(0);

    private final Flow flow;
    private final HeatMap map;
    private final int rows;
    private final int columns;
    private final double[] centres;
    private final double[] reaches;

    HeatMapPainter(Flow flow, HeatMap map) {
        this.flow = flow;
        this.map = map;
        rows = map.rows().categories().size();
        columns = map.columns().categories().size();
        centres = new double[columns];
        reaches = new double[columns];
        double[] all = values(0, columns).sorted().toArray();
        for (int column = 0; column < columns; column++) {
            double[] sorted = map.shading() == HeatMap.Shading.BY_COLUMN
                    ? values(column, column + 1).sorted().toArray()
                    : all;
            if (sorted.length > 0) {
                centres[column] = switch (map.shading()) {
                    case SEQUENTIAL -> sorted[0];
                    case DIVERGING -> 0;
                    case BY_COLUMN -> (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
                };
                reaches[column] = Math.max(sorted[sorted.length - 1] - centres[column], centres[column] - sorted[0]);
            }
        }
    }

    private DoubleStream values(int from, int to) {
        return IntStream.range(0, rows * (to - from))
                .mapToDouble(cell -> map.value(cell % rows, from + cell / rows))
                .filter(Double::isFinite);
    }

    void draw(double below) {
        boolean written = columns <= MOST_COLUMNS_WRITTEN;
        Block.Words key = new Block.Words(Block.Tone.NOTE, key(written));
        if (written) {
            GridPainter.draw(flow, grid(), below + Paragraphs.height(flow, key));
        } else {
            picture(below + Paragraphs.height(flow, key));
        }
        flow.skip(3);
        Paragraphs.draw(flow, key);
    }

    private Text key(boolean written) {
        Text shading = switch (map.shading()) {
            case SEQUENTIAL -> Text.of("The darker, the higher.", "Plus la case est foncée, plus la valeur est haute.");
            case DIVERGING ->
                Text.of("Orange is above zero, blue below.", "En orange au-dessus de zéro, en bleu au-dessous.");
            case BY_COLUMN ->
                Text.of(
                        "Orange is above the column's median, blue below.",
                        "En orange au-dessus de la médiane de la colonne, en bleu au-dessous.");
        };
        boolean excludes =
                IntStream.range(0, rows * columns).anyMatch(cell -> map.isExcluded(cell % rows, cell / rows));
        Text excluded = written
                ? Text.of(" Struck values are left out.", " Les valeurs barrées sont exclues.")
                : Text.of(" Black cells are left out.", " Les cases noires sont exclues.");
        return Text.of(
                "Across: {0}. {1}{2}{3}",
                "En colonnes : {0}. {1}{2}{3}",
                map.columns().title(),
                shading,
                excludes ? excluded : "",
                written ? "" : Text.of(" The workbook holds the numbers.", " Le classeur donne les valeurs."));
    }

    private int shade(int row, int column, double strongest) {
        double gap = map.value(row, column) - centres[column];
        if (Double.isNaN(gap) || reaches[column] <= 1e-12 * Math.abs(centres[column])) {
            return Ink.WHITE;
        }
        boolean high = gap > 0 && map.shading() != HeatMap.Shading.SEQUENTIAL;
        return Ink.tint(high ? HIGH : LOW, 0.02 + strongest * Math.abs(gap) / reaches[column]);
    }

    private Grid grid() {
        DoubleFunction<String> form = Flow.aligned(flow.numbersFor(values(0, columns)), map.unit(), values(0, columns));
        List<Grid.Line> lines = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            List<Grid.Cell> cells = new ArrayList<>(
                    List.of(Grid.Cell.of(flow.say(map.rows().categories().get(row)))));
            for (int column = 0; column < columns; column++) {
                boolean excluded = map.isExcluded(row, column) && Double.isFinite(map.value(row, column));
                cells.add(new Grid.Cell(
                        form.apply(map.value(row, column)), excluded ? Ink.WHITE : shade(row, column, 0.36), excluded));
            }
            lines.add(new Grid.Line(cells, false));
        }
        return new Grid(
                Stream.concat(Stream.of(map.rows().title()), map.columns().categories().stream())
                        .map(flow::say)
                        .toList(),
                IntStream.rangeClosed(0, columns)
                        .mapToObj(column -> column == 0)
                        .toList(),
                lines);
    }

    private void picture(double below) {
        Pen pen = flow.muted(7);
        List<String> down = map.rows().categories().stream()
                .map(name -> pen.shortened(flow.say(name), 90))
                .toList();
        List<String> across = map.columns().categories().stream()
                .map(name -> pen.shortened(flow.say(name), 60))
                .toList();
        double left = Flow.LEFT + pen.widest(down) + 4;
        double width = (Flow.RIGHT - left) / columns;
        double height = Math.min(10, 300.0 / Math.max(1, rows));
        flow.need(rows * height + 14 + below);
        double top = flow.take(rows * height + 14) + 11;
        Canvas page = flow.page();
        double label = pen.widest(across);
        for (int column = 0;
                left + column * width + label <= Flow.RIGHT;
                column += (int) Math.ceil((label + 8) / width)) {
            page.text(pen, across.get(Math.min(column, columns - 1)), left + column * width, top - 11);
        }
        for (int row = 0; row < rows; row++) {
            if (row % (int) Math.ceil(10 / height) == 0) {
                page.right(pen, down.get(row), left - 4, top + (row + 0.5) * height - 4.5);
            }
            for (int column = 0; column < columns; column++) {
                if (Double.isFinite(map.value(row, column))) {
                    int colour = map.isExcluded(row, column) ? Ink.TEXT : shade(row, column, 0.9);
                    page.box(colour, left + column * width, top + row * height, width + 0.1, height + 0.1);
                }
            }
        }
    }
}
